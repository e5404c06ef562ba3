import { html, nothing, type TemplateResult } from "lit";
import { isRecord } from "../../../wasm/api/choices.ts";
import type { ExpressionProblem, ExpressionResult } from "../../../wasm/api/kinds/expression.ts";
import { copyMenu } from "../../components/copying.ts";
import { explainedFigure } from "../../components/derivation/explainer.ts";
import { figureView } from "../../components/derivation/figure.ts";
import { lineEditor } from "../../components/editor/line.ts";
import { largeMatrix } from "../../components/large-matrix.ts";
import type { Session, View } from "../../components/session.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { blocks } from "../../components/typeset.ts";
import { figureOf, stepOf } from "../../report/report.ts";
import { adoptExpression } from "./adopting.ts";
import css from "./calculator.css";
import { expressionLine } from "./line.ts";
import { variablesEditor } from "./variables.ts";
import { aliasWords, type ExpressionCase, expressionWording, readingOf } from "./wording.ts";

addStyles(css);

function editor(session: Session, problem: ExpressionProblem): TemplateResult {
  const variables = isRecord(problem.variables) ? problem.variables : {};
  const field = session.error?.where.field;
  const isInLine = field !== undefined && !Object.hasOwn(variables, field);
  return html`${lineEditor(session, expressionLine, problem.expression, isInLine ? session.error : undefined)}
    ${variablesEditor(session, variables)}`;
}

function matrixView(session: Session, solved: ExpressionCase, value: (string | null)[][]): unknown {
  const rows = value.map((row) => row.map((entry) => entry ?? "free"));
  if (Math.max(rows.length, rows[0]?.length ?? 0) > 16) return largeMatrix(session, "Value", rows);
  const id = solved.result.reading.at(-1)?.id ?? "";
  const figure = { ...figureOf(readingOf(solved).symbol(id), rows), rows: value };
  return html`<div class="row outcome">
    ${explainedFigure(session, stepOf(solved.result, id), figure, " in the answer")}
    <span class="matrix-tools">${copyMenu(session, { name: "The value", rows })}</span>
  </div>`;
}

/** The matrices typed into the line, which have no grid of their own. */
function literalViews(session: Session, solved: ExpressionCase): unknown {
  const { result, notation } = solved;
  const literals = [...readingOf(solved).aliases].flatMap(([id, letter]) => {
    const rows = id.startsWith("literal-") && result.given[id];
    return rows ? [figureView(figureOf(letter, rows, session.marksOn(id)), notation)] : [];
  });
  return literals.length > 0 ? html`<div class="row outcome">${literals}</div>` : nothing;
}

function answer(session: Session, solved: ExpressionCase): unknown {
  const { result } = solved;
  const shown =
    result.status === "solved" && typeof result.value !== "string"
      ? [matrixView(session, solved, result.value), blocks(aliasWords(solved))]
      : blocks(expressionWording.answer(solved));
  return [shown, literalViews(session, solved)];
}

export const expressionView: View<ExpressionProblem, ExpressionResult> = {
  wording: expressionWording,
  editor,
  adopt: adoptExpression,
  answer,
};
