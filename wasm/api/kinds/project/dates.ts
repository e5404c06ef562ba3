// The dates of a schedule, as the core sends them and as a result has them.
import { limitFields } from "./plan-request.ts";
import type { Activity, ScheduledActivity, ScheduleResult } from "./types.ts";

const toMinute = (date: string) => date.slice(0, 16);

/** `dates` has a line for each row: its hold, start, finish, late finish and limits. */
export function datedRows(rows: ScheduledActivity[], dates: string): ScheduledActivity[] {
  const lines = dates.split("\n");
  return rows.map((row, index) => {
    const [hold, start = "", finish = "", late, ...limits] = (lines[index] as string).split(",");
    row.startDate = toMinute(start);
    row.finishDate = toMinute(finish);
    if (start[16]) row.startSeconds = Number(start.slice(17));
    if (finish[16]) row.finishSeconds = Number(finish.slice(17));
    if (late) row.lateFinishDate = toMinute(late);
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
    const agrees = (date = "", stored = "") => date.startsWith(toMinute(`${stored ?? ""}`));
    return agrees(startDate, storedStart) && agrees(finishDate, storedFinish) ? [] : id;
  });
  return count > 0 ? { comparison: { count, differing } } : {};
}
