import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, ResultBase } from "../results.ts";

/** The greatest product of one entry from each row and each column: the optimal assignment. */
export interface DeterminantProblem extends Labelled {
  problem: "determinant";
  A: Matrix;
}

export type DeterminantOperation =
  | "weights"
  | "assignment"
  | "weight"
  | "column-potentials"
  | "row-potentials"
  | "reduced"
  | "bound"
  | "another"
  | "crowded";

export interface DeterminantResult extends ResultBase<DeterminantOperation> {
  status: "solved";
  value: Exact;
  /** The column for each row. If the value is 𝟘, every permutation has it. */
  permutation: number[];
  /** The value is 𝟘, or two permutations have it. */
  singular: boolean;
  /** u and v with a_ij ≤ u_i v_j, equal along the permutation; `null` if the value is 𝟘. */
  potentials: { rows: Exact[]; columns: Exact[] } | null;
  /** Why the value is 𝟘: these rows have all their other entries in these fewer columns. */
  crowded?: { rows: number[]; columns: number[] };
  /** A second permutation with the same value. */
  another?: number[];
  /** The permutations that the step "weights" weighs: all of them up to order 4, and otherwise none. */
  listed: number[][];
}

declare module "../core.ts" {
  interface Core {
    solveDeterminant(request: Request, options: CoreOptions): Reply<DeterminantResult>;
    explainDeterminant(request: EntryRequest): Reply<Explanation>;
  }
}

const shapes = { A: ["n", "n"] } as const;

export const determinant: Kind<DeterminantProblem, DeterminantResult> = {
  module: "determinant",
  required: ["A"],
  optional: labelFields,
  shapes,
  solve: (core, problem, options) => unwrap(core.solveDeterminant(requestFor(problem, shapes), options)),
  explain: (core, request) => core.explainDeterminant(request),
};
