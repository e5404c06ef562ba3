// The plane's picture: the objective's levels, what is not feasible, the families, and the axes.

import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Point, Polygon } from "../../../../wasm/api/kinds/paper/exploration.ts";
import type { Family } from "../../../../wasm/api/kinds/paper.ts";
import { shortValue } from "../../../components/charts/axis.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { linearScale } from "../../../components/charts/scale.ts";
import type { Notation } from "../../../report/notation.ts";
import { familyKey } from "../words/verdict.ts";
import { placeLabels } from "./labelling.ts";
import { extent, Ruler } from "./ruler.ts";
import type { Survey } from "./survey.ts";

const margin = { left: 58, top: 8, right: 12, bottom: 42 };

export const axisName = (i: 2 | 3, { isPlus }: Notation): string =>
  `x${"₂₃"[i - 2]} ${isPlus ? "−" : "/"} x₁`;

const shade = (level: number, count: number) =>
  `color-mix(in srgb, var(--level) ${Math.round((42 * (level + 1)) / count)}%, var(--ground))`;

export class PlaneDrawing {
  readonly height: number;
  readonly scales: [Scale, Scale];
  readonly #side: number;

  constructor(
    readonly survey: Survey,
    readonly width: number,
  ) {
    this.#side = width - margin.left - margin.right;
    this.height = margin.top + this.#side + margin.bottom;
    this.scales = [
      linearScale(survey.axes[0], [margin.left, margin.left + this.#side]),
      linearScale(survey.axes[1], [margin.top + this.#side, margin.top]),
    ];
  }

  pixelOf(point: Point): [number, number] {
    const along = (i: 0 | 1) => this.scales[i](this.survey.ruler.position(point[i + 1] ?? ""));
    return [along(0), along(1)];
  }

  #outline(polygon: Polygon): string {
    return polygon.length > 0 ? `M${polygon.map((corner) => this.pixelOf(corner)).join("L")}Z` : "";
  }

  #axes(notation: Notation): SVGTemplateResult {
    const { axes } = this.survey;
    const ruler = new Ruler(notation.isPlus, extent(axes[0]), Math.max(3, this.#side / 55));
    const [bottom, middle] = [margin.top + this.#side, this.#side / 2];
    const ticks = (i: 0 | 1) =>
      ruler.between(...axes[i]).map((value) => ({
        at: this.scales[i](ruler.position(value)),
        text: shortValue(notation.text(value), 6),
      }));
    return svg`<rect class="border" x=${margin.left} y=${margin.top} width=${this.#side} height=${this.#side} />
      ${ticks(0).map(
        ({ at, text }) => svg`<path class="border" d="M${at} ${bottom}v4" />
          <text class="tick" x=${at} y=${bottom + 17} text-anchor="middle">${text}</text>`,
      )}
      ${ticks(1).map(
        ({ at, text }) => svg`<path class="border" d="M${margin.left} ${at}h-4" />
          <text class="tick" x=${margin.left - 7} y=${at + 4} text-anchor="end">${text}</text>`,
      )}
      <text x=${margin.left + middle} y=${bottom + 36} text-anchor="middle">${axisName(2, notation)}</text>
      <text transform="translate(13 ${margin.top + middle}) rotate(-90)" text-anchor="middle">${axisName(3, notation)}</text>`;
  }

  /** Families with the same region share one shape and one label. */
  #families(current: Family | undefined): unknown {
    const regions = new Map<string, { polygon: Polygon; keys: string[] }>();
    for (const [index, family] of this.survey.frames.entries()) {
      const polygon = this.survey.families[index] ?? [];
      const region = regions.get(String(polygon)) ?? { polygon, keys: [] };
      regions.set(String(polygon), { polygon, keys: [...region.keys, familyKey(family)] });
    }
    const shapes = [...regions.values()].map(({ polygon, keys }) => {
      const isCurrent = current !== undefined && keys.includes(familyKey(current));
      return svg`<path class="region ${isCurrent ? "current" : ""}" d=${this.#outline(polygon)} />`;
    });
    return [shapes, this.#labels([...regions.values()].filter(({ polygon }) => polygon.length > 0))];
  }

  #labels(regions: { polygon: Polygon; keys: string[] }[]): SVGTemplateResult[] {
    const labelled = regions.map(({ polygon, keys }) => {
      const text = keys.length > 2 ? `${keys[0]} and ${keys.length - 1} more` : keys.join(" ");
      return { text, width: 8 * text.length, corners: polygon.map((corner) => this.pixelOf(corner)) };
    });
    return placeLabels(labelled, { ...margin, side: this.#side }).map(
      ([x, y], index) =>
        svg`<text class="value region-name" text-anchor="middle" x=${x} y=${y + 4}>${labelled[index]?.text}</text>`,
    );
  }

  picture(notation: Notation, current: Family | undefined, isConstrained: boolean): SVGTemplateResult {
    const { levels, feasible } = this.survey;
    const box = `${margin.left} ${margin.top} ${this.#side} ${this.#side}`;
    const outside = `M0 0H${this.width}V${this.height}H0Z${this.#outline(feasible)}`;
    // Each level is stroked and then filled, which leaves only the outline of its pieces' union.
    return svg`<svg x=${margin.left} y=${margin.top} width=${this.#side} height=${this.#side} viewBox=${box}>
      <pattern id="hatching" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(-45)">
        <path class="hatch" d="M3 0v7" />
      </pattern>
      ${levels.map(
        (pieces, level) => svg`<path class="level" d=${pieces.map((piece) => this.#outline(piece)).join("")}
          .style=${`fill:${shade(level, levels.length)}`} />`,
      )}
      ${
        isConstrained
          ? svg`<path class="veil" d=${outside} /><path fill="url(#hatching)" fill-rule="evenodd" d=${outside} />
            <path class="feasible-edge" d=${this.#outline(feasible)} />`
          : nothing
      }
      ${this.#families(current)}
    </svg>${this.#axes(notation)}`;
  }

  legend(notation: Notation, isConstrained: boolean): TemplateResult {
    const { values, frames } = this.survey;
    const steps = values.map(
      (value, level) =>
        html`<span class="level-key" .style=${`background:${shade(level, values.length)}`}>${notation.text(value)}</span>`,
    );
    return html`<figcaption class="legend">
      ${values.length > 0 ? html`<span>objective at ${notation.isMax ? "least" : "most"} ${steps}</span>` : nothing}
      ${frames.length > 0 ? html`<span><span class="key family-key"></span> family (<i>k</i>, <i>s</i>)</span>` : nothing}
      ${isConstrained ? html`<span><span class="key hatched-key"></span> not feasible</span>` : nothing}
    </figcaption>`;
  }
}
