import { html, nothing, type TemplateResult } from "lit";
import type {
  EquationProblem,
  EquationResult,
  SolvedEquation,
  UnsolvableEquation,
} from "../../../wasm/api/kinds/equation.ts";
import { button, pager } from "../../components/controls.ts";
import { adoptAsA } from "../../components/editor/adopting.ts";
import { matrixEditor } from "../../components/editor/matrix-fields.ts";
import { familiesPerPage, familyPage } from "../../components/family-page.ts";
import { largeMatrix } from "../../components/large-matrix.ts";
import type { Session, View } from "../../components/session.ts";
import { blocks, math, phrase } from "../../components/typeset.ts";
import { say, tex } from "../../report/phrase.ts";
import { mostRows, nearestWords } from "./nearest.ts";
import {
  coverName,
  type EquationCase,
  equationWording,
  familyConditions,
  shortfall,
  solutionWords,
  unlistedFamilies,
} from "./wording.ts";

type Solved = EquationCase<SolvedEquation>;

function familyView(session: Session, solved: Solved, fixed: number[], number: number): TemplateResult {
  const isChosen = number === session.solved?.family;
  const name = coverName(solved, fixed);
  const choice = html`<label class="family-name"><input type="radio" name="family" .checked=${isChosen}
    aria-label="Family ${number}: ${name}" @change=${() => session.showFamily(number)}><span>${name}</span></label>`;
  return html`<li class="family wordy ${isChosen ? "current" : ""}" part="family">
    ${solved.result.familyCount === 1 ? html`<span class="family-name">${name}</span>` : choice}
    <span class="conditions">${familyConditions(solved, fixed).map((condition) => html`<span>${math(condition)}</span>`)}</span>
  </li>`;
}

function familyPager(session: Session, { result, firstFamily }: Solved, chosen: number): unknown {
  const { familyCount, families, moreFamilies } = result;
  const go = (number: number) => session.showFamily(number);
  if (familyCount !== null)
    return familyCount > familiesPerPage ? pager("family", chosen, familyCount, go) : nothing;
  const hasNext = moreFamilies === true || chosen + 1 < firstFamily + families.length;
  return html`<div class="pager" role="group" aria-label="Choose a family">
    ${button("‹", chosen > 1 && (() => go(chosen - 1)), "Previous family")}
    <span>family ${chosen} of too many to count</span>
    ${button("›", hasNext && (() => go(chosen + 1)), "Next family")}
  </div>`;
}

function familiesView(session: Session, solved: Solved): TemplateResult {
  const { result, firstFamily } = solved;
  const { chosen, start, page } = familyPage(session, result.families, firstFamily);
  return html`<ul class="families">${page.map(({ fixed }, index) => familyView(session, solved, fixed, start + index))}</ul>
    ${familyPager(session, solved, chosen)}
    ${result.moreFamilies === null ? blocks(unlistedFamilies(solved)) : nothing}`;
}

function repairView(session: Session, { result }: EquationCase): TemplateResult {
  const canApply = !session.settings.readonly && !session.isStale;
  const label = phrase(say`Set $d$ to $${tex`A\bar{x}`}$`);
  return html`<div class="row repairs">${button(label, canApply && (() => session.editFields({ d: result.y })))}</div>`;
}

function nearestView(session: Session, solved: EquationCase<UnsolvableEquation>): unknown {
  const { problem, result } = solved;
  const { x = [], misses = [] } = result.nearest ?? {};
  const whole = (name: string, vector: (string | null)[], labels: readonly string[] | undefined) =>
    vector.length > mostRows
      ? largeMatrix(session, name, [vector.map((entry) => entry ?? "free")], labels)
      : nothing;
  return [
    blocks(nearestWords(solved)),
    whole("nearest x", x, problem.labels),
    whole("misses", misses, problem.rowLabels),
  ];
}

function answer(session: Session, solved: EquationCase): unknown {
  const { result, problem } = solved;
  const x = result.x.map((bound) => bound ?? "free");
  const whole = x.length > 40 ? largeMatrix(session, "x", [x], problem.labels) : nothing;
  if (result.status === "infeasible") {
    const unsolvable = { ...solved, result };
    return [
      blocks(shortfall(unsolvable)),
      repairView(session, solved),
      whole,
      nearestView(session, unsolvable),
    ];
  }
  const found = { ...solved, result };
  return [blocks(solutionWords(found)), whole, result.unique ? nothing : familiesView(session, found)];
}

export const equationView: View<EquationProblem, EquationResult> = {
  wording: equationWording,
  editor: (session, problem) => matrixEditor(session, problem, { A: "coefficients", d: "right side" }),
  adopt: adoptAsA,
  answer,
};
