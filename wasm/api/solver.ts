import type { DenseOptions, DenseResult } from "./dense.ts";
import { createEngine } from "./engine.ts";
import { inlineModule } from "./inline-module.ts";
import type { Problem, Results } from "./kinds/index.ts";
import type { Matrix, SolveOptions, Vector } from "./problems.ts";
import type { Verdict } from "./results.ts";

/** Nothing that a solver returns needs freeing, and no input is changed. Bad input throws a `TropicalError`. */
export interface Solver {
  /** The exact answer with its derivation. No solution, or no maximum, is an answer too. */
  solve<Given extends Problem>(problem: Given, options?: SolveOptions): Results[Given["problem"]];

  /** Judges a vector of the user's own. */
  check(problem: Problem, x: Vector): Verdict;

  /** The product AB, for large data. */
  multiply(a: Matrix, b: Matrix, options?: DenseOptions): DenseResult;

  /** The Kleene star C*, for large data. If it diverges, the error has the code `diverges` and the cycle. */
  star(c: Matrix, options?: DenseOptions): DenseResult;
}

export async function createSolver(): Promise<Solver> {
  const { solve, check, multiply, star } = await createEngine(await inlineModule());
  return { solve: solve as Solver["solve"], check, multiply, star };
}
