// A planner's task table as a project.

import { counted } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { normalizeNumbers } from "../common/number-style.ts";
import type { ReadOptions } from "../common/source.ts";
import { emptySource, type Source, syntaxError } from "../common/source.ts";
import { separatorNotes, skippedNotes, type Table } from "../common/table.ts";
import { workingTime } from "./durations.ts";
import { readActivities } from "./task-activities.ts";
import { TaskCells } from "./task-cells.ts";
import { isTaskHeader, readColumns } from "./task-columns.ts";
import { findIdRole } from "./task-ids.ts";
import { readLinks } from "./task-links.ts";
import { ignoredOutline } from "./task-outline.ts";
import { sortRows } from "./task-rows.ts";

const timeRoles = ["duration", "release", "deadline", "lag", "maxLag"];

function unitNotes({ units, unit }: TaskCells): string[] {
  const others = [...units].filter((name) => name !== unit);
  return others.length > 0 ? [`Converted ${others.join(" and ")} to ${unit}, at ${workingTime}.`] : [];
}

export function hasTaskHeader({ rows }: Table): boolean {
  return rows.slice(0, 50).some(isTaskHeader);
}

export function readTaskTable(table: Table, { partial }: ReadOptions): Source {
  const header = table.rows.find(isTaskHeader);
  if (!header) throw syntaxError(1, "the header of the task table could not be read.");
  const columns = readColumns(header);
  const { tasks, skipped, unbroken } = sortRows(table, header, columns);
  const timeColumns = columns.filter(({ role = "" }) => timeRoles.includes(role)).map(({ index }) => index);
  const numberNotes = normalizeNumbers(tasks, table.separator, timeColumns);

  const cells = new TaskCells(columns, tasks, partial);
  const activities = readActivities(cells, findIdRole(cells, unbroken));
  const linksByRow = readLinks(cells, activities);
  const links = linksByRow.flat();
  const ignored = [...cells.ignored(), ...ignoredOutline(cells, activities)];
  requireAtMost("links", links.length);

  const source = emptySource();
  Object.assign(source.fields, { activities, links });
  if (cells.units.size > 0) source.fields.unit = cells.unit;
  if (ignored.length > 0) source.fields.ignored = ignored;
  source.lines.activities = tasks.map(({ line }) => line);
  source.lines.links = tasks.flatMap(({ line }, index) => (linksByRow[index] ?? []).map(() => line));
  source.notes.push(
    `Read ${counted(activities.length, "task")} and ${counted(links.length, "link")}.`,
    ...separatorNotes(table),
    ...numberNotes,
    ...unitNotes(cells),
    ...cells.notes,
    ...skippedNotes(skipped),
    ...ignored.map((what) => `Ignored ${what}.`),
  );
  return source;
}
