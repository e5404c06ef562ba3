// The calculator's line, with a palette for the symbols that a keyboard lacks.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { TropicalError } from "../../../wasm/api/errors.ts";
import { valueIn } from "../../components/light-element.ts";
import { errorMessage, errorMessageId } from "../../components/messages.ts";
import type { Session } from "../../components/session.ts";
import { math } from "../../components/typeset.ts";

/** A key types `before`. With `after`, it wraps the selection instead of replacing it. */
interface Key {
  face: string;
  name: string;
  before: string;
  after?: string;
}

const keys: Key[] = [
  { face: "\\oplus", name: "Sum, or type +", before: " ⊕ " },
  { face: "\\otimes", name: "Product, or type *", before: " ⊗ " },
  { face: "A^{n}", name: "Power, or type ^", before: "^" },
  { face: "A^{*}", name: "Kleene star, or type ^*", before: "^*" },
  { face: "A^{+}", name: "Kleene plus, or type ^+", before: "^+" },
  { face: "A^{-}", name: "Conjugate transpose, or type ^-", before: "⁻" },
  { face: "A^{T}", name: "Transpose, or type ^T", before: "^T" },
  { face: "\\backslash", name: "Greatest subsolution, or type \\", before: " \\ " },
  { face: "(\\;)", name: "Brackets", before: "(", after: ")" },
  { face: "\\|\\;\\|", name: "Norm, or type norm()", before: "norm(", after: ")" },
  { face: "\\mathrm{tr}", name: "Trace, or type tr()", before: "tr(", after: ")" },
  { face: "\\mathrm{Tr}", name: "Total trace, or type Tr()", before: "Tr(", after: ")" },
  { face: "\\mathrm{det}", name: "Determinant, or type det()", before: "det(", after: ")" },
  { face: "\\zero", name: "The semifield’s zero, or type eps", before: "𝟘" },
  { face: "\\one", name: "The semifield’s one, or type one", before: "𝟙" },
];

function press(session: Session, event: Event, { before, after }: Key): void {
  const input = (event.currentTarget as Element).closest(".calculator")?.querySelector("input");
  if (!input) return;
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const selected = after === undefined ? "" : input.value.slice(start, end);
  // Straight after a name, "tr(" would become part of it.
  const gap = /^\w/.test(before) && /[\p{L}\d_]$/u.test(input.value.slice(0, start)) ? " " : "";
  input.setRangeText(gap + before + selected + (after ?? ""), start, end, "end");
  const caret = start + gap.length + before.length;
  if (!selected) input.setSelectionRange(caret, caret);
  input.focus();
  session.editFields({ expression: input.value });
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

export function lineEditor(session: Session, line: string, error: TropicalError | undefined): TemplateResult {
  const { readonly } = session.settings;
  const keyView = (key: Key) => html`<button type="button" title=${key.name}
    @click=${(event: Event) => press(session, event, key)}><span aria-hidden="true">${math(key.face)}</span><span class="spoken">${key.name}</span></button>`;
  return html`<div class="calculator">
    <label><span class="quiet">Expression</span>
      <input class="line" part="expression" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
        ?readonly=${readonly} aria-invalid=${error !== undefined} aria-describedby=${error ? errorMessageId : nothing}
        .value=${live(line.replace(/[\r\n]/g, (_, at) => (/\[[^\]]*$/.test(line.slice(0, at)) ? ";" : " ")))}
        @input=${(event: Event) => session.editFields({ expression: valueIn(event) }, "expression")}>
    </label>
    ${readonly ? nothing : html`<div class="palette" role="group" aria-label="Symbols">${keys.map(keyView)}</div>`}
    ${error ? errorMessage(error, pointer(line, error)) : nothing}
  </div>`;
}
