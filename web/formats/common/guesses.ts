// Every choice between two readings of an input is made here, so that the user is told and can overrule it.
import { TropicalError } from "../../../wasm/api/errors.ts";

/** A refusal that one of `answers` lifts. */
export class Question extends TropicalError {
  constructor(
    line: number,
    cause: string,
    readonly answers: string[],
  ) {
    super("ambiguous", `Line ${line}: ${cause}`, { line });
  }
}

/** Another reading goes by the words on its button. To have it, read the input again with those words in `chosen`. */
export class Guesses {
  readonly notes: string[] = [];
  /** The notes that must be seen even while typing, as the problem does not show what they say. */
  readonly doubts: string[] = [];
  readonly choices: string[] = [];

  constructor(readonly chosen: readonly string[] = []) {}

  /** A guess that the problem shows, as it does labels. Returns the reading that was chosen instead, if any. */
  evident(note: string, ...others: string[]): string | undefined {
    const choice = this.chosen.findLast((words) => others.includes(words));
    if (choice) return choice;
    this.notes.push(note);
    this.choices.push(...others);
    return undefined;
  }

  /** The same for a guess that leaves out what could be data, or changes what it means. */
  doubtful(note: string, ...others: string[]): string | undefined {
    const choice = this.evident(note, ...others);
    if (!choice) this.doubts.push(note);
    return choice;
  }

  /** Where no reading is safe. Returns the index of the chosen answer, and refuses the input until there is one. */
  ask(line: number, cause: string, ...answers: string[]): number {
    const index = answers.findIndex((words) => this.chosen.includes(words));
    if (index < 0) throw new Question(line, cause, answers);
    return index;
  }
}
