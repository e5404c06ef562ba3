// What each of the paper's problems asks.
import type { SchedulingProblem } from "../../../wasm/api/problems.ts";
import type { Notation } from "../notation.ts";
import { type Block, formula, paragraph, say, tex } from "../phrase.ts";

export function minimizes(problem: SchedulingProblem): boolean {
  return "sense" in problem && problem.sense === "min";
}

export function constraint(n: Notation): string {
  return n.either(`Cx ${n.le} x`, `c_{ij}${n.times}x_j ${n.le} x_i`);
}

export function spreadOf(vector: string, n: Notation): string {
  return n.either(
    tex`\|${vector}\|\,\|${vector}^{-}\|`,
    `${n.max}_i ${vector}_i${n.over}${n.min}_i ${vector}_i`,
  );
}

/** Says that a min semifield reverses the order, where the tropical notation would hide it. */
export function orderNote(n: Notation): Block[] {
  if (n.isMax || n.display.notation === "ordinary") return [];
  return [
    paragraph(say`In ${n.semifield} the order is reversed: $a \preceq b$ means $a \ge b$, so the maximum is
      the least value in ordinary terms.`),
  ];
}

function objective(problem: SchedulingProblem, n: Notation): string {
  if (problem.problem === "start-spread") return spreadOf("x", n);
  if (problem.problem !== "general") return spreadOf("y", n);
  const weighted = problem.p !== undefined || problem.q !== undefined;
  const [q, p] = weighted ? [`${n.over}q_i`, `${n.over}p_i`] : ["", ""];
  return n.either(
    weighted ? "q^{-}Bx(Ax)^{-}p" : tex`\|Bx\|\,\|(Ax)^{-}\|`,
    `${n.max}_{i,j}(b_{ij}${n.times}x_j${q})${n.over}${n.min}_i ${n.max}_j(a_{ij}${n.times}x_j${p})`,
  );
}

export function statement(problem: SchedulingProblem, n: Notation): Block[] {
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
