// The complete solution: every family, a few at a time, and the chart of the chosen one.
import { html, nothing, type TemplateResult } from "lit";
import type { Family, MaximumResult } from "../../../../wasm/api/kinds/paper.ts";
import { pager } from "../../../components/controls.ts";
import { familiesPerPage, familyPage } from "../../../components/family-page.ts";
import type { Session } from "../../../components/session.ts";
import { math, phrase } from "../../../components/typeset.ts";
import { say } from "../../../report/phrase.ts";
import {
  familyConditions,
  familyIntroduction,
  memberName,
  memberVectors,
  type PaperCase,
} from "../words/answer.ts";
import { scheduleView } from "./schedule.ts";

function familyView(
  session: Session,
  solved: PaperCase<MaximumResult>,
  family: Family,
  number: number,
): TemplateResult {
  const isChosen = number === session.solved?.family;
  const name = phrase(say`$k = ${family.k},\ s = ${family.s}$`);
  return html`<li class="family ${isChosen ? "current" : ""}" part="family">
    ${
      solved.result.familyCount === 1
        ? html`<span class="family-name">${name}</span>`
        : html`<label class="family-name"><input type="radio" name="family" .checked=${isChosen}
            aria-label="Family ${number}: k = ${family.k}, s = ${family.s}"
            @change=${() => session.showFamily(number)}><span>${name}</span></label>`
    }
    <span class="conditions">${familyConditions(solved, family).map((condition) => html`<span>${math(condition)}</span>`)}</span>
  </li>`;
}

export function familiesView(session: Session, solved: PaperCase<MaximumResult>): TemplateResult {
  const { result, firstFamily } = solved;
  const { chosen, start, page } = familyPage(session, result.families, firstFamily);
  const family = result.families[chosen - firstFamily];
  return html`<p>${phrase(familyIntroduction(solved))}</p>
    <ul class="families">${page.map((each, index) => familyView(session, solved, each, start + index))}</ul>
    ${result.familyCount > familiesPerPage ? pager("family", chosen, result.familyCount, (number) => session.showFamily(number)) : nothing}
    ${
      family
        ? html`<p class="member">${phrase(say`${memberName(solved, family)}: $${memberVectors(solved, family)}$`)}</p>
          ${scheduleView(session, solved, family, result.delta)}`
        : nothing
    }`;
}
