// The rates of x(t + 1) = Ax(t) against t, settling to the dashed cycle times.
import { html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { scaleOver, shortened, timeAxis } from "../../components/charts/axis.ts";
import { ChartElement } from "../../components/charts/chart-element.ts";
import type { Scale } from "../../components/charts/scale.ts";
import { tickLabel } from "../../components/charts/scale.ts";
import { define } from "../../components/light-element.ts";

export interface Series {
  name: string;
  /** At t = 1, 2, …; `null` where x is 𝟘. */
  rates: (number | null)[];
}

export interface Limit {
  label: string;
  at: number;
}

const [top, bottom, left] = [12, 190, 48];

/** Shapes tell the lines apart without colour. Past these, the lines go unmarked. */
const markers = [
  "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "m-3-3h6v6h-6z",
  "m0-4.5l4.5 7.5h-9z",
  "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
  "m-3.5-3.5l7 7m0-7l-7 7",
  "m-4.5 0h9m-4.5-4.5v9",
];

export class OrbitChart extends ChartElement {
  @property({ attribute: false }) series: readonly Series[] = [];
  @property({ attribute: false }) limits: readonly Limit[] = [];

  get #isMarked(): boolean {
    return this.series.length <= markers.length;
  }

  #line({ rates }: Series, index: number, x: Scale, y: Scale): SVGTemplateResult {
    const points = rates.map((rate, t) =>
      rate === null ? "" : `${x(t + 1).toFixed(1)} ${y(rate).toFixed(1)}`,
    );
    const line = points.map((point, t) => point && (points[t - 1] ? "L" : "M") + point).join("");
    // Lines run close together, so each marks different instants; a lone point must be marked to be seen.
    const isShown = (t: number) =>
      t === 0 || t % this.series.length === index || !(points[t - 1] || points[t + 1]);
    const marker = markers[this.#isMarked ? index : 0];
    const marks = points.filter((point, t) => point && isShown(t)).map((point) => `M${point}${marker}`);
    return svg`<path class="orbit-line" d=${line} /><path class="orbit-marker" d=${marks.join("")} />`;
  }

  #legend(perRow: number): SVGTemplateResult[] {
    return this.series.map(({ name }, index) => {
      const [x, y] = [left + (index % perRow) * 96, bottom + 38 + Math.floor(index / perRow) * 20];
      return svg`<path class="orbit-marker" d="M${x} ${y}${markers[index]}" />
        <text x=${x + 10} y=${y + 4.5}>${shortened(name, 11)}</text>`;
    });
  }

  #limitViews(y: Scale, right: number): SVGTemplateResult[] {
    let labelled = Number.POSITIVE_INFINITY;
    return this.limits
      .toSorted((a, b) => a.at - b.at)
      .map(({ label, at }) => {
        const fits = labelled - y(at) > 14;
        if (fits) labelled = y(at);
        return svg`<path class="guide" d="M${left} ${y(at)}H${right}" />
        <text class="limit" x=${right + 8} y=${y(at) + 4.5}>${fits ? label : ""}</text>`;
      });
  }

  override render(): TemplateResult {
    const { series, limits, width } = this;
    const values = [
      ...series.flatMap(({ rates }) => rates.filter((rate) => rate !== null)),
      ...limits.map(({ at }) => at),
    ];
    if (!values.every(Number.isFinite))
      return html`<p class="quiet">These numbers are too large to draw.</p>`;
    const right = width - 14 - 7.5 * Math.max(0, ...limits.map(({ label }) => label.length));
    const x = scaleOver([0, series[0]?.rates.length ?? 1], left, right);
    const y = scaleOver(values, bottom, top).nice(4);
    const perRow = Math.max(1, Math.floor((width - left) / 96));
    const height = bottom + 28 + (this.#isMarked ? Math.ceil(series.length / perRow) * 20 : 0);
    return html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img"
      aria-label="The rates of the ${series.length} components over time. They settle to ${limits.map(({ label }) => label).join(", ")}.">
      ${timeAxis(x, top, bottom)}
      ${y.ticks(4).map((tick) => svg`<text class="tick" x=${left - 8} y=${y(tick) + 4} text-anchor="end">${tickLabel(Number(tick.toPrecision(6)))}</text>`)}
      ${this.#limitViews(y, right)}
      ${series.map((each, index) => this.#line(each, index, x, y))}
      ${this.#isMarked ? this.#legend(perRow) : []}
    </svg>`;
  }
}

define("tropical-orbit-chart", OrbitChart);
