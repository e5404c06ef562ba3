import type { Semifield } from "./problems.ts";

/** A value in lowest terms: "4", "0.1", "-7/3", "-inf". */
export type Exact = string;

/** A scalar, a vector (`null` where there is no bound), a matrix, or a list of indices. */
export type StepValue = Exact | (Exact | null)[] | Exact[][] | number[];

/** One line of the derivation. Operands name entries of `given`, or earlier steps. */
export interface Step<Operation extends string = string> {
  id: string;
  operation: Operation;
  operands: string[];
  value: StepValue;
  /** Indices that the operation depends on: a family's k and s, or a cycle's nodes. */
  at?: number[];
  /** For a power or a root. */
  exponent?: Exact;
}

export interface ResultBase<Operation extends string = string> {
  /** False only where the answer was computed in floating point. */
  exact: boolean;
  semifield: Semifield;
  steps: Step<Operation>[];
  /** The inputs as the steps see them, with vectors as columns. Empty when no matrices are shown. */
  given: Record<string, Exact[][]>;
  /** The ids of steps left out because the problem is too large to read. */
  omitted: string[];
}

/** A value for one entry that removes this proof of failure. Another proof may remain. */
export interface Repair {
  field: string;
  row: number;
  column: number;
  value: Exact;
}

export interface InfeasibleResult<Operation extends string = string> extends ResultBase<Operation> {
  status: "infeasible";
  /** Each node once, following the arcs: [a, b, c] weighs c_ba c_cb c_ac. */
  cycle: number[];
  cycleWeight: Exact;
  repairs?: Repair[];
}

/** What `check` finds about a vector of the user's own. */
export interface Verdict {
  feasible: boolean;
  /** The objective at x, feasible or not; `null` if the problem has none. */
  value: Exact | null;
  optimal: boolean;
  /** The optimum, if there is one. */
  delta: Exact | null;
  y: Exact[];
  /** Each constraint that fails: x at `row` would have to reach `required`, because of x at `column`. */
  violations: { row: number; column: number; required: Exact }[];
  /** The families that contain x. */
  families: { k: number; s: number }[];
}

export interface WithRoots<Operation extends string> extends ResultBase<Operation> {
  /** In the times semifields a value may be a root: "2^(1/2)", "0.5*3^(7/200)". Here each is rounded to ten digits. */
  decimals: Record<Exact, string>;
}

/** The verdict of a problem with no objective and no constraints, before its own fields. */
export const plainVerdict = () => ({
  value: null,
  optimal: false,
  delta: null,
  violations: [],
  families: [],
});
