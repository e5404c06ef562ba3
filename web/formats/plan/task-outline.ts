// The outline of a task table, from a column of parents, levels or codes, or from indented names.

import { quote } from "../../../wasm/api/errors.ts";
import type { Activity } from "../../../wasm/api/kinds/project/types.ts";
import { cellText } from "../common/cells.ts";
import { isYes } from "../common/scalar.ts";
import { parentsByLevel } from "./outline.ts";
import { outlineOrder } from "./outline-order.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Column } from "./task-columns.ts";
import { ActivityIndex } from "./task-links.ts";

/** Each row's parent, or −1. */
type Parents = number[];
type Named = Pick<Activity, "id" | "name">;

const cellsOf = ({ rows }: TaskCells, { index }: Column) =>
  rows.map(({ cells }) => cellText(cells[index] ?? ""));

function byReference(cells: string[], tasks: Named[]): Parents {
  const index = new ActivityIndex(tasks);
  const rows = new Map(tasks.map(({ id }, row) => [id, row]));
  return cells.map((cell, row) => {
    const parent = (cell ? rows.get(index.find(cell) ?? "") : undefined) ?? -1;
    return parent === row ? -1 : parent;
  });
}

/** 2.1 lies within 2, or within 2.0. */
function byCode(cells: string[]): Parents {
  const codes = cells.map((cell) => cell.slice(0, 200).replace(/(?:\.0+)*\.?$/, ""));
  const rows = new Map(codes.map((code, row) => [code, row]));
  return codes.map((code) => {
    for (let end = code.lastIndexOf("."); end > 0; end = code.lastIndexOf(".", end - 1)) {
      const row = rows.get(code.slice(0, end));
      if (row !== undefined) return row;
    }
    return -1;
  });
}

const byLevel = (cells: string[]): Parents =>
  cells.every((cell) => /^\d*$/.test(cell))
    ? parentsByLevel(cells.map((cell) => (cell ? Number(cell) : Number.NaN)))
    : [];

/** One space is a slip, and space in other columns too only lines the cells up. */
function byIndent(table: TaskCells, column: Column): Parents {
  const indents = ({ index }: Column) =>
    table.rows.map(
      ({ cells, indents }) => indents?.[index] ?? Math.max(0, cellText(cells[index] ?? "").search(/\S/)),
    );
  const [first = 0, ...rest] = indents(column);
  const isPadded = (other: Column) => other !== column && indents(other).some((indent) => indent > 1);
  if (rest.some((indent) => indent < first - 1) || !rest.some((indent) => indent > first + 1)) return [];
  return table.columns.some(isPadded)
    ? []
    : parentsByLevel([first, ...rest].map((indent) => (indent - first) >> 1));
}

/** A task that waits for the one above it is no subtask of that one, whatever its number suggests. */
function waitsForParent(table: TaskCells, tasks: Named[], parents: Parents): boolean {
  return table.rows.some((row, index) => {
    const parent = tasks[parents[index] ?? -1];
    const listed = parent ? table.texts(row, "predecessors").flatMap((text) => text.split(/ ?[,;] ?/)) : [];
    return listed.some((item) => [parent?.id, parent?.name].includes(item.replace(/ ?FS(?:[-+].*)?$/, "")));
  });
}

/** The first that gives an outline is used. One that is only a guess must agree with the links. */
export function findParents(table: TaskCells, tasks: Named[]): Parents {
  const headed = (heading: RegExp) => table.columns.find((column) => heading.test(column.heading));
  const name = table.column("name") ?? table.column("task");
  const sources: [Column | undefined, (cells: string[]) => Parents, isGuess?: boolean][] = [
    [table.column("parent"), (cells) => byReference(cells, tasks)],
    [table.column("level"), byLevel],
    [headed(/^(?:wbs|outline.?n|psp|edt|eap|сдр)(?!.*level)/i), byCode],
    [headed(/^(?:level|ebene|niveau|n[ií]vel)$/i), byLevel, true],
    [name, () => (name ? byIndent(table, name) : []), true],
    [table.column("id"), byCode, true],
  ];
  for (const [column, read, isGuess] of sources) {
    const parents = column ? read(cellsOf(table, column)) : [];
    if (!column || parents.every((parent) => parent < 0)) continue;
    if (isGuess && waitsForParent(table, tasks, parents)) continue;
    table.use(column);
    table.notes.push(
      `The outline follows ${quote(column.heading)}. A summary task takes its times from its subtasks.`,
    );
    return parents;
  }
  return [];
}

/** The rows that are switched off, with all that lies within them. */
export function inactiveRows(table: TaskCells, parents: Parents): Set<number> {
  const rows = new Set<number>();
  if (!table.column("active")) return rows;
  const isOff = table.rows.map((row) =>
    /^(?:no|n|false|0|nein|non|n[aã]o|нет)$/i.test(table.text(row, "active")),
  );
  if (isOff.every(Boolean)) return rows;
  for (const { row } of outlineOrder(isOff.map((_, at) => parents[at] ?? -1)))
    if (isOff[row] || rows.has(parents[row] ?? -1)) rows.add(row);
  return rows;
}

/** For the plan's `ignored`: rows marked as summaries, where nothing says what lies within them. */
export function unplacedSummaries(table: TaskCells, tasks: Named[], parents: Parents): string[] {
  const column = table.columns.find(({ heading }) => /^summary$/i.test(heading));
  const first = column && parents.length === 0 ? tasks[cellsOf(table, column).findIndex(isYes)] : undefined;
  const remedy = "add a column “Outline level”";
  return first
    ? [
        `the outline (summary tasks such as ${quote(first.name ?? first.id)} count as ordinary ones: ${remedy})`,
      ]
    : [];
}
