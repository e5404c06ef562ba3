import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, Verdict, WithRoots } from "../results.ts";
import { plainVerdict } from "../results.ts";
import { vectorTable } from "../tables.ts";

/** All λ and x with Ax = λx. */
export interface EigenProblem extends Labelled {
  problem: "eigen";
  A: Matrix;
}

export type EigenOperation =
  | "product"
  | "traces"
  | "radius"
  | "components"
  | "mean"
  | "cycle"
  | "normalize"
  | "star"
  | "column"
  | "unit"
  | "cycle-time";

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

export interface EigenResult extends WithRoots<EigenOperation> {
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

declare module "../core.ts" {
  interface Core {
    solveEigen(request: Request, options: CoreOptions): Reply<EigenResult>;
    checkEigen(request: Request, x: Table): Reply<Pick<Verdict, "feasible" | "y">>;
    explainEigen(request: EntryRequest): Reply<Explanation>;
  }
}

const shapes = { A: ["n", "n"] } as const;

export const eigen: Kind<EigenProblem, EigenResult> = {
  module: "eigen",
  required: ["A"],
  optional: labelFields,
  shapes,
  solve: (core, problem, options) => unwrap(core.solveEigen(requestFor(problem, shapes), options)),
  check: (core, problem, x) => ({
    ...plainVerdict(),
    ...unwrap(core.checkEigen(requestFor(problem, shapes), vectorTable("x", x))),
  }),
  explain: (core, request) => core.explainEigen(request),
};
