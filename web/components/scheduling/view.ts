// The paper's problems on the page.
import { html, nothing, type TemplateResult } from "lit";
import type { SchedulingProblem } from "../../../wasm/api/problems.ts";
import type { Repair, SchedulingResult } from "../../../wasm/api/results.ts";
import { figureOf, stepOf } from "../../report/report.ts";
import {
  answer,
  generatedSolutions,
  infeasibleProof,
  repairWords,
  type SchedulingCase,
  unboundedProof,
} from "../../report/scheduling/answer.ts";
import { minimizes } from "../../report/scheduling/statement.ts";
import { schedulingWording } from "../../report/scheduling/wording.ts";
import { button, toggle } from "../controls.ts";
import { explainedFigure } from "../derivation/explainer.ts";
import { adoptMatrices, matrixFields } from "../editor/matrix-fields.ts";
import { rowsOf, withBlock } from "../editor/shapes.ts";
import { constraintGraphDisclosure } from "../graph/disclosure.ts";
import type { Session } from "../session.ts";
import css from "../styles/answer.css";
import { addStyles } from "../styles/sheet.ts";
import { blocks, phrase } from "../typeset.ts";
import type { View } from "../views.ts";
import { explorerDisclosure } from "./explore.ts";
import { familiesView } from "./families.ts";
import { largeMatrix, scheduleView } from "./schedule.ts";

addStyles(css);

const meanings = {
  general: {
    A: "matrix in (Ax)⁻",
    B: "matrix in Bx",
    p: "weights of Ax",
    q: "weights of Bx",
    C: "constraints",
  },
  scheduling: { A: "start-to-finish lags", C: "start-to-start lags" },
};

function editor(session: Session, problem: SchedulingProblem): TemplateResult {
  const hasSense = problem.problem.endsWith("spread") && !session.settings.readonly;
  const choose = (sense: string) => session.editFields({ sense: sense === "min" ? sense : undefined });
  return html`${
    hasSense
      ? html`<div class="row sense">${toggle("Goal", { max: "Widest spread", min: "Tightest spread" }, minimizes(problem) ? "min" : "max", choose)}</div>`
      : nothing
  }${matrixFields(session, problem, problem.problem === "general" ? meanings.general : meanings.scheduling)}`;
}

function repairsView(
  session: Session,
  { problem, notation }: SchedulingCase,
  repairs: Repair[] = [],
): TemplateResult {
  const apply = ({ field, row, column, value }: Repair) => {
    const rows = rowsOf(Reflect.get(problem, field));
    session.editFields({ [field]: withBlock(rows, row - 1, column - 1, [[value]]) });
  };
  const canApply = !session.settings.readonly && !session.isStale;
  return html`<div class="row repairs">${repairs
    .slice(0, 12)
    .map((repair) =>
      button(phrase(repairWords(repair, notation)), canApply && (() => apply(repair))),
    )}</div>`;
}

function outcomeView(session: Session, solved: SchedulingCase): unknown {
  const { result, notation, problem } = solved;
  switch (result.status) {
    case "optimal":
      return "families" in result
        ? familiesView(session, { ...solved, result })
        : [blocks(answer(solved)), scheduleView(session, solved, result, result.delta)];
    case "infeasible":
      return [blocks(infeasibleProof({ ...solved, result })), repairsView(session, solved, result.repairs)];
    case "unbounded":
      return [blocks(unboundedProof({ ...solved, result })), repairsView(session, solved, result.repairs)];
    default:
      return [
        blocks([generatedSolutions(notation)]),
        result.star.length > 16
          ? largeMatrix(session, "C*", result.star, problem.labels)
          : html`<div>${explainedFigure(session, stepOf(result, "star"), figureOf("C^{*}", result.star), " in the answer")}</div>`,
      ];
  }
}

export const schedulingView: View<SchedulingProblem, SchedulingResult> = {
  wording: schedulingWording,
  editor,
  adopt: adoptMatrices,
  answer: (session, solved) => [
    outcomeView(session, solved),
    explorerDisclosure(session, solved),
    constraintGraphDisclosure(session, solved),
  ],
};
