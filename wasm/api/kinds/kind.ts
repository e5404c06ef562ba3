import type { Core } from "../core.ts";
import type { Problem, SolveOptions, Vector } from "../problems.ts";
import type { Result, Verdict } from "../results.ts";

/** How one kind of problem reaches the core. Its fields have passed `requireProblem`. */
export interface Kind<OfKind extends Problem = Problem> {
  solve(core: Core, problem: OfKind, options: Required<SolveOptions>): Result;
  check?(core: Core, problem: OfKind, x: Vector): Verdict;
}
