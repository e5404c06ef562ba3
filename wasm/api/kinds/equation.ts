import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix, Vector } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, ResultBase, Verdict } from "../results.ts";
import { plainVerdict } from "../results.ts";
import { vectorTable } from "../tables.ts";

/** All x with Ax = d. */
export interface EquationProblem extends Labelled {
  problem: "equation";
  A: Matrix;
  d: Vector;
}

export type EquationOperation =
  | "conjugate"
  | "product"
  | "residual"
  | "terms"
  | "unmet"
  | "cover"
  | "shortfall"
  | "scalar-power"
  | "halfway"
  | "misses";

interface Subsolution extends ResultBase<EquationOperation> {
  /** The greatest x with Ax ≤ d; `null` where a column of 𝟘 leaves a component without a bound. */
  x: (Exact | null)[];
  /** Ax. */
  y: Exact[];
  /** For each column j, the rows i where a_ij x_j = d_i ≠ 𝟘. */
  covers: number[][];
}

export interface SolvedEquation extends Subsolution {
  status: "solved";
  unique: boolean;
  /** Minimal covers. In each family the components `fixed` equal x, and the others are at most x. */
  families: { fixed: number[] }[];
  /** `null` if there are too many to count. */
  familyCount: number | null;
  /** Whether more follow those listed; `null` if the search met its limit before it could tell. */
  moreFamilies: boolean | null;
}

/** The greatest x that brings Ax as near to d as it can come. */
interface Nearest {
  /** (Ax)⁻d ⊕ d⁻Ax: the worst miss, in either direction. */
  distance: Exact;
  x: (Exact | null)[];
  /** Ax. */
  y: Exact[];
  /** Each y_i − d_i, or in a times semifield y_i / d_i. */
  misses: Exact[];
}

export interface UnsolvableEquation extends Subsolution {
  status: "infeasible";
  /** The rows where Ax falls short of d. */
  unmet: number[];
  /** `null` if some row stays at 𝟘 whatever x is allowed, so that no distance is finite. */
  nearest: Nearest | null;
  /** In the times semifields a value of `nearest` may be a root. Here each is rounded to ten digits. */
  decimals: Record<Exact, string>;
}

export type EquationResult = SolvedEquation | UnsolvableEquation;

/** `feasible` says whether Ax = d. */
export interface EquationVerdict extends Verdict {
  /** The rows where Ax and d differ. */
  unmet: number[];
  /** The components that equal the greatest subsolution's. A solution is in each family that fixes only these. */
  tight: number[];
}

declare module "../core.ts" {
  interface Core {
    solveEquation(request: Request, options: CoreOptions): Reply<EquationResult>;
    checkEquation(request: Request, x: Table): Reply<Pick<Verdict, "feasible" | "y">>;
    explainEquation(request: EntryRequest): Reply<Explanation>;
  }
}

const shapes = { A: ["m", "n"], d: [undefined, "m"] } as const;

export const equation: Kind<EquationProblem, EquationResult> = {
  module: "equation",
  required: ["A", "d"],
  optional: labelFields,
  shapes,
  isImpliedBy: (has) => has("d"),
  solve: (core, problem, options) => unwrap(core.solveEquation(requestFor(problem, shapes), options)),
  check: (core, problem, x) => ({
    ...plainVerdict(),
    ...unwrap(core.checkEquation(requestFor(problem, shapes), vectorTable("x", x))),
  }),
  explain: (core, request) => core.explainEquation(request),
};
