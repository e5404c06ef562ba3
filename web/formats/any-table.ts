// A table from CSV or a workbook: several named matrices, or one with no name.
import { errorAt } from "../../wasm/api/errors.ts";
import { vectorFields } from "../../wasm/api/fields.ts";
import { trimColumns } from "./matrix-margins.ts";
import { readMatrixTable } from "./matrix-table.ts";
import { addGrid, bareSource } from "./named-fields.ts";
import { emptySource, type Source } from "./source.ts";
import { filledCells, isBlank, isEntryLike, type Row, skippedNotes, type Table } from "./table.ts";

export interface NamedTable extends Table {
  name: string;
}

export function fieldNamed(text: string): string | undefined {
  return /^(?:(?:[Mm]atrix|[Vv]ector) )?([ABCpqd]) ?[=:]?$/.exec(text)?.[1];
}

export function readNamedTables(tables: NamedTable[]): Source {
  const source = emptySource();
  for (const table of tables) {
    if (table.name in source.fields)
      throw errorAt(
        { line: table.rows[0]?.line ?? 1, field: table.name },
        "repeated-field",
        "it is given twice.",
      );
    const rows = vectorFields.includes(table.name) ? trimColumns(table.rows) : table.rows;
    addGrid(source, table.name, readMatrixTable({ ...table, rows }));
  }
  return source;
}

function withoutSpacer(rows: Row[]): Row[] {
  const last = rows.at(-1);
  return last && isBlank(last) ? rows.slice(0, -1) : rows;
}

/** Blocks of rows, each under a cell that names it. Undefined unless there are several. */
export function readBlocks({ rows, separator }: Table): Source | undefined {
  const nameOf = (row: Row) =>
    filledCells(row).length === 1 ? fieldNamed(filledCells(row)[0] ?? "") : undefined;
  const starts = rows.flatMap((row, index) => (nameOf(row) ? [index] : []));
  const above = rows.slice(0, starts[0]);
  // Under a header, a lone "A" is the label of a row that is all 𝟘.
  if (
    starts.length < 2 ||
    above.some((row) => filledCells(row).length > 1 || filledCells(row).some(isEntryLike))
  )
    return undefined;
  const tables = starts.map((start, index) => ({
    name: nameOf(rows[start] as Row) ?? "",
    rows: withoutSpacer(rows.slice(start + 1, starts[index + 1])),
    separator,
  }));
  if (tables.some((table) => table.rows.every(isBlank))) return undefined;
  const source = readNamedTables(tables);
  source.notes.push(...skippedNotes(above));
  return source;
}

export function readMatrices(table: Table): Source {
  return readBlocks(table) ?? bareSource(readMatrixTable(table));
}
