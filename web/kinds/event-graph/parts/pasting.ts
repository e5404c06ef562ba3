// A paste into the table of arcs. Loaded on first use.
import { counted } from "../../../../wasm/api/errors.ts";
import type { EventGraphProblem } from "../../../../wasm/api/kinds/event-graph.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import { importInto } from "../../../components/editor/importing.ts";
import type { Session } from "../../../components/session.ts";
import { readCells } from "../../../components/table/spreadsheet.ts";
import { findArcTable } from "../../../formats/event-graph/arc-table.ts";
import { isDimacs } from "../../../formats/event-graph/dimacs.ts";
import { arcColumns, arcsOf } from "../words/arcs.ts";
import { withRows } from "./edits.ts";

/** Rows of three or four cells that commas, semicolons or spaces set apart are rows of arcs too. */
function withTabs(text: string): string {
  const lines = text.trim().split("\n");
  const separator = [/ *; */, / *, */, / +/].find((mark) =>
    lines.every((line) => [3, 4].includes(line.trim().split(mark).length)),
  );
  return separator ? lines.map((line) => line.trim().split(separator).join("\t")).join("\n") : text;
}

export async function paste(session: Session, at: Cell, pasted: string): Promise<void> {
  const text = pasted.replace(/\r\n?/g, "\n");
  if (/^[^\S\n]*\{|^[^\S\n]*(?:problem|arcs) *=/m.test(text) || isDimacs(text) || findArcTable(text)) {
    return importInto(session, text);
  }
  const problem = session.draft.problem as EventGraphProblem;
  const block = at.column === 0 && !text.includes("\t") ? withTabs(text) : text;
  const { rows, spilled } = readCells(arcColumns(problem).slice(at.column), block);
  session.editFields({ arcs: withRows(arcsOf(problem), at.row, rows) });
  const left = arcsOf(problem).length - at.row - rows.length;
  const lines = [
    `Pasted ${counted(rows.length, "row")} from row ${at.row + 1}.`,
    ...(spilled > 0 ? [`${counted(spilled, "column")} past the last one could not be taken.`] : []),
    ...(left > 0 ? ["The rows below stay; to replace them all, paste the headings too."] : []),
  ];
  session.set({ notice: { tone: "info", lines } });
}
