// How far a lecture has come: the problem, then each step (and in a step, each entry), then the answer.
import { canExplain } from "../../components/derivation/explainer.ts";
import type { Entry } from "../../components/derivation/figure.ts";
import type { Solved } from "../../components/session.ts";
import type { StepReport } from "../../report/report.ts";

export class Cursor {
  isEntryByEntry = false;
  /** A step is remembered by its id, since an edit may add or remove steps before it. */
  #at: "problem" | "answer" | { id: string; slide: number } = "problem";
  #entries = 0;

  constructor(private readonly solved: () => Solved | undefined) {}

  /** A plan's C has a power for each task, and they show a room nothing. */
  get steps(): StepReport[] {
    const { problem, report } = this.solved() ?? {};
    return (
      report?.steps.filter(({ step }) => problem?.problem !== "project" || !step.id.startsWith("power-")) ??
      []
    );
  }

  get stepCount(): number {
    return this.steps.length;
  }

  /** 0 for the problem, the step's number, or one more than the last step for the answer. */
  get slide(): number {
    const at = this.#at;
    if (at === "problem") return 0;
    if (at === "answer") return this.stepCount + 1;
    const found = this.steps.findIndex(({ step }) => step.id === at.id);
    return found < 0 ? Math.min(at.slide, this.stepCount + 1) : found + 1;
  }

  get step(): StepReport | undefined {
    return this.steps[this.slide - 1];
  }

  get isAtAnswer(): boolean {
    return this.slide > this.stepCount;
  }

  /** The entries of this step that come one at a time, in order; none if it comes whole. */
  get entries(): Entry[] {
    const [solved, report] = [this.solved(), this.step];
    if (!this.isEntryByEntry || !solved || !report?.figure || !canExplain(solved, report.step)) return [];
    return report.figure.rows.flatMap((row, i) => row.map((_, j) => ({ row: i + 1, column: j + 1 })));
  }

  get entriesShown(): number {
    return Math.min(this.#entries, this.entries.length);
  }

  go(slide: number): void {
    const id = this.steps[slide - 1]?.step.id;
    this.#at = id === undefined ? (slide <= 0 ? "problem" : "answer") : { id, slide };
    this.#entries = 0;
  }

  next(): void {
    if (this.entriesShown < this.entries.length) this.#entries = this.entriesShown + 1;
    else this.go(this.slide + 1);
  }

  back(): void {
    if (this.entriesShown > 0) {
      this.#entries = this.entriesShown - 1;
      return;
    }
    this.go(this.slide - 1);
    this.#entries = this.entries.length;
  }

  toggleEntries(): void {
    this.isEntryByEntry = !this.isEntryByEntry;
    this.#entries = 0;
  }
}
