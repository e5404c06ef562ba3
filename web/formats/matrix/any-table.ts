// A table from CSV or a workbook: several named matrices, or one with no name.
import { errorAt } from "../../../wasm/api/errors.ts";
import { vectorFields } from "../../../wasm/api/fields.ts";
import type { Guesses } from "../common/guesses.ts";
import { emptySource, type Source } from "../common/source.ts";
import { filledCells, isBlank, isEntryLike, type Row, skippedNotes, type Table } from "../common/table.ts";
import { addGrid, bareSource } from "./grid-fields.ts";
import { trimColumns } from "./margins.ts";
import { readMatrixTable } from "./matrix-table.ts";

export interface NamedTable extends Table {
  name: string;
}

export function fieldNamed(text: string): string | undefined {
  return /^(?:(?:[Mm]atrix|[Vv]ector) )?([ABCpqd]) ?[=:]?$/.exec(text)?.[1];
}

export function readNamedTables(tables: NamedTable[], guesses: Guesses): Source {
  const source = emptySource();
  for (const table of tables) {
    if (table.name in source.fields)
      throw errorAt(
        { line: table.rows[0]?.line ?? 1, field: table.name },
        "repeated-field",
        "it is given twice.",
      );
    const rows = vectorFields.includes(table.name) ? trimColumns(table.rows) : table.rows;
    addGrid(source, table.name, readMatrixTable({ ...table, rows }, guesses));
  }
  return source;
}

function withoutSpacer(rows: Row[]): Row[] {
  const last = rows.at(-1);
  return last && isBlank(last) ? rows.slice(0, -1) : rows;
}

/** The columns in which a row names matrices. Several names head blocks side by side, each wider than its name. */
function namingColumns({ cells }: Row, below: Row | undefined): number[] {
  if (!cells.every((cell) => !cell || fieldNamed(cell))) return [];
  const columns = [...cells.keys()].filter((index) => cells[index]);
  const isOverBlock = below?.cells.some((cell, index) => cell && !cells[index] && index > (columns[0] ?? 0));
  const areApart = columns.every((column) => !cells[column + 1]);
  return columns.length === 1 || (isOverBlock && areApart) ? columns : [];
}

function columnsOf(rows: Row[], start: number, end: number | undefined): Row[] {
  const hasSpacer = end !== undefined && rows.every(({ cells }) => !cells[end - 1]);
  return rows.map(({ cells, line }) => ({ cells: cells.slice(start, hasSpacer ? end - 1 : end), line }));
}

/** Blocks of cells, each under a cell that names it. Undefined unless there are several. */
export function readBlocks({ rows, separator }: Table, guesses: Guesses): Source | undefined {
  const headings = rows
    .map((row, start) => ({ row, start, columns: namingColumns(row, rows[start + 1]) }))
    .filter(({ columns }) => columns.length > 0);
  const above = rows.slice(0, headings[0]?.start);
  // Under a header, a lone "A" is the label of a row that is all 𝟘.
  if (
    headings.flatMap(({ columns }) => columns).length < 2 ||
    above.some((row) => filledCells(row).length > 1 || filledCells(row).some(isEntryLike))
  )
    return undefined;
  const tables = headings.flatMap(({ row, start, columns }, index) => {
    const band = withoutSpacer(rows.slice(start + 1, headings[index + 1]?.start));
    return columns.map((column, at) => ({
      name: fieldNamed(row.cells[column] ?? "") ?? "",
      rows: columns.length > 1 ? columnsOf(band, at > 0 ? column : 0, columns[at + 1]) : band,
      separator,
    }));
  });
  if (tables.some((table) => table.rows.every(isBlank))) return undefined;
  const source = readNamedTables(tables, guesses);
  source.notes.push(...skippedNotes(above));
  return source;
}

export function readMatrices(table: Table, guesses: Guesses): Source {
  return readBlocks(table, guesses) ?? bareSource(readMatrixTable(table, guesses));
}
