import type { MinimizeProblem, MinimizeResult } from "../../../wasm/api/kinds/minimize.ts";
import type { Exact } from "../../../wasm/api/results.ts";
import { cycleMarks } from "../../report/formulas.ts";
import { type Block, type Phrase, say } from "../../report/phrase.ts";
import { type Figure, figureOf, type Marks, stepOf, type Wording } from "../../report/report.ts";
import { type MinimizeCase, optimumHeadline, optimumWords } from "./words/answer.ts";
import { hasNoTerms, infeasibleProof, mostRepairs, repairWords, unboundedProof } from "./words/failures.ts";
import { statement } from "./words/statement.ts";
import { plainId, symbolOf, wordStep } from "./words/steps.ts";

function headline(solved: MinimizeCase): Phrase {
  const { result, notation: n } = solved;
  if (result.status === "optimal") return optimumHeadline({ ...solved, result });
  if (result.status === "infeasible") return say`No solution: the constraints contradict each other`;
  if (hasNoTerms(result)) return say`Nothing to minimize: the objective has no terms`;
  const fall = n.isPlus ? "falls without end" : "tends to 0";
  return say`No optimum: the objective ${n.isMax ? fall : "rises without end"}`;
}

function answer(solved: MinimizeCase): Block[] {
  const { result, notation } = solved;
  if (result.status === "optimal") return optimumWords({ ...solved, result });
  if (result.status === "unbounded") return unboundedProof({ ...solved, result });
  const items = (result.repairs ?? []).slice(0, mostRepairs).map((repair) => repairWords(repair, notation));
  return [...infeasibleProof({ ...solved, result }), { type: "list", items }];
}

/** The entries at fault, or those of A that decide Δ by themselves. */
function marks({ result }: MinimizeCase): Marks {
  const found: Marks = {};
  for (const { field, row, column } of (result.status === "infeasible" && result.repairs) || []) {
    found[field] = [...(found[field] ?? []), { kind: "fault", row, column }];
  }
  const delta = stepOf(result, "delta");
  return delta?.operands[0] === "A" ? { A: cycleMarks(delta.at ?? [], "winner") } : found;
}

/** In the order of the formula. A 𝟘 in q or h is no limit, and is shown as that. */
function inputs({ result: { given }, notation }: MinimizeCase): Record<string, Figure> {
  const figure = (name: string, rows: Exact[][]): Figure => {
    if (name === "r") return figureOf(name, rows[0]?.[0] ?? "");
    if (name === "A" || name === "C") return figureOf(name, rows);
    const isCeiling = name === "q" || name === "h";
    return figureOf(
      name,
      rows.flat().map((entry) => (isCeiling && notation.isZero(entry) ? null : entry)),
    );
  };
  const names = ["A", "p", "q", "r", "C", "g", "h"].filter((name) => given[name]);
  return Object.fromEntries(names.map((name) => [name, figure(name, given[name] ?? [])]));
}

export const minimizeWording: Wording<MinimizeProblem, MinimizeResult> = {
  statement,
  headline,
  answer,
  marks,
  step: wordStep,
  symbol: symbolOf,
  inputs,
  omission: (id) => (plainId(id) === "generators" ? "the star that gives G" : "the intermediate matrices"),
};
