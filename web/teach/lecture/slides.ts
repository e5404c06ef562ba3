// What the stage shows. The steps and the answer are the page's own, set larger.
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { keyed } from "lit/directives/keyed.js";
import { pickedEntry } from "../../components/derivation/explainer.ts";
import { type Entry, figureView } from "../../components/derivation/figure.ts";
import { stepView } from "../../components/derivation/steps.ts";
import type { Session, Solved } from "../../components/session.ts";
import { answerPanel } from "../../components/solution-panel.ts";
import { blocks, math } from "../../components/typeset.ts";
import type { Report, StepReport } from "../../report/report.ts";
import type { Cursor } from "./cursor.ts";

const largestRepeated = 8;
const keyMeanings = { "→": "next", "←": "back", E: "entry by entry", Esc: "end" };

export function statementView(session: Session): TemplateResult {
  const { editable, notation } = session;
  const statement = editable?.view.wording.statement(editable.problem, notation) ?? [];
  return html`<div class="statement">${blocks(statement.filter(({ type }) => type !== "table"))}</div>`;
}

function opening(session: Session): TemplateResult {
  return html`<div class="opening">
    <p class="eyebrow">Problem</p>
    ${statementView(session)}
    <p class="quiet keys">${Object.entries(keyMeanings).map(([key, meaning]) => html`<span><kbd>${key}</kbd> ${meaning}</span> `)}</p>
    <p class="quiet">Change a number at any time to see what follows from it.</p>
  </div>`;
}

/** What the step is computed from, unless that is in view already. */
function operandViews(
  session: Session,
  solved: Solved,
  cursor: Cursor,
  { step, exhibit }: StepReport,
): unknown[] {
  const { problem, report, notation } = solved;
  const typed = "variables" in problem ? (problem.variables ?? {}) : problem;
  return [...new Set(exhibit ? [] : step.operands)].map((name) => {
    const earlier = cursor.steps.find((each) => each.step.id === name)?.figure;
    const figure = earlier ?? (Object.hasOwn(typed, name) ? undefined : report.inputs[name]);
    // A plan's matrices are nowhere else on the screen.
    const isFirstSight =
      !earlier &&
      report.steps.find((each) => !each.step.id.startsWith("power-") && each.step.operands.includes(name))
        ?.step === step;
    if (
      !figure ||
      (!isFirstSight && Math.max(figure.rows.length, figure.rows[0]?.length ?? 0) > largestRepeated)
    )
      return nothing;

    const marks = session.addedMarksOn(name);
    return html`<div class="operand">${figureView(figure, notation, { marks })}</div>`;
  });
}

/** The step's value before the edit, if it was another and takes no more than a line. */
function formerView(before: Report | undefined, now: StepReport, { notation }: Solved): unknown {
  const former = before?.steps.find(({ step }) => step.id === now.step.id);
  if (!former || former.figure?.shape === "matrix") return nothing;
  if (JSON.stringify(former.step.value) === JSON.stringify(now.step.value)) return nothing;
  return html`<div class="former row"><span>Before the change:</span>${
    former.figure ? figureView(former.figure, notation) : math(former.conclusion ?? "")
  }</div>`;
}

function stepSlide(
  session: Session,
  solved: Solved,
  cursor: Cursor,
  report: StepReport,
  before: Report | undefined,
): TemplateResult {
  const key = (entry: Entry | undefined) => `${entry?.row},${entry?.column}`;
  const hidden = new Set(cursor.entries.slice(cursor.entriesShown).map(key));
  const isWhole = hidden.size === 0;
  hidden.delete(key(pickedEntry(session, report.step)));
  const content = (entry: Entry) =>
    hidden.has(key(entry)) ? html`<span class="to-come">?</span>` : undefined;
  const classes = {
    "by-entry": cursor.entries.length > 0,
    crowded: cursor.entriesShown > 0 && cursor.entries.length > 12,
  };
  return html`<div class="step-slide ${classMap(classes)}">
    <ol class="steps">${stepView(session, solved, report, content)}</ol>
    ${operandViews(session, solved, cursor, report)}
    ${isWhole ? formerView(before, report, solved) : nothing}
  </div>`;
}

/** `before` is the report from before a "what if". */
export function slideView(session: Session, cursor: Cursor, before: Report | undefined): unknown {
  const { solved } = session;
  const { step } = cursor;
  if (!solved || cursor.slide === 0) return opening(session);
  return step
    ? keyed(step.step.id, stepSlide(session, solved, cursor, step, before))
    : answerPanel(session, solved);
}

export function slideName(cursor: Cursor): string {
  if (cursor.slide === 0) return "Problem";
  if (cursor.isAtAnswer) return "Answer";
  const { entries, entriesShown } = cursor;
  const entry = entries.length > 1 && entriesShown > 0 ? `, entry ${entriesShown} of ${entries.length}` : "";
  return `Step ${cursor.slide} of ${cursor.stepCount}${entry}`;
}
