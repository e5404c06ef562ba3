// One solution as a Gantt chart: a bar from each start x to its finish y, under a bracket for the spread.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Exact } from "../../../wasm/api/results.ts";
import { Notation } from "../../report/notation.ts";
import { define } from "../light-element.ts";
import { bracket, position, scaleOver, shortened, shortValue, timeAxis } from "./axis.ts";
import { ChartElement } from "./chart-element.ts";
import type { Scale } from "./scale.ts";

export interface GanttRow {
  name: string;
  start?: Exact | undefined;
  finish?: Exact | undefined;
  /** "k", "s" or both. */
  tag?: string;
}

export const rowHeight = 32;
const top = 34;

export class SpreadChart extends ChartElement {
  @property({ attribute: false }) rows: readonly GanttRow[] = [];
  @property({ attribute: false }) notation = new Notation();
  /** Which ends the bracket spans, and its label. */
  @property({ attribute: false }) spread: { of: "start" | "finish"; label: string } | undefined;

  protected scaleFor(positions: readonly number[], left: number, right: number): Scale {
    return scaleOver(positions, left, right);
  }

  /** What a subclass draws over the row whose middle is at the height `y`. */
  protected overlay(_index: number, _y: number, _scale: Scale): unknown {
    return nothing;
  }

  #rowView(
    { name, start, finish, tag }: GanttRow,
    y: number,
    scale: Scale,
    nameWidth: number,
  ): SVGTemplateResult {
    const [from, to] = [start ?? finish ?? "0", finish ?? start ?? "0"].map((value) =>
      scale(position(value)),
    ) as [number, number];
    const text = (value: Exact, x: number, isLeft: boolean) =>
      svg`<text class="value" x=${x + (isLeft ? -10 : 10)} y=${y + 4.5} text-anchor=${isLeft ? "end" : "start"}>${shortValue(this.notation.text(value), 7)}</text>`;
    return svg`<g class=${tag ? "tagged" : ""}>
      <text class="name" x="0" y=${y + 4.5}>${shortened(name, Math.floor(nameWidth / 7.5))}${
        tag ? svg`<tspan class="tag" dx="6">${tag}</tspan>` : nothing
      }<title>${name}</title></text>
      <rect class="bar" x=${Math.min(from, to)} y=${y - 8} width=${Math.abs(to - from)} height="16" rx="3" />
      ${start === undefined ? nothing : svg`<circle class="start" cx=${from} cy=${y} r="5" />${text(start, from, from <= to)}`}
      ${finish === undefined ? nothing : svg`<path class="finish" d="M${to} ${y - 7}l7 7l-7 7l-7-7z" />${text(finish, to, from > to)}`}
    </g>`;
  }

  override render(): TemplateResult {
    const { rows, width, spread } = this;
    const positions = (end: "start" | "finish") =>
      rows.flatMap((row) => (row[end] === undefined ? [] : [position(row[end])]));
    const all = [...positions("start"), ...positions("finish")];
    if (!all.every(Number.isFinite)) return html`<p class="quiet">These numbers are too large to draw.</p>`;
    const longest = (texts: string[]) => Math.max(...texts.map((text) => text.length));
    const nameWidth = Math.min(width * 0.26, longest(rows.map(({ name }) => name)) * 7.5 + 1);
    const margin =
      16 + 8 * Math.min(7, longest(rows.flatMap(({ start = "", finish = "" }) => [start, finish])));
    const scale = this.scaleFor(all, nameWidth + 26 + margin, width - margin);
    const bottom = top + rows.length * rowHeight;
    const ends = spread ? positions(spread.of).map(scale) : [];
    const middle = (index: number) => top + (index + 0.5) * rowHeight;
    const described = rows.map(({ name, start, finish }) =>
      [name, start && `starts at ${start}`, finish && `finishes at ${finish}`].filter(Boolean).join(" "),
    );
    return html`<svg width=${width} height=${bottom + 22} viewBox="0 0 ${width} ${bottom + 22}" role="img"
      aria-label="Gantt chart. ${spread ? `${spread.label}. ` : ""}${described.join("; ")}.">
      ${timeAxis(scale, top, bottom)}
      ${spread ? bracket(Math.min(...ends), Math.max(...ends), top - 12, bottom, spread.label) : nothing}
      ${rows.map((row, index) => [this.#rowView(row, middle(index), scale, nameWidth), this.overlay(index, middle(index), scale)])}
    </svg>`;
  }
}

define("tropical-spread-chart", SpreadChart);
