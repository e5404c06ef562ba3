// A solved problem in words. The page and the exports are renderers of this one description.
import { asRows } from "../../wasm/api/explanation.ts";
import type { Problem, Result } from "../../wasm/api/kinds/index.ts";
import type { Exact, ResultBase, Step, StepValue } from "../../wasm/api/results.ts";
import type { Notation } from "./notation.ts";
import { type Block, listed, type Phrase, say } from "./phrase.ts";
import type { Picture } from "./picture.ts";

export interface Case<Given = Problem, Found = Result> {
  problem: Given;
  result: Found;
  notation: Notation;
  /** The number of the first family that the result lists. */
  firstFamily: number;
}

/** A cell, or a whole row or column, to draw attention to. A vector's entries are rows. */
export interface Mark {
  kind: "chosen" | "fault" | "source" | "winner" | "changed" | "settled";
  row?: number;
  column?: number;
  /** Written beside the row or column, such as "k". */
  label?: string;
}

/** Marks by the name of the input or step that they are on. */
export type Marks = Record<string, Mark[] | undefined>;

/** A named value. A vector is held as a column. */
export interface Figure {
  symbol: string;
  shape: "scalar" | "vector" | "matrix";
  rows: (Exact | null)[][];
  marks: Mark[];
}

export interface StepWording {
  title: Phrase;
  /** One sentence on why the step is taken. */
  why: Phrase;
  formula?: string;
  /** What it rests on: "Theorem 2". */
  basis?: string;
  /** An earlier value to show again, with marks. */
  exhibit?: Figure | undefined;
  /** TeX that stands in for a value with no entries to explain, such as a list of indices. */
  conclusion?: string;
}

/** A problem as it is handed to a student: all that is given, and nothing of the answer. */
export interface Posed {
  statement: Block[];
  figures: Figure[];
}

/** How one kind of problem is put into words. */
export interface Wording<Given = Problem, Found extends ResultBase = Result> {
  statement(problem: Given, notation: Notation): Block[];
  headline(solved: Case<Given, Found>): Phrase;
  answer(solved: Case<Given, Found>): Block[];
  /** Drawings of the answer, for the documents that can hold one. */
  pictures?(solved: Case<Given, Found>): Picture[];
  step(step: Found["steps"][number], solved: Case<Given, Found>): StepWording;
  /** TeX for an input or a step, by its name. */
  symbol(name: string, solved: Case<Given, Found>): string;
  /** Replaces the usual figures of the inputs. */
  inputs?(solved: Case<Given, Found>): Record<string, Figure>;
  /** A few words for a step that was left out, by its id. */
  omission?(id: string): string | undefined;
  /** The operations that only pick or copy, and so have no entry to work out. */
  unexplained?: readonly Found["steps"][number]["operation"][];
  /** What a student is shown in place of the usual statement or figures. */
  posed?(solved: Case<Given, Found>): Partial<Posed>;
  /** TeX for a typed line, as the core read it. */
  asRead?(solved: Case<Given, Found>): string;
  /** What to mark in the inputs. */
  marks?(solved: Case<Given, Found>): Marks;
}

export interface StepReport extends StepWording {
  step: Step;
  /** Absent where there is a conclusion instead. */
  figure?: Figure;
}

export interface Report {
  title: string | undefined;
  notation: Notation;
  statement: Block[];
  inputs: Record<string, Figure>;
  /** The user's names for the columns, and for the rows of A. */
  labels: readonly string[];
  rowLabels: readonly string[];
  headline: Phrase;
  answer: Block[];
  /** They are drawn only when a document asks. */
  pictures(): Picture[];
  /** What the reader must know about this answer, such as rounding. */
  caveats: Phrase[];
  /** Says which steps were left out, if any. */
  omission: Phrase | undefined;
  steps: StepReport[];
  marks: Marks;
  posed: Partial<Posed>;
}

export function figureOf(symbol: string, value: StepValue, marks: Mark[] = []): Figure {
  const shape = typeof value === "string" ? "scalar" : Array.isArray(value[0]) ? "matrix" : "vector";
  return { symbol, shape, rows: asRows(value), marks };
}

export function stepOf<Found extends ResultBase>(
  result: Found,
  id: string,
): Found["steps"][number] | undefined {
  return result.steps.find((step) => step.id === id);
}

/** The value of a step or an input, unless it was too large to keep. */
export function valueNamed(result: ResultBase, name: string): StepValue | undefined {
  return stepOf(result, name)?.value ?? (Object.hasOwn(result.given, name) ? result.given[name] : undefined);
}

const omissions: Record<string, string> = {
  powers: "the powers of C",
  trace: "Tr C",
  star: "the Kleene star",
  conjugate: "the conjugate",
  product: "the product with it",
};

const rounded = say`This answer is not exact: the problem was computed in floating point, and is rounded.`;

function omissionOf({ omitted }: ResultBase, wording: Wording): Phrase | undefined {
  const left = listed([...new Set(omitted.map((id) => wording.omission?.(id) ?? omissions[id] ?? id))]);
  return left
    ? say`The problem is too large to show in full, so the derivation leaves out ${left}.`
    : undefined;
}

export function buildReport(wording: Wording, solved: Case): Report {
  const { problem, result, notation } = solved;
  const figure = (name: string, value: StepValue) => figureOf(wording.symbol(name, solved), value);
  return {
    title: problem.title,
    notation,
    statement: wording.statement(problem, notation),
    labels: ("labels" in problem && problem.labels) || [],
    rowLabels: ("rowLabels" in problem && problem.rowLabels) || [],
    inputs:
      wording.inputs?.(solved) ??
      Object.fromEntries(Object.entries(result.given).map(([name, rows]) => [name, figure(name, rows)])),
    headline: wording.headline(solved),
    answer: wording.answer(solved),
    pictures: () => wording.pictures?.(solved) ?? [],
    caveats: result.exact ? [] : [rounded],
    omission: omissionOf(result, wording),
    steps: result.steps.map((step) => {
      const words = wording.step(step, solved);
      return {
        ...words,
        step,
        ...(words.conclusion === undefined && { figure: figure(step.id, step.value) }),
      };
    }),
    marks: wording.marks?.(solved) ?? {},
    posed: wording.posed?.(solved) ?? {},
  };
}
