// A table of cells as a matrix, with notes on every choice that was made.
import { counted, errorAt, quote } from "../../../wasm/api/errors.ts";
import { cellText } from "../common/cells.ts";
import type { Guesses } from "../common/guesses.ts";
import { requireAtMost } from "../common/limits.ts";
import { normalizeNumbers, shortenDoubles } from "../common/number-style.ts";
import { isScalar, toEntry } from "../common/scalar.ts";
import type { Grid } from "../common/source.ts";
import {
  filledCells,
  isBlank,
  isDate,
  isEntryLike,
  type Row,
  separatorNotes,
  type Table,
} from "../common/table.ts";
import { setAside, settleMargins } from "./aside.ts";
import { findLayout, type Layout, sparseSquareLayout } from "./labels.ts";
import { trimToTable, withoutMargins } from "./margins.ts";

function requireNumbers({ rows }: Table): void {
  const cells = rows.slice(0, 1000).flatMap(filledCells);
  if (cells.some(isScalar) || (cells.length > 0 && cells.every(isEntryLike))) return;
  const first = rows.find((row) => !isBlank(row));
  if (!first) throw errorAt({ line: rows[0]?.line ?? 1 }, "empty-matrix", "there are no entries.");
  const cause = `${quote(filledCells(first).join(" "))} does not begin a matrix, a task table or a problem. Write a matrix like [4 1; 2 0].`;
  throw errorAt({ line: first.line }, "unknown-format", cause);
}

/** Tables of numbers that are no matrices, and would pass for them. */
function requireMatrixHeader(names: string[], line: number): void {
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  if (has(/^(?:from|source|src)$/i) && has(/^(?:to|target|dst)$/i)) {
    throw errorAt(
      { line },
      "unknown-format",
      "this is a list of arcs. Give a matrix, or a task table with durations and predecessors.",
    );
  }
}

/** A column with no label and no entries only sets others apart. */
function dropSpacers(layout: Layout): void {
  const { header, body } = layout;
  const isKept = (header ?? []).map((name, index) => name !== "" || body.some(({ cells }) => cells[index]));
  if (isKept.every(Boolean)) return;
  const kept = (cells: string[]) => cells.filter((_, index) => isKept[index] ?? true);
  layout.header = kept(header ?? []);
  for (const row of body) row.cells = kept(row.cells);
}

/** Row i and column i stand for one activity, also in a table that was sorted. */
function alignRows(layout: Layout): string[] {
  const { header = [], side = [], body } = layout;
  const rowOf = new Map(side.map((name, index) => [name, body[index]]));
  const rows = [...new Set(header)].flatMap((name) => rowOf.get(name) ?? []);
  if (
    rows.length !== body.length ||
    header.length !== body.length ||
    rows.every((row, index) => row === body[index])
  )
    return [];
  Object.assign(layout, { side: header, body: rows });
  return ["Put the rows in the order of the columns' labels."];
}

/** What a spreadsheet makes of -inf and of 1/2 deserves more than "not a number". */
function requireNoSheetFault({ cells, line }: Row, index: number): void {
  const column = cells.findIndex(
    (cell) => cell.length > 4 && !isScalar(cell) && (/^#\S+[!?]$/.test(cell) || isDate(cell)),
  );
  const cell = cells[column];
  if (cell === undefined) return;
  const hint = cell.startsWith("#NAME")
    ? " It takes -inf for a formula; leave the cell empty, or type '-inf."
    : "";
  const cause = isDate(cell)
    ? "is a date. A spreadsheet turns 1/2 into one; type '1/2 or 0.5 there."
    : `is a spreadsheet's error.${hint}`;
  throw errorAt({ line, row: index + 1, column: column + 1 }, "not-a-number", `${quote(cell)} ${cause}`);
}

function emptyNotes(table: Table, body: Row[]): string[] {
  const empty = body.reduce((count, row) => count + row.cells.length - filledCells(row).length, 0);
  const kept = new Set(body.map(({ line }) => line));
  // In a single column, an empty line may have been an empty cell.
  const isInColumn = ({ line }: Row) =>
    body[0]?.cells.length === 1 && line > body[0].line && line < (body.at(-1)?.line ?? 0);
  const skipped = table.rows.filter((row) => isInColumn(row) && isBlank(row) && !kept.has(row.line)).length;
  return [
    ...(empty > 0 ? [`${counted(empty, "empty cell is", "empty cells are")} taken as 𝟘.`] : []),
    ...(skipped > 0 ? [`Skipped ${counted(skipped, "empty row")}.`] : []),
  ];
}

/** A spreadsheet copies an empty cell of a single column as an empty line. */
function pastedColumn(rows: Row[]): Row[] {
  const end = rows.findLastIndex((row) => !isBlank(row)) + 1;
  return rows.slice(0, end).map(({ cells: [cell = ""], line }) => ({ cells: [cell], line }));
}

/** `keepMargins` is for a block of cells pasted into a matrix, where each empty cell has its place. */
function findEntries(table: Table, guesses: Guesses, keepMargins: boolean): Layout {
  const layout = sparseSquareLayout(table) ?? findLayout({ ...table, rows: trimToTable(table.rows) });
  const { above, header, side, below } = layout;
  if (header || side) return layout;
  const [after, before] = [above.at(-1)?.line ?? 0, below[0]?.line ?? Number.POSITIVE_INFINITY];
  const rows = table.rows.filter(({ line }) => line > after && line < before);
  if (table.separator === "&")
    return { ...layout, body: table.rows.slice(above.length, table.rows.length - below.length) };
  const isPaste = keepMargins && above.length + below.length === 0;
  if (isPaste && rows.every(({ cells }) => cells.length < 2)) {
    return { ...layout, body: pastedColumn(rows) };
  }
  const isBlock = isPaste && table.separator === "\t";
  return {
    ...layout,
    body: isBlock
      ? rows.filter(({ cells }) => cells.length > 1)
      : settleMargins(rows, withoutMargins(rows, table.separator), guesses),
  };
}

export function readMatrixTable(table: Table, guesses: Guesses, keepMargins = false): Grid {
  requireNumbers(table);
  const layout = findEntries(table, guesses, keepMargins);
  dropSpacers(layout);
  setAside(layout, table.separator === "," || table.separator === "sheet", guesses);
  const arrangeNotes = alignRows(layout);
  const { above, header, side, body } = layout;
  const width = body[0]?.cells.length ?? 0;
  requireAtMost("entries", body.length * width);
  requireMatrixHeader(table.rows.find((row) => !isBlank(row))?.cells ?? [], table.rows[0]?.line ?? 1);
  const numberNotes = [...normalizeNumbers(body, table.separator), ...shortenDoubles(body)];
  body.forEach(requireNoSheetFault);
  const [title] = above.map((row) =>
    filledCells(row)
      .map(cellText)
      .join(table.separator === "," ? ", " : " "),
  );
  return {
    rows: body.map(({ cells }) => cells.map((cell) => toEntry(cellText(cell)))),
    lines: body.map(({ line }) => line),
    labels: header?.map(cellText),
    rowLabels: side?.map(cellText),
    title,
    notes: [...separatorNotes(table), ...numberNotes, ...emptyNotes(table, body), ...arrangeNotes],
  };
}
