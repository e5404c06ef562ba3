// A planner's task table as a project.
import { counted, errorAt, quote, TropicalError } from "../../wasm/api/errors.ts";
import { requireChoice } from "../../wasm/api/fields.ts";
import { type Activity, type Link, linkTypes } from "../../wasm/api/problems.ts";
import { cellText } from "./cells.ts";
import { readDuration, workingTime } from "./durations.ts";
import { requireAtMost } from "./limits.ts";
import { normalizeNumbers } from "./number-style.ts";
import type { ReadOptions } from "./read.ts";
import { isScalar } from "./scalar.ts";
import { emptySource, type Source, syntaxError } from "./source.ts";
import { filledCells, isBlank, isDate, type Row, separatorNotes, skippedNotes, type Table } from "./table.ts";
import { type Column, isTaskHeader, type Role, readColumns } from "./task-columns.ts";
import { ActivityIndex, readLinkCell } from "./task-links.ts";

const timeRoles = ["duration", "release", "deadline", "lag", "maxLag"];
const isYes = (text: string) => /^(?:y|yes|true|x|1)$/i.test(text);

class TaskReader {
  readonly notes: string[] = [];
  /** Every unit of time that the table names. */
  readonly units = new Set<string>();
  /** The columns of releases and deadlines that hold calendar dates. */
  readonly dated = new Set<Column>();
  readonly unit: string;

  constructor(
    readonly columns: Column[],
    readonly rows: Row[],
    readonly partial = false,
  ) {
    this.unit = this.column("duration")?.unit ?? "days";
  }

  column(role: Role): Column | undefined {
    return this.columns.find((column) => column.role === role);
  }

  cell(row: Row, role: Role): string {
    return cellText(row.cells[this.column(role)?.index ?? -1] ?? "");
  }

  fault(row: Row, code: string, cause: string): TropicalError {
    return errorAt({ line: row.line, field: "activities", row: this.rows.indexOf(row) + 1 }, code, cause);
  }

  /** Undefined where the cell gives no time. */
  time(row: Row, role: Role): string | undefined {
    const column = this.column(role);
    const text = this.cell(row, role);
    if (!column || /^(?:[-–—]?|n\/?a|none|nan|null)$/i.test(text)) return undefined;
    const { value, units } = readDuration(
      column.unit && isScalar(text) && column.unit !== this.unit ? `${text} ${column.unit}` : text,
      this.unit,
    );
    for (const unit of column.unit ? [...units, column.unit] : units) this.units.add(unit);
    if (value && isScalar(value)) return value;
    if (isDate(text) && (role === "release" || role === "deadline")) {
      this.dated.add(column);
      return undefined;
    }
    const hint = /\d ?e[a-z]+\??$/i.test(text)
      ? "Elapsed time needs a calendar; give working time."
      : "Write it like 3, 2.5, 4h, 5 days or 2 wks.";
    throw this.fault(row, "not-a-number", `the ${role} ${quote(text)} is not a length of time. ${hint}`);
  }

  duration(row: Row): string {
    const isMilestone = () =>
      this.columns.some(
        ({ heading, index }) =>
          (/milestone/i.test(heading) && isYes(row.cells[index] ?? "")) ||
          (/type/i.test(heading) && /^milestone$/i.test(row.cells[index] ?? "")),
      );
    const duration = this.time(row, "duration") ?? (isMilestone() ? "0" : undefined);
    if (duration === undefined && !this.partial)
      throw this.fault(row, "missing-field", "the duration is missing. A milestone has duration 0.");
    if (/^-[0.]*[1-9i]/.test(duration ?? "") && !this.partial)
      throw this.fault(
        row,
        "negative-duration",
        `the duration ${quote(this.cell(row, "duration"))} is negative.`,
      );
    return duration ?? "";
  }

  /** With no ids, predecessors go by the tasks' names, or by their rows as in Microsoft Project. */
  idRole(): Role | undefined {
    if (this.column("id")) return "id";
    const role = this.column("task") ? "task" : "name";
    const names = new Set(this.rows.map((row) => this.cell(row, role)));
    const references = this.rows
      .map((row) => this.cell(row, "predecessors"))
      .filter((text) => /[\p{L}\d]/u.test(text));
    const isNumbered =
      references.length > 0 &&
      references.every((text) => /^\d+ ?(?:$|[,;+-]|[FS]{2})/i.test(text)) &&
      ![...names].some((name) => /^\d+$/.test(name));
    if (this.column(role) && !isNumbered) return role;
    if (isNumbered && this.rows.some((row, index) => row.line !== (this.rows[0]?.line ?? 0) + index)) {
      throw errorAt(
        { line: this.rows[0]?.line },
        "ambiguous",
        "the predecessors are row numbers, but not every row is a task. Add a column “ID”.",
      );
    }
    this.notes.push("There is no column of ids, so the tasks are numbered from 1.");
    return undefined;
  }

  activities(): Activity[] {
    const idRole = this.idRole();
    const nameRole = (["task", "name"] as const)
      .filter((role) => role !== idRole && this.column(role))
      .sort((a) => (a === "name" && /name|title/i.test(this.column(a)?.heading ?? "") ? -1 : 1))[0];
    const spare = this.columns.find(
      ({ role }) => (role === "task" || role === "name") && role !== idRole && role !== nameRole,
    );
    if (spare) spare.role = undefined;
    const lines = new Map<string, number>();
    return this.rows.map((row, index) => {
      const id = idRole ? this.cell(row, idRole) : `${index + 1}`;
      if (!this.partial && !id) throw this.fault(row, "missing-field", "the id is missing.");
      if (!this.partial && lines.has(id))
        throw this.fault(row, "repeated-id", `the id ${quote(id)} is already used on line ${lines.get(id)}.`);
      lines.set(id, row.line);
      const name = nameRole && this.cell(row, nameRole);
      const [duration, release, deadline] = [
        this.duration(row),
        this.time(row, "release"),
        this.time(row, "deadline"),
      ];
      return {
        id,
        ...(name && { name }),
        duration,
        ...(release && { release }),
        ...(deadline && { deadline }),
        ...(isYes(this.cell(row, "dummy")) && { dummy: true }),
      };
    });
  }

  /** Columns of their own give the type and the lags of those links of the row that state none. */
  relation(row: Row): Partial<Link> {
    const text = this.cell(row, "type")
      .toUpperCase()
      .replace(/^([FS])\w+[- ]TO[- ]([FS])\w+$/, "$1$2");
    const type = requireChoice(text || "FS", linkTypes, { line: row.line });
    const [lag, maxLag] = [this.time(row, "lag"), this.time(row, "maxLag")];
    return { ...(type !== "FS" && { type }), ...(lag && lag !== "0" && { lag }), ...(maxLag && { maxLag }) };
  }

  links(activities: Activity[]): Link[][] {
    const role = this.column("predecessors") ? "predecessors" : "successors";
    for (const column of this.columns)
      if (column.role === "successors" && role === "predecessors") column.role = undefined;
    const columns = this.columns.filter((column) => column.role === role);
    if (columns.length === 0)
      this.notes.push("No column is headed “Predecessors”, so the tasks have no links.");
    const options = {
      ids: new ActivityIndex(activities),
      unit: this.unit,
      partial: this.partial,
      onUnit: (unit: string) => this.units.add(unit),
    };
    const links = this.rows.map((row, index) => {
      const relation = this.relation(row);
      try {
        const found = columns.flatMap((column) =>
          readLinkCell(cellText(row.cells[column.index] ?? ""), activities[index]?.id ?? "", options),
        );
        return found.map(({ from, to, ...own }) => ({
          ...(role === "successors" ? { from: to, to: from } : { from, to }),
          ...relation,
          ...own,
        }));
      } catch (error) {
        throw error instanceof TropicalError
          ? this.fault(row, error.code, `the ${role.slice(0, -1)} ${error.message}`)
          : error;
      }
    });
    const { example } = options.ids;
    if (example)
      this.notes.push(
        `Matched tasks by name or by another spelling of the id: ${quote(example[0])} is ${quote(example[1])}.`,
      );
    return links;
  }

  ignored(): string[] {
    const groups = {
      resources: [] as string[],
      "calendar dates": [] as string[],
      "other columns": [] as string[],
    };
    for (const column of this.columns.filter((candidate) => !candidate.role || this.dated.has(candidate))) {
      const values = this.rows.map(({ cells }) => cells[column.index] ?? "").filter(Boolean);
      if (!column.heading && values.length === 0) continue;
      const hasDates =
        this.dated.has(column) ||
        (values.length > 0 &&
          !/wbs|outline/i.test(column.heading) &&
          values.slice(0, 20).every((value) => isDate(value) || value === "NA"));
      const group = /resource|assign|owner|crew/i.test(column.heading)
        ? "resources"
        : hasDates
          ? "calendar dates"
          : "other columns";
      groups[group].push(column.heading || `column ${column.index + 1}`);
    }
    return Object.entries(groups).flatMap(([group, headings]) =>
      headings.length > 0 ? [`${group} (${headings.join(", ")})`] : [],
    );
  }
}

/** Headings between tasks, a repeated header, totals and footnotes. A row with only a short id is a task. */
function isNoTask(row: Row, header: Row, columns: Column[]): boolean {
  const filled = filledCells(row);
  const cell = (role: Role) => row.cells[columns.find((column) => column.role === role)?.index ?? -1] ?? "";
  if (row.cells[0] === header.cells[0] && `${filled}` === `${filledCells(header)}`) return true;
  if (filled.length === 1) return !/^\S{1,8}$/.test(cell("id") || cell("task")) && !cell("duration");
  const isTotal = /^(?:grand )?(?:total|sum)s?:?$/i;
  return isTotal.test(filled[0] ?? "") && !cell("predecessors");
}

/** An unquoted "3,5" in the last column of a CSV file spills into further cells. */
function gatherSpill(row: Row, columns: Column[], separator: Table["separator"]): void {
  const last = columns.findLast(({ heading }) => heading);
  if (!last || !row.cells.slice(last.index + 1).some(Boolean)) return;
  if (
    last.role === "predecessors" &&
    (separator === " " || (row.cells.length > columns.length && (separator === "," || separator === ";")))
  ) {
    row.cells = [...row.cells.slice(0, last.index), row.cells.slice(last.index).join(separator)];
  } else if (row.cells.slice(columns.length).some(Boolean)) {
    throw syntaxError(
      row.line,
      `the row has ${row.cells.length} cells, but the header has ${columns.length}. Put quotes round a cell that holds the separator.`,
    );
  }
}

function unitNotes({ units, unit }: TaskReader): string[] {
  const others = [...units].filter((name) => name !== unit);
  return others.length > 0 ? [`Converted ${others.join(" and ")} to ${unit}, at ${workingTime}.`] : [];
}

export function hasTaskHeader({ rows }: Table): boolean {
  return rows.slice(0, 50).some(isTaskHeader);
}

export function readTaskTable(table: Table, { partial }: ReadOptions): Source {
  const top = table.rows.findIndex(isTaskHeader);
  const header = table.rows[top];
  if (!header) throw syntaxError(1, "the header of the task table could not be read.");
  const columns = readColumns(header);
  const below = table.rows.slice(top + 1).filter((row) => !isBlank(row));
  const skipped = new Set(below.filter((row) => isNoTask(row, header, columns)));
  const rows = below.filter((row) => !skipped.has(row));
  if (rows.length === 0)
    throw errorAt({ line: header.line }, "empty-input", "there are no tasks under this header.");
  requireAtMost("activities", rows.length);
  for (const row of rows) gatherSpill(row, columns, table.separator);
  const numberNotes = normalizeNumbers(
    rows,
    table.separator,
    columns.filter(({ role }) => timeRoles.includes(role ?? "")).map(({ index }) => index),
  );
  const reader = new TaskReader(columns, rows, partial);
  const activities = reader.activities();
  const linksByRow = reader.links(activities);
  const [links, ignored] = [linksByRow.flat(), reader.ignored()];
  requireAtMost("links", links.length);
  const source = emptySource();
  Object.assign(
    source.fields,
    { activities, links },
    reader.units.size > 0 && { unit: reader.unit },
    ignored.length > 0 && { ignored },
  );
  source.lines.activities = rows.map(({ line }) => line);
  source.lines.links = rows.flatMap(({ line }, index) => (linksByRow[index] ?? []).map(() => line));
  source.notes.push(
    `Read ${counted(activities.length, "task")} and ${counted(links.length, "link")}.`,
    ...separatorNotes(table),
    ...numberNotes,
    ...unitNotes(reader),
    ...reader.notes,
    ...skippedNotes([...table.rows.slice(0, top), ...skipped]),
    ...ignored.map((what) => `Ignored ${what}.`),
  );
  return source;
}
