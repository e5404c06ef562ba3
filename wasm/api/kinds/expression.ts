import { isRecord, requireText, suggestion } from "../choices.ts";
import type { CoreOptions } from "../core.ts";
import { type Core, type Reply, type Request, type Table, unwrap } from "../core.ts";
import { errorAt, TropicalError } from "../errors.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import { asRows } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import type { Common, Matrix, Scalar, Vector } from "../problems.ts";
import type { Read } from "../reading.ts";
import type { Exact, InfeasibleResult, StepValue, WithRoots } from "../results.ts";
import { isDense, matrixTable, scalarTable, vectorTable } from "../tables.ts";

export type { Operator, Part } from "../reading.ts";

export interface ExpressionProblem extends Common {
  problem: "expression";
  expression: string;
  variables?: Readonly<Record<string, Scalar | Vector | Matrix>>;
}

export type ExpressionOperation =
  | "copy"
  | "identity"
  | "sum"
  | "scale"
  | "product"
  | "scalar-power"
  | "transpose"
  | "conjugate"
  | "norm"
  | "determinant"
  | "trace"
  | "star"
  | "cycle"
  | "residual";

export interface SolvedExpression extends WithRoots<ExpressionOperation>, Read {
  status: "solved";
  /** A scalar or a matrix. An entry is `null` only where A \ b has no bound. */
  value: Exact | (Exact | null)[][];
}

export interface DivergentExpression extends InfeasibleResult<ExpressionOperation>, Read {
  /** The part whose star diverges. The cycle is in its operand. */
  diverges: string;
}

export type ExpressionResult = SolvedExpression | DivergentExpression;

declare module "../core.ts" {
  interface Core {
    solveExpression(request: Request & { line: string }, options: CoreOptions): Reply<ExpressionResult>;
    explainExpression(request: EntryRequest): Reply<Explanation>;
  }
}

const maxLineLength = 100_000;
const maxVariables = 1000;

function variableTable([name, value]: [string, unknown]): Table {
  const isRow = (item: unknown) => Array.isArray(item) || item instanceof Float64Array;
  if (isDense(value) || (Array.isArray(value) && isRow(value[0]))) return matrixTable(name, value);
  return isRow(value) ? vectorTable(name, value) : scalarTable(name, value);
}

function variableTables(variables: unknown): Table[] {
  const where = { field: "variables" };
  if (!isRecord(variables)) {
    throw errorAt(where, "wrong-type", 'it must give each name its value, such as { "x": [0, 1] }.');
  }
  const given = Object.entries(variables).filter(([, value]) => value !== undefined);
  if (given.length > maxVariables) throw errorAt(where, "too-large", "there are more than 1,000.");
  return given.map(variableTable);
}

/** Adds the nearest name to the core's "there is no variable “…”." */
function withSuggestion(error: unknown, names: string[]): unknown {
  if (!(error instanceof TropicalError) || error.code !== "unknown-name") return error;
  const typed = /“(.*)”/.exec(error.message)?.[1] ?? "";
  const hint = names.length === 0 ? "None is defined yet." : suggestion(typed, names);
  return new TropicalError(error.code, `${error.message} ${hint}`, error.where);
}

function calculate(core: Core, problem: ExpressionProblem, options: CoreOptions): ExpressionResult {
  const { expression: line, semifield } = problem;
  if (line.length > maxLineLength) {
    throw errorAt({ field: "expression" }, "too-large", "it is longer than 100,000 characters.");
  }
  const tables = variableTables(problem.variables ?? {});
  try {
    const result = unwrap(
      core.solveExpression({ line, semifield: semifield ?? "max-plus", tables }, options),
    );
    if (result.status !== "solved" || typeof result.value === "string") return result;
    return { ...result, value: asRows(result.value as StepValue) };
  } catch (error) {
    throw withSuggestion(
      error,
      tables.map(({ name }) => name),
    );
  }
}

export const expression: Kind<ExpressionProblem, ExpressionResult> = {
  module: "expression",
  required: ["expression"],
  optional: ["variables"],
  shapes: {},
  lines: ["expression"],
  isImpliedBy: (has) => has("expression"),
  requireValues: (problem) => requireText(problem, "expression"),
  solve: calculate,
  explain: (core, request) => core.explainExpression(request),
};
