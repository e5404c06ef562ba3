import type { Core, CoreOptions } from "./core.ts";
import { denseOperations } from "./dense.ts";
import type { EntryQuery } from "./entry-query.ts";
import { explainEntry } from "./entry-query.ts";
import { TropicalError } from "./errors.ts";
import { requireProblem } from "./fields.ts";
import { instantiateCore } from "./instantiate.ts";
import type { Kind } from "./kind.ts";
import type { Problem, ProblemKind, Result } from "./kinds/index.ts";
import { furtherOperations, kindNamed } from "./kinds/index.ts";
import type { Misreading } from "./marking.ts";
import { misreadProduct } from "./marking.ts";
import type { SolveOptions, Vector } from "./problems.ts";
import { withDefaults } from "./request.ts";
import type { Verdict } from "./results.ts";

function kindOf(problem: Problem): Kind<Problem, Result> {
  requireProblem(problem);
  return kindNamed(problem.problem);
}

function engineOver(core: Core, onProgress: CoreOptions["onProgress"]) {
  return {
    solve(problem: Problem, options: SolveOptions = {}): Result {
      const result = kindOf(problem).solve(core, problem, { ...withDefaults(options), onProgress });
      return { ...result, semifield: problem.semifield ?? "max-plus" };
    },

    check(problem: Problem, x: Vector): Verdict {
      const { check } = kindOf(problem);
      if (check) return check(core, problem, x);
      const message = `The problem “${problem.problem}” has no vector x to check.`;
      throw new TropicalError("unknown-value", message, { field: "problem" });
    },

    explain: (query: EntryQuery) => explainEntry(core, query),
    misreadProduct: (query: EntryQuery, misreading: Misreading) => misreadProduct(core, query, misreading),
    ...denseOperations(core, onProgress),
    ...furtherOperations(core),
  };
}

/** All that can be asked of the core, with plain data in and out. `Solver` is its public part. */
export type Engine = ReturnType<typeof engineOver>;

/** What a page may ask. The first argument names the kind, and so the module that answers. */
export type PageMethod = {
  [Method in keyof Engine]: Parameters<Engine[Method]>[0] extends { problem: ProblemKind } ? Method : never;
}[keyof Engine];

export async function createEngine(
  module: WebAssembly.Module,
  onProgress?: (fraction: number) => void,
): Promise<Engine> {
  return engineOver(await instantiateCore(module), onProgress);
}
