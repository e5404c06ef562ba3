// A problem in three unknowns as a plane, with a point that stands for x and all its multiples.
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Point } from "../../../../wasm/api/kinds/paper/exploration.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import { ChartElement } from "../../../components/charts/chart-element.ts";
import { drag, pointerIn } from "../../../components/charts/dragging.ts";
import { define } from "../../../components/light-element.ts";
import { arrowSteps } from "../../../components/viewport.ts";
import type { Exploration, Standing } from "./exploration.ts";
import { axisName, PlaneDrawing } from "./plane-drawing.ts";
import { type Survey, survey } from "./survey.ts";

const widest = 440;
/** Within so many pixels, the point is drawn to a region's corner or to the feasible region's edge. */
const pull = { corner: 5, edge: 12 };

class PlaneChart extends ChartElement {
  @property({ attribute: false }) exploration!: Exploration;
  @property({ attribute: false, hasChanged: () => true }) standing!: Standing;
  @state() private survey: Survey | undefined;
  #isSurveying = false;

  #isInView(point: Point): boolean {
    const { axes, ruler } = this.survey ?? {};
    return (axes ?? [[]]).every(([low = 1, high = 0], i) => {
      const position = ruler?.position(point[i + 1] ?? "") ?? 0;
      return position >= low - (ruler?.step ?? 0) && position <= high + (ruler?.step ?? 0);
    });
  }

  protected override willUpdate(): void {
    const { point } = this.standing.place;
    if (this.#isSurveying || this.#isInView(point)) return;
    this.#isSurveying = true;
    survey(this.exploration, point).then(
      (found) => {
        this.survey = found;
        this.#isSurveying = false;
      },
      (error) => this.exploration.fail(error),
    );
  }

  /** The values at which the point may stop along one axis: the notches, and the regions' corners. */
  #stops({ survey }: PlaneDrawing, i: 0 | 1): { notches: Exact[]; corners: Exact[] } {
    const { ruler, axes, feasible, families } = survey;
    const [low, high] = axes[i];
    const corners = [feasible, ...families].flat().map((corner) => corner[i + 1] ?? "");
    return {
      notches: ruler.between(low, high),
      corners: corners.filter((value) => ruler.position(value) >= low && ruler.position(value) <= high),
    };
  }

  #pointNear(drawing: PlaneDrawing, pixel: [number, number]): Point {
    const { ruler } = drawing.survey;
    const along = (i: 0 | 1) => {
      const distance = (value: Exact) => Math.abs(drawing.scales[i](ruler.position(value)) - pixel[i]);
      const nearest = (values: Exact[]) => values.toSorted((a, b) => distance(a) - distance(b))[0];
      const { notches, corners } = this.#stops(drawing, i);
      return nearest(corners.filter((value) => distance(value) <= pull.corner)) ?? nearest(notches) ?? "";
    };
    return [ruler.at(0), along(0), along(1)];
  }

  /** A feasible region may be a mere line, which no hand could follow without help. */
  #moveTo(drawing: PlaneDrawing, event: MouseEvent): void {
    const pixel = pointerIn(this.querySelector("svg") as SVGSVGElement, event);
    const vector = this.#pointNear(drawing, pixel);
    this.exploration.setPoint("pointer", async () => {
      const query = { isRelative: false, factor: drawing.survey.ruler.at(0), vector };
      const { feasiblePoint } = await this.exploration.find(query);
      const [x, y] = drawing.pixelOf(feasiblePoint);
      return Math.hypot(x - pixel[0], y - pixel[1]) <= pull.edge ? feasiblePoint : vector;
    });
  }

  #onDown(down: PointerEvent, drawing: PlaneDrawing): void {
    const isOnPoint = (down.target as Element).matches(".point");
    // A finger elsewhere may be scrolling the page; a tap moves the point.
    if (down.button !== 0 || (down.pointerType === "touch" && !isOnPoint)) return;
    this.querySelector<HTMLElement>(".point")?.focus({ preventScroll: true });
    if (!isOnPoint) this.#moveTo(drawing, down);
    drag(
      this,
      down,
      (event) => this.#moveTo(drawing, event),
      () => this.requestUpdate(),
    );
  }

  #onKey(event: KeyboardEvent, drawing: PlaneDrawing): void {
    const [down, right] = arrowSteps[event.key] ?? [];
    if (down === undefined || right === undefined) return;
    event.preventDefault();
    const [i, direction] = right === 0 ? ([1, -down] as const) : ([0, right] as const);
    const { ruler } = drawing.survey;
    const { notches, corners } = this.#stops(drawing, i);
    this.exploration.setPoint(event, ({ point }) => {
      const ahead = (value: Exact) =>
        direction * (ruler.position(value) - ruler.position(point[i + 1] ?? ""));
      const [next] = [...corners, ...notches]
        .filter((value) => ahead(value) > ruler.step * 1e-9)
        .sort((a, b) => ahead(a) - ahead(b));
      return next === undefined ? point : point.with(i + 1, next);
    });
  }

  override render(): unknown {
    if (!this.survey) return nothing;
    const { solved, family } = this.exploration;
    const { notation } = solved;
    const { place, verdict } = this.standing;
    const drawing = new PlaneDrawing(this.survey, Math.min(widest, this.width));
    const { width, height } = drawing;
    const isConstrained = Boolean(solved.problem.C);
    const [left, top] = drawing.pixelOf(place.point);
    const where = ([2, 3] as const).map(
      (i) => `${axisName(i, notation)} = ${notation.text(place.point[i - 1] ?? "")}`,
    );
    return html`<figure part="chart" .style=${`width:${width}px`}>
      <div class="plane" @pointerdown=${(event: PointerEvent) => this.#onDown(event, drawing)}>
        <svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img"
          aria-label="The plane of ${axisName(2, notation)} and ${axisName(3, notation)}, with the regions of the problem"
          @click=${(event: MouseEvent) => this.#moveTo(drawing, event)}>
          ${guard([this.survey, width, family, notation], () => drawing.picture(notation, family, isConstrained))}
        </svg>
        <div class="point ${verdict.feasible ? "" : "infeasible"}" tabindex="0" role="application"
          aria-label="The point x, at ${where.join(", ")}. The arrow keys move it."
          .style=${`left:${left}px;top:${top}px`} ?hidden=${!this.#isInView(place.point)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event, drawing)}></div>
      </div>
      ${drawing.legend(notation, isConstrained)}
    </figure>`;
  }
}

define("tropical-plane", PlaneChart);

export function planeView(exploration: Exploration, standing: Standing): TemplateResult {
  return html`<tropical-plane .exploration=${exploration} .standing=${standing}></tropical-plane>`;
}
