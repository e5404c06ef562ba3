// Tasks from and to a spreadsheet. Loaded on first use.
import { TropicalError } from "../../../../wasm/api/errors.ts";
import { limitFields } from "../../../../wasm/api/kinds/project/plan-request.ts";
import { readCells, writeColumns } from "../../../components/table/spreadsheet.ts";
import { dateOrder, readDate } from "../../../formats/plan/dates.ts";
import { findTaskTable } from "../../../formats/plan/task-columns.ts";
import type { Column } from "../../../report/columns.ts";
import type { Plan } from "../words/plan.ts";
import { taskColumns, withParents } from "../words/tables.ts";
import type { RowTexts } from "./edits.ts";

export function writeTable(plan: Plan, columns: Column[], separator: "," | "\t"): string {
  return writeColumns(plan.activities, withParents(plan, columns), separator);
}

/** A table with a header, or a problem in any other form, is a plan of its own and no block of cells. */
export function isWholePlan(text: string): boolean {
  return (
    /^[^\S\n]*\{|^[^\S\n]*problem *=|^PRECEDENCE RELATIONS/m.test(text) ||
    findTaskTable(text.replace(/\r\n?/g, "\n")) !== undefined
  );
}

/** A block of cells that starts in this column of the task table, and how many columns fall off its end. */
export function readBlock(plan: Plan, left: number, text: string): { rows: RowTexts[]; spilled: number } {
  const { rows, spilled } = readCells(taskColumns(plan).slice(left), text);
  const order = dateOrder(rows.flatMap((row) => limitFields.flatMap((key) => row[key] ?? [])));
  if (!order) {
    const message = "Day and month cannot be told apart in these dates. Write them like 2026-03-02.";
    throw new TropicalError("ambiguous", message);
  }
  for (const row of rows)
    for (const key of limitFields) {
      const cell = row[key];
      if (cell) row[key] = readDate(cell, order) || cell;
    }
  return { rows, spilled };
}
