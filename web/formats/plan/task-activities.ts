// The activities of a task table.

import Fraction from "fraction.js";
import { quote } from "../../../wasm/api/errors.ts";
import { limitFields } from "../../../wasm/api/kinds/project/plan-request.ts";
import type { Activity, ActivityLimits } from "../../../wasm/api/kinds/project/types.ts";
import { isYes } from "../common/scalar.ts";
import type { Row } from "../common/table.ts";
import { exactText } from "./durations.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Role } from "./task-columns.ts";

/** "Task" names a task better than "Description" does, but not as well as "Name". */
function findNameRole(table: TaskCells, idRole?: Role): Role | undefined {
  const order: Role[] = /name|title/i.test(table.column("name")?.heading ?? "")
    ? ["name", "task"]
    : ["task", "name"];
  return order.find((role) => role !== idRole && table.column(role));
}

function isMilestone({ columns }: TaskCells, { cells }: Row): boolean {
  return columns.some(({ heading, index }) =>
    /milestone/i.test(heading)
      ? isYes(cells[index])
      : /type/i.test(heading) && /^milestone$/i.test(cells[index] ?? ""),
  );
}

/** PERT's mean of an optimistic, a most likely and a pessimistic estimate. */
function meanEstimate(table: TaskCells, row: Row): string | undefined {
  const times = (["optimistic", "likely", "pessimistic"] as const).map((role) => table.time(row, role) ?? "");
  if (times.every((time) => /^\d+(?:\.\d+|\/[1-9]\d*)?$/.test(time))) {
    const [least, likely, most] = times.map((time) => new Fraction(time)) as [Fraction, Fraction, Fraction];
    return exactText(least.add(likely.mul(4)).add(most).div(6));
  }
  if (table.partial || times.every((time) => !time)) return undefined;
  throw table.fault(row, "missing-field", "it needs all three estimates, each 0 or more.");
}

function readTaskDuration(table: TaskCells, row: Row): string {
  const stated = table.time(row, "duration") ?? meanEstimate(table, row);
  const isDummyArrow = table.column("tail") && row.cells.some((cell) => /^dummy\b/i.test(cell));
  const duration = stated ?? (isDummyArrow || isMilestone(table, row) ? "0" : "");
  if (table.partial) return duration;
  if (!duration)
    throw table.fault(row, "missing-field", "the duration is missing. A milestone has duration 0.");
  if (!/^-[0.]*[1-9i]/.test(duration)) return duration;
  throw table.fault(
    row,
    "negative-duration",
    `the duration ${quote(table.text(row, "duration"))} is negative.`,
  );
}

/** The limit that a planning tool's constraint sets, by its name without spaces. */
const constraints: Record<string, keyof ActivityLimits> = {
  muststarton: "fixedStart",
  mustfinishon: "fixedFinish",
  startnoearlierthan: "release",
  startnolaterthan: "latestStart",
  finishnoearlierthan: "earliestFinish",
  finishnolaterthan: "latestFinish",
};

function readLimits(table: TaskCells, row: Row, activity: Activity): void {
  for (const role of limitFields) {
    const time = table.time(row, role);
    if (time) activity[role] = time;
  }
  if (!table.column("constraint") || !table.column("constraintDate")) return;
  const name = table.text(row, "constraint").toLowerCase().replaceAll(" ", "");
  const date = Object.hasOwn(constraints, name) && table.time(row, "constraintDate");
  if (date) activity[constraints[name] as keyof ActivityLimits] = date;
}

/** The tasks' ids and names alone. */
export function readNames(table: TaskCells, idRole: Role | undefined): Activity[] {
  const nameRole = findNameRole(table, idRole);
  const lines = new Map<string, number>();
  return table.rows.map((row, index) => {
    const id = idRole ? table.text(row, idRole) : `${index + 1}`;
    if (!table.partial && !id) throw table.fault(row, "missing-field", "the id is missing.");
    if (!table.partial && lines.has(id)) {
      throw table.fault(row, "repeated-id", `the id ${quote(id)} is already used on line ${lines.get(id)}.`);
    }
    lines.set(id, row.line);
    const name = nameRole && table.text(row, nameRole);
    return { id, ...(name && { name }) };
  });
}

/** Gives the named tasks their places in the outline, their durations and their limits. */
export function addDetails(table: TaskCells, activities: Activity[], parents: number[]): void {
  const summaries = new Set(parents);
  const isEstimated = (row: Row, index: number) => !summaries.has(index) && !table.time(row, "duration");
  if (table.column("likely") && table.rows.some(isEstimated)) {
    const which = table.column("duration") ? "missing duration" : "duration";
    table.notes.push(`Each ${which} is the mean of its three estimates, (o + 4m + p)/6.`);
  }
  for (const [index, row] of table.rows.entries()) {
    const activity = activities[index] as Activity;
    const parent = activities[parents[index] ?? -1];
    if (parent) activity.parent = parent.id;
    if (!summaries.has(index)) activity.duration = readTaskDuration(table, row);
    readLimits(table, row, activity);
    if (isYes(table.text(row, "dummy"))) activity.dummy = true;
  }
}
