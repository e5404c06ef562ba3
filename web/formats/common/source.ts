// What every reader gives back, before it is checked and made a problem.

import { counted, errorAt, type TropicalError } from "../../../wasm/api/errors.ts";
import type { ProblemKind } from "../../../wasm/api/kinds/index.ts";
import type { Guesses } from "./guesses.ts";
import type { Entry } from "./scalar.ts";

/** A piece of the input, and the line on which it begins. */
export interface Passage {
  text: string;
  line: number;
}

export interface Grid {
  rows: Entry[][];
  /** The source line of each row. */
  lines: number[];
  /** Written as a single number (0) or as a list with no rows of its own (1). */
  rank?: 0 | 1;
  labels?: string[];
  rowLabels?: string[];
  title?: string;
  notes?: string[];
}

export interface Source {
  fields: Record<string, unknown>;
  lines: Record<string, number[]>;
  notes: string[];
  /** One matrix with no name, held in the field A. */
  bare?: boolean;
  /** Set where the input may name a semifield or use symbols: the text of its matrices, and then all of it. */
  texts?: string[];
}

/** The records have no prototype, because users choose their keys. */
export function emptySource(): Source {
  return { fields: Object.create(null), lines: Object.create(null), notes: [] };
}

export function syntaxError(line: number, cause: string): TropicalError {
  return errorAt({ line }, "syntax", cause);
}

export function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function requireRectangle(
  { rows, lines }: Pick<Grid, "lines"> & { rows: unknown[][] },
  field?: string,
): void {
  const width = rows[0]?.length ?? 0;
  const index = rows.findIndex((row) => row.length !== width);
  if (index < 0) return;
  const cause = `it has ${counted(rows[index]?.length ?? 0, "entry", "entries")}, but row 1 has ${width}.`;
  throw errorAt({ line: lines[index], ...(field && { field }), row: index + 1 }, "ragged-matrix", cause);
}

/** A pattern for text in double quotes, on one line. */
export const quoted = String.raw`(?<!\\)"[^"\\\n]*(?:\\.[^"\\\n]*){0,9999}"`;
export const wholeQuoted = new RegExp(`^${quoted}$`);

/** Takes the quotes off a text that has them. Escapes are JSON's; any other backslash is itself. */
export function unquote(text: string): string {
  if (!wholeQuoted.test(text)) return /^'[^']*'$|^“[^”]*”$/.test(text) ? text.slice(1, -1) : text;
  try {
    return JSON.parse(text);
  } catch {
    return text.slice(1, -1);
  }
}

/** `problem`, `objective`, `horizon` and `semifield` override what the input says. */
export interface ReadOptions {
  /** The file's name. */
  name?: string;
  problem?: ProblemKind;
  objective?: string;
  horizon?: string;
  semifield?: string;
  /** For a paste into an existing problem: fields may be missing. */
  partial?: boolean;
  /** The semifield that holds if the input names none. */
  usual?: string;
  /** The readings that the user has chosen over the reader's guesses. */
  chosen?: readonly string[];
}

export interface Context extends ReadOptions {
  guesses: Guesses;
}
