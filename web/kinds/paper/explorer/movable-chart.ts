// The Gantt chart, with bars that can be dragged. The sliders do the same by keyboard.
import { html, nothing, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { position, scaleOver } from "../../../components/charts/axis.ts";
import { drag, pointerIn } from "../../../components/charts/dragging.ts";
import { rowHeight, SpreadChart } from "../../../components/charts/gantt.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { define } from "../../../components/light-element.ts";
import { ganttRows } from "../parts/schedule.ts";
import type { Exploration, Standing } from "./exploration.ts";

const grip = 22;

class MovableChart extends SpreadChart {
  @property({ attribute: false }) exploration: Exploration | undefined;
  /** The axis stays put while everything fits, so that it is the bars that are seen to move. */
  #axis: number[] = [];
  /** So do its ends, although the room that the numbers need varies. */
  #ends = { width: 0, left: 0, right: 0 };
  #isDragging = false;

  protected override scaleFor(positions: readonly number[], left: number, right: number): Scale {
    const [low, high] = [Math.min(...positions), Math.max(...positions)];
    const [from = Number.NaN, to = Number.NaN] = this.#axis;
    const room = (high - low || Math.abs(high) || 4) * 0.3;
    const fits = low >= from && high <= to && to - from < 20 * room;
    if (!fits && !this.#isDragging) {
      this.#axis = [this.notation.isPlus ? low - room : Math.max(0, low - room), high + room];
    }
    if (this.#ends.width !== this.width) this.#ends = { width: this.width, left, right };
    return scaleOver(this.#axis, this.#ends.left, this.#ends.right);
  }

  #onDown(down: PointerEvent, j: number, scale: Scale): void {
    const { exploration } = this;
    const place = exploration?.standing?.place;
    const drawing = this.querySelector("svg");
    if (!exploration || !place || !drawing || down.button !== 0) return;
    const { ruler, frame } = exploration;
    const isAlpha = j === frame.k;
    const coordinate = ruler.position((isAlpha ? place.alpha : place.offsets[j - 1]) ?? "");
    const origin = ruler.position(place.u[j - 1] ?? "") - coordinate;
    const grabbed = pointerIn(drawing, down)[0] - scale(position(place.x[j - 1] ?? ""));
    const follow = (event: PointerEvent) => {
      const pixel = Math.max(0, Math.min(this.width, pointerIn(drawing, event)[0] - grabbed));
      const start = scale.invert(pixel);
      if (!ruler.isPlus && start <= 0) return;
      exploration.setCoordinate(j, ruler.snap((ruler.isPlus ? start : Math.log10(start)) - origin));
    };
    this.#isDragging = true;
    drag(this, down, follow, () => {
      this.#isDragging = false;
      this.requestUpdate();
    });
  }

  protected override overlay(index: number, y: number, scale: Scale): unknown {
    const { start, finish = start } = this.rows[index] ?? {};
    if (start === undefined || finish === undefined) return nothing;
    const { standing, frame } = this.exploration ?? {};
    const limit = index + 1 === frame?.k ? null : standing?.place.limits[index];
    const ends = [start, finish].map((value) => scale(position(value)));
    const left = Math.min(...ends) - grip;
    const [first = 0, last = 0] = scale.range;
    const wall = limit ? scale(position(limit)) : Number.NaN;
    return svg`${wall >= first && wall <= last ? svg`<path class="limit" d="M${wall} ${y - 14}v28" />` : nothing}
      <rect class="grip" x=${left} y=${y - rowHeight / 2} width=${Math.max(...ends) + grip - left} height=${rowHeight}
        rx="6" @pointerdown=${(event: PointerEvent) => this.#onDown(event, index + 1, scale)} />`;
  }
}

define("tropical-movable-chart", MovableChart);

export function chartView(exploration: Exploration, { place, verdict }: Standing): TemplateResult {
  const { solved, family } = exploration;
  const { problem, notation } = solved;
  const rows = ganttRows(solved, { x: place.x, y: verdict.y, ...(family && { k: family.k, s: family.s }) });
  const of = { "start-spread": "start", "finish-spread": "finish" }[problem.problem as string];
  const label = `${verdict.optimal ? "Δ = " : ""}${notation.text(verdict.value ?? "")}`;
  return html`<figure part="chart">
    <tropical-movable-chart .exploration=${exploration} .rows=${rows} .notation=${notation}
      .spread=${of && { of, label }}></tropical-movable-chart>
    <figcaption>Drag a start ○${family ? "; the stroke | is its bound" : nothing}.</figcaption>
  </figure>`;
}
