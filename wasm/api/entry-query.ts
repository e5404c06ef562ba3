// A question about one entry of one step, with all that the core needs to answer it.

import type { Core } from "./core.ts";
import { unwrap } from "./core.ts";
import type { Explanation } from "./explanation.ts";
import { asRows } from "./explanation.ts";
import type { Problem, ProblemKind } from "./kinds/index.ts";
import { kindNamed } from "./kinds/index.ts";
import type { Semifield } from "./problems.ts";
import type { Exact, ResultBase, Step } from "./results.ts";
import { matrixTable } from "./tables.ts";

export interface EntryQuery {
  /** The kind whose step it is. */
  problem: ProblemKind;
  semifield: Semifield;
  operation: string;
  operands: (Exact | null)[][][];
  at: number[];
  exponent?: Exact;
  row: number;
  column: number;
}

/** What the core needs to explain one entry; nothing if an operand was too large to keep. */
export function entryQuery(
  { problem: { problem }, result }: { problem: Problem; result: ResultBase },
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
  return {
    problem,
    semifield: result.semifield,
    operation,
    operands: values.map(asRows),
    at,
    exponent,
    row,
    column,
  };
}

export function explainEntry(core: Core, query: EntryQuery): Explanation {
  const operands = query.operands.map((rows) => matrixTable("operand", rows));
  return unwrap(
    kindNamed(query.problem).explain(core, { ...query, operands, exponent: query.exponent ?? "1" }),
  );
}
