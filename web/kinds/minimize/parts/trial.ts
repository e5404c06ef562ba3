// "Try your own x": a vector to type over, and what the core finds there.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { TropicalError } from "../../../../wasm/api/errors.ts";
import type { MinimizeVerdict } from "../../../../wasm/api/kinds/minimize.ts";
import type { Scalar } from "../../../../wasm/api/problems.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import { asTropicalError } from "../../../components/failures.ts";
import { define, LightElement } from "../../../components/light-element.ts";
import { solver } from "../../../components/solver.ts";
import { phrase } from "../../../components/typeset.ts";
import type { Mark } from "../../../report/report.ts";
import type { MinimizeCase } from "../words/answer.ts";
import { objections, verdictHeadline } from "../words/failures.ts";

const messageId = "own-x-message";

class Trial extends LightElement {
  @property({ attribute: false }) solved: MinimizeCase | undefined;
  /** What x is until the user types. */
  @property({ attribute: false }) start: readonly Scalar[] = [];

  @state() private x: readonly Scalar[] = [];
  @state() private finding: { verdict?: MinimizeVerdict; error?: TropicalError } = {};

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("start")) this.#judge(this.start);
  }

  async #judge(x: readonly Scalar[]): Promise<void> {
    this.x = x;
    if (!this.solved) return;
    const finding = await solver.call("check", [this.solved.problem, x]).then(
      (verdict) => ({ verdict: verdict as MinimizeVerdict }),
      (error) => ({ error: asTropicalError(error) }),
    );
    if (this.x === x) this.finding = finding;
  }

  override render(): unknown {
    if (!this.solved) return nothing;
    const { problem, notation } = this.solved;
    const { verdict, error } = this.finding;
    const { notes = [], blames = [] } = verdict ? objections(verdict, notation) : {};
    return html`<tropical-grid .name=${"x"} .rows=${[this.x]} .isVector=${true} .notation=${notation}
        .columnLabels=${problem.labels} .marks=${blames.map((row): Mark => ({ kind: "fault", row, column: 1 }))}
        .fault=${error && { ...error.where, messageId }}
        .onEdit=${({ column }: Cell, value: Scalar) => this.#judge(this.x.with(column, value))}></tropical-grid>
      <div role="status">
        ${error ? html`<p class="message error" part="error" id=${messageId}>${error.message}</p>` : nothing}
        ${verdict ? html`<p class="subheading">${phrase(verdictHeadline(verdict, notation))}</p>` : nothing}
        ${notes.map((note) => html`<p>${phrase(note)}</p>`)}
      </div>`;
  }
}

define("tropical-trial", Trial);

export const trialView = (solved: MinimizeCase, start: readonly Scalar[]): TemplateResult =>
  html`<tropical-trial .solved=${solved} .start=${start}></tropical-trial>`;
