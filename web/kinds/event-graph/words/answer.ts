// The answer of an event graph in words.
import { counted } from "../../../../wasm/api/errors.ts";
import type { DeadlockResult, TimetableResult } from "../../../../wasm/api/kinds/event-graph.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import { columnsBlock } from "../../../report/columns.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Block, type Phrase, paragraph, say, tex } from "../../../report/phrase.ts";
import {
  bottleneckColumns,
  cycleText,
  endColumns,
  type GraphCase,
  slackColumn,
  timetableColumns,
} from "./arcs.ts";

type Solved = GraphCase<TimetableResult>;

const heading = (text: Phrase): Block => ({ type: "heading", text });

/** A fraction is followed by roughly what it is. */
function withDecimal(value: Exact, n: Notation): string {
  const [top, bottom] = value.split("/").map(Number);
  const rough = String(Number((Number(top) / Number(bottom)).toPrecision(5)));
  return /^-?[\d.]+$/.test(rough) && rough !== "0" ? tex`${n.value(value)} \approx ${rough}` : n.value(value);
}

export function headline({ result, notation: n }: GraphCase): Phrase {
  if (result.status === "infeasible") return say`There is a deadlock: a cycle has no token`;
  if (result.criticalArcs.length === 0) return say`There is no cycle, so any period will do`;
  const period = withDecimal(result.period, n);
  return n.isMax && /^(?!-|0$)/.test(result.period)
    ? say`Everything can repeat every $${period}$, and no faster`
    : say`The ${n.isMax ? "shortest" : "longest"} period is $${period}$`;
}

export function deadlockWords({ result }: GraphCase<DeadlockResult>): Block {
  return paragraph(say`On the cycle ${cycleText(result.cycle)}, each event waits for the one before it in the same round, so
    none of them can be first. Put a token on one of its arcs, or take one of them away.`);
}

export function bottleneckWords({ result, notation: n }: Solved): Block {
  if (result.criticalArcs.length === 0) {
    return paragraph(
      say`Only a cycle can limit the period. The ${n.greatest} time per token over no cycles is $${n.zero}$.`,
    );
  }
  return paragraph(say`The bottleneck is the cycle ${cycleText(result.criticalCycle)}. It takes $${n.value(result.cycleWeight)}$
    and holds ${counted(Number(result.cycleTokens), "token")}, and no cycle takes ${n.isMax ? "more" : "less"} time per token.`);
}

/** A slip in a name makes a new event, and so another graph. */
export function lookalikeWords({ result }: Solved): Block[] {
  const seen = new Map<string, string>();
  for (const { id } of result.timetable) {
    const key = id.toLowerCase().replace(/\s/g, "");
    const twin = seen.get(key);
    if (twin && key.length > 1)
      return [
        paragraph(say`Note that “${twin}” and “${id}” are two events. If they are one, spell them alike.`),
      ];
    seen.set(key, id);
  }
  return [];
}

export function reliefWords({ result }: Solved): Block[] {
  const { oneMoreToken, period } = result;
  const tie =
    oneMoreToken?.includes(period) &&
    /^(?!0$)/.test(period) &&
    " Where it stays as it is, another cycle holds it there.";
  return [
    heading(say`With one more token`),
    paragraph(
      oneMoreToken
        ? say`Here is the period with one more token on any one arc of the bottleneck.${tie || ""}`
        : say`The graph is too large to try every arc of the bottleneck. Add a token to one of them to see its effect.`,
    ),
  ];
}

export function timetableWords({ result, notation: n }: Solved): Block[] {
  const choice = n.isMax ? "as early as it can, with none before 0" : "as late as it can, with none after 0";
  const rule =
    result.criticalArcs.length > 0
      ? say`and then again every $${n.value(result.period)}$`
      : say`and any pace will do for the later rounds`;
  return [heading(say`A timetable`), paragraph(say`Each event comes ${choice}, ${rule}.`)];
}

export function slackWords({ notation: n }: Solved): Block[] {
  return [
    heading(say`Slack`),
    paragraph(
      say`Each arc's time could ${n.isMax ? "grow" : "shrink"} by its slack, and this timetable would still hold.`,
    ),
  ];
}

export function answer(given: GraphCase): Block[] {
  const { problem, result } = given;
  if (result.status === "infeasible") return [deadlockWords({ ...given, result })];
  const solved = { ...given, result };
  return [
    bottleneckWords(solved),
    ...lookalikeWords(solved),
    ...(result.criticalArcs.length > 0
      ? [...reliefWords(solved), columnsBlock(result.criticalArcs, bottleneckColumns(solved))]
      : []),
    ...timetableWords(solved),
    columnsBlock(result.timetable, timetableColumns(result)),
    ...slackWords(solved),
    columnsBlock(result.slack, [...endColumns(problem), slackColumn(result)]),
  ];
}
