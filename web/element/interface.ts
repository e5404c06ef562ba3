// The types of "tropical-solver/element". What is declared here is kept in every later release.
import type { Problem, Result } from "../../wasm/api/kinds/index.ts";

export type SolveEvent = CustomEvent<Result>;

export interface TropicalSolverElement extends HTMLElement {
  /** The address of a file in any form that the solver reads. */
  src: string | undefined;
  /** The id of a built-in example. */
  example: string | undefined;
  steps: "all" | "one-by-one" | "none" | undefined;
  /** Any of the words "problem", "answer", "chart" and "steps": only those parts are drawn. */
  show: string | undefined;
  theme: "auto" | "light" | "dark" | undefined;
  readonly: boolean;
  exercise: boolean;
  /** Where "Open in the full app" leads. By default, to the app beside the script. */
  app: string | undefined;

  /** The problem with the reader's edits. Setting it takes a copy of an object, or reads a text. */
  get problem(): Problem | undefined;
  set problem(problem: Problem | string | undefined);

  /** The answer to the present problem: none while it is being solved, or has an error. */
  readonly result: Result | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    "tropical-solver": TropicalSolverElement;
  }
  interface GlobalEventHandlersEventMap {
    solve: SolveEvent;
  }
}
