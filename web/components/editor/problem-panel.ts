// The left half: which problem, its statement, and its data as a grid or as text.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Problem, ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { type Semifield, semifields } from "../../../wasm/api/problems.ts";
import { writeTextForm } from "../../formats/problem/text-form.ts";
import { button, named, select, toggle } from "../controls.ts";
import { valueIn } from "../light-element.ts";
import { errorMessage, errorMessageId } from "../messages.ts";
import type { Draft, Session } from "../session.ts";
import css from "../styles/editor.css";
import { addStyles } from "../styles/sheet.ts";
import { blocks } from "../typeset.ts";
import { guidance, meaningLine, noteVisit } from "./guidance.ts";
import { switchKind, switchSemifield } from "./switching.ts";

addStyles(css);

const written = new WeakMap<Draft, string>();

function textOf(session: Session): string {
  const { draft, editable } = session;
  if (draft.text !== undefined || !draft.problem) return draft.text ?? "";
  const text =
    written.get(draft) ?? (editable ? writeTextForm(draft.problem) : JSON.stringify(draft.problem));
  written.set(draft, text);
  return text;
}

function textEditor(session: Session): TemplateResult {
  const text = textOf(session);
  const { error } = session;
  const line = error?.where.line;
  const quoted = line ? text.split("\n", line)[line - 1]?.trim().slice(0, 200) : undefined;
  return html`<textarea class="text-form" part="text" aria-label="The problem as text" spellcheck="false"
      autocapitalize="off" wrap="off" rows=${Math.min(18, text.split("\n", 18).length + 1)}
      ?readonly=${session.settings.readonly} aria-invalid=${error !== undefined}
      aria-describedby=${error ? errorMessageId : nothing} .value=${live(text)}
      @input=${(event: Event) => session.edit({ problem: session.draft.problem, text: valueIn(event) }, "text")}
      @focus=${() => session.set({ editor: "text" })}></textarea>
    ${error ? errorMessage(error, quoted && html`<code>${quoted}</code>`) : nothing}`;
}

const semifieldsOf = (kind: ProblemKind) => kindNamed(kind).semifields ?? semifields;

const titleView = (title?: string) => (title ? html`<p class="title" part="title">${title}</p>` : nothing);

function summary(session: Session, { problem, title, semifield = "max-plus" }: Problem): TemplateResult {
  const { name, shortName = name } = session.kinds[problem];
  const expand = ({ target }: Event) => {
    const panel = (target as Element).closest(".problem");
    session.set({ isCompact: false });
    requestAnimationFrame(() => panel?.querySelector("select")?.focus());
  };
  return html`<div class="row naming">${titleView(title)}<div class="row summary" part="choices">
    <p class="eyebrow">${shortName}${semifieldsOf(problem).length > 1 ? `, in ${semifield}` : ""}</p>
    ${session.settings.readonly ? nothing : html`<button type="button" @click=${expand}>More controls</button>`}
  </div></div>`;
}

function kindChoice(session: Session, chosen: ProblemKind): TemplateResult {
  const names = named(Object.keys(session.kinds) as ProblemKind[], (kind) => session.kinds[kind].name);
  const choose = (kind: ProblemKind) => switchKind(session, kind);
  return html`<div class="row choices" part="choices">${select("Problem", names, chosen, choose, guidance(session)?.questionOptions(session, chosen))}</div>`;
}

function semifieldChoice(session: Session, { problem, semifield = "max-plus" }: Problem): unknown {
  const offered = semifieldsOf(problem);
  if (offered.length === 1) return nothing;
  const choose = (name: Semifield) => switchSemifield(session, name);
  return html`<div class="row choices" part="choices">${select("Semifield", named(offered, String), semifield, choose)}</div>`;
}

/** What is asked, above the data. */
function heading(session: Session): unknown {
  const { editable, settings } = session;
  if (!editable) return nothing;
  const { problem, view } = editable;
  const statement = view.wording.statement(problem, session.notation).filter(({ type }) => type !== "table");
  const isFixed = settings.readonly || settings.isCompact;
  return html`${
    isFixed
      ? summary(session, problem)
      : [titleView(problem.title), settings.introduce?.(problem), kindChoice(session, problem.problem)]
  }
    <div class="row asking">
      <div class="statement" part="statement">${blocks(statement)}</div>
      ${isFixed ? nothing : semifieldChoice(session, problem)}
    </div>`;
}

function tools(session: Session, editor: "grid" | "text"): TemplateResult {
  const { history } = session;
  return html`<div class="row editor-tools" part="tools">
    ${toggle("Edit as", { grid: "Grid", text: "Text" }, editor, (chosen) => session.set({ editor: chosen }))}
    ${button("Undo", history.canUndo && (() => session.undo()))}
    ${button("Redo", history.canRedo && (() => session.redo()))}
  </div>`;
}

/** The problem's data alone. A view shows an error beside the field that it names; the rest appear here. */
export function dataEditor(session: Session): unknown {
  const { editable, error } = session;
  if (!editable) return session.draft.text === undefined && !error ? nothing : textEditor(session);
  if (session.settings.editor === "text") return textEditor(session);
  const isPlaced = error?.where.field !== undefined;
  const retry = button("Solve again", () => session.solve());
  return html`${editable.view.editor(session, editable.problem)}${error && !isPlaced ? errorMessage(error, retry) : nothing}`;
}

export function problemPanel(session: Session): TemplateResult {
  const { editable, settings } = session;
  return html`<div class="problem ${settings.isCompact ? "compact" : ""}" part="problem" role="group" aria-label="Problem"
    @focusin=${(event: Event) => noteVisit(session, event)}>
    ${heading(session)}
    ${dataEditor(session)}
    ${meaningLine(session)}
    ${settings.readonly ? nothing : tools(session, editable ? settings.editor : "text")}
  </div>`;
}
