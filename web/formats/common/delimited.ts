// Cuts text into a table: CSV and its kin, Markdown, and columns set apart by spaces.
import Papa from "papaparse";
import { requireAtMost } from "./limits.ts";
import { lineBreaks, type Passage, syntaxError } from "./source.ts";
import { isEntry } from "./symbols.ts";
import { isEntryLike, type Row, rowOf, type Separator, type Table } from "./table.ts";

const quotedCell = /(?<![^\s,;])"((?:[^"]|""){0,2000})"/g;
// Quoted cells are matched too, so that a line inside one is not taken for a comment.
const comments = new RegExp(`${quotedCell.source}|^#(?: (?![ |,;\t])|(?=[#a-z])).*`, "gm");

/** Refuses before any cell is made. Labels and margins may take as much room again as the entries. */
function requireFewCells(text: string, separator: Separator): void {
  requireAtMost("lines", lineBreaks(text));
  const marks = separator === " " ? /\S+/g : new RegExp(`[${separator}]`, "g");
  for (let count = 0; marks.test(text); count++) requireAtMost("entries", count / 1.1);
}

const literal = (cell: string) => `"${cell.replaceAll('"', '""')}"`;

/** One stray quote is closed by another, as in 5" pipe, some rows further down. The lines are then the true rows. */
function swallowsRows(text: string, rows: string[][]): boolean {
  // An apostrophe marks a text that was quoted on purpose.
  const spansRows = (cell: string) => cell[0] !== "'" && cell.includes("\t") && cell.includes("\n");
  if (!text.includes('"') || !rows.some((cells) => cells.some(spansRows))) return false;
  const lines = text.split("\n").filter((line) => line.includes("\t"));
  return new Set(lines.map((line) => line.split("\t").length)).size === 1;
}

/** A spreadsheet copies the cell "Big" launch as it stands, and Papa Parse would run it into the rows below. */
export function parseCells(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const parse = (cells: string) => Papa.parse<string[]>(cells, { delimiter, newline: "\n" });
  const parsed = parse(text);
  if (delimiter === "\t" && swallowsRows(text, parsed.data)) return parse(text.replace(/[^\t\n]+/g, literal));
  if (parsed.errors.length === 0) return parsed;
  // In CSV, a quote that is never closed may have been meant to hold a separator.
  const stray = delimiter === "\t" ? '"[^\\t\\n]*' : `"[^"${delimiter}\\n]*"[^${delimiter}\\n]*`;
  const cell = new RegExp(
    `(?<=^|${delimiter})(?:"[^"]*(?:""[^"]*){0,999}" *(?=${delimiter}|$)|(${stray}))`,
    "gm",
  );
  return parse(text.replace(cell, (whole, own?: string) => (own ? literal(own) : whole)));
}

function csvRows({ text, line }: Passage, delimiter: string, isSample: boolean): Row[] {
  // Papa Parse takes a quote for one only straight after the separator.
  const tight =
    delimiter === "\t"
      ? text
      : text.replace(new RegExp(`(?<=^|${delimiter}) +(?="[^"\\n]*" *(?:${delimiter}|$))`, "gm"), "");
  const { data, errors } = parseCells(tight, delimiter);
  const hasQuotes = text.includes('"');
  const rows = data.map((cells) => {
    const row = rowOf(cells, line);
    line += 1 + (hasQuotes ? lineBreaks(cells.join("")) : 0);
    return row;
  });
  const [fault] = errors;
  if (fault && !isSample)
    throw syntaxError(
      rows[fault.row ?? 0]?.line ?? line,
      "a cell opens a quotation mark and does not close it at its end.",
    );
  return rows;
}

function lineRows({ text, line }: Passage, split: (text: string) => string[]): Row[] {
  return text
    .split("\n")
    .map((row, index) => ({ text: row.trim(), line: line + index }))
    .filter((row) => !/^[-=+|:\s─-╿]*$/.test(row.text) || !/[-=─═]{2}|:-|-:|^(?:\| ?- ?)+\|$/.test(row.text))
    .map((row) => ({ cells: row.text ? split(row.text) : [], line: row.line }));
}

function barCells(text: string): string[] {
  const inner = text.startsWith("|") ? text.slice(1).replace(/(?<!\\)\|$/, "") : text;
  return inner.split(/(?<!\\)\|/).map((cell) =>
    cell
      .trim()
      .replaceAll("\\|", "|")
      .replace(/^(\*\*|`)(.+)\1$/, "$2"),
  );
}

function words(text: string): string[] {
  return (text.match(/"[^"]*"(?!\S)|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** `isSample` is for the first lines of a text, where a cut-off quotation is no fault. */
export function splitTable(passage: Passage, separator: Separator, isSample = false): Table {
  requireFewCells(passage.text, separator);
  // Excel's own line to name the separator, and comments such as NumPy writes. A lone # heads a column.
  const text = passage.text
    .replace(/^"?sep=.\x22?$/im, "")
    .replace(comments, (found) => (found[0] === "#" ? "" : found));
  const rest = { text: text.replace(/\n$/, ""), line: passage.line };
  if (separator === " ") return { rows: lineRows(rest, words), separator };
  if (separator === "|")
    return { rows: lineRows({ ...rest, text: rest.text.replace(/[│┃]/g, "|") }, barCells), separator };
  return { rows: csvRows(rest, separator, isSample), separator };
}

const sampleLength = 200_000;

export function firstLines(text: string): string[] {
  return text.slice(0, sampleLength).split("\n", 200);
}

/** "1,5 2,25": the commas are decimal ones. */
function isSpaced(line: string): boolean {
  const cells = words(line);
  return cells.length > 1 && cells.every((cell) => isEntryLike(cell) && !/^,|,$|,.*,|^0\d\d/.test(cell));
}

/** The separator of a table of numbers: the first that most lines have, and that sets a number apart. */
export function findSeparator(text: string): Separator {
  const sample = text
    .slice(0, sampleLength)
    .replace(/[│┃]/g, "|")
    .replace(quotedCell, (_, cell) => (isEntryLike(cell) ? "0" : "x"));
  const lines = firstLines(sample).filter((line) => /[^ ]/.test(line) && !/^# /.test(line));

  const separates = (separator: Separator) => {
    const split = lines
      .map((line) => line.split(separator).map((cell) => cell.trim()))
      .filter((cells) => cells.length > 1);
    const withEntries = split.filter((cells) =>
      cells.some((cell) => cell && (isEntry(cell) || (isEntryLike(cell) && !/ |,.*,/.test(cell)))),
    );
    return withEntries.length > 0 && (split.length * 2 >= lines.length || withEntries.length > 1);
  };
  const found = (["\t", "|", ";", ","] as const).find(separates) ?? " ";
  return found === "," && lines.filter((line) => line.includes(",")).every(isSpaced) ? " " : found;
}
