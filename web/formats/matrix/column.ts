// A PDF often gives a matrix one entry to a line. That must not pass for a matrix of one column.
import type { Guesses } from "../common/guesses.ts";
import type { Grid } from "../common/source.ts";
import { ambiguous, isEntryLike, type Row } from "../common/table.ts";
import { filled } from "./arranging.ts";

const cause =
  "the entries come one to a line, as a PDF may give them, so the rows are lost. Type the matrix as [4 1; 2 0]; a true column is [4; 2].";

/** The runs of lines with entries that empty lines part. */
function groupsOf(rows: Row[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows.filter(({ cells }) => cells.length > 0 && cells.every(isEntryLike))) {
    if (groups.at(-1)?.at(-1)?.line !== row.line - 1) groups.push([]);
    groups.at(-1)?.push(row);
  }
  return groups;
}

/** A first column by itself, and other columns after it that are not. */
export function requireUnscrambled(rows: Row[]): void {
  const [first = [], ...rest] = groupsOf(rows);
  const isNarrow = ({ cells }: Row) => cells.length === 1;
  if (first.length > 1 && first.every(isNarrow) && !rest.flat().every(isNarrow))
    throw ambiguous(first[0]?.line, cause);
}

/** `isDisplayed`: it has a matrix's name, or pieces of tall brackets. */
export function foldColumn(grid: Grid, isDisplayed: boolean, guesses: Guesses): Grid {
  const { rows, lines } = grid;
  const [line = 1] = lines;
  if (rows.length < 4 || rows.some(({ length }) => length !== 1) || grid.labels || grid.rowLabels)
    return grid;
  const gap = lines.findIndex((own, index) => own !== line + index);
  const isGrouped = gap > 1 && rows.length % gap === 0;
  const length = isGrouped ? gap : Math.sqrt(rows.length);
  if (!Number.isInteger(length)) {
    if (isDisplayed && gap > 0 && gap < rows.length - 1 && lines[gap + 1] === (lines[gap] ?? 0) + 1)
      throw ambiguous(line, cause);
    return grid;
  }
  const count = rows.length / length;
  const folds = [`Fill ${length} × ${count} by columns`, `Fill ${count} × ${length} by rows`];
  const choice =
    isDisplayed || isGrouped
      ? guesses.ask(line, cause, ...folds, "Keep one column")
      : folds.indexOf(guesses.doubtful("The entries are taken as one column.", ...folds) ?? "");
  if (choice === 0) return filled(rows.flat(), [length, count], "columns", line);
  return choice === 1 ? filled(rows.flat(), [count, length], "rows", line) : grid;
}
