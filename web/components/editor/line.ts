// A typed line, with a palette for the symbols that a keyboard lacks.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { TropicalError } from "../../../wasm/api/errors.ts";
import { valueIn } from "../light-element.ts";
import { errorMessage, errorMessageId } from "../messages.ts";
import type { Session } from "../session.ts";
import { addStyles } from "../styles/sheet.ts";
import { math } from "../typeset.ts";
import css from "./line.css";

addStyles(css);

/** A key types `before`. With `after`, it wraps the selection instead of replacing it. */
export interface Key {
  face: string;
  name: string;
  before: string;
  after?: string;
}

export interface LineField {
  name: string;
  label: string;
  keys: readonly Key[];
  /** Whether a long line wraps, and does not scroll sideways. */
  wraps?: boolean;
}

function press(session: Session, field: string, event: Event, { before, after }: Key): void {
  const input = (event.currentTarget as Element)
    .closest(".calculator")
    ?.querySelector<HTMLInputElement>(".line");
  if (!input) return;
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const selected = after === undefined ? "" : input.value.slice(start, end);
  // Straight after a name, "tr(" would become part of it.
  const gap = /^\w/.test(before) && /[\p{L}\d_]$/u.test(input.value.slice(0, start)) ? " " : "";
  input.setRangeText(gap + before + selected + (after ?? ""), start, end, "end");
  const caret = start + gap.length + before.length;
  if (!selected) input.setSelectionRange(caret, caret);
  input.focus();
  session.editFields({ [field]: input.value });
}

/** The line about the character at fault, with that character marked. */
function pointer(line: string, { where: { column } }: TropicalError): unknown {
  if (column === undefined) return nothing;
  const characters = [...line];
  const start = Math.max(0, column - 21);
  const before = (start > 0 ? "…" : "") + characters.slice(start, column - 1).join("");
  const after = characters.slice(column, column + 14).join("") + (column + 14 < characters.length ? "…" : "");
  return html`<code class="pointer">${before}<mark>${characters[column - 1] ?? " "}</mark>${after}</code>`;
}

export function lineEditor(
  session: Session,
  { name, label, keys, wraps }: LineField,
  line: string,
  error: TropicalError | undefined,
): TemplateResult {
  const { readonly } = session.settings;
  const keyView = (key: Key) => html`<button type="button" title=${key.name}
    @click=${(event: Event) => press(session, name, event, key)}><span aria-hidden="true">${math(key.face)}</span><span class="spoken">${key.name}</span></button>`;
  const onInput = (event: Event) => session.editFields({ [name]: valueIn(event) }, name);
  const [isInvalid, described] = [error !== undefined, error ? errorMessageId : nothing];
  const box = wraps
    ? html`<textarea class="line" part=${name} rows=${Math.min(5, Math.ceil((line.length + 1) / 30))}
        autocapitalize="off" autocorrect="off" spellcheck="false" ?readonly=${readonly} aria-invalid=${isInvalid}
        aria-describedby=${described} .value=${live(line)} @input=${onInput}></textarea>`
    : html`<input class="line" part=${name} autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
        ?readonly=${readonly} aria-invalid=${isInvalid} aria-describedby=${described} @input=${onInput}
        .value=${live(line.replace(/[\r\n]/g, (_, at) => (/\[[^\]]*$/.test(line.slice(0, at)) ? ";" : " ")))}>`;
  return html`<div class="calculator">
    <label><span class="quiet">${label}</span>${box}</label>
    ${readonly ? nothing : html`<div class="palette" role="group" aria-label="Symbols">${keys.map(keyView)}</div>`}
    ${error ? errorMessage(error, pointer(line, error)) : nothing}
  </div>`;
}
