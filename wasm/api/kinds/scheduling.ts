import { unwrap } from "../core.ts";
import type { SchedulingProblem } from "../problems.ts";
import { requestFor } from "../request.ts";
import { vectorTable } from "../tables.ts";
import type { Kind } from "./kind.ts";

export const scheduling: Kind<SchedulingProblem> = {
  solve: (core, problem, options) => unwrap(core.solveScheduling(requestFor(problem), options)),
  check: (core, problem, x) => unwrap(core.checkScheduling(requestFor(problem), vectorTable("x", x))),
};
