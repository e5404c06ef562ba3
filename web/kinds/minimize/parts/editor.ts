// A, and the other parts one by one as they are added.
import { html, nothing, type TemplateResult } from "lit";
import type { ProblemKind } from "../../../../wasm/api/kinds/index.ts";
import type { MinimizeProblem } from "../../../../wasm/api/kinds/minimize.ts";
import type { Scalar } from "../../../../wasm/api/problems.ts";
import { button } from "../../../components/controls.ts";
import { adoptAsA, adoptMatrices } from "../../../components/editor/adopting.ts";
import { matrixEditor } from "../../../components/editor/matrix-fields.ts";
import { type Fields, fieldRows, sizesOf, widthOf } from "../../../components/editor/shapes.ts";
import { errorMessage, errorMessageId } from "../../../components/messages.ts";
import type { Session } from "../../../components/session.ts";
import { math } from "../../../components/typeset.ts";
import type { Notation } from "../../../report/notation.ts";

function meaningsIn({ isMax, semifield }: Notation) {
  const [under, over] = isMax ? ["shortfall", "excess"] : ["excess", "shortfall"];
  const [lower, upper] = isMax ? ["lower", "upper"] : ["upper", "lower"];
  return {
    A: semifield === "max-times" ? "comparisons between unknowns" : "terms between unknowns, such as lags",
    p: `targets, where any ${under} counts`,
    q: `targets, where any ${over} counts`,
    r: "a term that always counts",
    C: "constraints between unknowns",
    g: `${lower} bounds`,
    h: `${upper} bounds`,
  };
}

function constantEditor(session: Session, r: Scalar | undefined, meaning: string): unknown {
  const { error, settings } = session;
  const set = (value: Scalar | undefined, run?: string) => session.editFields({ r: value }, run);
  if (r === undefined) {
    if (settings.readonly) return nothing;
    return html`<div class="row additions">${button(html`+ ${math("r")} ${meaning}`, () => set(null), `Add r ${meaning}`)}</div>`;
  }
  const isAtFault = error?.where.field === "r";
  return html`<div class="matrix-field" data-field="r">
    <div class="matrix-heading"><span class="matrix-name">${math("r")}</span><span class="quiet">${meaning}</span></div>
    <tropical-grid .name=${"r"} .rows=${[[r]]} .isVector=${true} .notation=${session.notation}
      .marks=${session.marksOn("r")} .fault=${isAtFault ? { row: 1, messageId: errorMessageId } : undefined}
      .onEdit=${settings.readonly ? undefined : (_: unknown, value: Scalar) => set(value, "r")}></tropical-grid>
    ${isAtFault ? errorMessage(error) : nothing}
    ${settings.readonly ? nothing : html`<div class="matrix-tools">${button("Remove", () => set(undefined), "Remove r")}</div>`}
  </div>`;
}

export function editor(session: Session, problem: MinimizeProblem): TemplateResult {
  const meanings = meaningsIn(session.notation);
  return html`<div class="optional-parts">
    ${matrixEditor(session, problem, meanings)}${constantEditor(session, problem.r, meanings.r)}
  </div>`;
}

/** Lags with no A become the spread of starts. Weights that went with a B, and vectors that do not fit, stay behind. */
export function adopt(kind: ProblemKind, fields: Fields): MinimizeProblem {
  const problem: Record<string, unknown> = { ...(fields.C ? adoptMatrices : adoptAsA)(kind, fields) };
  const { n } = sizesOf(problem);
  for (const name of ["p", "q", "g", "h"]) {
    const isWeight = fields.B !== undefined && (name === "p" || name === "q");
    if (isWeight || widthOf(fieldRows(name, problem[name])) !== n) delete problem[name];
  }
  return problem as unknown as MinimizeProblem;
}
