// The steps that are done, and the one that is open.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { button } from "../../../components/controls.ts";
import {
  canExplain,
  explanationView,
  pickEntry,
  pickedEntry,
} from "../../../components/derivation/explainer.ts";
import { type Entry, figureView } from "../../../components/derivation/figure.ts";
import type { Session, Solved } from "../../../components/session.ts";
import { blocks, math, phrase } from "../../../components/typeset.ts";
import type { Notation } from "../../../report/notation.ts";
import { plainText } from "../../../report/plain.ts";
import type { Figure } from "../../../report/report.ts";
import type { Turn } from "../attempt.ts";
import type { Answer, Marking } from "../questions/question.ts";
import { free } from "../questions/reading.ts";
import { choicesView, chosenView } from "./choices.ts";
import { entriesView } from "./entries.ts";

export interface Actions {
  enter(answer: Answer): void;
  check(): void;
  hint(): void;
  show(): void;
  /** Is given each element that could take the focus when the exercise moves on. */
  arrive(element: Element | undefined): void;
}

function filledFigure(blank: Figure, accepted: Answer = []): Figure {
  const rows = blank.rows.map((row, i) =>
    row.map((_, j) => accepted[i * row.length + j] ?? free).map((entry) => (entry === free ? null : entry)),
  );
  return { ...blank, rows };
}

export function acceptedView({ question: { form }, accepted }: Turn, notation: Notation): TemplateResult {
  return form.type === "entries"
    ? figureView(filledFigure(form.figure, accepted), notation)
    : chosenView(form, accepted ?? []);
}

export function outcomeView({ question, progress }: Turn): TemplateResult {
  return html`<div class="step-heading">
    <p class="step-title">${phrase(question.title)}</p>
    <span class="earned">${progress.status === "right" ? "✓ Right" : "Answer shown"}</span>
  </div>`;
}

/** An accepted value explains its entries, as in a derivation. */
function explainedView(session: Session, solved: Solved, turn: Turn): unknown {
  const { step, form } = turn.question;
  if (form.type !== "entries" || !step || !canExplain(solved, step))
    return acceptedView(turn, solved.notation);
  const figure = filledFigure(form.figure, turn.accepted);
  const pick = (entry: Entry) => pickEntry(session, step, entry);
  return [
    figureView(figure, solved.notation, { pick, picked: pickedEntry(session, step) }),
    explanationView(session, solved, step, figure),
  ];
}

export function doneView(session: Session, solved: Solved, turn: Turn): TemplateResult {
  const { id, prompt, form } = turn.question;
  return html`<li class="step" part="step" data-question=${id} data-state=${turn.progress.status}>
    ${outcomeView(turn)}
    ${form.type === "entries" ? nothing : html`<p class="why">${phrase(prompt)}</p>`}
    ${explainedView(session, solved, turn)}
  </li>`;
}

function tally(entries: Marking["entries"] = []): string {
  if (entries.length < 2) return "";
  const right = entries.filter((entry) => entry === "right").length;
  if (right > 0) return `${right} of ${entries.length} entries ${right > 1 ? "are" : "is"} right.`;
  return entries.includes("wrong") ? "Look again at what is marked." : "";
}

function feedbackView({ marking }: Turn): unknown {
  if (!marking) return nothing;
  const { verdict, entries, notes } = marking;
  return html`<div class="message feedback ${verdict === "wrong" ? "error" : ""}" part="feedback">
    <p><b>${verdict === "wrong" ? "Not yet." : "Not finished."}</b> ${tally(entries)}</p>
    ${notes.map((note) => html`<p>${phrase(note)}</p>`)}
  </div>`;
}

export function openView(notation: Notation, turn: Turn, actions: Actions): TemplateResult {
  const { id, title, prompt, formula, exhibits = [], form } = turn.question;
  const submit = (event: Event) => {
    event.preventDefault();
    actions.check();
  };
  return html`<li class="step" part="step" data-question=${id} data-state="open">
    <form class="question" tabindex="-1" aria-label=${plainText(title)} ${ref(actions.arrive)} @submit=${submit}>
      <div class="step-heading"><p class="step-title">${phrase(title)}</p></div>
      <p class="why">${phrase(prompt)}</p>
      ${formula ? html`<p class="formula rule">${math(formula)}</p>` : nothing}
      ${exhibits.length > 0 ? html`<div class="row exhibits">${exhibits.map((figure) => figureView(figure, notation))}</div>` : nothing}
      ${
        form.type === "entries"
          ? entriesView(turn, form.figure, notation, actions.enter)
          : choicesView(form, turn.progress.answer, actions.enter)
      }
      <div class="row">
        <button type="submit" class="primary">Check</button>
        ${button("Hint", !turn.hint && actions.hint)}
        ${turn.hint ? button("Show the answer", actions.show) : nothing}
      </div>
      <div class="responses" aria-live="polite">
        ${feedbackView(turn)}
        ${turn.hint ? html`<div class="message advice" part="hint"><p class="eyebrow">Hint</p>${blocks(turn.hint)}</div>` : nothing}
      </div>
    </form>
  </li>`;
}
