// The picture on the page: point at any part of it, and drag the coefficients.
import { html, nothing, type PropertyValues, svg } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import type { PolynomialResult } from "../../../wasm/api/kinds/polynomial.ts";
import { position } from "../../components/charts/axis.ts";
import { ChartElement } from "../../components/charts/chart-element.ts";
import { drag, pointerIn } from "../../components/charts/dragging.ts";
import { button } from "../../components/controls.ts";
import { define } from "../../components/light-element.ts";
import type { Session } from "../../components/session.ts";
import { phrase } from "../../components/typeset.ts";
import { arrowSteps } from "../../components/viewport.ts";
import { type Colour, type Shape, svgMarkup } from "../../report/picture.ts";
import { plainText, texToPlain } from "../../report/plain.ts";
import type { Canvas, Handle } from "./drawing/canvas.ts";
import { between, draw, type Frame, frameFor, stillSuits } from "./drawing/drawing.ts";
import { featureAt, featureOf, glow } from "./drawing/pointing.ts";
import { decade, nearestMultiple, snapped, Tuning } from "./tuning.ts";
import { headline, type PolynomialCase } from "./words/answer.ts";
import { type Place, placeWords } from "./words/places.ts";
import { hasRoots, powersTex } from "./words/terms.ts";

const widest = 1000;
const glideMs = 280;
let drags = 0;

const themed = (colour: Colour) => (colour.startsWith("#") ? colour : `var(--${colour})`);
const layer = (shapes: Shape[]) => unsafeSVG(svgMarkup(shapes, themed));

/** Safari ignores touch-action inside a drawing. */
const holdPage = { handleEvent: (event: Event) => event.preventDefault(), passive: false };

/** The step that a plain arrow key asks for. The page and a lecture then do not get the key. */
function takeArrow(event: KeyboardEvent): [down: number, right: number] | undefined {
  const step = arrowSteps[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return step;
}

class PolynomialPicture extends ChartElement {
  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) solved!: PolynomialCase;
  @property({ attribute: false }) isFixed = false;

  @state() private frame: Frame | undefined;
  @state() private hovered: Place | undefined;
  /** By a tap, a click or the keyboard. */
  @state() private chosen: Place | undefined;

  #canvas: Canvas | undefined;
  #layers: unknown[] = [];
  #tuning: Tuning | undefined;
  #glide = 0;

  get #result(): PolynomialResult {
    return this.#tuning?.preview ?? this.solved.result;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get("solved") as PolynomialCase | undefined;
    if (this.solved.result !== (changed.has("solved") ? before?.result : this.solved.result)) this.#follow();
    if (this.#canvas?.result === this.#result && !changed.has("frame") && !changed.has("width")) return;
    this.#canvas = this.frame && draw(this.#result, this.frame, Math.min(this.width, widest));
    this.#layers = this.#canvas ? [layer(this.#canvas.below), layer(this.#canvas.above)] : [];
  }

  protected override updated(): void {
    this.#tuning?.send();
  }

  /** A new answer has come. The axes hold still while it is of our own making. */
  #follow(): void {
    if (this.#tuning?.made(this.solved.problem)) {
      if (this.#tuning.isSettled) this.#settle();
      return;
    }
    this.#tuning?.abandon();
    this.#tuning = undefined;
    cancelAnimationFrame(this.#glide);
    this.frame = frameFor(this.solved.result);
    this.chosen = this.hovered = undefined;
  }

  #settle(): void {
    this.#tuning = undefined;
    const [start, end] = [this.frame, frameFor(this.solved.result)];
    if (start && end && stillSuits(start, this.solved.result)) return;
    cancelAnimationFrame(this.#glide);
    const began = performance.now();
    const step = () => {
      const share = matchMedia("(prefers-reduced-motion)").matches
        ? 1
        : Math.min(1, (performance.now() - began) / glideMs);
      this.frame = start && end ? between(start, end, 1 - (1 - share) ** 3) : end;
      if (share < 1) this.#glide = requestAnimationFrame(step);
    };
    step();
  }

  #tune(): Tuning {
    this.#tuning ??= new Tuning(this.session, this.solved.problem, this.solved.result, () =>
      this.requestUpdate(),
    );
    return this.#tuning;
  }

  #grasp(down: PointerEvent, index: number): void {
    if (down.button !== 0 || !this.#canvas || this.#tuning?.isDragging) return;
    cancelAnimationFrame(this.#glide);
    const tuning = this.#tune();
    const start = position(tuning.terms[index]?.coefficient ?? "0");
    const { ownerSVGElement } = down.target as SVGElement;
    const zoom = (ownerSVGElement?.getBoundingClientRect().width ?? 0) / this.#canvas.width;
    const pixels = this.#canvas.pixelsPerUnit * zoom;
    const run = `drag ${++drags}`;
    let hasMoved = false;
    const move = ({ clientY }: PointerEvent) => {
      hasMoved ||= Math.abs(down.clientY - clientY) > 3;
      if (hasMoved) tuning.set(index, snapped(start + (down.clientY - clientY) / pixels, pixels), run);
    };
    tuning.isDragging = true;
    (down.target as SVGElement).focus({ preventScroll: true });
    this.chosen = { list: "terms", index };
    this.hovered = undefined;
    drag(this, down, move, () => {
      tuning.isDragging = false;
      if (tuning === this.#tuning && tuning.isSettled) this.#settle();
      this.requestUpdate();
    });
  }

  /** By whole steps, which suit the scale of the picture, or by tenths of them. */
  #nudge(index: number, steps: number): void {
    const step = decade(150 / (this.#canvas?.pixelsPerUnit ?? 1));
    const tuning = this.#tune();
    const value = position(tuning.terms[index]?.coefficient ?? "0");
    tuning.set(index, nearestMultiple(value + steps * step, step / 100), `coefficient ${index}`);
  }

  #onHandleKey(event: KeyboardEvent, index: number): void {
    const step = takeArrow(event);
    if (!step) return;
    const [down, right] = step;
    const count = this.#result.terms.length;
    if (down) this.#nudge(index, -down * (event.shiftKey ? 0.1 : 1));
    // Terms come by falling degree, so the next one lies to the left.
    else this.querySelectorAll<SVGElement>(".handle")[(index - right + count) % count]?.focus();
  }

  #placeAt(event: MouseEvent): Place | undefined {
    const point = pointerIn(event.currentTarget as SVGSVGElement, event);
    const reach = (event as PointerEvent).pointerType === "mouse" ? 6 : 11;
    return this.#canvas && featureAt(this.#canvas, point, reach);
  }

  #onMove(event: PointerEvent): void {
    if (event.pointerType !== "touch" && !this.#tuning?.isDragging) this.hovered = this.#placeAt(event);
  }

  #handleView({ at: [x, y], reach }: Handle, index: number): unknown {
    const { coefficient = "", exponents = [] } = this.#result.terms[index] ?? {};
    const stop = this.chosen?.list === "terms" ? this.chosen.index : 0;
    const powers = texToPlain(powersTex(exponents));
    return svg`<circle class="handle" cx=${x} cy=${y} r=${reach} role="spinbutton" tabindex=${index === stop ? 0 : -1}
      aria-label=${powers ? `Coefficient of ${powers}` : "Constant term"} aria-valuenow=${position(coefficient)}
      @pointerdown=${(event: PointerEvent) => this.#grasp(event, index)} @touchstart=${holdPage}
      @keydown=${(event: KeyboardEvent) => this.#onHandleKey(event, index)}
      @focus=${() => this.#choose({ list: "terms", index })} />`;
  }

  #choose(place: Place | undefined): void {
    this.chosen = place;
    this.hovered = undefined;
  }

  /** One stop for the keyboard, whose arrows visit every place in turn. */
  #tourView(canvas: Canvas): unknown {
    const { stage, features, result } = canvas;
    const current = Math.max(
      0,
      features.findIndex(({ list, index }) => list === this.chosen?.list && index === this.chosen.index),
    );
    const onKey = (event: KeyboardEvent) => {
      const step = takeArrow(event);
      if (!step) return;
      const [down, right] = step;
      this.#choose(features[(current + right - down + features.length) % features.length]);
    };
    const onFocus = ({ target }: Event) =>
      (target as Element).matches(":focus-visible") && this.#choose(features[current]);
    return svg`<rect class="tour" x=${stage.left} y=${stage.top} width=${stage.right - stage.left} height=${stage.bottom - stage.top}
      tabindex="0" role="slider" aria-label="Parts of the picture" aria-valuemin="1" aria-valuemax=${features.length}
      aria-valuenow=${current + 1} aria-valuetext=${plainText(placeWords(result, features[current] as Place, this.solved.notation))}
      @keydown=${onKey} @focus=${onFocus} />`;
  }

  #readout(place: Place | undefined): unknown {
    const parts = hasRoots(this.#result) ? "a root or a line" : "a vertex, an edge or a region";
    const help = `Point at ${parts} to light its dual.${this.isFixed ? "" : " Drag a coefficient up or down."}`;
    const { list, index = 0 } = place ?? {};
    const isTunable =
      !this.isFixed && list === "terms" && this.chosen?.list === list && this.chosen.index === index;
    return html`<div class="readout">
      <p class=${place ? "" : "quiet hint"}>${place ? phrase(placeWords(this.#result, place, this.solved.notation)) : help}</p>
      ${isTunable ? [button("−", () => this.#nudge(index, -1), "Lower the coefficient"), button("+", () => this.#nudge(index, 1), "Raise the coefficient")] : nothing}
    </div>`;
  }

  protected override render(): unknown {
    const canvas = this.#canvas;
    if (!canvas)
      return html`<p class="quiet">These numbers are too large, or too close for their size, to draw.</p>`;
    const { width, height } = canvas;
    const feature = featureOf(canvas, this.hovered ?? this.chosen);
    const name = plainText(headline({ ...this.solved, result: canvas.result }));
    this.classList.toggle("ahead", this.#tuning?.preview !== undefined);
    return html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="group" aria-label=${name}
        @pointermove=${this.#onMove} @pointerleave=${() => {
          this.hovered = undefined;
        }}
        @click=${(event: MouseEvent) => (event.target as Element).matches(".handle") || this.#choose(this.#placeAt(event))}>
      <g aria-hidden="true">${this.#layers[0]}<g class="lit">${feature ? layer(glow(canvas, feature)) : nothing}</g>${this.#layers[1]}</g>
      ${this.#tourView(canvas)}
      ${this.isFixed ? nothing : canvas.handles.map((handle, index) => this.#handleView(handle, index))}
    </svg>
    ${this.#readout(feature)}`;
  }
}

define("tropical-polynomial-picture", PolynomialPicture);
