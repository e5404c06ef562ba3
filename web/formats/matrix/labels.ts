// Tells a table's title, labels and footnotes from its entries.
import { isEntry } from "../common/symbols.ts";
import {
  ambiguous,
  filledCells,
  isBlank,
  isDate,
  isEntryLike,
  type Row,
  type Table,
} from "../common/table.ts";

export interface Layout {
  above: Row[];
  header?: string[];
  side?: string[];
  /** With `headerLine`, enough to put the labels back among the entries. */
  corner?: string;
  headerLine?: number;
  body: Row[];
  below: Row[];
}

const isWord = (cell: string) => !isEntryLike(cell);
const holdsEntries = ({ cells }: Row) => cells.some((cell) => cell && isEntry(cell));
const cornerWord =
  /^(?:#|id|no\.?|nr\.?|index|row|name|label|task|activity|job|node|from|to|i|unnamed: 0|\w+ ?[\\/] ?\w+)$/i;

/** The same word in every cell is a symbol for an entry, such as M, and no set of labels. */
function isOneSymbol(cells: string[]): boolean {
  return cells.length > 1 && cells.every((cell) => cell === cells[0] && cell[0] !== "'");
}

/** Words, though "e" may be among them, as it is in a, b, c, d, e. */
function areLabels(cells: string[]): boolean {
  return (
    cells.some(isWord) &&
    !isOneSymbol(cells) &&
    cells.filter((cell) => cell && isEntry(cell)).length * 2 < cells.length &&
    !cells.some((cell) => /^[-+−\d.]/.test(cell) && isEntry(cell))
  );
}

export function countsFrom(start: number, cells: string[]): boolean {
  return cells.length > 0 && cells.every((cell, index) => cell === `${start + index}`);
}

const counts = (cells: string[]) => countsFrom(0, cells) || countsFrom(1, cells);

/** With spaces for separators, "Task 1" and "Lay drains" arrive in pieces. */
function joinSpacedLabels(rows: Row[]): void {
  const labelled = rows.filter((row) => holdsEntries(row) && isWord(row.cells[0] ?? ""));
  const stem = labelled[0]?.cells[0];
  const numbers = labelled.filter(({ cells }) => cells[2] !== stem).map(({ cells }) => cells[1] ?? "");
  const isNumbered =
    numbers.length > 1 && counts(numbers) && labelled.every(({ cells }) => cells[0] === stem);
  for (const row of labelled) {
    const { cells } = row;
    if (isNumbered && cells.every((cell, index) => index % 2 === 1 || cell === stem) && cells.length > 2) {
      row.cells = cells.flatMap((cell, index) => (index % 2 === 1 ? [`${stem} ${cell}`] : []));
    } else {
      const end = isNumbered ? 2 : cells.findIndex(isEntryLike);
      row.cells = [cells.slice(0, end).join(" "), ...cells.slice(end)];
    }
  }
}

/** "Task 1" and "Task 2" have one stem, as have "a" and "b". */
const stemOf = (name = "") => name.replace(/(?<!\d)\d+$/, "").replace(/^\p{L}$/u, "x");

/** Numbers beside a word, above labelled rows: headings as in "Region, 2026, 2027", or one more such row? */
function headsLabelledRows({ cells: [corner = "", ...names], line }: Row, rest: Row[]): boolean {
  if (!corner || (cornerWord.test(corner) && corner.length > 1)) return true;
  if (stemOf(corner) === stemOf(rest[0]?.cells[0]) || corner[0] === "'") return false;
  const isYear = (cell: string) => /^(?:19|20)\d\d$/.test(cell);
  if (names.every(isYear) && !rest.some(({ cells }) => cells.some(isYear))) return true;
  const [first = 0, second = 0] = names.map(Number);
  const risesEvenly =
    second > first && names.every((name, at) => name === `${first + at * (second - first)}`);
  if (!risesEvenly || names.length < 3) return false;
  throw ambiguous(
    line,
    "the numbers of this row may be labels or entries. Empty its first cell for labels, or put labels above it.",
  );
}

/** Numbers on top, under an empty or a named corner: labels as pandas writes them, or entries beside a 𝟘? */
function isNumberedHeader(top: Row, rest: Row[]): boolean {
  const [corner = "", ...names] = top.cells;
  const side = rest.map(({ cells }) => cells[0] ?? "");
  if (rest.length === 0 || !names.every(Boolean) || (corner && !isWord(corner))) return false;
  if (areLabels(side)) return headsLabelledRows(top, rest);
  const isSparse = rest.some(({ cells }) => cells.includes(""));
  const isMirrored = `${names}` === `${side}` && new Set(names).size === names.length;
  if (corner) return names.length > 1 && (isMirrored || (counts(names) && counts(side)));
  if (counts(names) && counts(side) && names.length > 1) {
    if (!isSparse || names.length > 3 || (names[0] === "0" && side[0] === "0")) return true;
  } else if (!isMirrored || names.length < 3 || rest.every(({ cells }, index) => !cells[index + 1]))
    return false;
  throw ambiguous(
    top.line,
    "the first row and column may be labels or entries. Write “id” in the empty corner for labels, or ε for entries.",
  );
}

/** Whether a first column of numbers holds labels, going by the header above it. */
function isNumberedSide([corner = "", ...names]: string[], side: string[], line?: number): boolean {
  if (!corner) return true;
  if (stemOf(corner) === stemOf(names[0]) || corner[0] === "'") return false;
  if (cornerWord.test(corner)) return true;
  if (!counts(side) || side.length !== names.length || side.length < 2) return false;
  if (side.length > 2 || !areLabels(names)) return true;
  throw ambiguous(
    line,
    "the first column may be labels or entries. Head it “id” for labels, or add a column of labels before it.",
  );
}

/** The first row as a header with a cell for each column, if it is one. */
function asHeader(top: Row, rest: Row[]): string[] | undefined {
  const width = rest[0]?.cells.length;
  const side = rest.map(({ cells }) => cells[0] ?? "");
  const { cells } = top;
  if (cells.length === width) {
    const names = cells.length > 1 ? cells.slice(1) : cells;
    const isTitle = filledCells(top).length === 1 && (names.length > 1 || cells.length === 1);
    if (
      !isTitle &&
      !(cells[0] && isEntry(cells[0])) &&
      !isOneSymbol(cells) &&
      (areLabels(names) || (areLabels(cells) && names.every((name) => name && !isEntry(name))))
    )
      return cells;
    return isNumberedHeader(top, rest) ? cells : undefined;
  }
  // R and pandas print no corner.
  const areAlike = cells.length > 1 && cells.every((cell) => stemOf(cell) === stemOf(cells[0]));
  // Above a square whose first column happens to count, a few words are a title.
  const hasSide = areLabels(side) || (counts(side) && side.length > 1 && (areAlike || side.length !== width));
  const isHeader = areLabels(cells) || (counts(cells) && (areLabels(side) || cells[0] === side[0]));
  return cells.length + 1 === width && hasSide && isHeader ? ["", ...cells] : undefined;
}

/** A full row under a full row is part of a table, and no title, whatever is wrong with its entries. */
function isInTable({ cells }: Row, above: Row | undefined): boolean {
  const names = above?.cells.slice(1 - cells.length) ?? [];
  return (
    cells.length > 1 &&
    cells.every(Boolean) &&
    [cells.length, cells.length - 1].includes(above?.cells.length ?? 0) &&
    names.every(Boolean) &&
    cells.slice(1).every((cell) => isEntryLike(cell) || isDate(cell) || /^\d+:\d\d/.test(cell))
  );
}

/** Where the header or the entries begin. All above is a title. */
function findTop(rows: Row[]): number {
  const isCaption = (row: Row, next: Row | undefined) =>
    isWord(filledCells(row)[0] ?? "") &&
    next !== undefined &&
    filledCells(row).length <= 8 &&
    (!holdsEntries(next)
      ? filledCells(next).length > 1
      : isEntryLike(next.cells[0] ?? "") && next.cells.length !== row.cells.length);
  const first = rows.findIndex((row, index) => holdsEntries(row) && !isCaption(row, rows[index + 1]));
  let top = Math.max(first, 0);
  const fits = (index: number) =>
    rows[index]?.cells.length === rows[first]?.cells.length && isInTable(rows[index] as Row, rows[index - 1]);
  const isBroken = (row: Row) => filledCells(row).every(isEntryLike) || isOneSymbol(row.cells);
  while (top > 0 && (isBroken(rows[top - 1] as Row) || fits(top - 1) || fits(top - 2))) top--;
  // Between the header and the first entry there may be labelled rows that are all 𝟘.
  const isEmptyRow = ({ cells }: Row) =>
    cells.length === rows[first]?.cells.length && !cells.slice(1).some(Boolean);
  let header = top - 1;
  while (header >= 0 && isEmptyRow(rows[header] as Row)) header--;
  const candidate = rows[header];
  // "Machine" above 1, 2, 3 is a caption for the true header.
  const isSpanning = candidate?.cells.slice(1).includes("") && top === first;
  if (isSpanning && isNumberedHeader(rows[top] as Row, rows.slice(top + 1).filter(holdsEntries))) return top;
  return candidate &&
    asHeader(
      candidate,
      rows.slice(header + 1).filter((row) => holdsEntries(row) || isEmptyRow(row)),
    )
    ? header
    : top;
}

/** Where the entries end. A labelled row that is all 𝟘 is no footnote. */
function findEnd(rows: Row[]): number {
  const last = rows.findLastIndex((row) => holdsEntries(row) || filledCells(row).every(isEntryLike));
  const [top, sample] = [rows[0]?.cells ?? [], rows[last]?.cells ?? []];
  const isLabelled = isWord(sample[0] ?? "");
  const isSparse = rows.slice(1, last + 1).some(({ cells }) => cells.includes(""));
  const belongs = (row: Row, index: number) =>
    (isLabelled && top.slice(1).includes(row.cells[0] || "\n")) ||
    (row.cells.length === sample.length &&
      (filledCells(row).length > 1 ||
        (isLabelled && isSparse && row.line === (rows[index - 1]?.line ?? 0) + 1)));
  let end = last + 1;
  while (end < rows.length && belongs(rows[end] as Row, end)) end++;
  return end;
}

const prose =
  /^(?:the|of|is|be|let|where|with|and|given|consider|matrix|example|table|figure|exercise|problem|source|note|=)[:.,]?$/i;

/** A sentence above or below rows that have no labels, cut into words as if they were cells. */
function isSentence({ cells }: Row): boolean {
  return isWord(cells[0] ?? "") && cells.some((cell) => prose.test(cell));
}

/** Blank rows are left out of all parts. */
export function findLayout({ rows: all, separator }: Table): Layout {
  const rows = all.filter((row) => !isBlank(row));
  const isPlain = ({ cells }: Row) => cells.every(isEntryLike);
  const hasProse = separator === " " && rows.some(isSentence) && rows.some(isPlain);
  const start = hasProse ? rows.slice(0, rows.findIndex(isPlain)).findLastIndex(isSentence) + 1 : 0;
  const last = rows.findLastIndex(isPlain);
  const stop = hasProse ? rows.findIndex((row, index) => index > last && isSentence(row)) : -1;
  const inner = rows.slice(start, stop < 0 ? undefined : stop);
  if (separator === " ") joinSpacedLabels(inner);
  const top = start + findTop(inner);
  const end = top + findEnd(inner.slice(top - start));
  const [first, ...rest] = rows.slice(top, end);
  const header = first && rest.length > 0 ? asHeader(first, rest) : undefined;
  const body = header ? rest : rows.slice(top, end);
  const side = body.map(({ cells }) => cells[0] ?? "");
  const isNumbered = header && (isNumberedSide(header, side, first?.line) || !areLabels(header.slice(1)));
  const hasSide =
    body.every(({ cells }) => cells.length > 1) && ((areLabels(side) && side.every(Boolean)) || isNumbered);
  const around = {
    above: rows.slice(0, top),
    below: rows.slice(end),
    corner: header?.[0],
    headerLine: first?.line,
  };
  if (!hasSide) return { ...around, header, body };
  return {
    ...around,
    header: header?.slice(1),
    side,
    body: body.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
  };
}

/** A sparse square matrix with labels on its rows alone, whose empty first row would pass for a title. */
export function sparseSquareLayout({ rows: all }: Table): Layout | undefined {
  const rows = all.filter((row) => !isBlank(row));
  const side = rows.map(({ cells }) => cells[0] ?? "");
  if (
    !rows.every(({ cells }) => cells.length === rows.length + 1) ||
    !side.every(Boolean) ||
    !areLabels(side)
  )
    return undefined;
  const body = rows.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
  const isSparse = body.some((row) => holdsEntries(row) && row.cells.includes(""));
  return isSparse && body.every(({ cells }) => cells.every(isEntryLike))
    ? { above: [], side, body, below: [] }
    : undefined;
}
