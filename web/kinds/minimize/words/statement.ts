// What the problem asks, with only the parts that it has.
import type { MinimizeProblem } from "../../../../wasm/api/kinds/minimize.ts";
import { separated } from "../../../report/formulas.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Block, formula, paragraph, say, tex } from "../../../report/phrase.ts";

type Part = "A" | "p" | "q" | "r" | "C" | "g" | "h";

/** The spellings of the parts that are given. */
export const present = (problem: MinimizeProblem, spellings: Partial<Record<Part, string>>): string[] =>
  Object.entries(spellings).flatMap(([part, spelling]) =>
    (problem[part as Part] ?? null) === null ? [] : [spelling],
  );

function objective(problem: MinimizeProblem, n: Notation): string {
  if (n.display.notation === "tropical") {
    return present(problem, { A: "x^{-}Ax", p: "x^{-}p", q: "q^{-}x", r: "r" }).join(tex` \oplus `);
  }
  const terms = present(problem, {
    A: `a_{ij}${n.times}x_j${n.over}x_i`,
    p: `p_i${n.over}x_i`,
    q: `x_i${n.over}q_i`,
    r: "r",
  });
  return `${n.max}_{i,j}(${terms.join(tex`,\allowbreak\; `)})`;
}

function constraints(problem: MinimizeProblem, n: Notation): string[] {
  if (n.display.notation === "ordinary") {
    return present(problem, {
      C: `c_{ij}${n.times}x_j ${n.le} x_i`,
      g: `g_i ${n.le} x_i`,
      h: `x_i ${n.le} h_i`,
    });
  }
  const floor = present(problem, { C: "Cx", g: "g" }).join(tex` \oplus `);
  const chain = [floor, "x", ...present(problem, { h: "h" })].filter(Boolean);
  return chain.length > 1 ? [chain.join(` ${n.le} `)] : [];
}

export function statement(problem: MinimizeProblem, n: Notation): Block[] {
  const conditions = constraints(problem, n);
  const reversed = say`In ${n.semifield} the order is reversed: $a \preceq b$ means $a \ge b$, so the minimum is the
    greatest value in ordinary terms.`;
  return [
    formula(tex`\text{${n.either(true, n.isMax) ? "minimize" : "maximize"}}\quad ${objective(problem, n)}`),
    ...(conditions.length > 0 ? [formula(tex`\text{subject to}\quad ${separated(conditions)}`)] : []),
    ...(n.either(!n.isMax, false) ? [paragraph(reversed)] : []),
  ];
}
