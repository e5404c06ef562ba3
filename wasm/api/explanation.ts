import { type Core, unwrap } from "./core.ts";
import type { Semifield } from "./problems.ts";
import type { Exact, ResultBase, Step, StepValue } from "./results.ts";
import { matrixTable } from "./tables.ts";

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

export interface EntryQuery {
  semifield: Semifield;
  operation: string;
  operands: (Exact | null)[][][];
  at: number[];
  exponent?: Exact;
  row: number;
  column: number;
}

/** Any value of a step as rows, with a vector as a column. */
export function asRows(value: StepValue): (Exact | null)[][] {
  if (typeof value === "string") return [[value]];
  return value.map((item) => (Array.isArray(item) ? item : [item === null ? null : String(item)]));
}

/** What the core needs to explain one entry; nothing if an operand was too large to keep. */
export function entryQuery(
  result: ResultBase,
  step: Step,
  row: number,
  column: number,
): EntryQuery | undefined {
  const values = step.operands.map(
    (name) =>
      result.steps.find(({ id }) => id === name)?.value ??
      (Object.hasOwn(result.given, name) ? result.given[name] : undefined),
  );
  if (!values.every((value) => value !== undefined)) return undefined;
  const { operation, at = [], exponent = "1" } = step;
  return { semifield: result.semifield, operation, operands: values.map(asRows), at, exponent, row, column };
}

export function explainEntry(core: Core, query: EntryQuery): Explanation {
  const operands = query.operands.map((rows) => matrixTable("operand", rows));
  const request = { ...query, operands, exponent: query.exponent ?? "1" };
  return unwrap(core.explainEntry(request));
}
