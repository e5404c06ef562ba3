// An empty row or column is padding, or else it is all 𝟘, as the first row of a precedence matrix often is.
import { ambiguous, filledCells, isBlank, isEntryLike, type Row, type Table } from "../common/table.ts";

const widthOf = (rows: Row[]) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
const isSquare = (rows: Row[]) => rows.length > 0 && rows.every(({ cells }) => cells.length === rows.length);

function usedColumns(rows: Row[]): number[] {
  const isUsed = new Uint8Array(widthOf(rows));
  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index++) if (cells[index]) isUsed[index] = 1;
  }
  return [...isUsed.keys()].filter((index) => isUsed[index]);
}

/** Without the empty columns on the left and on the right. A short row stays short. */
export function trimColumns(rows: Row[]): Row[] {
  const used = usedColumns(rows);
  const [start, end] = [used[0] ?? 0, (used.at(-1) ?? -1) + 1];
  return rows.map(({ cells, line }) => ({ cells: cells.slice(start, end), line }));
}

/** "From" beside the rows' labels, under a header that leaves both of those columns empty. */
function withoutSideCaption(rows: Row[]): Row[] {
  const header = rows.findIndex(
    ({ cells }) => cells.length > 3 && cells.every((cell, at) => !cell === at < 2),
  );
  if (header < 0) return rows;
  const body = rows.slice(header + 1).filter((row) => filledCells(row).length > 1);
  const [caption = "", other] = new Set(body.map(({ cells }) => cells[0] ?? "").filter(Boolean));
  if (other || isEntryLike(caption) || !body.every(({ cells }) => cells[1])) return rows;
  const beside = new Set(body);
  return rows.map((row) => (beside.has(row) ? { ...row, cells: ["", ...row.cells.slice(1)] } : row));
}

/** Without empty columns at the sides, though a title, a caption or a footnote stands left of the table. */
export function trimToTable(all: Row[]): Row[] {
  const rows = withoutSideCaption(all);
  const isCaption = (row: Row) => filledCells(row).length === 1 && !filledCells(row).some(isEntryLike);
  const [start = 0] = usedColumns(rows.filter((row) => !isCaption(row)));
  const moved = (row: Row) => {
    const caption = isCaption(row) && row.cells.slice(0, start).find(Boolean);
    if (!caption) return row;
    const length = Math.max(row.cells.length, start + 1);
    return { ...row, cells: Array.from({ length }, (_, index) => (index === start ? caption : "")) };
  };
  return trimColumns(start > 0 ? rows.map(moved) : rows);
}

function withoutEmptyColumns(rows: Row[]): Row[] {
  const used = new Set(usedColumns(rows));
  return rows.map(({ cells, line }) => ({ cells: cells.filter((_, index) => used.has(index)), line }));
}

/** A sheet does not record the empty last column or row of a triangular matrix. */
function completedSheet(rows: Row[]): Row[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return rows;
  if (isBlank(first) && rows.length === first.cells.length + 1)
    return rows.map(({ cells, line }) => ({ cells: [...cells, ""], line }));
  const isUpper = rows.every(({ cells }) => !cells[0]) && rows.length + 1 === first.cells.length;
  return isUpper ? [...rows, { cells: last.cells.map(() => ""), line: last.line + 1 }] : rows;
}

function requireOneMatrix(rows: Row[]): void {
  const width = widthOf(rows);
  const gaps = rows.filter(({ line }, index) => index > 0 && line > (rows[index - 1]?.line ?? 0) + 1);
  const [gap] = gaps;
  const isStack = gap && width > 1 && gaps.length < rows.length - 1 && rows.indexOf(gap) === width;
  if (
    isStack ||
    (rows.length > 1 && usedColumns(rows).length < width && rows.every(({ cells }) => cells.length === width))
  ) {
    const cause = `an empty ${isStack ? "row" : "column"} parts the numbers, so they may be one matrix or two. Name each (A, C), or write ε in empty cells.`;
    throw ambiguous(isStack ? gap.line : rows[0]?.line, cause);
  }
}

/**
 * The rows of a matrix that has no labels to show its extent. `rows` are those between any title and footnote.
 * Empty rows and columns count only where they make the matrix square, and round a full block of numbers
 * only where they also leave the diagonal empty.
 */
export function withoutMargins(rows: Row[], separator: Table["separator"]): Row[] {
  const filled = rows.filter((row) => !isBlank(row));
  const core = trimColumns(filled);
  const isDense = core.every(({ cells }) => cells.every(Boolean));

  if (isDense && filled.length === rows.length && isSquare(core)) return core;
  const cellRows = rows.filter((row) => separator === "sheet" || row.cells.length > 1 || !isBlank(row));
  const inner = cellRows.slice(
    cellRows.indexOf(filled[0] as Row),
    cellRows.indexOf(filled.at(-1) as Row) + 1,
  );

  const candidates = [
    separator === "sheet" ? completedSheet(cellRows) : cellRows,
    trimColumns(cellRows),
    inner,
    filled,
    trimColumns(inner),
    core,
  ];
  const hasEmptyDiagonal = (candidate: Row[]) => candidate.every(({ cells }, index) => !cells[index]);
  const square =
    candidates.find((candidate) => isSquare(candidate) && (!isDense || hasEmptyDiagonal(candidate))) ??
    [isDense ? core : withoutEmptyColumns(filled)].find(isSquare);
  if (!square) requireOneMatrix(core);
  return square ?? core;
}
