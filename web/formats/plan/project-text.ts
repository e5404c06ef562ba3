// The tables `activities` and `links` of the text form. Their values are checked by the solver, so a draft reads back.

import { isRecord, suggestion } from "../../../wasm/api/choices.ts";
import { errorAt, quote, TropicalError } from "../../../wasm/api/errors.ts";
import { limitFields } from "../../../wasm/api/kinds/project/plan-request.ts";
import type { Link } from "../../../wasm/api/kinds/project/types.ts";
import { parseJson } from "../common/json.ts";
import { requireAtMost } from "../common/limits.ts";
import { type Passage, quoted, type Source, syntaxError, unquote } from "../common/source.ts";
import { type Statement, trimmed } from "../common/statements.ts";
import { readDuration } from "./durations.ts";
import { readPredecessors } from "./predecessors.ts";
import { activityColumns } from "./write-predecessors.ts";

export const projectColumns = {
  activities: ["id", "name", "duration", ...activityColumns],
  links: ["from", "to", "type", "lag", "maxLag"],
};
const timeColumns = ["duration", ...limitFields, "lag", "maxLag"];

type TableName = keyof typeof projectColumns;
type Item = Record<string, string | boolean>;

function splitCells(text: string, separator: string): string[] {
  const cell = new RegExp(`(?<=^|[${separator}])(?: *${quoted} *(?![^${separator}])|[^${separator}]*)`, "g");
  return (text.match(cell) ?? []).map((found) => found.trim());
}

function readHeader({ text, line }: Passage, field: TableName, separator: string): string[] {
  const known = projectColumns[field];
  return splitCells(text, separator).map((cell, index, cells) => {
    const column = known.find((name) => name.toLowerCase() === cell.toLowerCase());
    if (cells.indexOf(cell) < index)
      throw errorAt({ line, field }, "repeated-field", `${quote(cell)} heads two columns.`);
    if (column) return column;
    const cause = `the first row names the columns, and ${quote(cell)} is not one. ${suggestion(cell, known)}`;
    throw errorAt({ line, field }, "unknown-field", cause);
  });
}

const readFlag = (text: string) => (/^(?:yes|true|no|false)$/i.test(text) ? /^[yt]/i.test(text) : text);

function readCell(column: string, cell: string, unit?: string): string | boolean {
  const text = unquote(cell);
  if (column === "dummy") return readFlag(text);
  return timeColumns.includes(column) ? readDuration(text, unit).value : text;
}

function readTable(source: Source, statement: Statement, field: TableName): Item[] {
  const { text, line } = trimmed(statement);
  const [header, ...rows] = text
    .replace(/^\[(.*)\]$/s, "$1")
    .split("\n")
    .map((row, index) => ({ text: row.trim(), line: line + index }))
    .filter((row) => row.text);
  if (text.startsWith("[") && !text.endsWith("]"))
    throw syntaxError(line, `the “[” of ${field} is not closed.`);
  if (!header) return [];
  requireAtMost(field, rows.length);
  const separator = /[|\t]/.exec(header.text)?.[0] ?? ",";
  const columns = readHeader(header, field, separator);
  source.lines[field] = rows.map((row) => row.line);
  return rows.map((row, index) => {
    const item: Item = field === "activities" ? { id: "", duration: "" } : { from: "", to: "" };
    for (const [at, cell] of splitCells(row.text, separator).entries()) {
      const column = columns[at];
      if (cell && !column)
        throw errorAt(
          { line: row.line, field, row: index + 1 },
          "syntax",
          "it has more cells than there are columns.",
        );
      if (cell && column) item[column] = readCell(column, cell, source.fields.unit as string | undefined);
    }
    return item;
  });
}

/** Moves the column `predecessors` out of the activities, into links. */
function takeLinks(source: Source, activities: Item[]): { link: Link; line: number }[] {
  const options = {
    ids: new Set(activities.map(({ id }) => `${id}`)),
    unit: source.fields.unit as string | undefined,
  };
  return activities.flatMap((activity, index) => {
    const line = source.lines.activities?.[index] ?? 1;
    const text = `${activity.predecessors ?? ""}`;
    delete activity.predecessors;
    try {
      return readPredecessors(text, `${activity.id}`, options).map((link) => ({ link, line }));
    } catch (error) {
      if (!(error instanceof TropicalError)) throw error;
      throw errorAt({ line, field: "activities", row: index + 1 }, error.code, error.message);
    }
  });
}

/** A table, or a list of objects as in JSON. */
async function readItems(
  source: Source,
  statements: Statement[],
  field: TableName,
): Promise<Item[] | undefined> {
  const statement = statements.find(({ name }) => name === field);
  if (!statement) return undefined;
  if (!/^\s*\[\s*\{/.test(statement.text)) return readTable(source, statement, field);
  const items = (await parseJson(trimmed(statement), {})) as unknown[];
  if (items.every(isRecord)) return items as Item[];
  throw errorAt({ line: statement.line, field }, "wrong-type", "each item of the list must be an object.");
}

export async function addProjectTables(source: Source, statements: Statement[]): Promise<void> {
  const activities = await readItems(source, statements, "activities");
  const links = await readItems(source, statements, "links");
  const { horizon, unit, allowEarlyStart } = source.fields;
  if (typeof horizon === "string")
    source.fields.horizon = readDuration(horizon, unit as string | undefined).value;
  const calendar = statements.find(({ name }) => name === "calendar");
  if (calendar) source.fields.calendar = await (await import("./calendar-text.ts")).readCalendar(calendar);
  if (typeof allowEarlyStart === "string") source.fields.allowEarlyStart = readFlag(allowEarlyStart);
  const summaries = new Set(activities?.map(({ parent }) => parent));
  for (const activity of activities ?? [])
    if (activity.duration === "" && summaries.has(activity.id)) delete activity.duration;
  const taken = takeLinks(source, activities ?? []);
  if (activities) source.fields.activities = activities;
  source.fields.links = [...taken.map(({ link }) => link), ...(links ?? [])];
  source.lines.links = [...taken.map(({ line }) => line), ...(source.lines.links ?? [])];
}
