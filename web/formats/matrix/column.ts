// A PDF often gives a matrix one entry to a line, or all in one. That must not pass for a single column or row.
import type { Guesses } from "../common/guesses.ts";
import type { Grid } from "../common/source.ts";
import { ambiguous, isEntryLike, type Row } from "../common/table.ts";
import { filled } from "./arranging.ts";

const lost = "as a PDF may give them, so the rows are lost. Type the matrix as [4 1; 2 0]";
const causes = {
  column: `the entries come one to a line, ${lost}; a true column is [4; 2].`,
  row: `the entries come all in one line, ${lost}; a true row is [4 1].`,
};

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
    throw ambiguous(first[0]?.line, causes.column);
}

/** How many entries each column or row may have, squarest first. A group of lines settles it. */
function foldLengths(count: number, group: number, isDisplayed: boolean): number[] {
  if (group > 1 && count % group === 0) return [group];
  const root = Math.sqrt(count);
  if (Number.isInteger(root)) return [root];
  let length = Math.floor(root);
  while (count % length > 0) length--;
  return isDisplayed && length > 1 ? [length, count / length] : [];
}

/** `isDisplayed`: it is typeset under a matrix's name, or between tall brackets. */
export function foldLine(grid: Grid, isDisplayed: boolean, guesses: Guesses): Grid {
  const { rows, lines } = grid;
  const [line = 1] = lines;
  const kind = rows.length === 1 ? "row" : "column";
  if (grid.labels || grid.rowLabels || (kind === "column" && rows.some(({ length }) => length !== 1)))
    return grid;
  const entries = rows.flat();
  if (entries.length < 4) return grid;
  const gap = lines.findIndex((own, index) => own !== line + index);
  const folds = foldLengths(entries.length, gap, isDisplayed).flatMap((length) => [
    { size: [length, entries.length / length] as [number, number], by: "columns" as const },
    { size: [entries.length / length, length] as [number, number], by: "rows" as const },
  ]);
  if (folds.length === 0) {
    if (isDisplayed && gap > 0 && gap < rows.length - 1 && lines[gap + 1] === (lines[gap] ?? 0) + 1)
      throw ambiguous(line, causes.column);
    return grid;
  }
  const answers = folds.map(({ size, by }) => `Fill ${size.join(" × ")} by ${by}`);
  const choice =
    isDisplayed || (gap > 1 && entries.length % gap === 0)
      ? guesses.ask(line, causes[kind], ...answers, `Keep one ${kind}`)
      : answers.indexOf(guesses.doubtful(`The entries are taken as one ${kind}.`, ...answers) ?? "");
  const fold = folds[choice];
  return fold ? filled(entries, fold.size, fold.by, line) : grid;
}
