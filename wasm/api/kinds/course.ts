import { type Core, type Reply, type Request, type Table, unwrap } from "../core.ts";
import type { EigenResult, EquationResult, ExpressionResult } from "../course-results.ts";
import { errorAt, TropicalError } from "../errors.ts";
import { asRows } from "../explanation.ts";
import { isRecord, suggestion } from "../fields.ts";
import type {
  EigenProblem,
  EquationProblem,
  ExpressionProblem,
  Semifield,
  SolveOptions,
} from "../problems.ts";
import { requestFor } from "../request.ts";
import type { StepValue, Verdict } from "../results.ts";
import { isDense, matrixTable, scalarTable, vectorTable } from "../tables.ts";
import type { Kind } from "./kind.ts";

declare module "../core.ts" {
  interface Core {
    solveCourse(request: Request, options: Required<SolveOptions>): Reply<EquationResult | EigenResult>;
    checkCourse(request: Request, x: Table): Reply<Pick<Verdict, "feasible" | "y">>;
    solveExpression(
      request: { line: string; semifield: Semifield; tables: Table[] },
      options: Required<SolveOptions>,
    ): Reply<ExpressionResult>;
  }
}

const maxLineLength = 100_000;
const maxVariables = 1000;

const linear: Kind<EquationProblem | EigenProblem> = {
  solve: (core, problem, options) => unwrap(core.solveCourse(requestFor(problem), options)),
  check(core, problem, x) {
    const found = unwrap(core.checkCourse(requestFor(problem), vectorTable("x", x)));
    return { value: null, optimal: false, delta: null, violations: [], families: [], ...found };
  },
};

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

function calculate(
  core: Core,
  problem: ExpressionProblem,
  options: Required<SolveOptions>,
): ExpressionResult {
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

const expression: Kind<ExpressionProblem> = { solve: calculate };

export const courseKinds = { equation: linear, eigen: linear, expression };
