// An activity-on-arrow table: each task leads from one node to another, and follows those that end at its first.
import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";
import { requireAtMost } from "../common/limits.ts";
import { isDate } from "../common/table.ts";
import type { TaskCells } from "./task-cells.ts";

type Arrow = [tail: string, head: string];

function fromColumns(table: TaskCells, activities: Activity[]): Arrow[] | undefined {
  const [tail, head] = [table.column("tail"), table.column("head")];
  if (!tail || !head) return undefined;
  const arrows = table.rows.map(({ cells }): Arrow => [cells[tail.index] ?? "", cells[head.index] ?? ""]);
  // “From” and “To” may be dates, hours or the days of a schedule.
  const spans = (extra: number) =>
    arrows.every(
      ([from, to], row) => Number(to) - Number(from) + extra === Number(activities[row]?.duration),
    );
  const isTime = /^from$/i.test(tail.heading) && (spans(0) || spans(1));
  if (isTime || arrows.flat().some((node) => !node || isDate(node) || /\d:\d/.test(node))) return undefined;
  table.use(tail);
  table.use(head);
  return arrows;
}

/** 1-2, (1, 2) or A→B. An arrow leads to a later node, which tells these from codes such as 1-1 and 2-1. */
function fromLabels(labels: (string | undefined)[]): Arrow[] | undefined {
  const arrows: Arrow[] = [];
  for (const label of labels) {
    const [, tail, head] =
      /(?:^|\()(\d{1,9}|[A-Z]) ?(?:[-–—−→,]|-+>|to) ?(\d{1,9}|[A-Z])\)?$/.exec(label ?? "") ?? [];
    if (!tail || !head) return undefined;
    const areLetters = /\D\D/.test(tail + head);
    if (!(areLetters ? tail < head : Number(tail) < Number(head))) return undefined;
    arrows.push([tail, head]);
  }
  return arrows;
}

/** The links into each row, or nothing if the table has no arrows that meet. */
export function readArrows(table: TaskCells, activities: Activity[]): Link[][] | undefined {
  const arrows =
    fromColumns(table, activities) ??
    fromLabels(activities.map(({ id }) => id)) ??
    fromLabels(activities.map(({ name }) => name)) ??
    [];
  const ending = new Map<string, string[]>(arrows.map(([, head]) => [head, []]));
  for (const [row, [, head]] of arrows.entries()) ending.get(head)?.push(activities[row]?.id ?? "");
  const count = arrows.reduce((sum, [tail]) => sum + (ending.get(tail)?.length ?? 0), 0);
  if (count === 0) return undefined;
  requireAtMost("links", count);
  table.notes.push("Read the tasks as arrows: each follows those that end at the node where it starts.");
  return arrows.map(([tail], row) =>
    (ending.get(tail) ?? []).map((from) => ({ from, to: activities[row]?.id ?? "" })),
  );
}
