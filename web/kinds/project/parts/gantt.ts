// A project's schedule as a Gantt chart. A long one scrolls under its axis, and draws only the rows in view.

import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { ScheduledActivity } from "../../../../wasm/api/kinds/project/types.ts";
import { bracket, roughly, scaleOver, shortened, timeAxis } from "../../../components/charts/axis.ts";
import { ChartElement } from "../../../components/charts/chart-element.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { define } from "../../../components/light-element.ts";
import { mostRowsUnrolled, Printing } from "../../../components/table/printing.ts";
import { visibleRange } from "../../../components/viewport.ts";
import { scheduledDate } from "../words/dates.ts";
import { dateAxis, daysOff } from "./date-axis.ts";
import type { Bar, GanttLayout, Tie } from "./gantt-layout.ts";

const rowHeight = 28;
const headHeight = 54;
const mostDrawnWhole = 30;
const rowsInView = 18;
const letterWidth = 6.9;
const scrollbarRoom = 16;

export class ProjectChart extends ChartElement {
  @property({ attribute: false }) layout!: GanttLayout;
  /** Draws every row, as for saving, unless they are too many. */
  @property({ attribute: false }) isUnrolled = false;

  @state() private scrolled = 0;
  @state() private pointed: number | undefined;

  readonly #printing = new Printing(this);

  get #isWindowed(): boolean {
    return (
      this.layout.rows.length > (this.isUnrolled || this.#printing.isOn ? mostRowsUnrolled : mostDrawnWhole)
    );
  }

  get #rowsHeight(): number {
    return (this.#isWindowed ? rowsInView : this.layout.rows.length) * rowHeight;
  }

  /** The middle of a row. */
  #y(row: number): number {
    const farthest = this.layout.rows.length * rowHeight - this.#rowsHeight;
    return (
      headHeight + ((this.layout.places[row] ?? 0) + 0.5) * rowHeight - Math.min(this.scrolled, farthest)
    );
  }

  #tieView({ link, from, to, isCritical }: Tie, scale: Scale): SVGTemplateResult {
    const type = link.type ?? "FS";
    const x = (row: number, letter?: string) =>
      scale(this.layout.bars[row]?.[letter === "F" ? "finish" : "start"] ?? 0);
    const { start = 0, finish = 0 } = this.layout.bars[to] ?? {};
    const inset = Math.min(5, (scale(finish) - scale(start)) / 2);
    const turn = x(to, type[1]) + (type[1] === "F" ? -inset : inset);
    const down = Math.sign(to - from);
    const tip = this.#y(to) - down * 8;
    const isPointed = this.pointed === from || this.pointed === to;
    return svg`<g class="tie ${isCritical ? "critical" : ""} ${isPointed ? "pointed" : ""}">
      <path class="line" d="M${x(from, type[0])} ${this.#y(from)}H${turn}V${tip - down * 5}" />
      <path class="head" d="M${turn} ${tip}l-3.5 ${-6 * down}h7z" /></g>`;
  }

  /** A summary is a bracket over its subtasks, and a milestone a diamond. */
  #shape(left: number, right: number, y: number, isSummary: boolean): SVGTemplateResult {
    if (isSummary) return svg`<path class="span" d="M${left} ${y + 6}V${y - 3}H${right}V${y + 6}" />`;
    if (left === right) return svg`<path class="task" d="M${left} ${y - 7}l7 7l-7 7l-7-7z" />`;
    return svg`<rect class="task" x=${left} y=${y - 7} width=${Math.max(2, right - left)} height="14" rx="2.5" />`;
  }

  #barView(
    { start, finish, slack, release, deadline }: Bar,
    y: number,
    scale: Scale,
    isSummary: boolean,
  ): unknown[] {
    const [left, right] = [scale(start), scale(finish)];
    const [low, high] = this.layout.extent;
    const limit = (name: string, at: number, side: number) =>
      at >= low && at <= high
        ? svg`<path class=${name} d="M${scale(at) + 4 * side} ${y - 10}h${-4 * side}v20h${4 * side}" />`
        : nothing;
    return [
      slack > 0 && !isSummary
        ? svg`<rect class="slack" x=${right} y=${y - 4} width=${scale(finish + slack) - right} height="8" />`
        : nothing,
      this.#shape(left, right, y, isSummary),
      limit("release", release, 1),
      limit("deadline", deadline, -1),
    ];
  }

  #rowView(row: number, scale: Scale, letters: number): SVGTemplateResult {
    const { plan, result, bars } = this.layout;
    const [bar, y, name] = [bars[row] as Bar, this.#y(row), this.layout.name(row)];
    const { id, slack, ...times } = result.schedule[row] as ScheduledActivity;
    const [start, finish] = (["start", "finish"] as const).map(
      (end) => scheduledDate(result, row, end) || times[end],
    );
    const isSummary = plan.isSummary(row);
    const tag = [result.family?.k === id && "k", result.family?.s === id && "s"].filter(Boolean).join(",");
    return svg`<g class="${bar.isKey ? "key" : ""} ${plan.activities[row]?.dummy ? "dummy" : ""} ${isSummary ? "summary" : ""}"
      @click=${() => isSummary && this.layout.folding.toggle(row)}
      @pointerenter=${() => {
        this.pointed = row;
      }}>
      <title>${name.trim()}: ${start} to ${finish}${slack && `, slack ${slack}`}</title>
      <rect class="band ${row === this.pointed ? "pointed" : ""}" x="0" y=${y - rowHeight / 2} width=${this.width} height=${rowHeight} />
      <text class="name" x="2" y=${y + 4.5}>${shortened(name, letters)}${tag ? svg`<tspan class="tag" dx="6">${tag}</tspan>` : nothing}</text>
      ${this.#barView(bar, y, scale, isSummary)}
    </g>`;
  }

  /** The bracket spans the spread, or the makespan from time zero. */
  #bracketView(scale: Scale, bottom: number, width: number): SVGTemplateResult {
    const { plan, result, bars } = this.layout;
    const at = (id: string | undefined) => scale(bars[plan.rowOf(id)]?.[plan.measured] ?? this.layout.zero);
    const [from, to] = [at(result.span?.first), at(result.span?.last ?? result.criticalPath?.at(-1))];
    const label =
      result.delta.length > 16
        ? `Δ ${roughly(result.delta)}`
        : `Δ = ${shortened(plan.time(result.delta), 28)}`;
    const middle = Math.min((from + to) / 2, width - label.length * 4.5);
    return svg`${bracket(from, to, 24, 30, "")}
      <path class="guide" d="M${from} ${headHeight - 4}V${bottom}M${to} ${headHeight - 4}V${bottom}" />
      <text class="bracket-label" x=${middle} y="17" text-anchor="middle">${label}</text>`;
  }

  #drawing(): TemplateResult {
    const { layout } = this;
    const count = layout.rows.length;
    const width = this.width - (this.#isWindowed ? scrollbarRoom : 0);
    const letters = Math.min(layout.longestName, Math.max(8, Math.floor((width * 0.3) / letterWidth)));
    const scale = scaleOver(
      layout.extent,
      letters * letterWidth + (layout.result.family ? 36 : 20),
      width - 18,
    );
    const bottom = headHeight + this.#rowsHeight;
    const { start, end } = this.#isWindowed
      ? visibleRange(this.scrolled, this.#rowsHeight, rowHeight, count)
      : { start: 0, end: count };
    const rows = layout.rows.slice(start, end);
    const { calendar } = layout.plan.problem;
    const axis = calendar ? dateAxis : timeAxis;
    const horizon = layout.horizon <= layout.extent[1] ? scale(layout.horizon) : undefined;
    return html`<svg width=${width} height=${bottom} viewBox="0 0 ${width} ${bottom}" role="img"
      aria-label="Gantt chart. The table Schedule has its times."
      @pointerleave=${(event: PointerEvent) => {
        if (event.pointerType === "mouse") this.pointed = undefined;
      }}>
      ${calendar ? daysOff(calendar, scale, headHeight, bottom) : nothing}${axis(scale, headHeight, bottom, -20)}
      ${layout.ties(rows, this.pointed).map((tie) => this.#tieView(tie, scale))}
      ${rows.map((row) => this.#rowView(row, scale, letters))}
      <rect class="head-ground" width=${width} height=${headHeight} />
      ${axis(scale, headHeight - 4, headHeight, headHeight - 9)}
      ${horizon === undefined ? nothing : svg`<path class="deadline" d="M${horizon} ${headHeight - 4}V${bottom}" />`}
      ${this.#bracketView(scale, bottom, width)}
    </svg>`;
  }

  override render(): TemplateResult {
    const { rows, extent } = this.layout;
    if (!extent.every(Number.isFinite))
      return html`<p class="quiet">These numbers are too large to draw.</p>`;
    const follow = (event: Event) => {
      this.scrolled = (event.target as Element).scrollTop;
    };
    const view = this.#isWindowed ? `height:${headHeight + this.#rowsHeight}px;overflow-y:auto` : "";
    return html`<div class="gantt" .style=${view} tabindex=${this.#isWindowed ? 0 : nothing} role="group"
      aria-label="Gantt chart" @scroll=${follow}>
      <div .style=${this.#isWindowed ? `height:${headHeight + rows.length * rowHeight}px` : ""}>${this.#drawing()}</div>
    </div>`;
  }
}

define("tropical-project-chart", ProjectChart);
