// A student's way through the questions of one exercise. Free of the DOM.
import type { Block } from "../../report/phrase.ts";
import type { Progress, StepProgress } from "./progress.ts";
import type { Answer, Marking, Question, Script } from "./questions/question.ts";

export interface Turn {
  question: Question;
  progress: StepProgress;
  /** The last marking, and the answer that it is about. */
  marking?: Marking & { of: Answer };
  hint?: Block[];
  accepted?: Answer;
}

const mistakesBeforeHint = 2;

/** An answer, cut to what the form can hold. */
function fitted({ form, solution }: Question, answer: Answer): Answer {
  if (form.type === "entries") return solution.map((_, index) => answer[index] ?? "");
  const chosen = [...new Set(answer)].filter(
    (one) => /^[1-9]\d*$/.test(one) && Number(one) <= form.options.length,
  );
  return form.type === "one" ? chosen.slice(0, 1) : chosen;
}

export class Attempt {
  readonly done: Turn[] = [];
  current: Turn | undefined;
  isFinished = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly script: Script,
    readonly progress: Progress,
  ) {}

  /** Goes to the first question that is still open. Stored answers are marked again, not trusted. */
  resume(): Promise<void> {
    return this.#inTurn(() => this.#advance([]));
  }

  enter(answer: Answer): void {
    if (!this.current) return;
    this.current.progress.answer = fitted(this.current.question, answer);
    this.progress.save(this.current.question.id);
  }

  check(): Promise<void> {
    return this.#onCurrent(async (turn) => {
      const { answer } = turn.progress;
      const marking = await turn.question.mark(answer);
      if (marking.accepted) return this.#close(turn, "right", marking.accepted);
      const isRepeat = JSON.stringify(turn.marking?.of) === JSON.stringify(answer);
      if (marking.verdict === "wrong" && !isRepeat) turn.progress.mistakes++;
      turn.marking = { ...marking, of: answer };
      if (turn.progress.hinted || turn.progress.mistakes >= mistakesBeforeHint) await this.#hint(turn);
    });
  }

  hint(): Promise<void> {
    return this.#onCurrent((turn) => this.#hint(turn));
  }

  /** Gives the answer, but only after the hint. */
  show(): Promise<void> {
    return this.#onCurrent((turn) =>
      turn.hint ? this.#close(turn, "shown", turn.question.solution) : this.#hint(turn),
    );
  }

  async #hint(turn: Turn): Promise<void> {
    turn.hint = await turn.question.hint(turn.marking);
    turn.progress.hinted = true;
  }

  #close(turn: Turn, status: "right" | "shown", accepted: Answer): Promise<void> {
    turn.progress.status = status;
    this.done.push({ ...turn, accepted });
    this.current = undefined;
    return this.#advance(accepted);
  }

  async #advance(previous: Answer): Promise<void> {
    const next = await this.script.next(previous);
    this.isFinished = next.done === true;
    if (next.done) return;
    const question = next.value;
    const stored = this.progress.steps.get(question.id);
    const answer = fitted(question, stored?.answer ?? []);
    const turn: Turn = {
      question,
      progress: { mistakes: 0, hinted: false, ...stored, answer, status: "open" },
    };
    this.progress.steps.set(question.id, turn.progress);
    if (stored?.status === "shown") return this.#close(turn, "shown", question.solution);
    const accepted = stored?.status === "right" && (await question.mark(answer)).accepted;
    if (accepted) return this.#close(turn, "right", accepted);
    if (turn.progress.hinted) await this.#hint(turn);
    this.current = turn;
  }

  /** A second press of a button must not fall on the next question. */
  #onCurrent(work: (turn: Turn) => Promise<void>): Promise<void> {
    const turn = this.current;
    return this.#inTurn(async () => {
      if (!turn || turn !== this.current) return;
      await work(turn);
      this.progress.save(turn.question.id);
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}
