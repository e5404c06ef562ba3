// The `calendar` of the text form: a date alone, or a row for the start, each run of weekdays and each exception.
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { weekdays } from "../../../wasm/api/kinds/project/plan-request.ts";
import type { Calendar, CalendarException, Weekday } from "../../../wasm/api/kinds/project/types.ts";
import { parseJson } from "../common/json.ts";
import { unquote } from "../common/source.ts";
import { type Statement, trimmed } from "../common/statements.ts";

function daysIn(key: string): Weekday[] {
  const [first = -1, last = first] = key
    .split(/ ?(?:-|\.\.) ?/)
    .map((day) => weekdays.indexOf(day.slice(0, 3).toLowerCase() as Weekday));
  if (first < 0 || last < 0) return [];
  return [...weekdays, ...weekdays].slice(first, first + ((last - first + 7) % 7) + 1);
}

export async function readCalendar(statement: Statement): Promise<unknown> {
  const passage = trimmed(statement);
  if (passage.text.startsWith("{")) return parseJson(passage, {});
  if (!passage.text.startsWith("[")) return { start: unquote(passage.text) };
  const calendar: Calendar & { exceptions?: CalendarException[] } = { start: "" };
  for (const [index, row] of passage.text
    .replace(/^\[|\]$/g, "")
    .split("\n")
    .entries()) {
    const [key = "", value = "", ...rest] = row.split("|");
    const [name, text] = [key.trim(), value.trim()];
    const hours = /^off$/i.test(text) ? "" : text;
    const days = daysIn(name);
    if (name === "start" || name === "hoursPerDay") calendar[name] = text;
    else if (days.length > 0)
      calendar.week = { ...calendar.week, ...Object.fromEntries(days.map((day) => [day, hours])) };
    else if (/^\d/.test(name)) {
      const [from = "", to] = name.split(/ ?\.\. ?/);
      const title = unquote(rest.join("|").trim());
      calendar.exceptions ??= [];
      calendar.exceptions.push({
        from,
        ...(to && { to }),
        ...(hours && { hours }),
        ...(title && { name: title }),
      });
    } else if (row.trim()) {
      const cause = `a row begins with start, hoursPerDay, weekdays such as mon-fri, or a date, not ${quote(name)}.`;
      throw errorAt({ line: passage.line + index, field: "calendar" }, "syntax", cause);
    }
  }
  return calendar;
}
