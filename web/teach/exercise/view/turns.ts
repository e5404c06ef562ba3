// The steps that are done, and the one that is open.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { button } from "../../../components/controls.ts";
import { explainedFigure } from "../../../components/derivation/explainer.ts";
import { figureView } from "../../../components/derivation/figure.ts";
import type { Session } from "../../../components/session.ts";
import { blocks, math, phrase } from "../../../components/typeset.ts";
import type { Notation } from "../../../report/notation.ts";
import { plainText } from "../../../report/plain.ts";
import type { Figure } from "../../../report/report.ts";
import type { Turn } from "../attempt.ts";
import type { Answer, Marking, Question } from "../questions/question.ts";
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
export function doneView(session: Session, turn: Turn): TemplateResult {
  const { id, prompt, form, step } = turn.question;
  return html`<li class="step" part="step" data-question=${id} data-state=${turn.progress.status}>
    ${outcomeView(turn)}
    ${
      form.type === "entries"
        ? explainedFigure(session, step, filledFigure(form.figure, turn.accepted))
        : [html`<p class="why">${phrase(prompt)}</p>`, chosenView(form, turn.accepted ?? [])]
    }
  </li>`;
}

export function exhibitsView({ exhibits = [] }: Question, notation: Notation): unknown {
  if (exhibits.length === 0) return nothing;
  return html`<div class="row exhibits">${exhibits.map((figure) => figureView(figure, notation))}</div>`;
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
  const { id, title, prompt, formula, form } = turn.question;
  const submit = (event: Event) => {
    event.preventDefault();
    actions.check();
  };
  return html`<li class="step" part="step" data-question=${id} data-state="open">
    <form class="question" tabindex="-1" aria-label=${plainText(title)} ${ref(actions.arrive)} @submit=${submit}>
      <div class="step-heading"><p class="step-title">${phrase(title)}</p></div>
      <p class="why">${phrase(prompt)}</p>
      ${formula ? html`<p class="formula rule">${math(formula)}</p>` : nothing}
      ${exhibitsView(turn.question, notation)}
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
