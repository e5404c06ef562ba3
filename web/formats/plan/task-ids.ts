// What a task table's predecessors refer to: a column of ids or names, or row numbers.

import { ambiguous, isDate } from "../common/table.ts";
import { countsFrom } from "../matrix/labels.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Role } from "./task-columns.ts";

/** The numbers that the predecessors name, if they all are whole numbers. */
function numberedReferences(table: TaskCells): string[] {
  const cells = table.rows
    .map((row) => table.text(row, "predecessors"))
    .filter((text) => /[\p{L}\d]/u.test(text));
  const isNumbered = cells.every((text) => /^[1-9]\d* ?(?:$|[,;+-]|[FS]{2})/i.test(text));
  const items = isNumbered ? cells.flatMap((text) => text.split(/ ?[,;] ?/)) : [];
  return items.some((item) => /^\d+\.\d/.test(item)) ? [] : items.flatMap((item) => /^\d+/.exec(item) ?? []);
}

const valuesOf = (table: TaskCells, role: Role) => table.rows.map((row) => table.text(row, role));

/** Outline codes such as 1.2 are exported beside predecessors that count rows. */
function isOnlyOutline(table: TaskCells, references: string[]): boolean {
  if (!/wbs/i.test(table.column("id")?.heading ?? "") || references.length === 0) return false;
  const codes = valuesOf(table, "id");
  if (!codes.some((code) => code.includes("."))) return false;
  const known = new Set(codes);
  if (!references.every((reference) => known.has(reference))) return true;
  if (references.every((reference) => codes[Number(reference) - 1] === reference)) return false;
  const cause = "the predecessors may be WBS codes or row numbers. Head the column that they refer to “ID”.";
  throw ambiguous(table.rows[0]?.line ?? 1, cause);
}

/** pandas' index, or ids that lost their heading? It matters unless they count from 1, as rows do. */
function requireNoRivalNumbers({ columns: [first], rows }: TaskCells): void {
  const numbers = rows.map(({ cells }) => cells[0] ?? "");
  if (first?.heading || !numbers.every((cell) => /^\d+$/.test(cell)) || countsFrom(1, numbers)) return;
  const cause =
    "the predecessors may be row numbers, or the numbers in the first column. Head that column “ID”, or delete it.";
  throw ambiguous(rows[0]?.line, cause);
}

/** Under any heading, a first column of distinct words names the tasks. */
export function findUnheadedNames(table: TaskCells): void {
  const [first] = table.columns;
  if (!first || first.role || (["id", "task", "name"] as const).some((role) => table.column(role))) return;
  const cells = table.cellsOf(first);
  const isName = (cell: string) => /\p{L}|\d ?[-–,] ?\d/u.test(cell) && !isDate(cell);
  if (cells.every(isName) && new Set(cells).size === cells.length) first.role = "task";
}

/** Each phase may have its “Review”, and arrows their “Dummy”, as long as no link goes by name. */
function mayRepeat(table: TaskCells, role: Role): boolean {
  const names = valuesOf(table, role);
  const isStructured =
    table.column("tail") ??
    table.column("level") ??
    table.rows.some(({ indents }) => indents?.some((indent) => indent > 1));
  const isLinked = table.column("predecessors") ?? table.column("successors");
  return Boolean(isStructured) && !isLinked && new Set(names).size < names.length;
}

/**
 * Undefined if the tasks go by their row numbers, as in rows copied from Microsoft Project.
 * `unbroken` is how many tasks follow the header before any other row does.
 */
export function findIdRole(table: TaskCells, unbroken: number): Role | undefined {
  const references = numberedReferences(table);
  if (table.column("id") && !isOnlyOutline(table, references)) return "id";
  const role = table.column("task") ? "task" : "name";
  const isByRow = references.length > 0 && !valuesOf(table, role).some((name) => /^\d+$/.test(name));
  if (table.column(role) && !isByRow && !mayRepeat(table, role)) return role;
  if (references.length > 0) requireNoRivalNumbers(table);
  const afterGap = table.rows[unbroken];
  if (afterGap && references.some((reference) => Number(reference) > unbroken)) {
    const cause =
      "the predecessors are row numbers, but a row above this one is not a task. Add a column “ID”.";
    throw ambiguous(afterGap.line, cause);
  }
  table.notes.push("There is no column of ids, so the tasks are numbered from 1.");
  return undefined;
}
