// The fields of a problem, as the solver, the readers and the editor all see them.
import { isRecord, requireChoice, requireKnownFields, requireText, requireTextList } from "./choices.ts";
import { errorAt, quote, TropicalError } from "./errors.ts";
import type { Shape } from "./kind.ts";
import { labelFields } from "./kind.ts";
import type { Problem, ProblemKind } from "./kinds/index.ts";
import { kindNamed, kinds, usualKind } from "./kinds/index.ts";
import { semifields } from "./problems.ts";

export const commonFields = ["problem", "version", "title", "semifield"];

export const problemKinds = Object.keys(kinds) as ProblemKind[];

/** By the name of a field, which has the same rank in every kind. */
const shapes = Object.entries<Shape>(Object.assign({}, ...Object.values(kinds).map((kind) => kind.shapes)));
export const matrixFields = shapes.flatMap(([name, [rows]]) => (rows ? [name] : []));
export const vectorFields = shapes.flatMap(([name, [rows]]) => (rows ? [] : [name]));
export const scalarFields = ["horizon", ...Object.values(kinds).flatMap((kind) => kind.scalars ?? [])];

/** The fields that are free text, to the end of their line. */
export const lineFields = ["title", ...Object.values(kinds).flatMap((kind) => kind.lines ?? [])];

export const listNamed = (field: string) =>
  problemKinds.flatMap((kind) => kindNamed(kind).lists ?? []).find(({ name }) => name === field);

/** The kind of a problem that does not state one. */
export function impliedKind(fields: object): ProblemKind {
  const has = (...names: string[]) => names.some((name) => name in fields);
  return problemKinds.findLast((name) => kindNamed(name).isImpliedBy?.(has)) ?? usualKind;
}

function requireVersion(version: unknown): void {
  if (version === undefined || version === 1) return;
  if (typeof version !== "number" || version < 1) {
    throw errorAt(
      { field: "version" },
      "unknown-value",
      `${quote(version)} is not a format version. Write 1.`,
    );
  }
  const message = `This problem is in format version ${version}, from a newer tropical-solver. This one reads version 1.`;
  throw new TropicalError("newer-version", message, { field: "version" });
}

/** Checks everything about a problem but its numbers and their arrangement. */
export function requireProblem(problem: unknown): asserts problem is Problem {
  if (!isRecord(problem)) {
    throw new TropicalError(
      "wrong-type",
      `A problem is an object, such as { "problem": "${usualKind}", "A": [[1]] }.`,
    );
  }
  requireVersion(problem.version);
  if (problem.problem === undefined) {
    const message = `The field “problem” is missing. It is one of ${problemKinds.join(", ")}.`;
    throw new TropicalError("missing-field", message, { field: "problem" });
  }
  const kind = requireChoice(problem.problem, problemKinds, { field: "problem" });
  const { required, optional, requireValues } = kindNamed(kind);
  requireKnownFields(problem, [...required, ...optional, ...commonFields], `The problem “${kind}”`);
  for (const field of required) {
    if (problem[field] === undefined || problem[field] === null) {
      throw new TropicalError("missing-field", `The problem “${kind}” needs ${field}.`, { field });
    }
  }
  requireChoice(problem.semifield ?? "max-plus", semifields, { field: "semifield" });
  requireValues?.(problem);
  requireText(problem, "title");
  for (const field of labelFields) requireTextList(problem, field);
}
