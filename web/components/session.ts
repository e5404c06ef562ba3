// The state of one element: what the user has entered, and the answer to it. Views read it and call its methods.

import { TropicalError } from "../../wasm/api/errors.ts";
import { requireProblem } from "../../wasm/api/fields.ts";
import type { Problem, ProblemKind, Result } from "../../wasm/api/kinds/index.ts";
import type { SolveOptions } from "../../wasm/api/problems.ts";
import type { ResultBase } from "../../wasm/api/results.ts";
import { type Reading, read, withLine } from "../formats/problem/read.ts";
import { type Display, defaultDisplay, Notation } from "../report/notation.ts";
import type { Wording } from "../report/report.ts";
import { buildReport, type Case, type Marks, type Report } from "../report/report.ts";
import { asTropicalError } from "./failures.ts";
import type { Guide } from "./guide.ts";
import { History } from "./history.ts";
import { solver } from "./solver.ts";

/** What was entered. Text, if there is any, is the truth, and `problem` is its last good reading. */
export interface Draft {
  problem?: Problem | undefined;
  text?: string | undefined;
  /** Set where this changes the draft before it, and does not put another problem in its place. */
  isRevision?: true;
}

/** How one kind of problem appears on the page. */
export interface View<Given = Problem, Found extends ResultBase = Result> {
  wording: Wording<Given, Found>;
  /** The problem's fields. The problem may hold anything that a user typed. */
  editor(session: Session, problem: Given): unknown;
  /**
   * What follows the headline. For `show`, an element marked `part="chart"` is a chart, and all else is the answer.
   * A `disclosure`, or an element of the class `further`, appears only where both are shown.
   */
  answer(session: Session, solved: Case<Given, Found>): unknown;
  /** A problem of this kind for someone who switches to it, made from the fields entered so far. */
  adopt(kind: ProblemKind, fields: Readonly<Record<string, unknown>>): Given;
  /** Replaces the usual list of steps, to which `steps` is the way. */
  derivation?(session: Session, solved: Case<Given, Found>, steps: () => unknown): unknown;
}

/** A kind of problem, as far as a session needs to know it. */
export interface ShownKind {
  /** In the list of problems. */
  name: string;
  /** Above an embedded problem, if not its name. */
  shortName?: string;
  guide(): Promise<Guide>;
  view(): Promise<View>;
}

export interface Solved extends Case {
  view: View;
  report: Report;
  /** The family, counting from 1, that the chart and the end of the derivation show. */
  family: number;
}

export interface Notice {
  tone: "info" | "error";
  lines: string[];
  /** Buttons, such as those for other readings of a paste. */
  choices?: { label: string; run(): unknown }[];
}

/** What takes the place of the usual layout: a lecture, or an exercise. */
export interface Mode {
  render(session: Session): unknown;
  /** Whether the answer's marks on the inputs would give away what is still to come. */
  readonly hidesAnswer?: boolean;
}

/** What an author can choose to show. */
export const parts = ["problem", "answer", "chart", "steps"] as const;
export type Part = (typeof parts)[number];

/** What the user or the author has chosen about the presentation. */
interface Settings {
  display: Display;
  editor: "grid" | "text";
  steps: "all" | "one-by-one" | "none";
  /** How many steps are in view when they come one by one. */
  revealed: number;
  /** Whether steps that a view keeps in a closed section were asked for. */
  opensSteps: boolean;
  readonly: boolean;
  /** In a column of text, only the numbers are offered for editing until the reader asks for more. */
  isCompact: boolean;
  shown: readonly Part[];
  /** The app's own words on a problem. Where there are any, every matrix is explained before it is touched. */
  introduce: ((problem: Problem) => unknown) | undefined;
  /** The cells that have had the focus, by field, the latest last. */
  visited: ReadonlyMap<string, string>;
  /** The step whose citation is open. */
  cited: string | undefined;
  notice: Notice | undefined;
  mode: Mode | undefined;
}

const marksIn = (layer: Marks, name: string) => (Object.hasOwn(layer, name) && layer[name]) || [];

/** Families come in windows, which are short where each family is long. */
function optionsFor(problem: Problem, family: number): Required<SolveOptions> {
  const size = (value: unknown) => (Array.isArray(value) ? Math.max(value.length, value[0]?.length ?? 0) : 0);
  const maxFamilies = Object.values(problem).some((value) => size(value) > 100) ? 4 : 100;
  return {
    steps: true,
    maxFamilies,
    firstFamily: family - ((family - 1) % maxFamilies),
    derivedFamily: family,
  };
}

/** Fires "change" whenever there is something new to show, "edit" when the draft changes, and "solve". */
export class Session extends EventTarget {
  history = new History<Draft>({});
  settings: Readonly<Settings> = {
    display: defaultDisplay,
    editor: "grid",
    steps: "all",
    revealed: 0,
    opensSteps: false,
    readonly: false,
    isCompact: false,
    shown: parts,
    introduce: undefined,
    visited: new Map(),
    cited: undefined,
    notice: undefined,
    mode: undefined,
  };

  /** The draft, once it has the fields of a problem, with the view that edits it. */
  editable: { problem: Problem; view: View } | undefined;
  /** The last answer. It belongs to an earlier draft while `isStale`. */
  solved: Solved | undefined;
  error: TropicalError | undefined;
  /** Set while the solver works. A fraction appears once the work has proved long. */
  work: { fraction?: number } | undefined;
  /** Marks on inputs and steps, by who set them. */
  readonly marks = new Map<string, Marks>();

  #running = new AbortController();

  constructor(readonly kinds: Readonly<Record<ProblemKind, ShownKind>>) {
    super();
  }

  get draft(): Draft {
    return this.history.present;
  }

  get isStale(): boolean {
    return this.work !== undefined || this.error !== undefined;
  }

  get notation(): Notation {
    return new Notation(this.editable?.problem.semifield ?? "max-plus", this.settings.display);
  }

  notify(): void {
    this.dispatchEvent(new Event("change"));
  }

  set(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    if (settings.display && this.solved) this.#present(this.solved);
    this.notify();
  }

  /** Says why an action failed. Unlike `fail`, it leaves the answer standing. */
  complain(error: unknown): void {
    this.set({ notice: { tone: "error", lines: [asTropicalError(error).message] } });
  }

  /** Starts afresh, with nothing to undo. */
  open(draft: Draft): void {
    this.history = new History(draft);
    this.settings = { ...this.settings, revealed: 0 };
    this.#changed();
  }

  /** A change that can be undone; see `History.push` for `run`. */
  edit(draft: Draft, run?: string): void {
    this.history.push(draft, run);
    this.#changed();
  }

  /** Changes some fields of the problem. `undefined` removes one. */
  editFields(fields: Record<string, unknown>, run?: string): void {
    const entries = Object.entries({ ...this.draft.problem, ...fields }).filter(
      ([, value]) => value !== undefined,
    );
    this.edit({ problem: Object.fromEntries(entries) as unknown as Problem, isRevision: true }, run);
  }

  undo(): void {
    this.history.undo();
    this.#changed();
  }

  redo(): void {
    this.history.redo();
    this.#changed();
  }

  showFamily(family: number): void {
    this.solve(family);
  }

  /** Gives up the present problem for one that is on its way. */
  expect(): void {
    this.#running.abort();
    this.error = undefined;
    this.work = {};
    this.notify();
  }

  cancel(): void {
    this.#running.abort();
    if (this.work) this.fail(new TropicalError("cancelled", "The calculation was cancelled."));
  }

  fail(error: unknown): void {
    this.error = asTropicalError(error);
    this.work = undefined;
    this.notify();
  }

  /** All marks on an input or a step. */
  marksOn(name: string): NonNullable<Marks[string]> {
    // The answer's own marks would be mistaken for part of an explanation.
    const { mode, shown } = this.settings;
    const isUnanswered = mode ? mode.hidesAnswer : shown.every((part) => part === "problem");
    const isQuiet = this.error || this.marks.has("explanation") || isUnanswered;
    const answer = isQuiet ? {} : (this.solved?.report.marks ?? {});
    return [...marksIn(answer, name), ...this.addedMarksOn(name)];
  }

  /** The same without the answer's own. */
  addedMarksOn(name: string): NonNullable<Marks[string]> {
    return [...this.marks.values()].flatMap((layer) => marksIn(layer, name));
  }

  /** Solves the draft, and gives up any solve under way. */
  async solve(family = 1): Promise<void> {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const { draft } = this;
    let reading: Reading | undefined;
    this.work = {};
    this.notify();
    try {
      if (draft.text !== undefined) {
        reading = await read(draft.text);
        draft.problem = reading.problem;
        if (!signal.aborted && family === 1) this.#tellDoubts(draft.text, reading);
      }
      const { problem, view } = await this.#makeEditable(draft.problem, signal);
      const options = optionsFor(problem, family);
      const onProgress = (fraction: number) => {
        if (signal.aborted) return;
        this.work = { fraction };
        this.notify();
      };
      const result = await solver.call("solve", [problem, options], { signal, onProgress });
      this.#present({ problem, result, view, family, firstFamily: options.firstFamily });
      this.error = this.work = undefined;
      this.dispatchEvent(new Event("solve"));
      this.notify();
    } catch (error) {
      if (signal.aborted) return;
      if (draft.text !== undefined && !reading) this.editable = undefined;
      this.fail(reading && error instanceof TropicalError ? withLine(error, reading) : error);
    }
  }

  #tellDoubts(text: string, { doubts, choices }: Reading): void {
    const choose = (label: string) =>
      read(text, { chosen: [label] }).then(
        ({ problem }) => this.edit({ problem }),
        (error) => this.complain(error),
      );
    const offered = this.settings.readonly
      ? []
      : choices.map((label) => ({ label, run: () => choose(label) }));
    if (doubts.length > 0) this.set({ notice: { tone: "info", lines: doubts, choices: offered } });
  }

  async #makeEditable(problem: unknown, signal: AbortSignal): Promise<{ problem: Problem; view: View }> {
    signal.throwIfAborted();
    try {
      requireProblem(problem);
    } catch (error) {
      this.editable = undefined;
      throw error;
    }
    // Typing must see its own last keystroke at once, so a view that is here already is not awaited.
    const current = this.editable?.problem.problem === problem.problem ? this.editable.view : undefined;
    solver.prepare(problem.problem);
    const view = current ?? (await this.kinds[problem.problem].view());
    signal.throwIfAborted();
    this.editable = { problem, view };
    this.notify();
    return this.editable;
  }

  #changed(): void {
    const { visited } = this.settings;
    this.settings = {
      ...this.settings,
      notice: undefined,
      visited: this.draft.isRevision ? visited : new Map(),
    };
    this.solve();
    this.dispatchEvent(new Event("edit"));
  }

  #present(answer: Omit<Solved, "notation" | "report">): void {
    const solved = { ...answer, notation: new Notation(answer.result.semifield, this.settings.display) };
    this.solved = { ...solved, report: buildReport(answer.view.wording, solved) };
  }
}
