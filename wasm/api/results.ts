import type { EigenResult, EquationResult, ExpressionResult } from "./course-results.ts";
import type { Semifield } from "./problems.ts";
import type { ProjectResult } from "./project-results.ts";

/** A value in lowest terms: "4", "0.1", "-7/3", "-inf". */
export type Exact = string;

/** A scalar, a vector (`null` where there is no bound), a matrix, or a list of indices. */
export type StepValue = Exact | (Exact | null)[] | Exact[][] | number[];

/** One line of the derivation. Operands name entries of `given`, or earlier steps. */
export interface Step {
  id: string;
  operation: string;
  operands: string[];
  value: StepValue;
  /** Indices that the operation depends on: a family's k and s, or a cycle's nodes. */
  at?: number[];
  /** For a power or a root. */
  exponent?: Exact;
}

export interface ResultBase {
  /** False only where the answer was computed in floating point. */
  exact: boolean;
  semifield: Semifield;
  steps: Step[];
  /** The inputs as the steps see them, with vectors as columns. Empty when no matrices are shown. */
  given: Record<string, Exact[][]>;
  /** The ids of steps left out because the problem is too large to read. */
  omitted: string[];
}

/** x = C*u, with u_k = α bounds_k and u_j ≤ α bounds_j. `x` and `y` are its latest member at α = 𝟙. */
export interface Family {
  k: number;
  s: number;
  bounds: (Exact | null)[];
  x: Exact[];
  y: Exact[];
}

/** A value for one entry that removes this proof of failure. Another proof may remain. */
export interface Repair {
  field: string;
  row: number;
  column: number;
  value: Exact;
}

export interface MaximumResult extends ResultBase {
  status: "optimal";
  delta: Exact;
  familyCount: number;
  families: Family[];
}

/** One optimal solution, not all of them. */
export interface MinimumResult extends ResultBase {
  status: "optimal";
  delta: Exact;
  x: Exact[];
  y: Exact[];
}

export interface InequalityResult extends ResultBase {
  status: "solved";
  star: Exact[][];
}

export interface InfeasibleResult extends ResultBase {
  status: "infeasible";
  /** Each node once, following the arcs: [a, b, c] weighs c_ba c_cb c_ac. */
  cycle: number[];
  cycleWeight: Exact;
  repairs?: Repair[];
}

export interface UnboundedResult extends ResultBase {
  status: "unbounded";
  /** A feasible x, and the components to multiply by a growing t. */
  ray: { x: Exact[]; grow: number[] };
  repairs?: Repair[];
}

export type SchedulingResult =
  MaximumResult | MinimumResult | InequalityResult | InfeasibleResult | UnboundedResult;

/** What `solve` returns for each kind of problem. */
export interface Results {
  general: MaximumResult | InfeasibleResult | UnboundedResult;
  "finish-spread": MaximumResult | MinimumResult | InfeasibleResult | UnboundedResult;
  "start-spread": MaximumResult | MinimumResult | InfeasibleResult | UnboundedResult;
  inequality: InequalityResult | InfeasibleResult;
  equation: EquationResult;
  eigen: EigenResult;
  expression: ExpressionResult;
  project: ProjectResult;
}

export type Result = Results[keyof Results];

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
