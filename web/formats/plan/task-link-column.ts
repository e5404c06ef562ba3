// Finds the column of links by what it holds, where no heading names it.
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { cellText } from "../common/cells.ts";
import type { TaskCells } from "./task-cells.ts";
import type { Column } from "./task-columns.ts";
import { ActivityIndex, readLinkCell } from "./task-links.ts";

/** Columns of small numbers or of names that can pass for ids. */
const otherMatters =
  /resource|assign|owner|crew|worker|people|staff|team|cost|price|priorit|level|phase|group|stage|sprint|summary|wbs|outline|slack|float|earl|late|start|finish|end\b|crash|week|day|hour|quantity|qty|count|percent|%|progress|complet|risk|point|^[el][sf]$/i;

interface Candidate {
  column: Column;
  /** How many of its links name an earlier row, and how many a later one. */
  back: number;
  ahead: number;
}

/** Every cell must name other tasks, and one must name none, as some task comes first. */
function weigh(
  table: TaskCells,
  column: Column,
  tasks: { id: string; name: string }[],
): Candidate | undefined {
  const ids = new ActivityIndex(tasks);
  const rows = new Map(tasks.map(({ id }, row) => [id, row]));
  const found = { column, back: 0, ahead: 0 };
  let [unlinked, unknown, isPlain] = [0, 0, true];
  for (const [row, { cells }] of table.rows.entries()) {
    const cell = cellText(cells[column.index] ?? "");
    const links = cell ? readLinkCell(cell, "", { ids }) : [];
    if (links.length === 0) unlinked++;
    if (links.length > 0 && !/^\d+$/.test(cell)) isPlain = false;
    for (const { from } of links) {
      const other = rows.get(ids.find(from) ?? "");
      if (other === undefined || other === row) unknown++;
      else found[other < row ? "back" : "ahead"]++;
    }
    if (unknown > 10) return undefined;
  }
  // Bare numbers may be anything, so they must all fit and run one way. Elsewhere a slip is reported later.
  const fits = isPlain
    ? unknown === 0 && found.back * found.ahead === 0
    : unknown * 3 <= found.back + found.ahead;
  return fits && unlinked > 0 && found.back + found.ahead > 0 ? found : undefined;
}

function candidatesIn(table: TaskCells, column: Column): Candidate[] {
  const values = (role: "id" | "task" | "name") =>
    table.column(role) &&
    table.rows.map(({ cells }) => cellText(cells[table.column(role)?.index ?? -1] ?? ""));
  const [ids, labels, names] = [values("id"), values("task"), values("name")];
  const numbers = table.rows.map((_, row) => `${row + 1}`);
  return (ids ? [ids] : [labels ?? names ?? numbers, numbers]).flatMap((keys) => {
    try {
      return (
        weigh(
          table,
          column,
          keys.map((id, row) => ({ id, name: (names ?? labels)?.[row] ?? "" })),
        ) ?? []
      );
    } catch (error) {
      if (error instanceof TropicalError) return [];
      throw error;
    }
  });
}

/** Gives the likeliest column the role of predecessors, or of successors if it looks down the table. */
export function findLinkColumn(table: TaskCells): void {
  if (
    table.column("predecessors") ??
    table.column("successors") ??
    (table.column("tail") && table.column("head"))
  )
    return;
  const [best] = table.columns
    .filter(({ role, heading }) => !role && !otherMatters.test(heading))
    .flatMap((column) => candidatesIn(table, column))
    .sort((a, b) => b.back - a.back || b.ahead - a.ahead);
  if (!best) return;
  const { column } = best;
  column.role = best.back >= best.ahead ? "predecessors" : "successors";
  const name = column.heading ? quote(column.heading) : `column ${column.index + 1}`;
  table.notes.push(`Read ${name} as the ${column.role}, since it names other tasks.`);
}
