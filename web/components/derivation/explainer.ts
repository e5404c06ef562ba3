// The entry that the user has picked, worked out by the core.
import { html, nothing, type TemplateResult } from "lit";
import { entryQuery } from "../../../wasm/api/entry-query.ts";
import type { Explanation } from "../../../wasm/api/explanation.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { entryName, sourceMarks, workings } from "../../report/entry.ts";
import { pathTex } from "../../report/formulas.ts";
import { say, tex } from "../../report/phrase.ts";
import { type Figure, figureOf, type Marks, valueNamed } from "../../report/report.ts";
import { button } from "../controls.ts";
import type { Session, Solved } from "../session.ts";
import { solver } from "../solver.ts";
import { math, phrase } from "../typeset.ts";
import { type Entry, figureView } from "./figure.ts";

interface Pick extends Entry {
  stepId: string;
  explanation?: Explanation;
}

const picks = new WeakMap<Session, Pick | undefined>();

export function canExplain(solved: Solved, step: Step): boolean {
  const isPlain = solved.view.wording.unexplained?.some((operation) => operation === step.operation);
  return !isPlain && entryQuery(solved, step, 1, 1) !== undefined;
}

export function pickedEntry(session: Session, step: Step): Entry | undefined {
  const pick = picks.get(session);
  return pick?.stepId === step.id ? pick : undefined;
}

export function clearPick(session: Session): void {
  picks.set(session, undefined);
  session.marks.delete("explanation");
  session.notify();
}

function marksOf(step: Step, explanation: Explanation): Marks {
  const marks = new Map<string, Marks[string]>();
  for (const [position, name] of step.operands.entries()) {
    marks.set(name, [...(marks.get(name) ?? []), ...sourceMarks(explanation, position)]);
  }
  return Object.fromEntries(marks);
}

/** Explains an entry until another is picked, or the answer changes. */
export async function pickEntry(session: Session, step: Step, entry: Entry): Promise<void> {
  const query = session.solved && entryQuery(session.solved, step, entry.row, entry.column);
  if (!query) return;
  if (!picks.has(session)) session.addEventListener("solve", () => clearPick(session));
  const pick: Pick = { ...entry, stepId: step.id };
  const previous = picks.get(session);
  picks.set(session, previous?.stepId === step.id ? { ...previous, ...entry } : pick);
  const awaited = picks.get(session);
  const explanation = await solver.call("explain", [query]).catch((error) => session.complain(error));
  if (picks.get(session) !== awaited) return;
  if (!explanation) return clearPick(session);
  picks.set(session, { ...pick, explanation });
  session.marks.set("explanation", marksOf(step, explanation));
  session.notify();
}

function pathNote(step: Step, { path }: Explanation, { row, column }: Entry, { notation }: Solved): unknown {
  if (step.operation !== "star") return nothing;
  if (path.length === 0) return html`<p>No path leads from ${column} to ${row}.</p>`;
  if (path.length === 1) return html`<p>Staying at ${row} is best: no cycle through it does better.</p>`;
  const best = notation.isMax ? "heaviest" : "lightest";
  return html`<p>${phrase(say`The ${best} path from ${column} to ${row} is $${pathTex(path)}$.`)}</p>`;
}

/** The operands again, since on a phone or in a long derivation they are out of sight. */
function operandViews(solved: Solved, step: Step, explanation: Explanation): unknown[] {
  return step.operands.map((name, position) => {
    const value = valueNamed(solved.result, name);
    const marks = sourceMarks(explanation, position);
    if (value === undefined || marks.length === 0) return nothing;
    const figure = figureOf(solved.view.wording.symbol(name, solved), value, marks);
    const isSmall = figure.rows.length <= 6 && (figure.rows[0]?.length ?? 0) <= 6;
    return isSmall ? figureView(figure, solved.notation) : nothing;
  });
}

export function explanationView(
  session: Session,
  solved: Solved,
  step: Step,
  figure: Figure,
): TemplateResult {
  const pick = picks.get(session);
  const explanation = pick?.stepId === step.id ? pick.explanation : undefined;
  const sides = pick &&
    explanation && [entryName(figure, pick.row, pick.column), ...workings(explanation, solved.notation)];
  return html`<div aria-live="polite">${
    pick && explanation && sides
      ? html`<div class="explanation" part="explanation">
          ${pathNote(step, explanation, pick, solved)}
          <p class="formula">${math(sides.join(tex` \allowbreak = `))}</p>
          <div class="row operands" aria-hidden="true" inert>${operandViews(solved, step, explanation)}</div>
          ${button("×", () => clearPick(session), "Close the explanation")}
        </div>`
      : nothing
  }</div>`;
}

/** A step's value somewhere else than in the derivation. `place` keeps its explanation apart from the step's own. */
export function explainedFigure(
  session: Session,
  source: Step | undefined,
  figure: Figure,
  place = "",
): unknown {
  const { solved } = session;
  if (!solved || !source || !canExplain(solved, source)) return figureView(figure, session.notation);
  const step = { ...source, id: source.id + place };
  const pick = (entry: Entry) => pickEntry(session, step, entry);
  return [
    figureView(figure, solved.notation, { pick, picked: pickedEntry(session, step) }),
    explanationView(session, solved, step, figure),
  ];
}
