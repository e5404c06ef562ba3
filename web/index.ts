// The package's entry. What is exported here is kept in every later release.

export type { DenseOptions, DenseResult } from "../wasm/api/dense.ts";
export { TropicalError, type Where } from "../wasm/api/errors.ts";
export type { DeterminantProblem, DeterminantResult } from "../wasm/api/kinds/determinant.ts";
export type { Component, EigenProblem, EigenResult, Eigenvalue } from "../wasm/api/kinds/eigen.ts";
export type {
  EquationProblem,
  EquationResult,
  EquationVerdict,
  SolvedEquation,
  UnsolvableEquation,
} from "../wasm/api/kinds/equation.ts";
export type {
  DeadlockResult,
  EventArc,
  EventGraphProblem,
  EventGraphResult,
  EventGraphVerdict,
  TimetableResult,
} from "../wasm/api/kinds/event-graph.ts";
export type {
  DivergentExpression,
  ExpressionProblem,
  ExpressionResult,
  Operator,
  Part,
  SolvedExpression,
} from "../wasm/api/kinds/expression.ts";
export type { Problem, ProblemKind, Result, Results } from "../wasm/api/kinds/index.ts";
export type {
  MinimizeOptimum,
  MinimizeProblem,
  MinimizeResult,
  MinimizeUnbounded,
  MinimizeVerdict,
} from "../wasm/api/kinds/minimize.ts";
export type {
  Family,
  FinishSpreadProblem,
  GeneralProblem,
  InequalityProblem,
  InequalityResult,
  MaximumResult,
  MinimumResult,
  PaperProblem as SchedulingProblem,
  PaperResult as SchedulingResult,
  StartSpreadProblem,
  UnboundedResult,
} from "../wasm/api/kinds/paper.ts";
export type {
  Monomial,
  PolynomialCurve,
  PolynomialProblem,
  PolynomialResult,
  PolynomialRoots,
  PolynomialVerdict,
} from "../wasm/api/kinds/polynomial.ts";
export type { PowersProblem, PowersResult } from "../wasm/api/kinds/powers.ts";
export type * from "../wasm/api/kinds/project/types.ts";
export type {
  DenseMatrix,
  Matrix,
  Scalar,
  Semifield,
  SolveOptions,
  semifields,
  Vector,
} from "../wasm/api/problems.ts";
export type {
  Exact,
  InfeasibleResult,
  Repair,
  ResultBase,
  Step,
  StepValue,
  Verdict,
} from "../wasm/api/results.ts";
export { createSolver, type Solver } from "../wasm/api/solver.ts";
export { type ReadProblemOptions, readProblem } from "./formats/problem/read-problem.ts";
