// Checks a project's rows and packs them column by column for the core, which reads the numbers.

import { requireChoice } from "../../choices.ts";
import type { Table } from "../../core.ts";
import { errorAt, quote, type TropicalError } from "../../errors.ts";
import { Column, faultIn, idAt, type List, type Row, rowError, rowsOf } from "../../rows.ts";
import { limitFields, type PlanRequest, planRequest } from "./plan-request.ts";
import type { LinkType, Objective, ProjectProblem } from "./types.ts";
import { linkTypes, objectives } from "./types.ts";

export const maxRows = { activities: 500_000, links: 4_000_000 };

export const storedFields = ["storedStart", "storedFinish", "storedCause"] as const;

const plainFields = ["id", "name", "duration", "dummy", "release", "deadline"];

const activityList: List = {
  name: "activities",
  fields: ["id", "name", "duration", "dummy", ...limitFields, "parent", ...storedFields],
  namedBy: ["id"],
  most: maxRows.activities,
};

const linkList: List = {
  name: "links",
  fields: ["from", "to", "type", "lag", "maxLag"],
  namedBy: ["from", "to"],
  most: maxRows.links,
};

export interface ProjectRequest
  extends Record<"duration" | "release" | "deadline" | "lag" | "maxLag" | "horizon", Table>,
    Record<"dummy" | "from" | "to" | "fromFinish" | "toFinish", Uint32Array> {
  objective: Objective;
  ids: string[];
  plan?: PlanRequest;
}

/** A plain plan takes a shorter way through the core. */
function arePlain(rows: Row[]): boolean {
  for (const row of rows)
    for (const key in row) if (!plainFields.includes(key) && row[key] !== undefined) return false;
  return true;
}

const noLimit = Number.POSITIVE_INFINITY;

function packActivities(rows: Row[], positions: Map<string, number>, isPlain: boolean) {
  const duration = new Column("duration", rows.length, isPlain ? undefined : 0);
  const release = new Column("release", rows.length, 0);
  const deadline = new Column("deadline", rows.length, noLimit);
  const dummy = new Uint32Array(rows.length);
  const fault = (index: number, key: string, code: string, cause: string) =>
    rowError(activityList, rows[index], index, key, code, cause);
  const ids = rows.map((row, index) => {
    const id = idAt(activityList, row, index, "id", row.id);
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
    const position = positions.get(idAt(linkList, row, index, key, id));
    if (position !== undefined) return position;
    throw rowError(linkList, row, index, key, "unknown-id", `no activity has the id ${quote(id)}.`);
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
    const position = positions.get(idAt(activityList, row, index, "parent", row.parent));
    if (position !== undefined) return position + 1;
    throw rowError(
      activityList,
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
    throw rowError(activityList, rows[index], index, "duration", "missing-field", "it is missing.");
  return parents;
}

export function projectRequest(problem: ProjectProblem): ProjectRequest {
  if ((problem.semifield ?? "max-plus") !== "max-plus") {
    throw errorAt({ field: "semifield" }, "unknown-value", "a project is scheduled in max-plus only.");
  }
  const objective = requireChoice(problem.objective, objectives, { field: "objective" });
  const activities = rowsOf(activityList, problem.activities);
  const isPlain = arePlain(activities);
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
    ...packLinks(rowsOf(linkList, problem.links ?? []), positions),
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
  const list = [activityList, linkList].find(({ fields }) => fields.includes(field));
  if (!error.where.row || (!list && field !== "horizon")) return error;
  if (!list) return errorAt({ field }, ...faultIn(error));
  const rows = list === linkList ? problem.links : problem.activities;
  return rowError(list, rows?.[row - 1], row - 1, field, ...faultIn(error));
}
