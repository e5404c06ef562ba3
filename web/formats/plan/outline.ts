// The outline of a plan, for its readers and writers. Rows count from 0, and −1 is no parent.
import { counted, quote } from "../../../wasm/api/errors.ts";
import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";

/** A row's parent is the nearest one above it with a smaller level. */
export function parentsByLevel(levels: readonly number[]): number[] {
  const open: number[] = [];
  return levels.map((level, row) => {
    while (open.length > 0 && !((levels[open.at(-1) as number] as number) < level)) open.pop();
    open.push(row);
    return open.at(-2) ?? -1;
  });
}

/** For the plan's `ignored`. */
export function inactiveEntry(names: readonly string[]): string[] {
  const more = names.length > 4 ? ` and ${names.length - 4} more` : "";
  const list = names.slice(0, 4).map(quote).join(", ");
  return names.length > 0 ? [`${counted(names.length, "inactive task")} (${list}${more})`] : [];
}

export function countNote(activities: readonly Activity[], links: readonly Link[]): string {
  const summaries = new Set(activities.flatMap(({ parent }) => parent ?? [])).size;
  const tasks = counted(activities.length - summaries, "task");
  return `Read ${tasks}${summaries > 0 ? `, ${counted(summaries, "summary task")}` : ""} and ${counted(links.length, "link")}.`;
}
