// The package's entry. What is exported here is kept in every later release.

export type * from "../wasm/api/course-results.ts";
export type { DenseOptions, DenseResult } from "../wasm/api/dense.ts";
export { TropicalError, type Where } from "../wasm/api/errors.ts";
export type * from "../wasm/api/problems.ts";
export type * from "../wasm/api/project-results.ts";
export type * from "../wasm/api/results.ts";
export { createSolver, type Solver } from "../wasm/api/solver.ts";
export { type ReadProblemOptions, readProblem } from "./formats/read-problem.ts";
