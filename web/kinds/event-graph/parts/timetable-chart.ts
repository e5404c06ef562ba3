// A few rounds of the timetable, as railways draw theirs: a line for each event, with time running across.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { TimetableResult } from "../../../../wasm/api/kinds/event-graph.ts";
import {
  bracket,
  position,
  scaleOver,
  shortened,
  shortValue,
  timeAxis,
} from "../../../components/charts/axis.ts";
import { ChartElement } from "../../../components/charts/chart-element.ts";
import { saveChartButton } from "../../../components/charts/saving.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { define } from "../../../components/light-element.ts";
import { range } from "../../../components/viewport.ts";
import { cellOf, type GraphCase, tokensOf } from "../words/arcs.ts";

const mostEvents = 16;
const mostArcs = 48;
const rowHeight = 44;
const top = 34;

interface Plot {
  /** `at` is roughly where the first round is. */
  events: { id: string; time: string; at: number; isCritical: boolean }[];
  /** Their ends are positions in `events`. */
  arcs: { from: number; to: number; time: number; tokens: number; isCritical: boolean }[];
  period: number;
  periodLabel: string;
}

function plotOf({ problem, result, notation }: GraphCase<TimetableResult>): Plot {
  const { timetable, criticalCycle, criticalArcs } = result;
  const critical = new Set(criticalCycle.slice(0, mostEvents));
  const shown =
    timetable.length > mostEvents && critical.size > 0
      ? timetable
          .filter(({ id }) => critical.has(id))
          .sort((a, b) => criticalCycle.indexOf(a.id) - criticalCycle.indexOf(b.id))
      : timetable.slice(0, mostEvents);
  const rows = new Map(shown.map(({ id }, row) => [id, row]));
  const lit = new Set(criticalArcs);
  const arcs = problem.arcs.flatMap((arc, row) => {
    const [from, to] = [rows.get(`${arc.from}`), rows.get(`${arc.to}`)];
    if (from === undefined || to === undefined) return [];
    const [time, tokens] = [position(cellOf(problem, row, "time")), Number(tokensOf(problem, row))];
    return [{ from, to, time, tokens, isCritical: lit.has(row + 1) }];
  });
  return {
    events: shown.map(({ id, time }) => ({
      id,
      time: notation.text(time),
      at: position(time),
      isCritical: critical.has(id),
    })),
    // The bottleneck is drawn last, and so on top.
    arcs: arcs.sort((a, b) => Number(a.isCritical) - Number(b.isCritical)).slice(-mostArcs),
    period: criticalArcs.length > 0 ? position(result.period) : 0,
    periodLabel: `λ = ${shortValue(notation.text(result.period), 9)}`,
  };
}

const heightOf = (row: number) => top + (row + 0.6) * rowHeight;

class TimetableChart extends ChartElement {
  @property({ attribute: false }) plot!: Plot;

  #timeOf(row: number, round: number): number {
    return (this.plot.events[row]?.at ?? 0) + round * this.plot.period;
  }

  /** A line for the arc's own time, and then a wait, each cut off at the edge of the chart. */
  #arcView(
    { from, to, time, tokens, isCritical }: Plot["arcs"][number],
    round: number,
    x: Scale,
  ): SVGTemplateResult {
    const [low, high] = x.domain;
    const within = (at: number) => Math.min(high, Math.max(low, at));
    const start = this.#timeOf(from, round);
    const end = within(start + time);
    const share = time === 0 ? 1 : (end - start) / time;
    const wait =
      end === start + time ? `M${x(end)} ${heightOf(to)}H${x(within(this.#timeOf(to, round + tokens)))}` : "";
    return svg`<path class="wait" d=${wait} />
      <path class="run ${isCritical ? "critical" : ""}" d="M${x(start)} ${heightOf(from)}L${x(end)} ${heightOf(from + (to - from) * share)}" />`;
  }

  override render(): unknown {
    const { events, arcs, period, periodLabel } = this.plot;
    const rounds = range(0, period === 0 ? 1 : this.width < 480 ? 3 : 4);
    const letters = Math.min(this.width < 480 ? 9 : 16, Math.max(...events.map(({ id }) => id.length)));
    const left = letters * 7.5 + 26;
    const times = events.flatMap((_, row) => rounds.map((round) => this.#timeOf(row, round)));
    const x = scaleOver(times, left, this.width - 18);
    const bottom = top + events.length * rowHeight;
    const first = Math.max(
      0,
      events.findIndex(({ isCritical }) => isCritical),
    );
    const spoken = events.map(({ id, time }) => `${id} at ${time}`).join(", ");
    const eventView = ({ id, time, at, isCritical }: Plot["events"][number], row: number) => svg`
      <text x=${left - 16} y=${heightOf(row) + 4.5} text-anchor="end">${shortened(id, letters)}<title>${id}</title></text>
      ${rounds.map((round) => svg`<circle class="firing ${isCritical ? "critical" : ""}" cx=${x(this.#timeOf(row, round))} cy=${heightOf(row)} r="4.5" />`)}
      <text class="value" x=${x(at)} y=${heightOf(row) - 9} text-anchor="middle">${shortValue(time, 7)}</text>`;
    return html`<svg width=${this.width} height=${bottom + 24} viewBox="0 0 ${this.width} ${bottom + 24}" role="img"
      aria-label="The timetable over ${rounds.length} rounds. The first has ${spoken}.">
      ${timeAxis(x, top, bottom)}
      ${events.map((_, row) => svg`<path class="gridline" d="M${left} ${heightOf(row)}H${x.range[1]}" />`)}
      ${period === 0 ? nothing : bracket(x(this.#timeOf(first, 1)), x(this.#timeOf(first, 2)), top - 10, heightOf(first), periodLabel)}
      ${arcs.map((arc) => rounds.map((round) => this.#arcView(arc, round, x)))}
      ${events.map(eventView)}
    </svg>`;
  }
}

define("tropical-timetable-chart", TimetableChart);

export function timetableChart(solved: GraphCase<TimetableResult>): TemplateResult | typeof nothing {
  const plot = plotOf(solved);
  const places = [plot.period, ...plot.events.map(({ at }) => at), ...plot.arcs.map(({ time }) => time)];
  if (!places.every(Number.isFinite)) return nothing;
  const { length } = solved.result.timetable;
  const excerpt =
    plot.events.length < length
      ? ` Here are ${plot.events.length} of the ${length.toLocaleString("en")} events.`
      : "";
  return html`<figure part="chart">
    <tropical-timetable-chart .plot=${plot}></tropical-timetable-chart>
    <figcaption><span>A line is an arc's time, and dashes are its slack.${excerpt}</span>${saveChartButton("timetable.svg")}</figcaption>
  </figure>`;
}
