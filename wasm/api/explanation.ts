import type { Table } from "./core.ts";
import type { Semifield } from "./problems.ts";
import type { Exact, StepValue } from "./results.ts";

/** An entry of the step's operand at this position (from 0), or its inverse. */
export interface Factor {
  operand: number;
  row: number;
  column: number;
  inverted: boolean;
  /** As it stands in the operand. */
  entry: Exact;
  /** As it enters the product. */
  value: Exact;
}

export interface Term {
  factors: Factor[];
  /** The power to which the product is raised, if not 1: "1/3" for the mean of three arcs. */
  exponent?: Exact;
  value: Exact;
  wins: boolean;
}

export interface Sum {
  terms: Term[];
  /** Takes the least term, as a residual does, and not the greatest. */
  least: boolean;
  value: Exact;
}

/** An entry of a step, as a product of sums of products of its operands' entries. */
export interface Explanation {
  sums: Sum[];
  /** For a star or a cycle: the nodes passed. */
  path: number[];
  value: Exact;
}

/** Any value of a step as rows, with a vector as a column. */
export function asRows(value: StepValue): (Exact | null)[][] {
  if (typeof value === "string") return [[value]];
  return value.map((item) => (Array.isArray(item) ? item : [item === null ? null : String(item)]));
}

export interface EntryRequest {
  semifield: Semifield;
  operation: string;
  operands: Table[];
  at: number[];
  exponent: Exact;
  row: number;
  column: number;
}
