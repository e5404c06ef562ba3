// What the generator's choices are called, and what a worksheet asks in each topic.
import { type Phrase, say } from "../../report/phrase.ts";
import type { Difficulty, Outcome, Topic } from "./generator/order.ts";

const orWhyNot = say`If there is no maximum or no solution, prove it.`;
const choice = say`the column scores, $k$ and $s$, and an optimal $x$. ${orWhyNot}`;

export const topics: Record<Topic, { name: string; task: Phrase }> = {
  product: { name: "Matrix product", task: say`Work out the product.` },
  conjugate: { name: "Conjugate transpose", task: say`Work out $A^{-}$, and then $AA^{-}$.` },
  star: {
    name: "Kleene star",
    task: say`Work out the powers of $C$, $\mathrm{Tr}(C)$ and $C^{*}$. If there is no solution, give a cycle that proves it.`,
  },
  "finish-spread": { name: "Spread of finish times", task: say`Find $A^{-}$, $AA^{-}$, $\Delta$, ${choice}` },
  "start-spread": {
    name: "Spread of start times",
    task: say`Find $\mathrm{Tr}(C)$, $C^{*}$, $C^{*}(C^{*})^{-}$, $\Delta$, ${choice}`,
  },
  constrained: {
    name: "Finish times under constraints",
    task: say`Find $\mathrm{Tr}(C)$, $C^{*}$, $D = AC^{*}$, $DD^{-}$, $\Delta$, ${choice}`,
  },
  general: {
    name: "General problem with weights",
    task: say`Absorb the constraint, if there is one. Find the conjugate, its product, $\Delta$, ${choice}`,
  },
  equation: {
    name: "Linear equation",
    task: say`Find the greatest subsolution, and test it. Give every family of solutions, or the rows that cannot be met.`,
  },
  eigen: {
    name: "Eigenvalues",
    task: say`Find the spectral radius and a critical cycle, and then every eigenvalue with a basis of its eigenvectors.`,
  },
};

export const difficultyNames: Record<Difficulty, string> = { easy: "Easy", medium: "Medium", hard: "Hard" };

export function outcomeName(topic: Topic, outcome: Outcome): string {
  const own: Partial<Record<Topic, Partial<Record<Outcome, string>>>> = {
    star: { plain: "The star converges", infeasible: "The star diverges" },
    equation: { plain: "A unique solution", ties: "Ties: several families" },
    eigen: { plain: "One basis vector", ties: "Ties: several basis vectors" },
  };
  const usual = {
    plain: "One family of solutions",
    ties: "Ties: several families",
    infeasible: "Infeasible: no solution",
    unbounded: "Unbounded: no maximum",
    mixed: "Any of these",
  };
  return own[topic]?.[outcome] ?? usual[outcome];
}
