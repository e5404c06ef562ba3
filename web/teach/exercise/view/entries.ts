// The blank scalar, vector or matrix that a student fills in.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { arrowDestination } from "../../../components/cell-keys.ts";
import { valueIn } from "../../../components/light-element.ts";
import { math } from "../../../components/typeset.ts";
import { range } from "../../../components/viewport.ts";
import { type Notation, neutralElements } from "../../../report/notation.ts";
import { texToPlain } from "../../../report/plain.ts";
import type { Figure } from "../../../report/report.ts";
import type { Turn } from "../attempt.ts";
import type { Answer } from "../questions/question.ts";

const inputsNear = (event: Event) => [
  ...((event.target as Element).closest(".blanks")?.querySelectorAll("input") ?? []),
];

/** Enter goes on to the next entry that needs work, and when there is none it submits the form. */
function onKey(event: KeyboardEvent, width: number): void {
  const input = event.target as HTMLInputElement;
  const inputs = inputsNear(event);
  const index = inputs.indexOf(input);
  const to = arrowDestination(event, { row: Math.floor(index / width), column: index % width }, width);
  const next =
    event.key === "Enter"
      ? inputs.slice(index + 1).find((other) => other.value === "" || other.ariaInvalid === "true")
      : to && inputs[to.row * width + to.column];
  if (!next || next === input) return;
  event.preventDefault();
  next.focus();
}

const lastFocused = new WeakMap<Turn, number>();

export function entriesView(
  turn: Turn,
  { symbol, shape, rows }: Figure,
  notation: Notation,
  enter: (answer: Answer) => void,
): TemplateResult {
  const { marking, progress } = turn;
  const name = texToPlain(symbol);
  const [height, width] = shape === "vector" ? [1, rows.length] : [rows.length, rows[0]?.length ?? 1];
  const put = (index: number, text: string) =>
    enter(progress.answer.map((old, i) => (i === index ? text : old)));

  const cellView = (row: number, column: number) => {
    const index = row * width + column;
    const text = progress.answer[index] ?? "";
    const mark = marking?.of[index] === text ? marking.entries?.[index] : undefined;
    const place = {
      scalar: "",
      vector: `, entry ${index + 1}`,
      matrix: `, row ${row + 1}, column ${column + 1}`,
    };
    return html`<td data-mark=${mark ?? nothing}><input autocomplete="off" autocapitalize="off" autocorrect="off"
      spellcheck="false" maxlength="200" size=${Math.min(12, Math.max(2, text.length))} aria-label=${name + place[shape]}
      aria-invalid=${mark === "wrong"} aria-description=${mark ?? nothing} .value=${live(text)}
      @focus=${(event: Event) => {
        lastFocused.set(turn, index);
        (event.target as HTMLInputElement).select();
      }}
      @input=${(event: Event) => put(index, valueIn(event))}></td>`;
  };

  // A phone's keyboard has no ∞.
  const zero = notation.text(neutralElements[notation.semifield].zero);
  const putZero = (event: Event) => {
    const index = lastFocused.get(turn) ?? 0;
    const inputs = inputsNear(event);
    put(index, zero === "+∞" ? "∞" : zero);
    (inputs[index + 1] ?? inputs[index])?.focus();
  };

  return html`<div class="blanks">
    <div class="figure ${shape}">
      <span class="figure-name">${math(`${symbol} =`)}</span>
      <div class="brackets"><table role="presentation" @keydown=${(event: KeyboardEvent) => onKey(event, width)}>
        <tbody>${range(0, height).map((row) => html`<tr>${range(0, width).map((column) => cellView(row, column))}</tr>`)}</tbody>
      </table></div>
      ${shape === "vector" ? html`<span class="transposed" aria-hidden="true">T</span>` : nothing}
    </div>
    ${
      zero === "0"
        ? nothing
        : html`<button type="button" class="quiet" @click=${putZero}>Insert ${zero}</button>`
    }
  </div>`;
}
