// One step of an exercise: what is asked, and how an answer is marked. Free of the DOM.
import type { Problem } from "../../../../wasm/api/problems.ts";
import type { Result, Step } from "../../../../wasm/api/results.ts";
import type { Block, Phrase } from "../../../report/phrase.ts";
import { type Case, type Figure, figureOf, valueNamed, type Wording } from "../../../report/report.ts";
import type { Engine } from "../engine.ts";

/** A solved problem, and the means to ask more about it. */
export interface Setting<Given = Problem, Found = Result> extends Case<Given, Found> {
  engine: Engine;
  wording: Wording;
}

/** The entries as typed, row by row, or the positions of the chosen options, counting from 1. */
export type Answer = string[];

export interface EntriesForm {
  type: "entries";
  /** Gives the name and the shape. */
  figure: Figure;
}

/** One option, any number of them, or some in an order. */
export interface ChoiceForm {
  type: "one" | "set" | "cycle";
  options: string[];
  /** The options again, where they need typesetting. */
  phrases?: Phrase[];
  /** TeX for what is chosen. */
  symbol?: string;
}

export interface Marking {
  /** "incomplete" is no mistake: an entry is empty, or is not a number. */
  verdict: "right" | "wrong" | "incomplete";
  notes: Phrase[];
  entries?: ("right" | "wrong" | undefined)[];
  /** A right answer in the core's spelling. */
  accepted?: Answer;
}

export interface Words {
  id: string;
  title: Phrase;
  prompt: Phrase;
  formula?: string | undefined;
  /** Earlier values that the question builds on. */
  exhibits?: Figure[];
}

export interface Question extends Words {
  form: EntriesForm | ChoiceForm;
  /** One right answer. */
  solution: Answer;
  /** The step of the derivation whose value is asked for, where it does not depend on the student's choices. */
  step?: Step | undefined;
  mark(answer: Answer): Promise<Marking>;
  hint(last: Marking | undefined): Promise<Block[]>;
}

/** Yields questions and is given each one's accepted answer, so that later ones can follow the student's choices. */
export type Script = AsyncGenerator<Question, void, Answer>;

export function exhibitsOf(setting: Setting, ...names: string[]): Figure[] {
  return [...new Set(names)].flatMap((name) => {
    const value = valueNamed(setting.result, name);
    return value === undefined ? [] : [figureOf(setting.wording.symbol(name, setting), value)];
  });
}
