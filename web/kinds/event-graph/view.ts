// An event graph on the page.
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type {
  DeadlockResult,
  EventArc,
  EventGraphProblem,
  EventGraphResult,
  TimetableResult,
} from "../../../wasm/api/kinds/event-graph.ts";
import { button } from "../../components/controls.ts";
import type { Session, View } from "../../components/session.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { type Data, dataTable, tableTools } from "../../components/table/data-table.ts";
import { blocks } from "../../components/typeset.ts";
import { Notation, nameOf } from "../../report/notation.ts";
import css from "./event-graph.css";
import { editor } from "./parts/editor.ts";
import { networkView } from "./parts/network.ts";
import { timetableChart } from "./parts/timetable-chart.ts";
import { eventGraphWording } from "./wording.ts";
import {
  bottleneckWords,
  deadlockWords,
  lookalikeWords,
  reliefWords,
  slackWords,
  timetableWords,
} from "./words/answer.ts";
import {
  arcColumns,
  arcName,
  bottleneckColumns,
  endColumns,
  type GraphCase,
  markedArcs,
  numberColumn,
  picked,
  slackColumn,
  timetableColumns,
  withOneMoreToken,
} from "./words/arcs.ts";

addStyles(css);

/** The arcs of the bottleneck or the deadlock, each with a button that puts a token on it. */
function cycleTable(
  session: Session,
  { problem, result }: GraphCase,
  label: string,
  columns: Data["columns"],
) {
  const items = markedArcs(result);
  const view = (position: number) => {
    const row = (items[position] ?? 0) - 1;
    const add = () => session.editFields({ arcs: withOneMoreToken(problem, row) });
    return button(
      "Add ●",
      !session.isStale && add,
      `Add a token to arc ${row + 1}, ${arcName(problem, row)}`,
    );
  };
  const adding = session.settings.readonly ? [] : [{ key: "add", heading: "Try it", text: () => "", view }];
  return dataTable({ label, items, columns: [...columns, ...adding] });
}

function deadlockView(session: Session, solved: GraphCase<DeadlockResult>): unknown[] {
  const { problem, result } = solved;
  return [
    blocks([deadlockWords(solved)]),
    guard([result], () => networkView(solved)),
    cycleTable(session, solved, "The deadlock", picked(endColumns(problem), result.cycleArcs)),
  ];
}

function timetableView(session: Session, solved: GraphCase<TimetableResult>): unknown[] {
  const { problem, result } = solved;
  const timetable = { label: "Timetable", items: result.timetable, columns: timetableColumns(result) };
  const slack = (columns: Data["columns"]): Data => ({
    label: "Slack",
    items: result.slack,
    columns: [...columns, slackColumn(result)],
    isKey: (row) => result.criticalArcs.includes(row + 1),
  });
  return [
    blocks([bottleneckWords(solved), ...lookalikeWords(solved)]),
    guard([result], () => networkView(solved)),
    result.criticalArcs.length > 0
      ? html`<div class="further">${blocks(reliefWords(solved))}
          ${cycleTable(session, solved, "One more token", bottleneckColumns(solved))}</div>`
      : nothing,
    html`<div class="further">${blocks(timetableWords(solved))}</div>`,
    guard([result], () => timetableChart(solved)),
    html`<div class="further">
      <div>${dataTable(timetable)}${tableTools(session, timetable)}</div>
      ${blocks(slackWords(solved))}
      <div>${dataTable(slack(endColumns(problem)))}${tableTools(session, slack([numberColumn, ...arcColumns(problem)]))}</div>
    </div>`,
  ];
}

const firstArcs = [
  { from: "A", to: "B", time: "3", tokens: "0" },
  { from: "B", to: "C", time: "4", tokens: "1" },
  { from: "C", to: "A", time: "3", tokens: "1" },
  { from: "B", to: "B", time: "4", tokens: "1" },
];

/** Lists that hold none of the user's work, and so give way to a newer matrix. */
const madeHere = new WeakSet<EventArc[]>([firstArcs]);

/** A square matrix is a graph with one token on each arc. */
function arcsOfMatrix({ A, labels }: Record<string, unknown>, notation: Notation): EventArc[] {
  const isSquare = Array.isArray(A) && A.every((row) => Array.isArray(row) && row.length === A.length);
  if (!isSquare || !notation.isPlus) return [];
  const names = (A as unknown[]).map((_, index) => nameOf(labels as string[] | undefined, index + 1));
  const ids = new Set(names).size === names.length ? names : names.map((_, index) => `${index + 1}`);
  return ids.flatMap((from, j) =>
    ids.flatMap((to, i) => {
      const time = String(A[i][j] ?? "").replace("Infinity", "inf");
      return time === "" || notation.isZero(time) ? [] : [{ from, to, time, tokens: "1" }];
    }),
  );
}

export const eventGraphView: View<EventGraphProblem, EventGraphResult> = {
  wording: eventGraphWording,
  editor,
  answer: (session, { result, ...rest }) =>
    result.status === "solved"
      ? timetableView(session, { ...rest, result })
      : deadlockView(session, { ...rest, result }),
  adopt(_, fields) {
    const notation = new Notation(fields.semifield as EventGraphProblem["semifield"]);
    const kept = fields.arcs as EventArc[] | undefined;
    const made = kept && !madeHere.has(kept) ? [] : arcsOfMatrix(fields, notation);
    madeHere.add(made);
    const arcs = made.length > 0 ? made : (kept ?? firstArcs);
    return {
      problem: "event-graph",
      ...(notation.semifield === "min-plus" && { semifield: "min-plus" }),
      arcs,
    };
  },
};
