// "Try your own x": the vector to type over, and what holds there.
import { html, nothing, type TemplateResult } from "lit";
import { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Scalar } from "../../../../wasm/api/problems.ts";
import { button } from "../../../components/controls.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import "../../../components/editor/grid.ts";
import { rowsOf } from "../../../components/editor/shapes.ts";
import { phrase } from "../../../components/typeset.ts";
import { read } from "../../../formats/problem/read.ts";
import type { Mark } from "../../../report/report.ts";
import { familyKey, wordVerdict } from "../words/verdict.ts";
import type { Exploration, Standing } from "./exploration.ts";

const messageId = "own-x-message";

/** A whole vector replaces x wherever it is pasted, and a shorter one starts at the cell. */
async function paste(
  exploration: Exploration,
  x: readonly Scalar[],
  { column }: Cell,
  text: string,
): Promise<void> {
  try {
    const { problem } = await read(text.replace(/^\s*x\s*=/, ""));
    const entries = rowsOf(Reflect.get(problem, "A")).flat();
    const start = entries.length === x.length ? 0 : column;
    if (entries.length === 0 || start + entries.length > x.length) {
      const message = `x has ${x.length} entries, so the ${entries.length} pasted do not fit from entry ${start + 1}.`;
      throw new TropicalError("shape-mismatch", message, { field: "x" });
    }
    exploration.type(x.toSpliced(start, entries.length, ...entries));
  } catch (error) {
    exploration.fail(error);
  }
}

export function ownVectorView(exploration: Exploration, { place, verdict }: Standing): TemplateResult {
  const { solved, error } = exploration;
  const x = exploration.typed ?? place.x;
  const faults = verdict.violations
    .slice(0, 1000)
    .map(({ row }): Mark => ({ kind: "fault", row, column: 1 }));
  return html`<div class="own-vector">
    <span class="subheading">Try your own <i>x</i></span>
    <tropical-grid .name=${"x"} .rows=${[x]} .isVector=${true} .notation=${solved.notation}
      .columnLabels=${solved.problem.labels} .marks=${error ? [] : faults}
      .fault=${error && { ...error.where, messageId }}
      .onEdit=${({ column }: Cell, value: Scalar) => exploration.type(x.with(column, value))}
      .onPaste=${(at: Cell, text: string) => paste(exploration, x, at, text)}></tropical-grid>
  </div>`;
}

function verdictBody(exploration: Exploration, { place, verdict }: Standing, follow: Follow): TemplateResult {
  const { solved, family } = exploration;
  const { tone, headline, details } = wordVerdict({
    ...solved,
    verdict,
    family,
    x: place.x,
    past: place.past,
  });
  const keys = verdict.families.map(familyKey);
  const entered = family && !keys.includes(familyKey(family)) ? keys[0] : undefined;
  const go = entered && follow(entered);
  return html`<div class="verdict" data-tone=${tone}>
    <p class="subheading">${phrase(headline)}</p>
    ${details.map((detail) => html`<p>${phrase(detail)}</p>`)}
    ${go ? button(`Explore family ${entered}`, go) : nothing}
    ${verdict.feasible ? nothing : button("Make it feasible", () => exploration.makeFeasible())}
  </div>`;
}

/** Gives the way to the family with this key, if the page has it. */
export type Follow = (key: string) => (() => void) | undefined;

export function verdictView(exploration: Exploration, follow: Follow): TemplateResult {
  const { standing, error } = exploration;
  return html`<div class="verdict-place" role="status">${
    error
      ? html`<p class="message error" part="error" id=${messageId}>${error.message}</p>`
      : standing && verdictBody(exploration, standing, follow)
  }</div>`;
}
