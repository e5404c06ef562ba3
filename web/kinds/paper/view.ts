// The paper's problems on the page.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { PaperProblem, PaperResult } from "../../../wasm/api/kinds/paper.ts";
import { minimizes } from "../../../wasm/api/kinds/paper.ts";
import type { Repair } from "../../../wasm/api/results.ts";
import { button, toggle } from "../../components/controls.ts";
import { explainedFigure } from "../../components/derivation/explainer.ts";
import { disclosure } from "../../components/disclosure.ts";
import { adoptMatrices } from "../../components/editor/adopting.ts";
import { matrixEditor } from "../../components/editor/matrix-fields.ts";
import { rowsOf, withBlock } from "../../components/editor/shapes.ts";
import { generatorsView } from "../../components/generators.ts";
import { largeMatrix } from "../../components/large-matrix.ts";
import type { Session, View } from "../../components/session.ts";
import { blocks, phrase } from "../../components/typeset.ts";
import { figureOf, stepOf } from "../../report/report.ts";
import { familiesView } from "./parts/families.ts";
import { scheduleView } from "./parts/schedule.ts";
import { paperWording } from "./wording.ts";
import {
  everyMinimum,
  generatedSolutions,
  infeasibleProof,
  minimumWords,
  type PaperCase,
  repairWords,
  unboundedProof,
} from "./words/answer.ts";

const meanings = {
  general: {
    A: "matrix in (Ax)⁻",
    B: "matrix in Bx",
    p: "weights of Ax",
    q: "weights of Bx",
    C: "constraints",
  },
  spread: { A: "start-to-finish lags", C: "start-to-start lags" },
};

function editor(session: Session, problem: PaperProblem): TemplateResult {
  const hasSense = problem.problem.endsWith("spread") && !session.settings.readonly;
  const choose = (sense: string) => session.editFields({ sense: sense === "min" ? sense : undefined });
  return html`${
    hasSense
      ? html`<div class="row sense">${toggle("Goal", { max: "Widest spread", min: "Tightest spread" }, minimizes(problem) ? "min" : "max", choose)}</div>`
      : nothing
  }${matrixEditor(session, problem, problem.problem === "general" ? meanings.general : meanings.spread)}`;
}

function repairsView(
  session: Session,
  { problem, notation }: PaperCase,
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

function outcomeView(session: Session, solved: PaperCase): unknown {
  const { result, notation, problem } = solved;
  switch (result.status) {
    case "optimal":
      return "families" in result
        ? familiesView(session, { ...solved, result })
        : [
            blocks(minimumWords({ ...solved, result })),
            scheduleView(session, solved, result, result.delta),
            result.generators
              ? [
                  blocks(everyMinimum(notation)),
                  generatorsView(session, result, result.generators, problem.labels),
                ]
              : nothing,
          ];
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

function explorerDisclosure(session: Session, solved: PaperCase): unknown {
  if (solved.result.status === "infeasible") return nothing;
  return disclosure(
    session,
    "families" in solved.result ? "Explore the complete solution" : "Try your own x",
    () => import("./explorer/explorer.ts"),
    ({ explorerView }) => explorerView(session, solved),
  );
}

function constraintGraphDisclosure(session: Session, solved: PaperCase): unknown {
  if (!solved.problem.C) return nothing;
  return disclosure(
    session,
    "Constraint graph",
    () => import("./parts/constraint-graph.ts"),
    ({ constraintGraph }) => guard([solved], () => constraintGraph(solved)),
  );
}

export const paperView: View<PaperProblem, PaperResult> = {
  wording: paperWording,
  editor,
  adopt: adoptMatrices,
  answer: (session, solved) => [
    outcomeView(session, solved),
    explorerDisclosure(session, solved),
    constraintGraphDisclosure(session, solved),
  ],
};
