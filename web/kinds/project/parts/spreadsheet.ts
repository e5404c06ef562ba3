// Tasks from and to a spreadsheet. Loaded on first use.
import { TropicalError } from "../../../../wasm/api/errors.ts";
import { limitFields } from "../../../../wasm/api/kinds/project/plan-request.ts";
import { cellText, numberCell, textCell, writeCells } from "../../../formats/common/cells.ts";
import { parseCells } from "../../../formats/common/delimited.ts";
import { isScalar } from "../../../formats/common/scalar.ts";
import { dateOrder, readDate } from "../../../formats/plan/dates.ts";
import { findTaskTable } from "../../../formats/plan/task-columns.ts";
import type { Plan } from "../words/plan.ts";
import { type Column, taskColumns, withParents } from "../words/tables.ts";
import type { RowTexts } from "./edits.ts";

export function writeTable(plan: Plan, given: Column[], separator: "," | "\t"): string {
  const columns = withParents(plan, given);
  const cell = ({ text, isNumber }: Column, row: number) => {
    const value = text(row);
    return isNumber && isScalar(value) ? numberCell(value) : textCell(value);
  };
  const rows = plan.activities.map((_, row) => columns.map((column) => cell(column, row)));
  return writeCells([columns.map(({ heading }) => heading), ...rows], separator);
}

/** A table with a header, or a problem in any other form, is a plan of its own and no block of cells. */
export function isWholePlan(text: string): boolean {
  return (
    /^\s*\{|^\s*problem *=|^PRECEDENCE RELATIONS/m.test(text) ||
    findTaskTable(text.replace(/\r\n?/g, "\n")) !== undefined
  );
}

/** A block of cells that starts in this column of the task table, and how many columns fall off its end. */
export function readBlock(plan: Plan, left: number, text: string): { rows: RowTexts[]; spilled: number } {
  const keys = taskColumns(plan)
    .slice(left)
    .map(({ key }) => key);
  const { data } = parseCells(text.replace(/\r\n?/g, "\n").replace(/\n+$/, ""), "\t");
  const isLimit = (index: number) => limitFields.some((field) => field === keys[index]);
  const dates = data.flatMap((cells) => cells.filter((_, index) => isLimit(index)));
  const order = dateOrder(dates);
  if (!order) {
    const message = "Day and month cannot be told apart in these dates. Write them like 2026-03-02.";
    throw new TropicalError("ambiguous", message);
  }
  const read = (cell: string, index: number) => (isLimit(index) && readDate(cell, order)) || cellText(cell);
  return {
    rows: data.map((cells) =>
      Object.fromEntries(cells.slice(0, keys.length).map((cell, index) => [keys[index], read(cell, index)])),
    ),
    spilled: data.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1 - keys.length), 0),
  };
}
