// Finds the columns of links by what they hold, where no heading names them.
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { cellText } from "../common/cells.ts";
import { findNodeColumns } from "./task-arrows.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Column } from "./task-columns.ts";
import { ActivityIndex, linkTypeOf, readLinkCell } from "./task-links.ts";

/** Columns of names or letters that can pass for ids. */
const otherNames =
  /resource|assign|owner|crew|worker|people|staff|team|priorit|level|phase|group|stage|summary|part of|belongs|hierarch|wbs|outline|categor|class|zone|area|machine|room|note|comment|remark/i;

/** Columns of small numbers that can. */
const otherNumbers =
  /cost|price|sprint|slack|float|earl|late|start|finish|end\b|crash|week|day|hour|quantity|qty|count|percent|%|progress|complet|risk|point|floor|shift|order|rank|depth|^[el][sf]$/i;

const looksAhead = /succ|followed|following|next|leads|precedes|blocks|suivant|nachf|suces|posteri/i;
const looksBack = /\bneeds?\b|after|requires|depend|wait|pr[eé]c[eé]d|prior\b|previous|earlier|first/i;

interface Candidate {
  column: Column;
  /** How many of its links name an earlier row, and how many a later one. */
  back: number;
  ahead: number;
  /** Whether it holds only single numbers. */
  isPlain: boolean;
}

type Task = { id: string; name: string };

function namedIn(cell: string, ids: ActivityIndex): string[] {
  try {
    return cell ? readLinkCell(cell, "", { ids }).map(({ from }) => from) : [];
  } catch (error) {
    if (error instanceof TropicalError) return [""];
    throw error;
  }
}

/** Its cells must name other tasks, and one must name none, as some task comes first. */
function weigh(table: TaskCells, column: Column, tasks: Task[]): Candidate | undefined {
  const ids = new ActivityIndex(tasks);
  const rows = new Map(tasks.map(({ id }, row) => [id, row]));
  const found = { column, back: 0, ahead: 0, isPlain: true };
  let [unlinked, unknown] = [0, 0];
  for (const [row, { cells }] of table.rows.entries()) {
    const cell = cellText(cells[column.index] ?? "");
    const others = namedIn(cell, ids).map((name) => rows.get(ids.find(name) ?? "") ?? row);
    if (others.length === 0 || (row === 0 && others[0] === 0)) unlinked++;
    if (others.length > 0 && !/^\d+(?:\.\d+)?$/.test(cell)) found.isPlain = false;
    for (const other of others) {
      if (other === row) unknown++;
      else found[other < row ? "back" : "ahead"]++;
    }
    if (unknown > 10) return undefined;
  }
  const { back, ahead, isPlain } = found;
  const isHinted = looksBack.test(column.heading) || looksAhead.test(column.heading);
  // Bare numbers may be anything, so they must all fit and run one way. Elsewhere a slip is reported later.
  const fits = isPlain
    ? unknown === 0 && (isHinted || (back * ahead === 0 && !otherNumbers.test(column.heading)))
    : unknown * 2 <= back + ahead;
  return fits && unlinked > 0 && back + ahead > 0 ? found : undefined;
}

function candidatesIn(table: TaskCells, column: Column): Candidate[] {
  const values = (role: "id" | "task" | "name") => {
    const own = table.column(role);
    return own && table.cellsOf(own);
  };
  const [ids, labels, names] = [values("id"), values("task"), values("name")];
  const numbers = table.rows.map((_, row) => `${row + 1}`);
  return (ids ? [ids] : [labels ?? names ?? numbers, numbers]).flatMap((keys) => {
    const tasks = keys.map((id, row) => ({ id, name: (names ?? labels)?.[row] ?? "" }));
    return weigh(table, column, tasks) ?? [];
  });
}

/** Gives the likeliest column the role of predecessors, or of successors if it looks down the table. */
function guessColumn(table: TaskCells): Column | undefined {
  const [best] = table.columns
    .filter(
      ({ role, heading }) =>
        !role && (/pr[eé]c[eé]d|previous|depend/i.test(heading) || !otherNames.test(heading)),
    )
    .flatMap((column) => candidatesIn(table, column))
    .sort((a, b) => Number(a.isPlain) - Number(b.isPlain) || b.back - a.back || b.ahead - a.ahead);
  if (!best) return undefined;
  const { column, back, ahead } = best;
  const isAhead = back < ahead && (looksAhead.test(column.heading) || !looksBack.test(column.heading));
  column.role = isAhead ? "successors" : "predecessors";
  const name = column.heading ? quote(column.heading) : `column ${column.index + 1}`;
  table.notes.push(`Read ${name} as the ${column.role}, since it names other tasks.`);
  return column;
}

/** A list may go on in the next columns, under a merged heading or a numbered one. */
function extend(table: TaskCells, first: Column): void {
  const stem = ({ heading }: Column) => heading.replace(/[\s\d#_.]+$/, "");
  for (const column of table.columns.slice(first.index + 1)) {
    if (column.role === first.role) continue;
    if (column.role || (column.heading && stem(column) !== stem(first))) return;
    if (candidatesIn(table, column).length === 0) return;
    column.role = first.role;
  }
}

/** “Type” may be the kind of task, so it must hold link types and nothing else. */
function findTypeColumn(table: TaskCells, lists: string[]): void {
  const holdsTypes = (column: Column) => {
    const cells = table.cellsOf(column).filter((cell) => /\p{L}/u.test(cell));
    // “IT” beside a task with no link is a department.
    const isStray = (cell: string, row: number) => /^(?![FS]{2})\p{L}{2}$/iu.test(cell) && !lists[row];
    return cells.length > 0 && cells.every(linkTypeOf) && !table.cellsOf(column).some(isStray);
  };
  const column = table.columns.find(
    (each) => !each.role && /t[yi]p|link|rela|depend|lien|vinc/i.test(each.heading) && holdsTypes(each),
  );
  if (column && !table.column("type")) column.role = "type";
}

export function findLinkColumns(table: TaskCells): void {
  const [predecessors, successors] = [table.column("predecessors"), table.column("successors")];
  const isEmpty = (column: Column) => column.role !== "predecessors" || !table.cellsOf(column).some(Boolean);
  if (successors && table.columns.every(isEmpty))
    for (const column of table.columns) if (column.role === "predecessors") column.role = undefined;
  if (!predecessors && !successors && (table.column("tail") || findNodeColumns(table))) return;
  const first = table.column("predecessors") ?? successors ?? guessColumn(table);
  if (!first) return;
  extend(table, first);
  findTypeColumn(table, table.cellsOf(first));
}
