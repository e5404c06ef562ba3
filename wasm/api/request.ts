import { requireOptions } from "./choices.ts";
import type { Request } from "./core.ts";
import { errorAt, quote } from "./errors.ts";
import type { Shape } from "./kind.ts";
import type { Common, SolveOptions } from "./problems.ts";
import { matrixTable, vectorTable } from "./tables.ts";

/** A problem's matrices and vectors, packed for the core. */
export function requestFor(problem: Common, shapes: Readonly<Record<string, Shape>>): Request {
  return {
    semifield: problem.semifield ?? "max-plus",
    tables: Object.entries(problem).flatMap(([name, value]) => {
      const shape = shapes[name];
      if (!shape || value === undefined || value === null) return [];
      return shape[0] ? matrixTable(name, value) : vectorTable(name, value);
    }),
  };
}

function wholeNumber(field: string, value: number, least: number): number {
  if ((Number.isInteger(value) && value >= least) || value === Number.POSITIVE_INFINITY) {
    return Math.min(value, 2 ** 31 - 1);
  }
  throw errorAt({ field }, "unknown-value", `${quote(value)} is not a whole number from ${least} up.`);
}

export function withDefaults(options: SolveOptions): Required<SolveOptions> {
  requireOptions(options, ["steps", "maxFamilies", "firstFamily", "derivedFamily"]);
  const steps = options.steps ?? true;
  if (typeof steps !== "boolean")
    throw errorAt({ field: "steps" }, "wrong-type", "it must be true or false.");
  const firstFamily = wholeNumber("firstFamily", options.firstFamily ?? 1, 1);
  return {
    steps,
    maxFamilies: wholeNumber("maxFamilies", options.maxFamilies ?? 100, 0),
    firstFamily,
    derivedFamily: wholeNumber("derivedFamily", options.derivedFamily ?? firstFamily, 1),
  };
}
