// The right half: the answer first, then its derivation.
import { html, nothing, type TemplateResult } from "lit";
import { plainText } from "../report/plain.ts";
import { button } from "./controls.ts";
import { derivationPanel } from "./derivation/steps.ts";
import { errorMessage } from "./messages.ts";
import type { Session, Solved } from "./session.ts";
import css from "./styles/answer.css";
import { addStyles } from "./styles/sheet.ts";
import { phrase } from "./typeset.ts";

addStyles(css);

/** Progress, or the reason why the answer below is not the present one. Brief work never gets to show it. */
export function statusView(session: Session): unknown {
  const { work, error, solved } = session;
  if (work) {
    return html`<div class="message working" part="status">
      <label>Solving… <progress value=${work.fraction ?? nothing}></progress></label>
      ${button("Cancel", () => session.cancel())}
    </div>`;
  }
  if (!error) return nothing;
  return html`<div class="message outdated" part="status"><p>${
    solved
      ? "Out of date: this is the answer from before the last change."
      : "There is no answer yet: see the message by the problem."
  }</p></div>`;
}

export function answerPanel(session: Session, solved: Solved): TemplateResult {
  const { report, result } = solved;
  return html`<div class="answer" part="answer" role="group" aria-label="Answer" data-status=${result.status}>
    <p class="eyebrow">Answer</p>
    <p class="headline" part="headline">${phrase(report.headline)}</p>
    ${report.caveats.map((caveat) => html`<p class="message caveat"><span>${phrase(caveat)}</span></p>`)}
    ${solved.view.answer(session, solved)}
  </div>`;
}

export function solutionPanel(session: Session): TemplateResult {
  const { solved, error, work } = session;
  const { shown } = session.settings;
  const hasAnswer = shown.includes("answer") || shown.includes("chart");
  // With no problem in view, the message has no other place.
  if (error && !shown.includes("problem")) return html`<div class="solution">${errorMessage(error)}</div>`;
  return html`<div class="solution" aria-busy=${work !== undefined}>
    <div class="status">${statusView(session)}</div>
    <p class="spoken" role="status">${solved && !error ? plainText(solved.report.headline) : ""}</p>
    <div class="results ${session.isStale ? "stale" : ""}" ?inert=${error !== undefined}>
      ${solved ? [hasAnswer ? answerPanel(session, solved) : nothing, derivationPanel(session, solved)] : nothing}
    </div>
  </div>`;
}
