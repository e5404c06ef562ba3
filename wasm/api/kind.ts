// What the engine, the readers and the editor need to know about a kind of problem.
import type { Core, CoreOptions, Reply } from "./core.ts";
import type { EntryRequest, Explanation } from "./explanation.ts";
import type { Semifield, Vector } from "./problems.ts";
import type { Verdict } from "./results.ts";
import type { List } from "./rows.ts";

/** n counts the unknowns, m the rows of A, and l the rows of B. */
export type Dimension = "l" | "m" | "n";

/** A vector has no rows: it is written and edited as one. */
export type Shape = readonly [rows: Dimension | undefined, columns: Dimension];

export const labelFields = ["labels", "rowLabels"];

/** `solve` and `check` are given a problem that has passed `requireProblem`. */
export interface Kind<Given, Found> {
  /** Its folder in core/tropical/kinds, and so the WASM module that a page loads for it. */
  module: string;
  required: readonly string[];
  optional: readonly string[];
  /** Its matrices and vectors, in the editor's order. */
  shapes: Readonly<Record<string, Shape>>;
  /** Its fields that hold one number. */
  scalars?: readonly string[];
  /** Besides C, the fields whose new entries the editor leaves empty, and does not set to 𝟙. */
  startEmpty?: readonly string[];
  /** Its fields that are a typed formula. In the text form, one runs to the end of its line. */
  lines?: readonly string[];
  /** Its lists of records, which the text form reads and writes as tables. */
  lists?: readonly List[];
  /** By default, all four. */
  semifields?: readonly Semifield[];
  /** Whether a problem that states no kind is of this one. `has` asks for any of some fields. */
  isImpliedBy?(has: (...names: string[]) => boolean): boolean;
  /** Checks the fields that hold no numbers. */
  requireValues?(problem: Record<string, unknown>): void;

  solve(core: Core, problem: Given, options: CoreOptions): Found;
  check?(core: Core, problem: Given, x: Vector): Verdict;
  explain(core: Core, request: EntryRequest): Reply<Explanation>;
}
