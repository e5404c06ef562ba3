// The derivation: numbered steps, each with why, the formula, what it rests on, and the value.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { texToPlain } from "../../report/plain.ts";
import type { StepReport } from "../../report/report.ts";
import { button, select, toggle } from "../controls.ts";
import { copyMenu } from "../copying.ts";
import type { Session, Solved } from "../session.ts";
import css from "../styles/derivation.css";
import { addStyles } from "../styles/sheet.ts";
import { math, phrase } from "../typeset.ts";
import { whenLoaded } from "../when-loaded.ts";
import { canExplain, explanationView, pickEntry, pickedEntry } from "./explainer.ts";
import { type Entry, type FigureOptions, figureView } from "./figure.ts";

addStyles(css);

const mostEntriesAlwaysDrawn = 36;
const citations = () => import("./citation.ts");

/** One step. `content` can put something else in the place of its entries. */
export function stepView(
  session: Session,
  solved: Solved,
  { step, title, why, basis, formula, exhibit, conclusion, figure }: StepReport,
  content?: FigureOptions["content"],
): TemplateResult {
  const pick = canExplain(solved, step) ? (entry: Entry) => pickEntry(session, step, entry) : undefined;
  const marks = session.addedMarksOn(step.id);
  const options = { marks, pick, picked: pickedEntry(session, step), content };
  // An edit changes few of the steps, and their entries are most of the page.
  const look =
    content ?? JSON.stringify([step, figure, marks, options.picked, solved.notation, Boolean(pick)]);
  const isLarge = (figure?.rows.flat().length ?? 0) > mostEntriesAlwaysDrawn;
  const isCited = session.settings.cited === step.id;
  const cite = () => session.set({ cited: isCited ? undefined : step.id });
  return html`<li class="step ${isLarge && !content ? "large" : ""}" part="step" data-step=${step.id}>
    <div class="step-heading">
      <p class="step-title">${phrase(title)}</p>
      ${basis ? html`<button type="button" class="basis quiet" aria-expanded=${isCited} @click=${cite}>${basis}</button>` : nothing}
      ${figure?.shape === "matrix" ? copyMenu(session, { name: texToPlain(figure.symbol), rows: figure.rows }) : nothing}
    </div>
    ${basis && isCited ? whenLoaded(session, citations)?.statementView(session, solved, basis) : nothing}
    <p class="why">${phrase(why)}</p>
    <div class="step-maths">
      ${formula ? html`<p class="formula rule">${math(formula)}</p>` : nothing}
      ${exhibit ? figureView(exhibit, solved.notation) : nothing}
      ${figure ? guard([look], () => figureView(figure, solved.notation, options)) : nothing}
      ${conclusion ? html`<p class="formula conclusion">${math(conclusion)}</p>` : nothing}
    </div>
    ${figure && pick ? explanationView(session, solved, step, figure) : nothing}
  </li>`;
}

export function displayControls(session: Session): TemplateResult {
  const { display } = session.settings;
  const { isMax, isPlus, semifield } = session.notation;
  const ordinary = `${isMax ? "max" : "min"}, ${isPlus ? "+" : "×"}`;
  const value = { "max-plus": "−∞", "max-times": "0", "min-plus": "+∞", "min-times": "+∞" }[semifield];
  return html`<div class="row display-controls" part="tools">
    ${toggle("Notation", { tropical: "⊕, ⊗", ordinary }, display.notation, (notation) =>
      session.set({ display: { ...display, notation } }),
    )}
    ${select("Zero as", { value, epsilon: "ε", symbol: "𝟘" }, display.zero, (zero) =>
      session.set({ display: { ...display, zero } }),
    )}
  </div>`;
}

function revealControls(session: Session, count: number): TemplateResult {
  const shown = Math.min(session.settings.revealed, count);
  const reveal = (revealed: number) => () => session.set({ revealed });
  const controls = createRef();
  const next = () => {
    reveal(shown + 1)();
    // The controls stand under the new step, which may be below the edge of a slide or of the window.
    const row = controls.value;
    requestAnimationFrame(() => row?.scrollIntoView({ block: "nearest" }));
  };
  return html`<div class="row reveal" ${ref(controls)}>
    ${button("Next step", shown < count && next)}
    ${button("Back", shown > 0 && reveal(shown - 1))}
    ${button("Show all", shown < count && reveal(count))}
    <span class="quiet" role="status">${shown} of ${count} steps</span>
  </div>`;
}

export function derivationPanel(session: Session, solved: Solved): unknown {
  const { steps: mode, revealed, shown } = session.settings;
  if (mode === "none" || !shown.includes("steps")) return nothing;
  const { steps, omission } = solved.report;
  const list = () =>
    steps.length === 0 && !omission
      ? nothing
      : html`<div class="derivation" part="derivation" role="group" aria-label="Derivation">
        <div class="section-heading"><p class="eyebrow">Derivation</p>${displayControls(session)}</div>
        <p class="quiet ${omission ? "" : "hint"}">${omission ? phrase(omission) : "Click any computed entry to see where it comes from."}</p>
        <ol class="steps">${repeat(
          mode === "all" ? steps : steps.slice(0, revealed),
          ({ step }) => step.id,
          (step) => stepView(session, solved, step),
        )}</ol>
        ${mode === "all" ? nothing : revealControls(session, steps.length)}
      </div>`;
  return solved.view.derivation ? solved.view.derivation(session, solved, list) : list();
}
