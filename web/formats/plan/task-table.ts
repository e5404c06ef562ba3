// A planner's task table as a project.

import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";
import { requireAtMost } from "../common/limits.ts";
import { normalizeNumbers } from "../common/number-style.ts";
import type { ReadOptions } from "../common/source.ts";
import { emptySource, type Source, syntaxError } from "../common/source.ts";
import { type Row, separatorNotes, skippedNotes, type Table } from "../common/table.ts";
import { isElapsed, workingTime } from "./durations.ts";
import { countNote, inactiveEntry } from "./outline.ts";
import { addDetails, readNames } from "./task-activities.ts";
import { TaskCells } from "./task-cells.ts";
import { isTaskHeader, readColumns, upright } from "./task-columns.ts";
import { findIdRole, findUnheadedNames } from "./task-ids.ts";
import { findLinkColumns } from "./task-link-column.ts";
import { readLinks } from "./task-links.ts";
import { findParents, inactiveRows, unknownParents, unplacedSummaries } from "./task-outline.ts";
import { sortRows } from "./task-rows.ts";

const timeRoles = ["duration", "release", "deadline", "lag", "maxLag", "optimistic", "likely", "pessimistic"];

function unitNotes({ units, unit }: TaskCells): string[] {
  const others = [...units].filter((name) => name !== unit);
  return others.length > 0 ? [`Converted ${others.join(" and ")} to ${unit}, at ${workingTime}.`] : [];
}

/** A summary whose subtasks are all left out takes no time. */
function withEmptySummariesTimed(kept: Activity[], left: Activity[]): Activity[] {
  if (left.length === 0) return kept;
  const summaries = new Set(kept.map(({ parent }) => parent));
  return kept.map((task) => (summaries.has(task.id) ? task : { ...task, duration: task.duration ?? "0" }));
}

function withoutLinksOf(left: Activity[], linksByRow: Link[][]): Link[][] {
  if (left.length === 0) return linksByRow;
  const ids = new Set(left.map(({ id }) => id));
  return linksByRow.map((links) => links.filter(({ from, to }) => !ids.has(from) && !ids.has(to)));
}

function otherTableEntry({ cells, line }: Row): string {
  return /role|rate|resource|e-?mail/i.test(cells.join())
    ? `resources (the table from line ${line})`
    : `the table from line ${line}`;
}

export function hasTaskHeader(table: Table): boolean {
  return upright(table).rows.slice(0, 50).some(isTaskHeader);
}

export function readTaskTable(given: Table, { partial }: ReadOptions): Source {
  const table = upright(given);
  const header = table.rows.find(isTaskHeader);
  if (!header) throw syntaxError(1, "the header of the task table could not be read.");
  const columns = readColumns(header);
  const { tasks, skipped, other, unbroken } = sortRows(table, header, columns);
  const timeColumns = columns.filter(({ role = "" }) => timeRoles.includes(role)).map(({ index }) => index);
  const numberNotes = normalizeNumbers(tasks, table.separator, timeColumns);

  const cells = new TaskCells(columns, tasks, partial);
  findUnheadedNames(cells);
  findLinkColumns(cells);
  const all = readNames(cells, findIdRole(cells, unbroken));
  const parents = findParents(cells, all);
  addDetails(cells, all, parents);
  const inactive = inactiveRows(cells, parents);
  const isActive = (_: unknown, row: number) => !inactive.has(row);
  const left = all.filter((_, row) => inactive.has(row));
  const activities = withEmptySummariesTimed(all.filter(isActive), left);
  const linksByRow = withoutLinksOf(left, readLinks(cells, all));
  for (const [row, links] of linksByRow.entries())
    for (const { lag } of links) if (lag && isElapsed(lag)) cells.requireStart(tasks[row] as Row, `${lag}`);
  const links = linksByRow.flat();
  const ignored = [
    ...cells.ignored(),
    ...unplacedSummaries(cells, all, parents),
    ...unknownParents(cells, parents),
    ...inactiveEntry(left.map(({ id, name }) => name ?? id)),
    ...(other ? [otherTableEntry(other)] : []),
  ];
  requireAtMost("links", links.length);

  const source = emptySource();
  Object.assign(source.fields, { activities, links });
  if (cells.units.size > 0 || cells.start) source.fields.unit = cells.unit;
  if (cells.start) source.fields.calendar = { start: cells.start };
  if (ignored.length > 0) source.fields.ignored = ignored;
  source.lines.activities = tasks.filter(isActive).map(({ line }) => line);
  source.lines.links = tasks.flatMap(({ line }, index) => (linksByRow[index] ?? []).map(() => line));
  source.notes.push(
    countNote(activities, links),
    ...(cells.start ? [`The plan starts on ${cells.start}, and works from Monday to Friday.`] : []),
    ...separatorNotes(table),
    ...numberNotes,
    ...unitNotes(cells),
    ...cells.notes,
    ...skippedNotes(skipped),
    ...ignored.map((what) => `Ignored ${what}.`),
  );
  return source;
}
