// Sorts the rows under a task table's header into tasks and the rest.
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { syntaxError } from "../common/source.ts";
import { ambiguous, filledCells, isBlank, type Row, type Table } from "../common/table.ts";
import { type Column, isOtherHeader, type Role } from "./task-columns.ts";

const totals =
  /^(?:(?:grand|project|overall) |sub-?)?(?:totals?|sum|summe|gesamt|итого)(?: (?:project|duration|time|days|hours))*:?$/i;

/** Headings between tasks, a repeated header, totals and footnotes. A row with only a short id is a task. */
function isNoTask(row: Row, next: Row | undefined, header: Row, columns: Column[]): boolean {
  const filled = filledCells(row);
  const cell = (role: Role) => row.cells[columns.find((column) => column.role === role)?.index ?? -1];
  if (filled.length === 1) {
    // A name above indented ones is their summary.
    const at = row.cells.indexOf(filled[0] ?? "");
    const isAbove = (next?.indents?.[at] ?? 0) > (row.indents?.[at] ?? 0) + 1;
    if (isAbove && cell("id") === undefined && (cell("name") || cell("task"))) return false;
    const id = cell("id") ?? cell("task") ?? cell("name") ?? "";
    return !/^\S{1,8}$/.test(id) && !cell("duration") && !cell("predecessors");
  }
  if (columns.every(({ role, index }) => !role || row.cells[index] === header.cells[index])) return true;
  return totals.test(filled[0] ?? "") && !cell("predecessors");
}

/** An unquoted "3,5" in a last column of predecessors spills into further cells. */
function gatherSpill(row: Row, columns: Column[], separator: Table["separator"]): void {
  const last = columns.findLast(({ heading }) => heading);
  if (!last || !row.cells.slice(columns.length).some(Boolean)) return;
  if (last.role !== "predecessors" || ![" ", ",", ";"].includes(separator)) {
    const counts = `the row has ${row.cells.length} cells, but the header has ${columns.length}`;
    throw syntaxError(row.line, `${counts}. Put quotes round a cell that holds the separator.`);
  }
  row.cells = [...row.cells.slice(0, last.index), row.cells.slice(last.index).join(separator)];
}

/** Where semicolons part the cells, the comma of "3FS+1,5" may be a decimal one. */
function requireClearLags({ cells, line }: Row, columns: Column[]): void {
  const lists = columns.filter(({ role }) => role === "predecessors").map(({ index }) => cells[index] ?? "");
  const unclear = lists.find((list) => /(?:[FS]{2} ?-|\+) ?\d+,\d+ ?(?:;|$)/i.test(list));
  if (!unclear) return;
  const remedy = "Write a point, or a space after the comma.";
  throw ambiguous(
    line,
    `the comma in ${quote(unclear)} may mark decimals or a second predecessor. ${remedy}`,
  );
}

interface SortedRows {
  tasks: Row[];
  skipped: Row[];
  /** The header of another table, at which the tasks end. */
  other: Row | undefined;
  /** How many tasks follow the header before any other row does. */
  unbroken: number;
}

export function sortRows(table: Table, header: Row, columns: Column[]): SortedRows {
  const [tasks, skipped]: [Row[], Row[]] = [[], []];
  const top = table.rows.indexOf(header);
  let other: Row | undefined;
  for (const [index, row] of table.rows.entries()) {
    if (row === header || isBlank(row)) continue;
    const isApart = tasks.at(-1) !== table.rows[index - 1] || row.cells[0] === header.cells[0];
    if (tasks.length > 0 && isApart && isOtherHeader(row)) {
      other = row;
      break;
    }
    (index < top || isNoTask(row, table.rows[index + 1], header, columns) ? skipped : tasks).push(row);
  }
  if (tasks.length === 0) throw errorAt({ line: header.line }, "empty-input", "no tasks follow this header.");
  requireAtMost("activities", tasks.length);
  for (const row of tasks) {
    gatherSpill(row, columns, table.separator);
    if (table.separator === ";") requireClearLags(row, columns);
  }
  // Markdown and aligned text rule off their header.
  const below = table.rows.slice(top + 1);
  const isRuled = "| ".includes(table.separator) && below[0] !== undefined && isBlank(below[0]);
  const gap = tasks.findIndex((row, index) => row !== below[index + Number(isRuled)]);
  return { tasks, skipped, other, unbroken: gap < 0 ? tasks.length : gap };
}
