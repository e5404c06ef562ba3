// The dates of a schedule, as the core sends them and as a result has them.
import { limitFields } from "./plan-request.ts";
import type { Activity, ScheduledActivity, ScheduleResult } from "./types.ts";

/** `dates` has a line for each row: its hold, start, finish, late finish and limits. */
export function datedRows(rows: ScheduledActivity[], dates: string): ScheduledActivity[] {
  const lines = dates.split("\n");
  return rows.map((row, index) => {
    const [hold, start = "", finish = "", late, ...limits] = (lines[index] as string).split(",");
    row.startDate = start;
    row.finishDate = finish;
    if (late) row.lateFinishDate = late;
    if (hold !== "0") row.hold = hold === "1" ? "start" : "dates";
    for (const [at, field] of limitFields.entries())
      if (limits[at]) row.limitDates = { ...row.limitDates, [field]: limits[at] };
    return row;
  });
}

export function comparison(
  activities: readonly Activity[],
  schedule: ScheduledActivity[],
): Pick<ScheduleResult, "comparison"> {
  let count = 0;
  const differing = schedule.flatMap(({ id, startDate, finishDate }, row) => {
    const { storedStart, storedFinish } = activities[row] as Activity;
    if (storedStart || storedFinish) count++;
    const agrees = (date = "", stored = "") => date.startsWith(`${stored ?? ""}`.slice(0, 16));
    return agrees(startDate, storedStart) && agrees(finishDate, storedFinish) ? [] : id;
  });
  return count > 0 ? { comparison: { count, differing } } : {};
}
