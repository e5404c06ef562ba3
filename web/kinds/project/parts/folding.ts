// Which summaries are folded. The two tables and the chart of one element fold together.
import { html, nothing } from "lit";
import type { Session } from "../../../components/session.ts";
import { range } from "../../../components/viewport.ts";
import type { Plan } from "../words/plan.ts";

export class Folding {
  /** The rows in view, in order. */
  readonly rows: readonly number[];

  constructor(
    readonly plan: Plan,
    readonly folded: ReadonlySet<string>,
    readonly change: (folded: ReadonlySet<string>) => void,
  ) {
    const isHidden: boolean[] = [];
    if (folded.size > 0)
      for (const { row } of plan.outline) {
        const parent = plan.parentOf(row);
        isHidden[row] = parent >= 0 && (isHidden[parent] || this.isFolded(parent));
      }
    this.rows = range(0, plan.activities.length).filter((row) => !isHidden[row]);
  }

  isFolded(row: number): boolean {
    return this.folded.has(this.plan.activities[row]?.id ?? "");
  }

  toggle(row: number): void {
    const folded = new Set(this.folded);
    const id = this.plan.activities[row]?.id ?? "";
    if (!folded.delete(id)) folded.add(id);
    this.change(folded);
  }

  /** What leads a row's name: its indent, and for a summary the button that folds it. */
  handle(row: number): unknown {
    const { plan } = this;
    if (!plan.hasOutline) return nothing;
    const button = html`<button type="button" aria-expanded=${!this.isFolded(row)}
      aria-label="Subtasks of ${plan.label(row)}" @click=${() => this.toggle(row)}></button>`;
    return html`<span class="fold" .style=${`--level:${Math.min(8, plan.levelOf(row))}`}>${plan.isSummary(row) ? button : nothing}</span>`;
  }
}

const states = new WeakMap<Session, { folded: ReadonlySet<string>; byPlan: WeakMap<Plan, Folding> }>();

export function foldingOf(session: Session, plan: Plan): Folding {
  const state = states.get(session) ?? { folded: new Set(), byPlan: new WeakMap() };
  states.set(session, state);
  const change = (folded: ReadonlySet<string>) => {
    states.set(session, { folded, byPlan: new WeakMap() });
    session.notify();
  };
  const folding = state.byPlan.get(plan) ?? new Folding(plan, state.folded, change);
  state.byPlan.set(plan, folding);
  return folding;
}
