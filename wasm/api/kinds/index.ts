// The one list of kinds in this layer.
import type { Core } from "../core.ts";
import type { Kind } from "../kind.ts";
import { determinant } from "./determinant.ts";
import { eigen } from "./eigen.ts";
import { equation } from "./equation.ts";
import { eventGraph } from "./event-graph.ts";
import { expression } from "./expression.ts";
import { minimize } from "./minimize.ts";
import { explorationOperations } from "./paper/exploration.ts";
import { finishSpread, general, inequality, startSpread } from "./paper.ts";
import { polynomial } from "./polynomial.ts";
import { powers } from "./powers.ts";
import { project } from "./project.ts";

export const kinds = {
  general,
  "finish-spread": finishSpread,
  "start-spread": startSpread,
  minimize,
  inequality,
  equation,
  eigen,
  "event-graph": eventGraph,
  expression,
  project,
  powers,
  determinant,
  polynomial,
};

export type ProblemKind = keyof typeof kinds;
export type Problem = Parameters<(typeof kinds)[ProblemKind]["solve"]>[1];

/** What `solve` returns for each kind of problem. */
export type Results = { [Name in ProblemKind]: ReturnType<(typeof kinds)[Name]["solve"]> };
export type Result = Results[ProblemKind];

export const kindNamed = (name: ProblemKind): Kind<Problem, Result> => kinds[name];

/** What a matrix with no name and no kind is taken for. */
export const usualKind = "finish-spread" satisfies ProblemKind;

/** What single kinds offer the page beyond solving, checking and explaining. */
export const furtherOperations = (core: Core) => explorationOperations(core);
