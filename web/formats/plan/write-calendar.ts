// Apart from the reader, as calendar-text.ts describes it.
import { isRecord } from "../../../wasm/api/choices.ts";
import {
  calendarFields,
  exceptionFields,
  exceptionsOf,
  weekdays,
} from "../../../wasm/api/kinds/project/plan-request.ts";
import type { Calendar } from "../../../wasm/api/kinds/project/types.ts";

const isDate = (value: unknown) => /^\d[-\dT:]*$/.test(`${value}`);
const hasOnly = (value: unknown, keys: readonly string[]) =>
  isRecord(value) && Object.keys(value).every((key) => keys.includes(key));

function fitsRows(calendar: Calendar): boolean {
  const areHours = (value: unknown) => /^[-\d:,./ ]*$/.test(`${value ?? ""}`);
  return (
    hasOnly(calendar, calendarFields) &&
    hasOnly(calendar.week ?? {}, weekdays) &&
    Object.keys(calendar.week ?? weekdays).length > 0 &&
    Array.isArray(calendar.exceptions ?? []) &&
    isDate(calendar.start) &&
    [calendar.hoursPerDay, ...Object.values(calendar.week ?? {})].every(areHours) &&
    exceptionsOf(calendar).every(
      (day) => hasOnly(day, exceptionFields) && [day.from, day.to ?? 0].every(isDate) && areHours(day.hours),
    )
  );
}

function weekRows({ week = {} }: Calendar): string[][] {
  const runs: { first: string; last: string; hours: unknown }[] = [];
  for (const day of weekdays) {
    const run = runs.at(-1);
    if (run && run.hours === week[day]) run.last = day;
    else runs.push({ first: day, last: day, hours: week[day] });
  }
  return runs
    .filter(({ hours }) => hours !== undefined)
    .map(({ first, last, hours }) => [first === last ? first : `${first}-${last}`, `${hours || "off"}`]);
}

/** A draft that the rows cannot hold is written as JSON, so that nothing is lost. */
export function writeCalendar(draft: unknown, writeText: (text: string) => string): string {
  const calendar = draft as Calendar;
  if (!fitsRows(calendar)) return JSON.stringify(calendar);
  const rows = [
    ["start", calendar.start],
    ...(calendar.hoursPerDay ? [["hoursPerDay", `${calendar.hoursPerDay}`]] : []),
    ...weekRows(calendar),
    ...exceptionsOf(calendar).map(({ from, to, hours, name }) => [
      to ? `${from}..${to}` : from,
      `${hours || "off"}`,
      ...(name ? [writeText(`${name}`)] : []),
    ]),
  ];
  if (rows.length === 1) return calendar.start;
  const width = rows.reduce((most, [key = ""]) => Math.max(most, key.length), 0);
  return `[\n${rows.map(([key = "", ...rest]) => `  ${[key.padEnd(width), ...rest].join(" | ")}\n`).join("")}]`;
}
