import { createEngine } from "./engine.ts";
import { inlineModule } from "./inline-module.ts";
import type { Problem, SolveOptions, Vector } from "./problems.ts";
import type { Results, Verdict } from "./results.ts";

/** Nothing that a solver returns needs freeing, and no input is changed. Bad input throws a `TropicalError`. */
export interface Solver {
  /** The exact answer with its derivation. No solution, or no maximum, is an answer too. */
  solve<Given extends Problem>(problem: Given, options?: SolveOptions): Results[Given["problem"]];

  /** Judges a vector of the user's own. */
  check(problem: Problem, x: Vector): Verdict;
}

export async function createSolver(): Promise<Solver> {
  const { solve, check } = await createEngine(await inlineModule());
  return { solve: solve as Solver["solve"], check };
}
