// The element with the `exercise` attribute: the problem, and its steps to fill in one after another.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { counted, type TropicalError } from "../../../wasm/api/errors.ts";
import { button } from "../../components/controls.ts";
import { displayControls } from "../../components/derivation/steps.ts";
import { asTropicalError } from "../../components/failures.ts";
import { errorMessage } from "../../components/messages.ts";
import type { Mode, Session, Solved } from "../../components/session.ts";
import { solutionPanel, statusView } from "../../components/solution-panel.ts";
import { solver } from "../../components/solver.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { phrase } from "../../components/typeset.ts";
import { Attempt, type Turn } from "./attempt.ts";
import css from "./exercise.css";
import { fitsHandWork, maxSide } from "./posed.ts";
import { keyOf, Progress } from "./progress.ts";
import { progressHome } from "./progress-home.ts";
import type { TaughtKinds } from "./questions/question.ts";
import { scriptFor } from "./questions/question.ts";
import { statementView } from "./view/statement.ts";
import { type Actions, doneView, openView } from "./view/turns.ts";

addStyles(css);

function tally(done: readonly Turn[]): string {
  const shown = done.filter(({ progress }) => progress.status === "shown").length;
  const alone = done.filter(({ progress }) => progress.mistakes === 0 && !progress.hinted).length;
  const parts = [
    [alone, "right at once"],
    [done.length - alone - shown, "right after a correction or a hint"],
    [shown, "shown"],
  ];
  return `${counted(done.length, "step")}: ${parts.flatMap(([count, how]) => (count ? `${count} ${how}` : [])).join(", ")}.`;
}

class ExerciseMode implements Mode {
  /** The answer that the attempt is about. There is no attempt at a problem that is too large. */
  #solved: Solved | undefined;
  #attempt: Attempt | undefined;
  #error: TropicalError | undefined;
  #showsSolution = false;
  #movesFocus = false;
  #isRestarting = false;

  constructor(
    private readonly session: Session,
    private readonly kinds: TaughtKinds,
  ) {}

  /** The questions are worded in one notation, so a new notation replays the attempt, as a new answer does. */
  #follow(solved: Solved): void {
    const isSameProblem = solved.problem === this.#solved?.problem;
    this.#showsSolution &&= isSameProblem;
    if (solved === this.#solved || this.#showsSolution) return;
    this.#solved = solved;
    this.#error = undefined;
    const before = this.#attempt?.progress;
    this.#attempt = undefined;
    if (!fitsHandWork(solved)) return;
    const key = keyOf(solved.problem);
    const script = scriptFor(solved, solver, this.kinds);
    this.#attempt = new Attempt(script, before?.key === key ? before : new Progress(key, progressHome.open));
    this.#await(this.#attempt.resume());
  }

  async #await(work: Promise<void> | undefined): Promise<void> {
    const before = this.#attempt?.current;
    try {
      await work;
      this.#movesFocus ||= before !== undefined && before !== this.#attempt?.current;
    } catch (error) {
      this.#error = asTropicalError(error);
    }
    this.session.notify();
  }

  readonly #actions: Actions = {
    enter: (answer) => {
      this.#attempt?.enter(answer);
      this.session.notify();
    },
    check: () => this.#await(this.#attempt?.check()),
    hint: () => this.#await(this.#attempt?.hint()),
    show: () => this.#await(this.#attempt?.show()),
    arrive: (element) => {
      if (!(element instanceof HTMLElement && this.#movesFocus)) return;
      this.#movesFocus = false;
      queueMicrotask(() => element.focus());
    },
  };

  #change(change: () => void): () => void {
    return () => {
      change();
      this.session.notify();
    };
  }

  readonly #replay = this.#change(() => {
    this.#solved = undefined;
    this.#movesFocus = true;
  });

  #restartView({ done, progress }: Attempt): unknown {
    if (done.length === 0) return nothing;
    const toggle = this.#change(() => {
      this.#isRestarting = !this.#isRestarting;
    });
    const erase = () => {
      progress.clear();
      this.#isRestarting = false;
      this.#replay();
    };
    return html`<div class="row restart">${button(this.#isRestarting ? "Keep my answers" : "Start again", toggle)}
      ${this.#isRestarting ? button("Erase my answers", erase) : nothing}</div>`;
  }

  #solutionButton(): TemplateResult {
    const toggle = this.#change(() => {
      this.#showsSolution = !this.#showsSolution;
    });
    return button(`${this.#showsSolution ? "Hide" : "Show"} the full solution`, toggle);
  }

  #endView({ report }: Solved, { done }: Attempt): TemplateResult {
    return html`<div class="exercise-end" part="exercise-end" role="group" aria-label="Finished" tabindex="-1" ${ref(this.#actions.arrive)}>
      <p class="eyebrow">Finished</p>
      <p class="headline">${phrase(report.headline)}</p>
      <p>${done.length > 0 ? tally(done) : "This problem has no steps to work out."}</p>
      <div class="row">${this.#solutionButton()}</div>
    </div>`;
  }

  #attemptView(solved: Solved, attempt: Attempt): TemplateResult {
    const { done, current, progress } = attempt;
    const last = done.at(-1)?.progress.status;
    return html`<div class="section-heading"><p class="eyebrow">Your working</p>${displayControls(this.session)}</div>
      ${progress.warning ? html`<p class="message" role="status">${progress.warning}</p>` : nothing}
      <p class="spoken" role="status">${last ? `Step ${done.length}: ${last === "right" ? "right" : "answer shown"}.` : ""}</p>
      <ol class="steps">
        ${done.map((turn) => doneView(this.session, turn))}
        ${current ? keyed(current, openView(solved.notation, current, this.#actions)) : nothing}
      </ol>
      ${this.#error ? errorMessage(this.#error, button("Try again", this.#replay)) : nothing}
      ${attempt.isFinished ? this.#endView(solved, attempt) : nothing}
      ${this.#restartView(attempt)}`;
  }

  #tooLargeView(): TemplateResult {
    return html`<div class="message"><p>This problem is too large to work by hand: an exercise can have matrices of up to
      ${maxSide} × ${maxSide}, or a plan of a few dozen activities.</p>${this.#solutionButton()}</div>`;
  }

  render(session: Session): unknown {
    const { solved, error, work } = session;
    if (error) return html`<div class="solution">${errorMessage(error)}</div>`;
    if (!solved || (work && !this.#showsSolution)) {
      return html`<div class="solution"><div class="status">${statusView(session)}</div></div>`;
    }
    this.#follow(solved);
    const { title, semifield = "max-plus" } = solved.problem;
    return html`<div class="panels exercise" part="exercise">
      <div class="problem" part="problem" role="group" aria-label="Problem">
        <p class="eyebrow">Exercise in ${semifield}</p>
        ${title ? html`<p class="title" part="title">${title}</p>` : nothing}
        ${this.#attempt ? statementView(solved) : nothing}
      </div>
      <div>
        <div class="solution working-out">${this.#attempt ? this.#attemptView(solved, this.#attempt) : this.#tooLargeView()}</div>
        ${this.#showsSolution ? solutionPanel(session) : nothing}
      </div>
    </div>`;
  }
}

const modes = new WeakMap<Session, Mode>();

/** One for each session, so that an embed's progress lasts as long as the element. */
export function exerciseMode(session: Session, kinds: TaughtKinds): Mode {
  const mode = modes.get(session) ?? new ExerciseMode(session, kinds);
  modes.set(session, mode);
  return mode;
}
