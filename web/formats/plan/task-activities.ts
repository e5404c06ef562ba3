// The activities of a task table.

import { quote } from "../../../wasm/api/errors.ts";
import type { Activity } from "../../../wasm/api/kinds/project/types.ts";
import { isYes } from "../common/scalar.ts";
import type { Row } from "../common/table.ts";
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

function readTaskDuration(table: TaskCells, row: Row): string {
  const duration = table.time(row, "duration") ?? (isMilestone(table, row) ? "0" : "");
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

export function readActivities(table: TaskCells, idRole: Role | undefined): Activity[] {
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
    const activity: Activity = { id, ...(name && { name }), duration: readTaskDuration(table, row) };
    for (const role of ["release", "deadline"] as const) {
      const time = table.time(row, role);
      if (time) activity[role] = time;
    }
    if (isYes(table.text(row, "dummy"))) activity.dummy = true;
    return activity;
  });
}
