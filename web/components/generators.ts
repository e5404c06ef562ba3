import { html } from "lit";
import type { Exact, ResultBase } from "../../wasm/api/results.ts";
import { isLongRoot } from "../report/formulas.ts";
import { largestTypeset } from "../report/generators.ts";
import { figureOf, stepOf } from "../report/report.ts";
import { explainedFigure } from "./derivation/explainer.ts";
import { largeMatrix } from "./large-matrix.ts";
import type { Session } from "./session.ts";

/** The matrix G of an answer. Its entries explain themselves if the result has the step "generators". */
export function generatorsView(
  session: Session,
  result: ResultBase,
  generators: Exact[][],
  labels: readonly string[] | undefined,
): unknown {
  if (generators.length > largestTypeset || generators.flat().some(isLongRoot)) {
    return largeMatrix(session, "G", generators, labels);
  }
  return html`<div>${explainedFigure(session, stepOf(result, "generators"), figureOf("G", generators), " in the answer")}</div>`;
}
