import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, WithRoots } from "../results.ts";

/** The least σ ≥ 1 and T ≥ 0 with A^(k+σ) = λ^σ A^k for all k ≥ T. */
export interface PowersProblem extends Labelled {
  problem: "powers";
  A: Matrix;
}

export type PowersOperation =
  "mean" | "cyclicity" | "product" | "matrix-power" | "cycle" | "scalar-power" | "scale" | "transient";

export interface PowersResult extends WithRoots<PowersOperation> {
  status: "solved";
  /** λ, the greatest mean of a cycle. */
  radius: Exact;
  /** σ and T; both `null` if the components grow at different rates. With no cycle, A^T is the first power that is 𝟘. */
  cyclicity: number | null;
  transient: string | null;
  criticalCycle: number[];
  /** The strongly connected parts of the graph of all cycles with the mean λ. `successors` has a list for each node. */
  criticalGraph: { nodes: number[]; successors: number[][]; cyclicity: number }[];
  /** Those of the whole graph, each with its best cycle: no nodes and the mean 𝟘 if it has none. */
  components: { nodes: number[]; mean: Exact; cycle: number[] }[];
  /** λ⁻ᵏAᵏ for the first few k and those round T. Empty without steps, and for a large matrix. */
  normalized: { exponent: string; value: Exact[][]; settled: boolean[][] }[];
}

declare module "../core.ts" {
  interface Core {
    solvePowers(request: Request, options: CoreOptions): Reply<PowersResult>;
    explainPowers(request: EntryRequest): Reply<Explanation>;
  }
}

const shapes = { A: ["n", "n"] } as const;

export const powers: Kind<PowersProblem, PowersResult> = {
  module: "powers",
  required: ["A"],
  optional: labelFields,
  shapes,
  solve: (core, problem, options) => unwrap(core.solvePowers(requestFor(problem, shapes), options)),
  explain: (core, request) => core.explainPowers(request),
};
