// Options to press: one of them, a set, or the nodes of a cycle in order.
import { html, nothing, type TemplateResult } from "lit";
import { math, phrase } from "../../../components/typeset.ts";
import type { Phrase } from "../../../report/phrase.ts";
import { plainText } from "../../../report/plain.ts";
import type { Answer, ChoiceForm } from "../questions/question.ts";

const symbolView = (symbol: string | undefined) => (symbol ? html`${math(`${symbol} =`)} ` : nothing);

/** MathML does not name a button, so a screen reader gets the words in plain text. */
const labelOf = (words: Phrase | undefined) =>
  words &&
  html`<span aria-hidden="true">${phrase(words)}</span><span class="spoken">${plainText(words)}</span>`;

function namesOf({ type, options }: ChoiceForm, answer: Answer): string {
  const positions = answer.map(Number);
  const names = (some: number[]) => some.map((position) => options[position - 1]);
  return type === "cycle"
    ? names([...positions, ...positions.slice(0, 1)]).join(" → ")
    : names(positions.sort((a, b) => a - b)).join(", ");
}

export function chosenView(form: ChoiceForm, answer: Answer): TemplateResult {
  const { phrases } = form;
  if (phrases)
    return html`<ul>${answer.map((at) => html`<li>${phrase(phrases[Number(at) - 1] ?? [])}</li>`)}</ul>`;
  return html`<p class="chosen-options">${symbolView(form.symbol)}${namesOf(form, answer)}</p>`;
}

export function choicesView(
  form: ChoiceForm,
  answer: Answer,
  enter: (answer: Answer) => void,
): TemplateResult {
  const press = (position: string) => {
    if (form.type === "one") return enter([position]);
    enter(answer.includes(position) ? answer.filter((one) => one !== position) : [...answer, position]);
  };
  return html`<div class="row options" role="group" aria-label="Options">
    ${symbolView(form.symbol)}
    ${form.options.map(
      (name, index) => html`<button type="button" aria-pressed=${answer.includes(`${index + 1}`)}
        @click=${() => press(`${index + 1}`)}>${labelOf(form.phrases?.[index]) ?? name}</button>`,
    )}
    ${form.type === "cycle" ? html`<output class="chosen-options" aria-label="Your cycle">${namesOf(form, answer)}</output>` : nothing}
  </div>`;
}
