import type { Exact, InfeasibleResult, ResultBase, Verdict } from "./results.ts";

interface Subsolution extends ResultBase {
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

export interface UnsolvableEquation extends Subsolution {
  status: "infeasible";
  /** The rows where Ax falls short of d. */
  unmet: number[];
}

export type EquationResult = SolvedEquation | UnsolvableEquation;

/** `feasible` says whether Ax = d. */
export interface EquationVerdict extends Verdict {
  /** The rows where Ax and d differ. */
  unmet: number[];
  /** The components that equal the greatest subsolution's. A solution is in each family that fixes only these. */
  tight: number[];
}

interface WithRoots extends ResultBase {
  /** In the times semifields a value may be a root: "2^(1/2)", "0.5*3^(7/200)". Here each is rounded to ten digits. */
  decimals: Record<Exact, string>;
}

export interface Eigenvalue {
  value: Exact;
  basis: Exact[][];
  /** For each vector, the column of (λ⁻¹A)* that it is. */
  nodes: number[];
}

/** A strongly connected component. A nonzero a_ij is an arc from j to i. */
export interface Component {
  nodes: number[];
  /** The greatest mean of its cycles, and a cycle that has it; 𝟘 and no nodes if it has no cycle. */
  mean: Exact;
  cycle: number[];
  /** Whether it gives eigenvectors: it has a cycle, and leads to no component with a greater mean. */
  spectral: boolean;
}

export interface EigenResult extends WithRoots {
  status: "solved";
  radius: Exact;
  criticalCycle: number[];
  /** Greatest first, in the semifield's order. 𝟘 is an eigenvalue when A has a column of 𝟘. */
  spectrum: Eigenvalue[];
  cycleTime: Exact[];
  /** Arcs never lead to an earlier component. */
  components: Component[];
  /**
   * x(1), x(2), … for x(t + 1) = Ax(t) and x(0) = 𝟙; empty for a large matrix. `rates` are for plotting:
   * the t-th tropical roots of x(t), rounded, which tend to `cycleTime`.
   */
  orbit: { x: Exact[]; rates: (number | null)[] }[];
}

export type Operator =
  | ("variable" | "literal" | "identity" | "ones")
  | ("sum" | "product" | "residual")
  | ("power" | "star" | "plus" | "conjugate" | "transpose")
  | ("trace" | "total-trace" | "norm");

/** A sub-expression. Its id is a key of `given` if it has no operands, and otherwise a step's id. */
export interface Part {
  id: string;
  operator: Operator;
  operands: string[];
  exponent?: Exact;
  /** A part with no operands has a value if it is a scalar, and otherwise a number of rows. */
  value?: Exact;
  rows?: number;
}

interface Read {
  /** How the line was read: each part after its operands, and the whole line last. */
  reading: Part[];
}

export interface SolvedExpression extends WithRoots, Read {
  status: "solved";
  /** A scalar or a matrix. An entry is `null` only where A \ b has no bound. */
  value: Exact | (Exact | null)[][];
}

export interface DivergentExpression extends InfeasibleResult, Read {
  /** The part whose star diverges. The cycle is in its operand. */
  diverges: string;
}

export type ExpressionResult = SolvedExpression | DivergentExpression;
