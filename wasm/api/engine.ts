import type { Core } from "./core.ts";
import { denseOperations } from "./dense.ts";
import { TropicalError } from "./errors.ts";
import { type EntryQuery, explainEntry } from "./explanation.ts";
import { explorationOperations } from "./exploration.ts";
import { requireProblem } from "./fields.ts";
import { instantiateCore } from "./instantiate.ts";
import { courseKinds } from "./kinds/course.ts";
import type { Kind } from "./kinds/kind.ts";
import { projectKinds } from "./kinds/project.ts";
import { scheduling } from "./kinds/scheduling.ts";
import { markingOperations } from "./marking.ts";
import type { Problem, ProblemKind, SolveOptions, Vector } from "./problems.ts";
import { withDefaults } from "./request.ts";
import type { Result, Verdict } from "./results.ts";

const kinds: Partial<Record<ProblemKind, Kind>> = {
  general: scheduling,
  "finish-spread": scheduling,
  "start-spread": scheduling,
  inequality: scheduling,
  ...courseKinds,
  ...projectKinds,
};

function kindOf(problem: Problem): Kind {
  requireProblem(problem);
  return kinds[problem.problem] as Kind;
}

function engineOver(core: Core) {
  return {
    solve(problem: Problem, options: SolveOptions = {}): Result {
      const result = kindOf(problem).solve(core, problem, withDefaults(options));
      return { ...result, semifield: problem.semifield ?? "max-plus" };
    },

    check(problem: Problem, x: Vector): Verdict {
      const { check } = kindOf(problem);
      if (check) return check(core, problem, x);
      const message = `The problem “${problem.problem}” has no vector x to check.`;
      throw new TropicalError("unknown-value", message, { field: "problem" });
    },

    explain: (query: EntryQuery) => explainEntry(core, query),
    ...denseOperations(core),
    ...explorationOperations(core),
    ...markingOperations(core),
  };
}

/** All that the page can ask of the core, with plain data in and out. `Solver` is its public part. */
export type Engine = ReturnType<typeof engineOver>;

export async function createEngine(
  module: WebAssembly.Module,
  onProgress?: (fraction: number) => void,
): Promise<Engine> {
  const core = await instantiateCore(module);
  if (onProgress) core.listenToProgress(onProgress);
  return engineOver(core);
}
