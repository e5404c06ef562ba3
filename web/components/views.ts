// How each kind of problem appears on the page. A view loads when its kind is first used.
import type { Problem, ProblemKind } from "../../wasm/api/problems.ts";
import type { Result } from "../../wasm/api/results.ts";
import type { Case, Wording } from "../report/report.ts";
import { schedulingView } from "./scheduling/view.ts";
import type { Session } from "./session.ts";

export interface View<Given = Problem, Found = Result> {
  wording: Wording<Given, Found>;
  /** The problem's fields. The problem may hold anything that a user typed. */
  editor(session: Session, problem: Given): unknown;
  /** What follows the headline. */
  answer(session: Session, solved: Case<Given, Found>): unknown;
  /** A problem of this kind for someone who switches to it, made from the fields entered so far. */
  adopt(kind: ProblemKind, fields: Readonly<Record<string, unknown>>): Given;
  /** Replaces the usual list of steps, to which `steps` is the way. */
  derivation?(session: Session, solved: Case<Given, Found>, steps: () => unknown): unknown;
}

export const kindNames: Record<ProblemKind, string> = {
  "finish-spread": "Spread of finish times",
  "start-spread": "Spread of start times",
  general: "General: q⁻Bx(Ax)⁻p",
  project: "Project schedule",
  inequality: "Inequality Cx ≤ x",
  equation: "Equation Ax = d",
  eigen: "Eigenvalues",
  expression: "Calculator",
};

export async function loadView(kind: ProblemKind): Promise<View> {
  if (kind === "project") return (await import("./project/view.ts")).projectView;
  if (kind === "equation") return (await import("./course/equation.ts")).equationView;
  if (kind === "eigen") return (await import("./course/eigen.ts")).eigenView;
  if (kind === "expression") return (await import("./course/calculator.ts")).calculatorView;
  return schedulingView;
}
