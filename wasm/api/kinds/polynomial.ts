import { requireText } from "../choices.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import type { Common, Semifield } from "../problems.ts";
import type { Read } from "../reading.ts";
import { type Exact, plainVerdict, type ResultBase, type Verdict } from "../results.ts";
import { vectorTable } from "../tables.ts";

/** The roots of a polynomial in x, or the curve of one in x and y. */
export interface PolynomialProblem extends Common {
  problem: "polynomial";
  /** In the calculator's notation: "x^2 + 3x + 4". */
  polynomial: string;
}

export type PolynomialOperation =
  ("expand" | "ordinary" | "hull" | "root" | "vertex") | ("terms" | "lead" | "factor" | "balance");

export interface Monomial {
  coefficient: Exact;
  /** Of x and of y. */
  exponents: [number, number];
  /** The best that it does anywhere: lead by itself, only tie for the lead, or neither. */
  leads: "alone" | "tied" | "never";
}

/** Terms are counted from 1. In a tie along a root, an edge, a ray or a line, the first and last lead beside it. */
interface Expanded<Place extends string> extends ResultBase<PolynomialOperation>, Read {
  status: "solved";
  /** Multiplied out, by falling degree and then by falling power of x. */
  terms: Monomial[];
  /** The terms that lead at each root, vertex, edge, ray or line. */
  ties: Record<Place, number[][]>;
  /** The polynomial's value at each root or vertex. */
  values: Exact[];
}

export interface PolynomialRoots extends Expanded<"roots"> {
  /** The finite ones, least first. */
  roots: { value: Exact; multiplicity: number }[];
}

interface Weighted {
  /** Primitive. It points away from `from`. */
  direction: [number, number];
  weight: number;
}

export interface PolynomialCurve extends Expanded<"vertices" | "edges" | "rays" | "lines"> {
  /** By x, then y. They are counted from 1. */
  vertices: [Exact, Exact][];
  edges: (Weighted & { from: number; to: number })[];
  rays: (Weighted & { from: number })[];
  /** Where there is no vertex: the points v with normal · v = offset, of which `point` is one. */
  lines: (Weighted & { point: [Exact, Exact]; normal: [number, number]; offset: Exact })[];
  /** For each vertex, the terms at the corners of its cell in the Newton polygon, anticlockwise. */
  cells: number[][];
}

export type PolynomialResult = PolynomialRoots | PolynomialCurve;

/** `feasible` says whether the point is a root, or on the curve. `y` holds each term's value, and `value` the best. */
export interface PolynomialVerdict extends Verdict {
  leading: number[];
}

type Line = PolynomialProblem & { semifield: Semifield };

declare module "../core.ts" {
  interface Core {
    solvePolynomial(request: Line, options: CoreOptions): Reply<PolynomialResult>;
    checkPolynomial(request: Line, x: Table): Reply<Pick<Verdict, "feasible" | "y">>;
    explainPolynomial(request: EntryRequest): Reply<Explanation>;
  }
}

const line = (problem: PolynomialProblem): Line => ({
  ...problem,
  semifield: problem.semifield ?? "max-plus",
});

export const polynomial: Kind<PolynomialProblem, PolynomialResult> = {
  module: "polynomial",
  required: ["polynomial"],
  optional: [],
  shapes: {},
  lines: ["polynomial"],
  semifields: ["max-plus", "min-plus"],
  isImpliedBy: (has) => has("polynomial"),
  requireValues: (problem) => requireText(problem, "polynomial"),
  solve: (core, problem, options) => unwrap(core.solvePolynomial(line(problem), options)),
  check: (core, problem, x) => ({
    ...plainVerdict(),
    ...unwrap(core.checkPolynomial(line(problem), vectorTable("x", x))),
  }),
  explain: (core, request) => core.explainPolynomial(request),
};
