// One step of an exercise: what is asked, and how an answer is marked. Free of the DOM.

import type { EntryQuery } from "../../../../wasm/api/entry-query.ts";
import type { Problem, ProblemKind, Result } from "../../../../wasm/api/kinds/index.ts";
import type { Exact, ResultBase, Step, StepValue, Verdict } from "../../../../wasm/api/results.ts";
import type { Notation } from "../../../report/notation.ts";
import type { Block, Phrase } from "../../../report/phrase.ts";
import { type Case, type Figure, figureOf, valueNamed, type Wording } from "../../../report/report.ts";
import type { Engine, Rows } from "../engine.ts";

/** A solved problem, and the means to ask more about it. */
export interface Setting<Given = Problem, Found = Result> extends Case<Given, Found> {
  engine: Engine;
  wording: Wording;
  questions: Questions;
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

/** Why a vector will not do, and which of its entries, counting from 1, are to blame. */
export interface Objection {
  note: Phrase;
  blames?: number[];
}

/** Counted from 1. */
export interface GivenEntry {
  row: number;
  column: number;
  value: Exact;
}

export interface Slip {
  note: Phrase;
  /** A misreading of the operation itself would show in every entry, so right ones speak against it. */
  isSystematic?: boolean;
  gives(entry: GivenEntry): boolean | Promise<boolean>;
}

export interface SlipScene {
  engine: Engine;
  n: Notation;
  query: EntryQuery;
  right: Rows;
}

/** How one kind of problem is asked about, in exercises and in lessons. */
export interface Questions<Given = Problem, Found extends ResultBase = Result> {
  script(setting: Setting<Given, Found>): Script;
  /** For its own operations: the method in a sentence, and the usual slips. */
  methods?: Partial<Record<Found["steps"][number]["operation"], (n: Notation) => Phrase>>;
  slips?: Partial<Record<Found["steps"][number]["operation"], (scene: SlipScene) => Slip[]>>;
  /** TeX for the fields of its result that a lesson may name. */
  symbols?: Record<string, string>;
  /** For a lesson that asks for any solution: one of them, and why a vector is none. */
  anySolution?: {
    one(setting: Setting<Given, Found>): StepValue | undefined | Promise<StepValue | undefined>;
    object(setting: Setting<Given, Found>, verdict: Verdict, x: Exact[]): Objection | undefined;
  };
}

/** A kind of problem, as far as teaching needs to know it. */
export interface TaughtKind {
  wording(): Promise<Wording>;
  questions(): Promise<Questions>;
}

export type TaughtKinds = Readonly<Record<ProblemKind, TaughtKind>>;

export async function settingOf(solved: Case, engine: Engine, kinds: TaughtKinds): Promise<Setting> {
  const kind = kinds[solved.problem.problem];
  const [wording, questions] = await Promise.all([kind.wording(), kind.questions()]);
  return { ...solved, engine, wording, questions };
}

export async function* scriptFor(solved: Case, engine: Engine, kinds: TaughtKinds): Script {
  const setting = await settingOf(solved, engine, kinds);
  yield* setting.questions.script(setting);
}

export function exhibitsOf(setting: Setting, ...names: string[]): Figure[] {
  return [...new Set(names)].flatMap((name) => {
    const value = valueNamed(setting.result, name);
    return value === undefined ? [] : [figureOf(setting.wording.symbol(name, setting), value)];
  });
}
