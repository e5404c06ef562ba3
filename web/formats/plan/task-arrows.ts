// An activity-on-arrow table: each task leads from one node to another, and follows those that end at its first.
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";
import { requireAtMost } from "../common/limits.ts";
import { isDate, type Row } from "../common/table.ts";
import { hasCycle } from "../event-graph/has-cycle.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Column } from "./task-columns.ts";

type Arrow = [tail: string, head: string];

/** From one first node to one last, with no way back. Other pairs of numbers seldom are that. */
function isNetwork(arrows: Arrow[]): boolean {
  const [tails, heads] = [new Set(arrows.map(([tail]) => tail)), new Set(arrows.map(([, head]) => head))];
  const nodes = new Set([...tails, ...heads]).size;
  return (
    arrows.length > 2 &&
    nodes > 2 &&
    tails.size === nodes - 1 &&
    heads.size === nodes - 1 &&
    !hasCycle(arrows)
  );
}

function arrowsIn(table: TaskCells, tail: Column, head: Column): Arrow[] | undefined {
  const arrows = table.rows.map(({ cells }): Arrow => [cells[tail.index] ?? "", cells[head.index] ?? ""]);
  // “From” and “To” may be dates, hours or the days of a schedule.
  const durations = table.rows.map((row) => Number.parseFloat(table.text(row, "duration")));
  const spans = (extra: number) =>
    arrows.every(([from, to], row) => Number(to) - Number(from) + extra === durations[row]);
  const isTime = !/node|event|tail|^i$/i.test(tail.heading) && (spans(0) || spans(1));
  const isNode = (node: string) => node && !isDate(node) && !/\d:\d/.test(node);
  return !isTime && arrows.flat().every(isNode) ? arrows : undefined;
}

const leadsOn = ([tail, head]: Arrow) =>
  /\D\D/.test(tail + head) ? tail < head : Number(tail) < Number(head);

/** Numbered upwards, and too close together to be the tasks' starts and finishes. */
function areNumberedNodes(table: TaskCells, arrows: Arrow[]): boolean {
  const isShort = ([tail, head]: Arrow, row: number) =>
    Number(head) - Number(tail) + 1 < Number.parseFloat(table.text(table.rows[row] as Row, "duration"));
  return (
    arrows.length > 3 &&
    arrows.every((arrow) => /^\d+,\d+$/.test(`${arrow}`) && leadsOn(arrow)) &&
    arrows.some(isShort)
  );
}

/** Under other headings, two columns side by side are the nodes if they draw a network. */
export function findNodeColumns(table: TaskCells): boolean {
  const isFree = ({ role, heading }: Column) =>
    (!role || role === "start") && !/min|max|cost|crew|earl|late|float|slack|^[el][sf]$/i.test(heading);
  for (const [at, head] of table.columns.slice(1).entries()) {
    const tail = table.columns[at] as Column;
    const arrows = (isFree(tail) && isFree(head) && arrowsIn(table, tail, head)) || [];
    const isHinted = /\bnod[eo]|^nó|noeud|knoten|event|tape|событ|origin|^source/i.test(tail.heading);
    if (!isNetwork(arrows) || !(isHinted || areNumberedNodes(table, arrows))) continue;
    [tail.role, head.role] = ["tail", "head"];
    return true;
  }
  return false;
}

function fromColumns(table: TaskCells): Arrow[] | undefined {
  const [tail, head] = [table.column("tail"), table.column("head")];
  const arrows = tail && head && arrowsIn(table, tail, head);
  if (!arrows) return undefined;
  table.use(tail);
  table.use(head);
  return arrows;
}

/** 1-2, (1, 2) or A→B. */
function fromLabels(labels: (string | undefined)[]): Arrow[] | undefined {
  const arrows: Arrow[] = [];
  for (const label of labels) {
    const [, tail, head] =
      /(?:^|\()(\d{1,9}|[A-Z]) ?(?:[-–—−→,]|-+>|to) ?(\d{1,9}|[A-Z])\)?$/.exec(label ?? "") ?? [];
    if (!tail || !head) return undefined;
    arrows.push([tail, head]);
  }
  return arrows;
}

/** Codes such as 1-1 and 2-1 are no arrows, and in other columns 1-2 may be a range of weeks. */
function fromAnyLabels(table: TaskCells, activities: Activity[]): Arrow[] | undefined {
  for (const key of ["id", "name"] as const) {
    const arrows = fromLabels(activities.map((activity) => activity[key]));
    if (arrows && (arrows.every(leadsOn) || isNetwork(arrows))) return arrows;
  }
  for (const column of table.columns) {
    if (column.role || /week|day|month|hour|crew|cost/i.test(column.heading)) continue;
    const arrows = fromLabels(table.cellsOf(column));
    if (!arrows || !isNetwork(arrows)) continue;
    table.use(column);
    return arrows;
  }
  return undefined;
}

/** The links into each row, or nothing if the table has no arrows that meet. */
export function readArrows(table: TaskCells, activities: Activity[]): Link[][] | undefined {
  const arrows = fromColumns(table) ?? fromAnyLabels(table, activities) ?? [];
  const ending = new Map<string, string[]>(arrows.map(([, head]) => [head, []]));
  for (const [row, [, head]] of arrows.entries()) ending.get(head)?.push(activities[row]?.id ?? "");
  const count = arrows.reduce((sum, [tail]) => sum + (ending.get(tail)?.length ?? 0), 0);
  if (count === 0) return undefined;
  const tokens = table.columns.find(({ heading }) => /^(?:tokens?|marking)$/i.test(heading));
  if (tokens) {
    const remedy = "Head its nodes “from” and “to” for an event graph, or delete that column for a plan.";
    throw new TropicalError("ambiguous", `This table of arrows has ${quote(tokens.heading)}. ${remedy}`);
  }
  requireAtMost("links", count);
  table.notes.push("Read the tasks as arrows: each follows those that end at the node where it starts.");
  return arrows.map(([tail], row) =>
    (ending.get(tail) ?? []).map((from) => ({ from, to: activities[row]?.id ?? "" })),
  );
}
