// The paper's problems: the general one, the two spreads, and the inequality that constrains them.

import { requireChoice } from "../choices.ts";
import type { Request } from "../core.ts";
import { unwrap } from "../core.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import { labelFields } from "../kind.ts";
import type { Labelled, Matrix, Vector } from "../problems.ts";
import { requestFor } from "../request.ts";
import type { Exact, InfeasibleResult, Repair, ResultBase, Verdict } from "../results.ts";
import { vectorTable } from "../tables.ts";

/** Maximize q⁻Bx(Ax)⁻p subject to Cx ≤ x. */
export interface GeneralProblem extends Labelled {
  problem: "general";
  A: Matrix;
  B: Matrix;
  p?: Vector;
  q?: Vector;
  C?: Matrix;
}

/** The greatest or least spread of y = Ax subject to Cx ≤ x. */
export interface FinishSpreadProblem extends Labelled {
  problem: "finish-spread";
  A: Matrix;
  C?: Matrix;
  sense?: "max" | "min";
}

/** The greatest or least spread of x subject to Cx ≤ x. */
export interface StartSpreadProblem extends Labelled {
  problem: "start-spread";
  C: Matrix;
  sense?: "max" | "min";
}

/** All regular x with Cx ≤ x. */
export interface InequalityProblem extends Labelled {
  problem: "inequality";
  C: Matrix;
}

export type PaperProblem = GeneralProblem | FinishSpreadProblem | StartSpreadProblem | InequalityProblem;

export type PaperOperation =
  | "ones"
  | "product"
  | "trace"
  | "cycle"
  | "star"
  | "conjugate"
  | "norm"
  | "spread"
  | "scores"
  | "best-columns"
  | "best-rows"
  | "gap"
  | "bounds"
  | "residual"
  | "fill"
  | "within"
  | "copy";

/** x = C*u, with u_k = α bounds_k and u_j ≤ α bounds_j. `x` and `y` are its latest member at α = 𝟙. */
export interface Family {
  k: number;
  s: number;
  bounds: (Exact | null)[];
  x: Exact[];
  y: Exact[];
}

export interface MaximumResult extends ResultBase<PaperOperation> {
  status: "optimal";
  delta: Exact;
  familyCount: number;
  families: Family[];
}

/** `x` is one optimal solution. */
export interface MinimumResult extends ResultBase<PaperOperation> {
  status: "optimal";
  delta: Exact;
  x: Exact[];
  y: Exact[];
  /** For a spread of up to 1,000 starts: the matrix G. The optimal vectors are exactly x = Gu, for u with no 𝟘. */
  generators?: Exact[][];
}

export interface InequalityResult extends ResultBase<PaperOperation> {
  status: "solved";
  star: Exact[][];
}

export interface UnboundedResult extends ResultBase<PaperOperation> {
  status: "unbounded";
  /** A feasible x, and the components to multiply by a growing t. */
  ray: { x: Exact[]; grow: number[] };
  repairs?: Repair[];
}

type Infeasible = InfeasibleResult<PaperOperation>;
type GeneralResult = MaximumResult | Infeasible | UnboundedResult;
type SpreadResult = GeneralResult | MinimumResult;
export type PaperResult = SpreadResult | InequalityResult;

export interface PaperRequest extends Request {
  kind: PaperProblem["problem"];
  minimize: boolean;
}

declare module "../core.ts" {
  interface Core {
    solvePaper(request: PaperRequest, options: CoreOptions): Reply<PaperResult>;
    checkPaper(request: PaperRequest, x: Table): Reply<Verdict>;
    explainPaper(request: EntryRequest): Reply<Explanation>;
  }
}

const shapes = {
  A: ["m", "n"],
  B: ["l", "n"],
  p: [undefined, "m"],
  q: [undefined, "l"],
  C: ["n", "n"],
} as const;
const { A, C } = shapes;

export const minimizes = (problem: PaperProblem): boolean => "sense" in problem && problem.sense === "min";

export function paperRequest(problem: PaperProblem): PaperRequest {
  return { ...requestFor(problem, shapes), kind: problem.problem, minimize: minimizes(problem) };
}

/** One entry point serves all four. Its reply is narrowed to the answers that the kind can have. */
function paperKind<Given extends PaperProblem, Found extends PaperResult>(
  fields: Pick<Kind<Given, Found>, "required" | "optional" | "shapes" | "isImpliedBy">,
): Kind<Given, Found> {
  return {
    ...fields,
    module: "paper",
    optional: [...fields.optional, ...labelFields],
    requireValues: ({ sense }) => requireChoice(sense ?? "max", ["max", "min"], { field: "sense" }),
    solve: (core, problem, options) => unwrap(core.solvePaper(paperRequest(problem), options)) as Found,
    check: (core, problem, x) => unwrap(core.checkPaper(paperRequest(problem), vectorTable("x", x))),
    explain: (core, request) => core.explainPaper(request),
  };
}

export const general = paperKind<GeneralProblem, GeneralResult>({
  required: ["A", "B"],
  optional: ["p", "q", "C"],
  shapes,
  isImpliedBy: (has) => has("B", "p", "q"),
});

export const finishSpread = paperKind<FinishSpreadProblem, SpreadResult>({
  required: ["A"],
  optional: ["C", "sense"],
  shapes: { A, C },
});

export const startSpread = paperKind<StartSpreadProblem, SpreadResult>({
  required: ["C"],
  optional: ["sense"],
  shapes: { C },
  isImpliedBy: (has) => has("C") && !has("A", "B", "p", "q"),
});

export const inequality = paperKind<InequalityProblem, InequalityResult | Infeasible>({
  required: ["C"],
  optional: [],
  shapes: { C },
});
