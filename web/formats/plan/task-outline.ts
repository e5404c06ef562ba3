// What a planning tool would schedule differently: summary tasks, and tasks that are switched off.

import { quote } from "../../../wasm/api/errors.ts";
import type { Activity } from "../../../wasm/api/kinds/project/types.ts";
import { isYes } from "../common/scalar.ts";
import type { TaskCells } from "./task-cells.ts";

function cellsUnder({ columns, rows }: TaskCells, heading: RegExp): string[] | undefined {
  const column = columns.find((each) => heading.test(each.heading));
  return column && rows.map(({ cells }) => cells[column.index] ?? "");
}

function summaries(table: TaskCells, activities: Activity[]): Activity[] {
  const flags = cellsUnder(table, /^summary$/i);
  const levels = cellsUnder(table, /^outline.?level$/i)?.map(Number);
  const parents = new Set(cellsUnder(table, /^parent/i)?.filter(Boolean));
  const codes = cellsUnder(table, /^(?:wbs|outline.?n)/i) ?? activities.map(({ id }) => id);
  return activities.filter(
    ({ id, name = id }, row) =>
      isYes(flags?.[row]) ||
      (levels?.[row + 1] ?? Number.NaN) > (levels?.[row] ?? Number.NaN) ||
      codes[row + 1]?.startsWith(`${codes[row]}.`) ||
      parents.has(id) ||
      parents.has(name),
  );
}

function named(activities: Activity[]): string {
  const shown = activities.slice(0, 4).map(({ id, name }) => quote(name ?? id));
  const more = activities.length - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** Entries for the plan's `ignored`, which stays beside the answer. */
export function ignoredOutline(table: TaskCells, activities: Activity[]): string[] {
  const headings = summaries(table, activities);
  const active = cellsUnder(table, /^active$/i);
  const inactive = activities.filter((_, row) => /^(?:no|false)$/i.test(active?.[row] ?? ""));
  return [
    headings.length > 0 &&
      `the outline (summary tasks count as ordinary ones, with their own durations and links: ${named(headings)})`,
    inactive.length > 0 && `being inactive (still scheduled: ${named(inactive)})`,
  ].filter((entry) => entry !== false);
}
