// Which fields each kind of problem has. The solver, the readers and the editor all go by this table.
import { distance } from "fastest-levenshtein";
import { errorAt, quote, TropicalError, type Where } from "./errors.ts";
import { type Problem, type ProblemKind, semifields } from "./problems.ts";

export interface KindFields {
  required: readonly string[];
  optional: readonly string[];
}

const labels = ["labels", "rowLabels"];

export const commonFields = ["problem", "version", "title", "semifield"];

export const fieldsOf: Record<ProblemKind, KindFields> = {
  general: { required: ["A", "B"], optional: ["p", "q", "C", ...labels] },
  "finish-spread": { required: ["A"], optional: ["C", "sense", ...labels] },
  "start-spread": { required: ["C"], optional: ["sense", ...labels] },
  inequality: { required: ["C"], optional: labels },
  equation: { required: ["A", "d"], optional: labels },
  eigen: { required: ["A"], optional: labels },
  expression: { required: ["expression"], optional: ["variables"] },
  project: { required: ["objective", "activities"], optional: ["links", "horizon", "unit", "ignored"] },
};

export const problemKinds = Object.keys(fieldsOf) as ProblemKind[];
export const matrixFields: readonly string[] = ["A", "B", "C"];
export const vectorFields: readonly string[] = ["p", "q", "d"];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The choice that a name is probably a slip for, if any. Of equally near ones, the first. */
function nearestName(name: string, choices: readonly string[]): string | undefined {
  const typed = name.slice(0, 100).toLowerCase();
  const gap = (choice: string) => distance(typed, choice.toLowerCase());
  const isNear = (choice: string) =>
    gap(choice) <= Math.max(1, typed.length / 2) ||
    (Math.min(typed.length, choice.length) > 2 && (choice.includes(typed) || typed.includes(choice)));
  return choices.filter(isNear).sort((a, b) => gap(a) - gap(b))[0];
}

/** A sentence that names the nearest choice, or else all of them. */
export function suggestion(name: string, choices: readonly string[]): string {
  const nearest = nearestName(name, choices);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return `The choices are ${choices.slice(0, 12).join(", ")}${choices.length > 12 ? ", …" : "."}`;
}

export function requireChoice<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
  where: Where,
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const nearest = typeof value === "string" && nearestName(value, choices);
  const hint = nearest ? ` Did you mean “${nearest}”?` : "";
  throw errorAt(where, "unknown-value", `${quote(value)} is not one of ${choices.join(", ")}.${hint}`);
}

/** `owner` begins the message: "The problem “eigen”". */
export function requireKnownFields(
  record: object,
  known: readonly string[],
  owner: string,
  where?: Where,
): void {
  for (const [field, value] of Object.entries(record)) {
    if (value === undefined || known.includes(field)) continue;
    const absentFirst = known.toSorted((a, b) => Number(a in record) - Number(b in record));
    const message = `${owner} has no field ${quote(field)}. ${suggestion(field, absentFirst)}`;
    throw new TropicalError("unknown-field", message, where ?? { field });
  }
}

export function requireOptions(options: unknown, known: readonly string[]): void {
  if (!isRecord(options))
    throw errorAt({ field: "options" }, "wrong-type", `they are an object with any of ${known.join(", ")}.`);
  requireKnownFields(options, known, "The options object");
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

function requireTexts(problem: Record<string, unknown>): void {
  for (const field of ["title", "expression", "unit"]) {
    if (typeof (problem[field] ?? "") !== "string")
      throw errorAt({ field }, "wrong-type", "it must be text.");
  }
  for (const field of [...labels, "ignored"]) {
    const list = problem[field] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
      throw errorAt({ field }, "wrong-type", "it must be a list of texts.");
    }
  }
}

/** Checks everything about a problem but its numbers and their arrangement. */
export function requireProblem(problem: unknown): asserts problem is Problem {
  if (!isRecord(problem)) {
    throw new TropicalError(
      "wrong-type",
      'A problem is an object, such as { "problem": "eigen", "A": [[1]] }.',
    );
  }
  requireVersion(problem.version);
  if (problem.problem === undefined) {
    const message = `The field “problem” is missing. It is one of ${problemKinds.join(", ")}.`;
    throw new TropicalError("missing-field", message, { field: "problem" });
  }
  const kind = requireChoice(problem.problem, problemKinds, { field: "problem" });
  const { required, optional } = fieldsOf[kind];
  requireKnownFields(problem, [...required, ...optional, ...commonFields], `The problem “${kind}”`);
  for (const field of required) {
    if (problem[field] === undefined || problem[field] === null) {
      throw new TropicalError("missing-field", `The problem “${kind}” needs ${field}.`, { field });
    }
  }
  requireChoice(problem.semifield ?? "max-plus", semifields, { field: "semifield" });
  requireChoice(problem.sense ?? "max", ["max", "min"], { field: "sense" });
  requireTexts(problem);
}
