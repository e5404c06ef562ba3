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

export interface Common {
  version?: 1;
  title?: string;
  semifield?: Semifield;
}

export interface Labelled extends Common {
  /** Names for the unknowns, that is, for the columns. */
  labels?: readonly string[];
  /** Names for the rows of A, where they differ from `labels`. */
  rowLabels?: readonly string[];
}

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
