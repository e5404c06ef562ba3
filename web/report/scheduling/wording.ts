import type { SchedulingProblem } from "../../../wasm/api/problems.ts";
import type { SchedulingResult } from "../../../wasm/api/results.ts";
import { type Marks, stepOf, type Wording } from "../report.ts";
import { answer, headline, type SchedulingCase } from "./answer.ts";
import { statement } from "./statement.ts";
import { cycleMarks, familyMarks, wordStep } from "./steps.ts";
import { symbolOf } from "./symbols.ts";

function marks({ result }: SchedulingCase): Marks {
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

export const schedulingWording: Wording<SchedulingProblem, SchedulingResult> = {
  statement,
  headline,
  answer,
  marks,
  step: (step, { result, notation }) => wordStep(step, result, notation),
  symbol: (name, { result }) => symbolOf(name, result),
};
