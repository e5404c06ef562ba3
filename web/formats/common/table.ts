// A table of text cells, as CSV, a workbook, Markdown or aligned columns give it.
import { counted, errorAt, quote, type TropicalError } from "../../../wasm/api/errors.ts";
import { isEntry } from "./symbols.ts";

export interface Row {
  cells: string[];
  line: number;
  /** The spaces that stood before each cell, in a row that had any. An outline is written so. */
  indents?: number[];
}

export type Separator = "\t" | ";" | "," | "|" | " ";

export interface Table {
  rows: Row[];
  /** "sheet" for a workbook, whose rows and columns end at the last cell that holds something. */
  separator: Separator | "&" | "sheet";
}

export function rowOf(texts: string[], line: number): Row {
  // Space after the apostrophe that marks a text belongs to the text.
  const row: Row = { cells: texts.map((text) => (text[0] === "'" ? text : text.trim())), line };
  if (texts.some((text) => /^\s/.test(text)))
    row.indents = texts.map((text) => Math.max(0, text.search(/\S/)));
  return row;
}

export const isBlank = ({ cells }: Row) => !cells.some(Boolean);
export const isTotal = (label = "") => /^(?:totals?|sum)$/i.test(label);
export const filledCells = ({ cells }: Row) => cells.filter(Boolean);

/** What stands where an entry should: a number, or a sign that one is missing or broken. */
export function isEntryLike(cell: string): boolean {
  return (
    isEntry(cell) ||
    /^(?:[-+−]?(?:nan|n\/?a|[\d.,][\d.,'’\s]*)(?:%|min|h|d|days?|s)?|#\S+[!?]|#N\/A|[-–—?e]|true|false)$/iu.test(
      cell,
    )
  );
}

const month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const date = new RegExp(
  String.raw`\b\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?!\d)|\d[-/ ]${month}\b|\b${month}[-. ]+\d`,
  "i",
);

export const isDate = (cell: string) => cell.length < 60 && date.test(cell);

export function ambiguous(line: number | undefined, cause: string): TropicalError {
  return errorAt({ line: line ?? 1 }, "ambiguous", cause);
}

const separatorNames: Record<string, string> = {
  "\t": "tabs",
  ";": "semicolons",
  ",": "commas",
  "|": "bars",
  " ": "spaces",
};

export function separatorNotes({ separator, rows }: Table): string[] {
  const name = separatorNames[separator];
  return name && rows.some(({ cells }) => cells.length > 1) ? [`Cells are separated by ${name}.`] : [];
}

export function skippedNotes(rows: Row[]): string[] {
  const [first, ...others] = rows.filter((row) => !isBlank(row));
  if (!first) return [];
  const more = others.length > 0 ? `, and ${counted(others.length, "more line")} of text` : "";
  return [`Skipped line ${first.line}, ${quote(filledCells(first).join(" "))}${more}.`];
}
