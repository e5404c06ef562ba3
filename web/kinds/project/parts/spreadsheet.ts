// Tasks from a spreadsheet. Loaded on first use.
import { quote, TropicalError } from "../../../../wasm/api/errors.ts";
import { limitFields } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type { Activity } from "../../../../wasm/api/kinds/project/types.ts";
import { readCells } from "../../../components/table/spreadsheet.ts";
import { dateOrder, readDate } from "../../../formats/plan/dates.ts";
import { findTaskTable } from "../../../formats/plan/task-columns.ts";
import type { Plan } from "../words/plan.ts";
import { taskColumns } from "../words/tables.ts";
import type { RowTexts } from "./edits.ts";

/** A table with a header, or a problem in any other form, is a plan of its own and no block of cells. */
export function isWholePlan(text: string): boolean {
  return (
    /^[^\S\n]*\{|^[^\S\n]*problem *=|^PRECEDENCE RELATIONS/m.test(text) ||
    findTaskTable(text.replace(/\r\n?/g, "\n")) !== undefined
  );
}

/** The fields that change when a date that was typed in another spelling is written as a plan has it. */
export function withDateRead(
  { activities, problem }: Plan,
  text: string,
): Record<string, unknown> | undefined {
  const isLimit = (task: Activity) => limitFields.some((key) => task[key] === text);
  const isHorizon = `${problem.horizon}`.trim() === text;
  if (!isHorizon && !activities.some(isLimit)) return undefined;
  const order = dateOrder([text]);
  if (!order) {
    const readings = `${readDate(text, "day")} or ${readDate(text, "month")}`;
    throw new TropicalError(
      "ambiguous",
      `Day and month cannot be told apart in ${quote(text)}. Write ${readings}.`,
    );
  }
  const date = readDate(text, order);
  if (!date) return undefined;
  const read = (task: Activity) => ({
    ...task,
    ...Object.fromEntries(limitFields.filter((key) => task[key] === text).map((key) => [key, date])),
  });
  return { activities: activities.map(read), ...(isHorizon && { horizon: date }) };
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
