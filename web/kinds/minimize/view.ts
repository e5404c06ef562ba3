import { html, nothing, type TemplateResult } from "lit";
import type { MinimizeProblem, MinimizeResult } from "../../../wasm/api/kinds/minimize.ts";
import type { Repair } from "../../../wasm/api/results.ts";
import { button } from "../../components/controls.ts";
import { disclosure } from "../../components/disclosure.ts";
import { fieldRows, fieldValue, withBlock } from "../../components/editor/shapes.ts";
import { generatorsView } from "../../components/generators.ts";
import { largeMatrix } from "../../components/large-matrix.ts";
import type { Session, View } from "../../components/session.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { blocks, math, phrase } from "../../components/typeset.ts";
import { paragraph } from "../../report/phrase.ts";
import css from "./minimize.css";
import { adopt, editor } from "./parts/editor.ts";
import { picture } from "./parts/picture.ts";
import { minimizeWording } from "./wording.ts";
import {
  everySolution,
  generatedWords,
  hasBounds,
  longestList,
  type MinimizeCase,
  memberWords,
  type Optimum,
  ranges,
  rangeWords,
} from "./words/answer.ts";
import { infeasibleProof, mostRepairs, repairWords, unboundedProof } from "./words/failures.ts";

addStyles(css);

function optimumView(session: Session, solved: Optimum): unknown {
  const { problem, result } = solved;
  const whole = (name: string, vector: (string | null)[]) =>
    vector.length > longestList
      ? largeMatrix(session, name, [vector.map((entry) => entry ?? "free")], problem.labels)
      : nothing;
  const bounds = () => [
    html`<p class="family current conditions" part="family">${ranges(solved, "u").map((range) => html`<span>${math(range)}</span>`)}</p>`,
    whole("lower", result.lower),
    whole("upper", result.upper),
  ];
  return [
    blocks(memberWords(solved)),
    whole("x", result.x),
    picture(solved),
    blocks([everySolution, paragraph(generatedWords(solved))]),
    hasBounds(solved) ? bounds() : nothing,
    generatorsView(session, result, result.generators, problem.labels),
    blocks(rangeWords(solved)),
  ];
}

function repairsView(
  session: Session,
  { problem, notation }: MinimizeCase,
  repairs: Repair[],
): TemplateResult {
  const apply = ({ field, row, column, value }: Repair) => {
    const [top, left] = field === "C" ? [row - 1, column - 1] : [0, row - 1];
    const rows = withBlock(fieldRows(field, Reflect.get(problem, field)), top, left, [[value]]);
    session.editFields({ [field]: fieldValue(field, rows) });
  };
  const canApply = !session.settings.readonly && !session.isStale;
  return html`<div class="row repairs">${repairs
    .slice(0, mostRepairs)
    .map((repair) =>
      button(phrase(repairWords(repair, notation)), canApply && (() => apply(repair))),
    )}</div>`;
}

function answer(session: Session, solved: MinimizeCase): unknown {
  const { result } = solved;
  if (result.status === "infeasible") {
    return [
      blocks(infeasibleProof({ ...solved, result })),
      repairsView(session, solved, result.repairs ?? []),
    ];
  }
  return [
    result.status === "optimal"
      ? optimumView(session, { ...solved, result })
      : blocks(unboundedProof({ ...solved, result })),
    disclosure(
      session,
      "Try your own x",
      () => import("./parts/trial.ts"),
      ({ trialView }) => trialView(solved, result.status === "optimal" ? result.x : result.descent.x),
    ),
  ];
}

export const minimizeView: View<MinimizeProblem, MinimizeResult> = {
  wording: minimizeWording,
  editor,
  adopt,
  answer,
};
