// A list of arcs with no headings: from, to, time and perhaps tokens. It must not pass for a matrix with labels.
import { arcList } from "../../../wasm/api/kinds/event-graph.ts";
import { findSeparator, firstLines, splitTable } from "../common/delimited.ts";
import { withoutArrow } from "../common/records.ts";
import { isScalar } from "../common/scalar.ts";
import type { Context } from "../common/source.ts";
import { isBlank, isEntryLike, type Row, type Table } from "../common/table.ts";

const isArc = ({ cells }: Row) =>
  [3, 4].includes(cells.length) && cells.every(Boolean) && cells.slice(2).every(isScalar);

/** Events have names, and each that an arc leads to is left by another. */
function isClosed(rows: Row[]): boolean {
  const starts = new Set(rows.map(({ cells }) => cells[0]));
  return rows.every(({ cells: [, to = ""] }) => /^\p{L}/u.test(to) && !isEntryLike(to) && starts.has(to));
}

export function findBareArcs(given: string, { problem, guesses }: Context): Table | undefined {
  if ((problem ?? "event-graph") !== "event-graph" || /[=[{&]/.test(given)) return undefined;
  const [first = ""] = firstLines(given).filter((line) => /^[^#]/.test(line.trim()));
  const hasArrows = withoutArrow(first) !== first;
  if (!problem && !/^[\s"]*\p{L}/u.test(first) && !hasArrows) return undefined;
  const text = hasArrows ? given.split("\n").map(withoutArrow).join("\n") : given;
  const separator = findSeparator(text);
  const rows = splitTable({ text, line: 1 }, separator, true).rows.filter((row) => !isBlank(row));
  const headings = rows.length > 2 && !rows[0]?.cells.some(isEntryLike) ? rows.splice(0, 1) : [];
  if (rows.length === 0 || !rows.every(isArc) || !(problem || hasArrows || isClosed(rows))) return undefined;
  const cells = arcList.fields.slice(0, rows.some((row) => row.cells.length > 3) ? 4 : 3);
  guesses.doubtful(`The columns are taken as ${cells.join(", ")}, since no heading says so.`);
  return { separator, rows: [...headings, { cells, line: 1 }, ...rows] };
}
