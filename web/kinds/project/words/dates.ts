// Dates in words. They have no zone, so they are handled as UTC, where every day has 24 hours.
import type { ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";

export const dayLength = 86_400_000;

export const isDate = (value: unknown): boolean => /^\d{4}-\d\d-\d\d/.test(`${value}`);

/** In days since 1970. */
export const dayNumber = (date = ""): number =>
  Date.parse(`${date.replace(" ", "T")}${date[10] ? "Z" : ""}`) / dayLength;

/** ["Mon", "2", "Mar", "2026"]. */
export const dayParts = (day: number): string[] =>
  new Date(day * dayLength).toUTCString().replace(/,? 0?/, " ").split(" ").slice(0, 4);

/** "2 Mar". */
export const dayLabel = (day: number): string => dayParts(day).slice(1, 3).join(" ");

/** "Mon 2 Mar 2026 08:00". A finish at midnight belongs to the day that it ends. */
export function dateWords(date: string, showsTime = true, isFinish = false): string {
  const isMidnight = isFinish && date.endsWith("T00:00");
  const day = dayParts(dayNumber(date.slice(0, 10)) - Number(isMidnight)).join(" ");
  return showsTime && date[10] ? `${day} ${isMidnight ? "24:00" : date.slice(11, 16)}` : day;
}

const verdicts = new WeakMap<ScheduleResult, boolean>();

/** The time of day says nothing in a schedule of whole days. */
export function showsTimes(result: ScheduleResult): boolean {
  const verdict =
    verdicts.get(result) ??
    (Number(result.axis?.minutesPerUnit) <= 60 ||
      result.schedule.some(({ start, finish }) => /[./]/.test(start + finish)));
  verdicts.set(result, verdict);
  return verdict;
}

export function scheduledDate(result: ScheduleResult, row: number, event: "start" | "finish"): string {
  const { startDate, finishDate, start, finish } = result.schedule[row] ?? {};
  const date = event === "start" ? startDate : finishDate;
  return date ? dateWords(date, showsTimes(result), event === "finish" || start === finish) : "";
}
