export const semifields = ["max-plus", "min-plus", "max-times", "min-times"] as const;
export type Semifield = (typeof semifields)[number];

/** A number means the decimal that it prints as. Strings may be fractions. `null` is the semifield's zero. */
export type Scalar = number | string | null;
export type Vector = readonly Scalar[] | Float64Array;

/** For large data: the entries row by row. */
export interface DenseMatrix {
  rows: number;
  cols: number;
  data: Float64Array;
}

export type Matrix = readonly (readonly Scalar[])[] | DenseMatrix;

interface Common {
  version?: 1;
  title?: string;
  semifield?: Semifield;
}

interface Labelled extends Common {
  /** Names for the unknowns, that is, for the columns. */
  labels?: readonly string[];
  /** Names for the rows of A, where they differ from `labels`. */
  rowLabels?: readonly string[];
}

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

/** All x with Ax = d. */
export interface EquationProblem extends Labelled {
  problem: "equation";
  A: Matrix;
  d: Vector;
}

/** All λ and x with Ax = λx. */
export interface EigenProblem extends Labelled {
  problem: "eigen";
  A: Matrix;
}

export interface ExpressionProblem extends Common {
  problem: "expression";
  expression: string;
  variables?: Readonly<Record<string, Scalar | Vector | Matrix>>;
}

export const objectives = [
  "max-finish-spread",
  "max-start-spread",
  "min-finish-spread",
  "min-start-spread",
  "min-makespan",
] as const;
export type Objective = (typeof objectives)[number];

export const linkTypes = ["FS", "SS", "FF", "SF"] as const;
export type LinkType = (typeof linkTypes)[number];

export interface Activity {
  id: string;
  name?: string;
  duration: number | string;
  release?: Scalar;
  deadline?: Scalar;
  /** Keeps its constraints, but does not count in a spread. */
  dummy?: boolean;
}

export interface Link {
  from: string;
  to: string;
  type?: LinkType;
  lag?: number | string;
  maxLag?: Scalar;
}

export interface ProjectProblem extends Common {
  problem: "project";
  objective: Objective;
  activities: readonly Activity[];
  links?: readonly Link[];
  horizon?: Scalar;
  /** The unit of time, such as "days", for the wording only. */
  unit?: string;
  /** What the source held that the model has no place for, such as "resources". The result repeats it. */
  ignored?: readonly string[];
}

export type SchedulingProblem = GeneralProblem | FinishSpreadProblem | StartSpreadProblem | InequalityProblem;
export type Problem = SchedulingProblem | EquationProblem | EigenProblem | ExpressionProblem | ProjectProblem;
export type ProblemKind = Problem["problem"];

export interface SolveOptions {
  /** Whether to record the derivation. Default true. */
  steps?: boolean;
  /** How many families to list. Default 100. */
  maxFamilies?: number;
  /** The first family to list, counting from 1. Default 1. */
  firstFamily?: number;
  /** The family with which the derivation ends. Default `firstFamily`. */
  derivedFamily?: number;
}
