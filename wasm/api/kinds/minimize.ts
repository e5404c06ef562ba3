import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix, Scalar, Vector } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, InfeasibleResult, ResultBase, Verdict, WithRoots } from "../results.ts";
import { scalarTable, vectorTable } from "../tables.ts";

/** Minimize x⁻Ax ⊕ x⁻p ⊕ q⁻x ⊕ r subject to Cx ⊕ g ≤ x ≤ h. An entry `null` is no term, or no bound. */
export interface MinimizeProblem extends Labelled {
  problem: "minimize";
  A: Matrix;
  p?: Vector;
  q?: Vector;
  r?: Scalar;
  C?: Matrix;
  g?: Vector;
  h?: Vector;
}

export type MinimizeOperation =
  | "border"
  | "cycle"
  | "star"
  | "product"
  | "mean"
  | "merge"
  | "merge-conjugates"
  | "ceiling"
  | "choose"
  | "root";

/** The optimal vectors are exactly x = Gu, for u with no 𝟘 between `lower` and `upper`. */
export interface MinimizeOptimum extends WithRoots<MinimizeOperation> {
  status: "optimal";
  delta: Exact;
  /** G. */
  generators: Exact[][];
  /** 𝟘 where there is no bound. */
  lower: Exact[];
  /** `null` where there is no bound. */
  upper: (Exact | null)[];
  /** G times `lower`. Over all solutions, each component of x runs from this to `upper`. */
  least: Exact[];
  /** The columns of G that are no multiple of an earlier one. */
  basis: number[];
  /** One optimal vector, and Ax. */
  x: Exact[];
  y: Exact[];
  /** The components of x, greatest first, and those that another solution puts behind the next. */
  ranking: { order: number[]; undecided: number[] };
}

export interface MinimizeUnbounded extends ResultBase<MinimizeOperation> {
  status: "unbounded";
  /** As t grows, the vector of x_i ⊗ t^rates_i stays feasible, and the objective falls to 𝟘. */
  descent: { x: Exact[]; rates: number[] };
}

/** With n unknowns, node n + 1 of a cycle stands for the bounds: g leads from it, and h back to it. */
export type MinimizeResult = MinimizeOptimum | InfeasibleResult<MinimizeOperation> | MinimizeUnbounded;

/** `violations` are those of C. */
export interface MinimizeVerdict extends Verdict {
  value: Exact;
  /** The components that break each bound. */
  outside: { g: number[]; h: number[] };
  decimals: Record<Exact, string>;
}

declare module "../core.ts" {
  interface Core {
    solveMinimize(request: Request, options: CoreOptions): Reply<MinimizeResult>;
    checkMinimize(
      request: Request,
      radicands: Table,
      indices: (number | undefined)[],
    ): Reply<MinimizeVerdict>;
    explainMinimize(request: EntryRequest): Reply<Explanation>;
  }
}

const parts = ["A", "p", "q", "r", "C", "g", "h"];
const vector = [undefined, "n"] as const;
const shapes = { A: ["n", "n"], p: vector, q: vector, C: ["n", "n"], g: vector, h: vector } as const;

function request(problem: MinimizeProblem): Request {
  const { semifield = "max-plus", q, r = null, h } = problem;
  // The semifield has no top element, but that is how people write "no upper bound".
  const top = semifield === "min-times" ? /^0$/ : semifield === "min-plus" ? /^-inf/i : /^\+?inf/i;
  const opened = (bounds: unknown): unknown => {
    if (Array.isArray(bounds) || bounds instanceof Float64Array) return Array.from(bounds, opened);
    return typeof bounds !== "object" && top.test(String(bounds)) ? null : bounds;
  };
  const { tables } = requestFor(Object.assign({}, problem, { q: opened(q), h: opened(h) }), shapes);
  return { semifield, tables: r === null ? tables : [...tables, scalarTable("r", r)] };
}

export const minimize: Kind<MinimizeProblem, MinimizeResult> = {
  module: "minimize",
  required: ["A"],
  optional: [...parts.slice(1), ...labelFields],
  shapes,
  scalars: ["r"],
  startEmpty: ["p", "q", "g", "h"],
  isImpliedBy: (has) => has("r", "g", "h") && !has("B", "d") && parts.filter((name) => has(name)).length > 1,
  solve: (core, problem, options) => unwrap(core.solveMinimize(request(problem), options)),
  check(core, problem, x) {
    // In a times semifield an optimal x may need roots, which come as "3^(1/2)" or "(2/3)^(1/2)".
    const entries = Array.isArray(x) && problem.semifield?.endsWith("times") ? x : [];
    const roots = entries.map((entry) => /^\(?([\d./]+)\)?\^\(1\/([1-9]\d{0,3})\)$/.exec(String(entry)));
    const radicands = roots.some(Boolean) ? entries.map((entry, i) => roots[i]?.[1] ?? entry) : x;
    const indices = roots.map((root) => (root ? Number(root[2]) : undefined));
    return unwrap(core.checkMinimize(request(problem), vectorTable("x", radicands), indices));
  },
  explain: (core, query) => core.explainMinimize(query),
};
