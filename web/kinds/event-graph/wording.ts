import type { EventGraphProblem, EventGraphResult } from "../../../wasm/api/kinds/event-graph.ts";
import { columnsBlock } from "../../report/columns.ts";
import { formula, paragraph, say, tex } from "../../report/phrase.ts";
import { figureOf, type Wording } from "../../report/report.ts";
import { answer, headline } from "./words/answer.ts";
import { arcColumns, arcsOf, numberColumn } from "./words/arcs.ts";
import { symbolOf, wordStep } from "./words/steps.ts";

const omissions: Record<string, string> = { x: "the working of the timetable", A: "the matrix form" };

export const eventGraphWording: Wording<EventGraphProblem, EventGraphResult> = {
  statement: (problem, n) => [
    paragraph(say`Find the ${n.isMax ? "shortest" : "longest"} period at which all events can repeat. An arc from $j$ to $i$
      with time $t$ and $m$ tokens asks of each round $k$ that`),
    formula(tex`x_i(k) ${n.isMax ? tex`\ge` : tex`\le`} x_j(k - m) + t`),
    columnsBlock(arcsOf(problem), [numberColumn, ...arcColumns(problem)]),
  ],
  headline,
  answer,
  step: wordStep,
  symbol: symbolOf,
  inputs: ({ result: { given } }) =>
    Object.fromEntries(
      ["t", "m"].flatMap((name) => (given[name] ? [[name, figureOf(name, given[name].flat())]] : [])),
    ),
  omission: (id) => omissions[id],
  posed: () => ({ figures: [] }),
};
