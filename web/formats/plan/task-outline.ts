// The outline of a task table, from a column of parents, levels or codes, or from indented names.

import { counted, quote } from "../../../wasm/api/errors.ts";
import type { Activity } from "../../../wasm/api/kinds/project/types.ts";
import { isYes } from "../common/scalar.ts";
import type { Row } from "../common/table.ts";
import { parentsByLevel } from "./outline.ts";
import { outlineOrder } from "./outline-order.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Column } from "./task-columns.ts";
import { ActivityIndex } from "./task-links.ts";

/** Each row's parent, or −1. */
type Parents = number[];
type Named = Pick<Activity, "id" | "name">;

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

/** A code that several rows share names their folder, as in Primavera. Then a row with a duration is a task. */
function byWbs(table: TaskCells, cells: string[]): Parents {
  const codes = cells.map((cell) => cell.replace(/(?<=\d)-(?=\d)/g, "."));
  const filled = codes.filter(Boolean);
  const isTimed = (row: number) => row >= 0 && table.text(table.rows[row] as Row, "duration") !== "";
  const isShared = new Set(filled).size < filled.length;
  return byCode(codes).map((parent) => (isShared && isTimed(parent) ? -1 : parent));
}

/** Where no heading says so, codes must count 1, 2, 2.1, 2.2, 3 to be an outline. */
function byCountedCode(cells: string[]): Parents {
  const codes = cells.map((cell) => /^\d+(?:\.\d+)*(?=\.?(?: |$))/.exec(cell)?.[0] ?? "");
  const follows = (code: string, before: string) => {
    const parts = before.split(".").map(Number).slice(0, code.split(".").length);
    return code === `${before}.1` || code === [...parts.slice(0, -1), (parts.at(-1) ?? 0) + 1].join(".");
  };
  return codes.every((code, row) => follows(code, codes[row - 1] ?? "0")) ? byCode(codes) : [];
}

const byLevel = (cells: string[]): Parents =>
  cells.every((cell) => /^(?:\d+(?:\.0)?)?$/.test(cell))
    ? parentsByLevel(cells.map((cell) => (cell ? Number(cell) : Number.NaN)))
    : byCountedCode(cells);

/** Spaces, or marks such as "- " and "└ ". */
function indentsOf(table: TaskCells, column: Column): (number | undefined)[] {
  return table.cellsOf(column).map((cell, row) => {
    const marks = /^(?:[-–>•·.│├└─\s]*[\s─]|\.{2,}|-{2,})?/.exec(cell)?.[0].length ?? 0;
    return cell ? (table.rows[row]?.indents?.[column.index] ?? 0) + marks : undefined;
  });
}

/** Uneven space in other columns only lines the cells up. One space may be a slip, so the links must be there to check it. */
function byIndent(table: TaskCells, column: Column): Parents {
  const own = indentsOf(table, column);
  const [first = 0] = own;
  const depths = own.map((indent = first) => indent - first);
  if (depths.some((depth) => depth < -1) || !depths.some((depth) => depth > 0)) return [];
  const step = depths.some((depth) => depth > 1) ? 2 : 1;
  const isPadded = ({ index }: Column) => {
    const spaces = table.rows.flatMap(({ cells, indents }) => (cells[index] ? (indents?.[index] ?? 0) : []));
    return index !== column.index && spaces.some((space) => space >= step) && new Set(spaces).size > 1;
  };
  if (table.columns.some(isPadded)) return [];
  const parents = parentsByLevel(depths.map((depth) => Math.floor(depth / step)));
  const isOnlyChild = (parent: number, row: number) =>
    parent >= 0 && parent === row - 1 && parents[row + 1] !== parent;
  const isSlip = depths.includes(-1) || parents.some(isOnlyChild) || !table.column("predecessors");
  return step === 1 && isSlip ? [] : parents;
}

/** A task that waits for the one above it is no subtask of that one, whatever its number suggests. */
function waitsForParent(table: TaskCells, tasks: Named[], parents: Parents): boolean {
  return table.rows.some((row, index) => {
    const parent = tasks[parents[index] ?? -1];
    const listed = parent ? table.texts(row, "predecessors").flatMap((text) => text.split(/ ?[,;] ?/)) : [];
    return listed.some((item) => [parent?.id, parent?.name].includes(item.replace(/ ?FS(?:[-+].*)?$/, "")));
  });
}

type Source = [
  column: Column | undefined,
  read: (cells: string[], column: Column) => Parents,
  isGuess?: boolean,
];

function sourcesOf(table: TaskCells, tasks: Named[]): Source[] {
  const headed = (heading: RegExp) => table.columns.find((column) => heading.test(column.heading));
  const wbs = headed(/^(?:wbs|outline.?n|psp|edt|eap|сдр)(?!.*level)/i);
  const labels = (["name", "task", "id"] as const).map((role) => table.column(role));
  const isWords = (cells: string[]) => cells.some((cell) => /\p{L}/u.test(cell));
  const indented: Source[1] = (cells, column) => (isWords(cells) ? byIndent(table, column) : []);
  return [
    [table.column("parent"), (cells) => byReference(cells, tasks)],
    [table.column("level"), byLevel],
    [wbs, (cells) => byWbs(table, cells), /code/i.test(wbs?.heading ?? "")],
    [
      headed(/^(?:(?:task.?)?(?:level|lvl|depth)|outline|hierarchy|ebene|niveau|n[ií]vel|livello|уровень)$/i),
      byLevel,
      true,
    ],
    [headed(/^(?:part of|belongs to)$/i), (cells) => byReference(cells, tasks), true],
    // Phase 2 is not task 2.
    [
      headed(/^(?:phase|fase|stage|summary.?task)$/i),
      (cells) =>
        byReference(
          cells.map((cell) => (cell.length > 2 ? cell : "")),
          tasks,
        ),
      true,
    ],
    ...labels.map((column): Source => [column, indented, true]),
    [table.column("id"), byCode, true],
    ...table.columns
      .filter(
        (column) =>
          labels.includes(column) ||
          !(column.role || /rate|cost|price|factor|version|release/i.test(column.heading)),
      )
      .map((column): Source => [column, byCountedCode, true]),
  ];
}

/** The first that gives an outline is used. One that is only a guess must agree with the links. */
export function findParents(table: TaskCells, tasks: Named[]): Parents {
  for (const [column, read, isGuess] of sourcesOf(table, tasks)) {
    const parents = column ? read(table.cellsOf(column), column) : [];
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

/** For the plan's `ignored`: parents that are no task, in a column whose others are. */
export function unknownParents(table: TaskCells, parents: Parents): string[] {
  const column = table.column("parent");
  const cells = column && parents.length > 0 ? table.cellsOf(column) : [];
  const lost = new Set(
    cells.filter((cell, row) => parents[row] === -1 && !/^(?:[-–—0]?|-1|none|null|nan)$/i.test(cell)),
  );
  const [first] = lost;
  return first ? [`${counted(lost.size, "parent")} that no task answers to, such as ${quote(first)}`] : [];
}

/** For the plan's `ignored`: rows marked as summaries, where nothing says what lies within them. */
export function unplacedSummaries(table: TaskCells, tasks: Named[], parents: Parents): string[] {
  const column = table.columns.find(({ heading }) => /^summary$/i.test(heading));
  const first = column && parents.length === 0 ? tasks[table.cellsOf(column).findIndex(isYes)] : undefined;
  const remedy = "add a column “Outline level”";
  return first
    ? [
        `the outline (summary tasks such as ${quote(first.name ?? first.id)} count as ordinary ones: ${remedy})`,
      ]
    : [];
}
