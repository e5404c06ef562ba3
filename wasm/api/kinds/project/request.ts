// Checks a project's rows and packs them column by column for the core, which reads the numbers.

import { isRecord, requireChoice, suggestion } from "../../choices.ts";
import type { Table } from "../../core.ts";
import { counted, errorAt, quote, TropicalError, type Where } from "../../errors.ts";
import { limitFields, type PlanRequest, planRequest } from "./plan-request.ts";
import type { LinkType, Objective, ProjectProblem } from "./types.ts";
import { linkTypes, objectives } from "./types.ts";

export const maxRows = { activities: 500_000, links: 4_000_000 };

type List = keyof typeof maxRows;
type Row = Record<string, unknown>;

export const storedFields = ["storedStart", "storedFinish", "storedCause"] as const;

/** The first six are those of a plain plan, which takes a shorter way through the core. */
export const fields: Record<List, string[]> = {
  activities: ["id", "name", "duration", "dummy", ...limitFields, "parent", ...storedFields],
  links: ["from", "to", "type", "lag", "maxLag"],
};

/** A place in a project. `key` is the field of the activity or link in that row. */
export interface ProjectWhere extends Where {
  key?: string;
}

export interface ProjectRequest
  extends Record<"duration" | "release" | "deadline" | "lag" | "maxLag" | "horizon", Table>,
    Record<"dummy" | "from" | "to" | "fromFinish" | "toFinish", Uint32Array> {
  objective: Objective;
  ids: string[];
  plan?: PlanRequest;
}

function rowName(list: List, row: unknown): string {
  if (!isRecord(row)) return "";
  const names = list === "links" ? [row.from, row.to] : [row.id];
  return names.every(isId) ? ` (${names.map(quote).join(" → ")})` : "";
}

function rowError(list: List, row: unknown, index: number, key: string, code: string, cause: string) {
  const where: ProjectWhere = { field: list, row: index + 1, ...(key && { key }) };
  const place = `${list}, row ${index + 1}${rowName(list, row)}${key && `, ${key}`}`;
  return new TropicalError(code, `${place}: ${cause}`, where);
}

function isId(value: unknown): value is string | number {
  return typeof value === "string" ? value !== "" : Number.isFinite(value);
}

function rowsOf(list: List, rows: unknown): { rows: Row[]; isPlain: boolean } {
  if (!Array.isArray(rows)) throw errorAt({ field: list }, "wrong-type", "it must be a list.");
  if (rows.length > maxRows[list]) {
    const cause = `${counted(rows.length, "row")} are too many. The limit is ${counted(maxRows[list], "row")}.`;
    throw errorAt({ field: list }, "too-large", cause);
  }
  const known = fields[list];
  let isPlain = true;
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!isRecord(row)) {
      const cause = `a row is an object with the fields ${known.join(", ")}, not ${quote(row)}.`;
      throw rowError(list, row, index, "", "wrong-type", cause);
    }
    for (const key in row) {
      const place = known.indexOf(key);
      if (place > 5 && row[key] !== undefined) isPlain = false;
      if (place >= 0 || row[key] === undefined) continue;
      const cause = `there is no field ${quote(key)}. ${suggestion(key, known)}`;
      throw rowError(list, row, index, "", "unknown-field", cause);
    }
  }
  return { rows, isPlain };
}

function idAt(list: List, row: Row, index: number, key: string, id: unknown): string {
  if (isId(id)) return typeof id === "string" ? id : String(id);
  if ((id ?? "") === "") throw rowError(list, row, index, key, "missing-field", "it is missing.");
  throw rowError(list, row, index, key, "wrong-type", `an id is text, not ${quote(id)}.`);
}

/** One field of every row, as a table. `absent` stands for a value left out; with none, it is required. */
class Column implements Table {
  readonly rank = 1;
  readonly cols = 1;
  readonly name: string;
  readonly rows: number;
  readonly data: Float64Array;
  texts = "";
  readonly #absent: number | undefined;

  constructor(name: string, rows: number, absent?: number) {
    this.name = name;
    this.rows = rows;
    this.data = new Float64Array(rows).fill(absent ?? 0);
    this.#absent = absent;
  }

  /** Rows are set in order. */
  set(index: number, value: unknown): void {
    if (typeof value === "number" && !Number.isNaN(value)) {
      this.data[index] = value;
    } else if (typeof value === "string" && /^-?\d{1,15}$/.test(value)) {
      // The readers give text. A double holds such an integer exactly, and reaches the core faster.
      this.data[index] = Number(value);
    } else if (value !== undefined || this.#absent === undefined) {
      this.#setText(index, value ?? "");
    }
  }

  #setText(index: number, value: unknown): void {
    const where = { field: this.name, row: index + 1 };
    if (!["string", "number", "bigint"].includes(typeof value)) {
      throw errorAt(where, "not-a-number", `${quote(value)} is not a number.`);
    }
    const text = String(value).trim().replaceAll("\n", " ");
    if (text === "" && this.#absent === undefined) throw errorAt(where, "missing-field", "it is missing.");
    if (text === "") return;
    this.texts += `${text}\n`;
    this.data[index] = Number.NaN;
  }
}

const noLimit = Number.POSITIVE_INFINITY;

function packActivities(rows: Row[], positions: Map<string, number>, isPlain: boolean) {
  const duration = new Column("duration", rows.length, isPlain ? undefined : 0);
  const release = new Column("release", rows.length, 0);
  const deadline = new Column("deadline", rows.length, noLimit);
  const dummy = new Uint32Array(rows.length);
  const fault = (index: number, key: string, code: string, cause: string) =>
    rowError("activities", rows[index], index, key, code, cause);
  const ids = rows.map((row, index) => {
    const id = idAt("activities", row, index, "id", row.id);
    const earlier = positions.get(id);
    if (earlier !== undefined)
      throw fault(index, "id", "repeated-id", `row ${earlier + 1} has this id already.`);
    if (typeof (row.name ?? "") !== "string") throw fault(index, "name", "wrong-type", "it must be text.");
    if (typeof (row.dummy ?? false) !== "boolean")
      throw fault(index, "dummy", "wrong-type", "write true or false.");
    positions.set(id, index);
    duration.set(index, row.duration);
    release.set(index, row.release);
    deadline.set(index, row.deadline);
    dummy[index] = row.dummy ? 1 : 0;
    return id;
  });
  return { ids, duration, release, deadline, dummy };
}

function packLinks(rows: Row[], positions: Map<string, number>) {
  const integers = () => new Uint32Array(rows.length);
  const [from, to, fromFinish, toFinish] = [integers(), integers(), integers(), integers()];
  const lag = new Column("lag", rows.length, 0);
  const maxLag = new Column("maxLag", rows.length, noLimit);
  const positionOf = (row: Row, index: number, key: string, id: unknown) => {
    const position = positions.get(idAt("links", row, index, key, id));
    if (position !== undefined) return position;
    throw rowError("links", row, index, key, "unknown-id", `no activity has the id ${quote(id)}.`);
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    from[index] = positionOf(row, index, "from", row.from);
    to[index] = positionOf(row, index, "to", row.to);
    const type = (row.type ?? "FS") as LinkType;
    if (!linkTypes.includes(type)) requireChoice(type, linkTypes, { field: "type", row: index + 1 });
    fromFinish[index] = type === "FS" || type === "FF" ? 1 : 0;
    toFinish[index] = type === "SF" || type === "FF" ? 1 : 0;
    lag.set(index, row.lag);
    maxLag.set(index, row.maxLag);
  }
  return { from, to, fromFinish, toFinish, lag, maxLag };
}

/** Each activity's summary, counting from 1, or 0. Only a summary may go without a duration. */
function packParents(rows: Row[], positions: Map<string, number>): Uint32Array {
  const parents = Uint32Array.from(rows, (row, index) => {
    if ((row.parent ?? "") === "") return 0;
    const position = positions.get(idAt("activities", row, index, "parent", row.parent));
    if (position !== undefined) return position + 1;
    throw rowError(
      "activities",
      row,
      index,
      "parent",
      "unknown-id",
      `no activity has the id ${quote(row.parent)}.`,
    );
  });
  const summaries = new Set(parents);
  const index = rows.findIndex((row, at) => !summaries.has(at + 1) && !`${row.duration ?? ""}`.trim());
  if (index >= 0)
    throw rowError("activities", rows[index], index, "duration", "missing-field", "it is missing.");
  return parents;
}

export function projectRequest(problem: ProjectProblem): ProjectRequest {
  if ((problem.semifield ?? "max-plus") !== "max-plus") {
    throw errorAt({ field: "semifield" }, "unknown-value", "a project is scheduled in max-plus only.");
  }
  const objective = requireChoice(problem.objective, objectives, { field: "objective" });
  const { rows: activities, isPlain } = rowsOf("activities", problem.activities);
  if (activities.length === 0) {
    throw errorAt({ field: "activities" }, "empty-project", "a project needs at least one activity.");
  }
  const horizon = new Column("horizon", 1, noLimit);
  horizon.set(0, problem.horizon);
  const positions = new Map<string, number>();
  const request = {
    objective,
    horizon,
    ...packActivities(activities, positions, isPlain),
    ...packLinks(rowsOf("links", problem.links ?? []).rows, positions),
  };
  const hasOnlyNumbers = Object.values(request).every(
    (column) => !(column instanceof Column && /%|e[dhm]\n|\d{4}-/.test(column.texts)),
  );
  if (isPlain && hasOnlyNumbers && !(problem.calendar ?? problem.allowEarlyStart)) return request;
  return { ...request, plan: planRequest(problem, packParents(activities, positions)) };
}

/** An error in one of the packed columns, told as the user wrote the plan: by list, row and field. */
export function placedInProject(error: TropicalError, problem: ProjectProblem): TropicalError {
  const { field = "", row = 1 } = error.where;
  const list = (["activities", "links"] as const).find((name) => fields[name].includes(field));
  if (!error.where.row || (!list && field !== "horizon")) return error;
  const infinite = error.code === "not-in-semifield";
  const code = infinite ? "not-a-number" : error.code;
  const cause = infinite ? "it must be a finite number." : error.message.replace(/^[^:]*: /, "");
  return list
    ? rowError(list, problem[list]?.[row - 1], row - 1, field, code, cause)
    : errorAt({ field }, code, cause);
}
