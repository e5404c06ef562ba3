// The problem as a student sees it: not editable, and with none of the marks that would give the answer away.
import { html, type TemplateResult } from "lit";
import { figureView } from "../../../components/derivation/figure.ts";
import { blocks } from "../../../components/typeset.ts";
import { posedProblem, type Reported } from "../posed.ts";

export function statementView(reported: Reported): TemplateResult {
  const { statement, figures } = posedProblem(reported);
  return html`<div class="statement" part="statement">${blocks(statement)}</div>
    <div class="row givens">${figures.map((figure) => figureView(figure, reported.notation))}</div>`;
}
