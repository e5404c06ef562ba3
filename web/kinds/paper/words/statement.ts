// What each of the paper's problems asks.

import type { PaperProblem } from "../../../../wasm/api/kinds/paper.ts";
import { minimizes } from "../../../../wasm/api/kinds/paper.ts";
import { orderNote } from "../../../report/formulas.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Block, formula, tex } from "../../../report/phrase.ts";

export function constraint(n: Notation): string {
  return n.either(`Cx ${n.le} x`, `c_{ij}${n.times}x_j ${n.le} x_i`);
}

export function spreadOf(vector: string, n: Notation): string {
  return n.either(
    tex`\|${vector}\|\,\|${vector}^{-}\|`,
    `${n.max}_i ${vector}_i${n.over}${n.min}_i ${vector}_i`,
  );
}

function objective(problem: PaperProblem, n: Notation): string {
  if (problem.problem === "start-spread") return spreadOf("x", n);
  if (problem.problem !== "general") return spreadOf("y", n);
  const weighted = problem.p !== undefined || problem.q !== undefined;
  const [q, p] = weighted ? [`${n.over}q_i`, `${n.over}p_i`] : ["", ""];
  return n.either(
    weighted ? "q^{-}Bx(Ax)^{-}p" : tex`\|Bx\|\,\|(Ax)^{-}\|`,
    `${n.max}_{i,j}(b_{ij}${n.times}x_j${q})${n.over}${n.min}_i ${n.max}_j(a_{ij}${n.times}x_j${p})`,
  );
}

export function statement(problem: PaperProblem, n: Notation): Block[] {
  if (problem.problem === "inequality") {
    return [formula(tex`\text{find all } x \text{ with } ${constraint(n)}`), ...orderNote(n)];
  }
  const upwards = n.either(true, n.isMax) !== minimizes(problem);
  const conditions = [
    problem.problem === "finish-spread" && n.either("y = Ax", `y_i = ${n.max}_j(a_{ij}${n.times}x_j)`),
    problem.C && constraint(n),
  ].filter(Boolean);
  return [
    formula(tex`\text{${upwards ? "maximize" : "minimize"}}\quad ${objective(problem, n)}`),
    ...(conditions.length > 0
      ? [formula(tex`\text{subject to}\quad ${conditions.join(tex`,\quad\allowbreak `)}`)]
      : []),
    ...orderNote(n),
  ];
}
