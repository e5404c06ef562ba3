import type { DeterminantProblem, DeterminantResult } from "../../../wasm/api/kinds/determinant.ts";
import { say } from "../../report/phrase.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";

export const determinantTopics: Topic<DeterminantProblem, DeterminantResult>[] = [
  {
    id: "determinant",
    name: "The determinant",
    task: say`Find the determinant and a permutation that reaches it, and say whether the matrix is singular.`,
    outcomes: ["plain", "ties", "mixed"],
    outcomeNames: { plain: "Not singular", ties: "Singular: two best permutations" },
    draw: (stock) => ({ problem: "determinant", A: stock.matrix(stock.n, stock.n) }),
    accepts: ({ outcome }, _problem, { singular }) => singular === (outcome === "ties"),
  },
];
