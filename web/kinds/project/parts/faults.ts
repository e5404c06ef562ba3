// Which cells of the task table an error or an impossible loop is about.
import type { TropicalError } from "../../../../wasm/api/errors.ts";
import type { ProjectConstraint } from "../../../../wasm/api/kinds/project/types.ts";
import type { RowWhere } from "../../../../wasm/api/rows.ts";
import type { CellFault } from "../../../components/table/editable-table.ts";
import type { Plan } from "../words/plan.ts";
import { notationFault } from "./edits.ts";

interface TaskFault extends CellFault {
  message: string;
}

/** The solver counts links in their own list, but the table shows each in the row that it leads to. */
export function faultOf(plan: Plan, error: TropicalError | undefined): TaskFault | undefined {
  const { field, row, key = "id" }: RowWhere = error?.where ?? {};
  if (!error || !row) return undefined;
  const rowWord = error.where.line ? `Line ${error.where.line}, row` : "Row";
  if (field === "activities")
    return { row: row - 1, key, message: error.message.replace(/^(Line \d+, )?activities, row/, rowWord) };
  const link = field === "links" ? plan.links[row - 1] : undefined;
  if (!link || !plan.has(link.to) || key === "id") return undefined;
  const cause =
    (key === "from" && notationFault(plan, link.from)) || error.message.split(`, ${key}: `).at(-1);
  const at = plan.rowOf(link.to);
  return { row: at, key: "predecessors", message: `${rowWord} ${at + 1}, predecessors: ${cause}` };
}

/** As "row key". */
export function loopCells(plan: Plan, constraints: readonly ProjectConstraint[]): Set<string> {
  return new Set(
    constraints.flatMap(({ kind, row, from }) => [
      `${plan.rowOf(from)} id`,
      kind === "lag" || kind === "maxLag"
        ? `${plan.rowOf(plan.links[row - 1]?.to)} predecessors`
        : `${row - 1} ${kind}`,
    ]),
  );
}
