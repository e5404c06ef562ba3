// What a newcomer is told about a kind of problem. It loads apart from the view, and only when it is asked for.
import type { Problem } from "../../wasm/api/kinds/index.ts";
import type { Notation } from "../report/notation.ts";
import type { Block } from "../report/phrase.ts";

/** The headings under which the kinds are offered, in order. */
export const groups = {
  schedules: "Planning a schedule",
  cycles: "Things that repeat",
  constraints: "Meeting constraints",
  algebra: "The algebra itself",
};

/** An input marked `data-cell="row,column"` (from 0), inside an element marked `data-field="name"`. */
export interface FocusedCell<Given = Problem> {
  /** It may hold anything that a user typed. */
  problem: Given;
  notation: Notation;
  field: string;
  /** From 1. A vector's entries are rows. */
  row: number;
  column: number;
  /** The entry of a matrix or vector as it is displayed, such as "−2". Absent for the semifield's zero. */
  entry: string | undefined;
}

/** A result that steps rest on, in our own words. */
export interface Statement {
  text: Block[];
  /** The work that it comes from. Absent for what is common knowledge. */
  source?: Source;
}

export interface Source {
  /** Author, title and year. */
  name: string;
  url?: string;
}

export interface Guide<Given = Problem> {
  group: keyof typeof groups;
  /** What someone who needs this kind would ask, in at most 45 characters and no symbols. */
  question: string;
  /** One line on what is given and what is found. */
  explanation: string;
  /** One plain sentence on what a cell says. `matrixEditor` shows it under the grid. */
  meaning?(cell: FocusedCell<Given>): string | undefined;
  /** By the `basis` that steps cite. Every basis must have one. */
  statements?: Record<string, Statement>;
}

/** A row or column by the user's label, or else as "activity 3". */
export const called = (labels: readonly string[] | undefined, index: number, noun: string): string =>
  labels?.[index - 1] || `${noun} ${index}`;

export const sentence = (words: string): string => `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;

/** Words that set one quantity against another by an entry: "at least 3 after", "at most 2 times". */
export function boundWords(entry: string, { isMax, isPlus }: Notation): string {
  const [usual, opposite] = isMax ? ["at least", "at most"] : ["at most", "at least"];
  if (!isPlus) return `${usual} ${entry} times`;
  if (Number(entry) === 0) return isMax ? "no earlier than" : "no later than";
  return entry.startsWith("−") ? `${opposite} ${entry.slice(1)} before` : `${usual} ${entry} after`;
}
