// A plan with summaries or dates goes to the core as text, a cell to a line, in the order in which it is read.
import { isRecord, requireKnownFields } from "../../choices.ts";
import { errorAt } from "../../errors.ts";
import type { Calendar, CalendarException, ProjectProblem } from "./types.ts";

/** In the order of the core's `Field`. */
export const limitFields = [
  "release",
  "deadline",
  "fixedStart",
  "fixedFinish",
  "earliestFinish",
  "latestStart",
  "latestFinish",
  "due",
] as const;

export const calendarFields = ["start", "week", "exceptions", "hoursPerDay"];
export const exceptionFields = ["from", "to", "hours", "name"];
export const weekdays = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

export const usualHours = "08:00-12:00 13:00-17:00";

export interface PlanRequest {
  cells: string;
  parent: Uint32Array;
  allowEarlyStart: boolean;
  /** Only with a calendar. */
  exceptionCount?: number;
}

/** The working hours of each weekday, from Monday on. */
export const weekOf = ({ week }: Calendar): string[] =>
  weekdays.map((day, index) => `${(week ? week[day] : index < 5 && usualHours) || ""}`);

export const exceptionsOf = ({ exceptions }: Calendar): CalendarException[] =>
  (exceptions ?? []).map((entry) => (typeof entry === "string" ? { from: entry } : entry));

function requireRecord(value: unknown, name: string, known: readonly string[]): void {
  const where = { field: "calendar" };
  if (!isRecord(value)) throw errorAt(where, "wrong-type", `${name} is an object with ${known.join(", ")}.`);
  requireKnownFields(value, known, `calendar: ${name}`, where);
}

function calendarCells(calendar: Calendar, unit: string): unknown[] {
  requireRecord(calendar, "it", calendarFields);
  requireRecord(calendar.week ?? {}, "the week", weekdays);
  if (!calendar.start) throw errorAt({ field: "calendar" }, "missing-field", "its start is missing.");
  if (!Array.isArray(calendar.exceptions ?? []))
    throw errorAt({ field: "calendar" }, "wrong-type", "the exceptions must be a list.");
  const exceptions = exceptionsOf(calendar).flatMap((entry) => {
    requireRecord(entry, "an exception", exceptionFields);
    return [entry.from, entry.to || entry.from, entry.hours];
  });
  return [calendar.start, ...weekOf(calendar), ...exceptions, unit, calendar.hoursPerDay];
}

const cell = (value: unknown, absent = "") =>
  `${
    `${value ?? ""}`
      .trim()
      .replaceAll("\n", " ")
      .replace(/^\+?inf(?:inity)?$/i, "inf") || absent
  }\n`;

export function planRequest(problem: ProjectProblem, parent: Uint32Array): PlanRequest {
  const { calendar, allowEarlyStart = false } = problem;
  if (typeof allowEarlyStart !== "boolean")
    throw errorAt({ field: "allowEarlyStart" }, "wrong-type", "write true or false.");
  const unit = problem.unit?.toLowerCase().replace(/^work(?:ing)? ?/, "") || "days";
  const head = calendar === undefined || calendar === null ? [] : calendarCells(calendar, unit);
  let cells = head.map((value) => cell(value)).join("") + cell(problem.horizon, "inf");
  for (const activity of problem.activities) {
    cells += cell(activity.duration, "0");
    for (const field of limitFields) cells += activity[field] === undefined ? "\n" : cell(activity[field]);
  }
  for (const { lag, maxLag } of problem.links ?? []) cells += cell(lag, "0") + cell(maxLag, "inf");
  return {
    cells,
    parent,
    allowEarlyStart,
    ...(calendar && { exceptionCount: exceptionsOf(calendar).length }),
  };
}
