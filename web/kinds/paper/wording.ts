import type { PaperProblem, PaperResult } from "../../../wasm/api/kinds/paper.ts";
import { cycleMarks } from "../../report/formulas.ts";
import { type Marks, stepOf, type Wording } from "../../report/report.ts";
import { answer, headline, type PaperCase } from "./words/answer.ts";
import { statement } from "./words/statement.ts";
import { familyMarks, unexplainedOperations, wordStep } from "./words/steps.ts";
import { symbolOf } from "./words/symbols.ts";

function marks({ result }: PaperCase): Marks {
  if (result.status === "infeasible") return { C: cycleMarks(result.cycle) };
  if (result.status === "unbounded") {
    const repairs = result.repairs ?? [];
    return Object.fromEntries(
      repairs.map(({ field, row, column }) => [field, [{ kind: "fault", row, column }]]),
    );
  }
  const source = stepOf(result, "s")?.operands[0];
  return source ? { [source]: familyMarks(result) } : {};
}

export const paperWording: Wording<PaperProblem, PaperResult> = {
  statement,
  headline,
  answer,
  marks,
  unexplained: unexplainedOperations,
  step: (step, { result, notation }) => wordStep(step, result, notation),
  omission: (id) => (id === "generators" ? "the star that gives G" : undefined),
  symbol: (name, { result }) => symbolOf(name, result),
};
