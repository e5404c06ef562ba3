// A graph's arcs and its answer as rows of text, for the page, the exports and CSV alike.
import { counted } from "../../../../wasm/api/errors.ts";
import type {
  EventArc,
  EventGraphProblem,
  EventGraphResult,
  TimetableResult,
} from "../../../../wasm/api/kinds/event-graph.ts";
import type { Column } from "../../../report/columns.ts";
import type { Notation } from "../../../report/notation.ts";
import type { Case } from "../../../report/report.ts";

export type GraphCase<Found = EventGraphResult> = Case<EventGraphProblem, Found>;
export type ArcKey = keyof EventArc;

/** A draft may hold anything. */
export const arcsOf = ({ arcs }: EventGraphProblem): readonly EventArc[] => (Array.isArray(arcs) ? arcs : []);

/** Rows count from 0. */
export const cellOf = (problem: EventGraphProblem, row: number, key: ArcKey): string =>
  String(arcsOf(problem)[row]?.[key] ?? "");

export const tokensOf = (problem: EventGraphProblem, row: number): string =>
  cellOf(problem, row, "tokens").trim() || "1";

export const arcName = (problem: EventGraphProblem, row: number): string =>
  `${cellOf(problem, row, "from")} → ${cellOf(problem, row, "to")}`;

/** What one arc says, unless it is not filled in. */
export function arcWords(problem: EventGraphProblem, row: number, { isMax }: Notation): string | undefined {
  const [from, to, time] = (["from", "to", "time"] as const).map((key) => cellOf(problem, row, key));
  const tokens = Number(tokensOf(problem, row));
  if (!from || !to || !time || !Number.isInteger(tokens) || tokens < 0) return undefined;
  const round = ["in the same round", "in the round before"][tokens] ?? `${counted(tokens, "round")} before`;
  return `“${to}” comes at ${isMax ? "least" : "most"} ${time.replace("-", "−")} after “${from}” ${round}.`;
}

export function arcColumns(problem: EventGraphProblem): Column<ArcKey>[] {
  return [
    { key: "from", heading: "From", text: (row) => cellOf(problem, row, "from") },
    { key: "to", heading: "To", text: (row) => cellOf(problem, row, "to") },
    { key: "time", heading: "Time", isNumber: true, text: (row) => cellOf(problem, row, "time") },
    { key: "tokens", heading: "Tokens", isNumber: true, text: (row) => tokensOf(problem, row) },
  ];
}

export const numberColumn: Column = { key: "arc", heading: "Arc", text: (row) => String(row + 1) };

/** Columns of arcs for just some of them, which count from 1. */
export const picked = (columns: readonly Column[], arcs: readonly number[]): Column[] =>
  columns.map((column) => ({ ...column, text: (row) => column.text((arcs[row] ?? 0) - 1) }));

/** The number and the two ends. */
export const endColumns = (problem: EventGraphProblem): Column[] => [
  numberColumn,
  ...arcColumns(problem).slice(0, 2),
];

export const slackColumn = ({ slack }: TimetableResult): Column => ({
  key: "slack",
  heading: "Slack",
  isNumber: true,
  text: (row) => slack[row] ?? "",
});

export function timetableColumns({ timetable }: TimetableResult): Column[] {
  return [
    { key: "event", heading: "Event", text: (row) => timetable[row]?.id ?? "" },
    { key: "time", heading: "Time", isNumber: true, text: (row) => timetable[row]?.time ?? "" },
  ];
}

export function bottleneckColumns({ problem, result }: GraphCase<TimetableResult>): Column[] {
  const { criticalArcs, oneMoreToken } = result;
  return [
    ...picked(endColumns(problem), criticalArcs),
    ...(oneMoreToken
      ? [{ key: "period", heading: "Period", isNumber: true, text: (row: number) => oneMoreToken[row] ?? "" }]
      : []),
  ];
}

export function withOneMoreToken(problem: EventGraphProblem, row: number): EventArc[] {
  const tokens = String(Number(tokensOf(problem, row)) + 1);
  return arcsOf(problem).map((arc, index) => (index === row ? { ...arc, tokens } : arc));
}

/** The arcs, from 1, of the bottleneck or the deadlock. */
export const markedArcs = (result: EventGraphResult): number[] =>
  result.status === "solved" ? result.criticalArcs : result.cycleArcs;

export function cycleText(events: readonly string[]): string {
  const shown = events.length > 12 ? [...events.slice(0, 10), `… ${events.length - 10} more`] : events;
  return [...shown, events[0]].join(" → ");
}
