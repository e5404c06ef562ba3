// Matrices as MATLAB, Octave, Scilab, Julia, R, pandas, SymPy and Maple print them, and plain tables.
import { counted, errorAt } from "../../../wasm/api/errors.ts";
import { findSeparator, splitTable } from "../common/delimited.ts";
import type { Guesses } from "../common/guesses.ts";
import { isScalar } from "../common/scalar.ts";
import { type Grid, lineBreaks, type Passage, syntaxError } from "../common/source.ts";
import { isBlank, isEntryLike, type Row } from "../common/table.ts";
import { foldLine, requireUnscrambled } from "./column.ts";
import { readMatrixTable } from "./matrix-table.ts";

const sizeLine =
  /^ *(?:(\d+) ?[×x] ?(\d+)|(\d+)-element) +(?=[A-Za-z(])(.*(?::|matrix|array|vector|double)) *$|^\[(\d+) rows x (\d+) columns\]/m;
// MATLAB's Live Editor prints 10³ ×, and a copy loses the raising.
const scaleLine = /^ *(?:1(?:\.0+)?[eD]([-+]\d+) +\*|10(?:\^|(?=-?\d+ +×))\(?(-?\d+)\)? +[*×]) *$/m;
const columnsLine = /^ *columns? +(\d+)(?: +(?:through|to|and) +(\d+))?:? *$/i;
const rColumns = /^\s*\[,(\d+)\](?:.*\[,(\d+)\])?\s*$/;

/** The tall brackets that are drawn line by line. */
function withoutFrame(text: string): string {
  const unframed = text.replace(/[⎛-⎭┌┐└┘\uf8eb-\uf8fb\f]/g, " ");
  const lines = unframed.split("\n").map((line) => line.trim());
  const isFramed = (line: string) => /^[[(!|│][^[\]()!|│]*[\])!|│][,;]?$/.test(line);
  if (!lines.every((line) => !line || isFramed(line))) return unframed;
  return lines.map((line) => line.replace(/[,;]$/, "").slice(1, -1)).join("\n");
}

/** Oscar prints every number in brackets. Where only some have them, they may be an accountant's minus. */
function withoutWrappers(text: string): string {
  const wrapped = /(?<![^\s[])\((-?[\d./]+)\)(?![^\s\]])/g;
  return text.includes("(") && !/\d/.test(text.replace(wrapped, "")) ? text.replace(wrapped, "$1") : text;
}

/** R quotes its labels and not its entries, so there "1" is a label. It gets the apostrophe that marks a text. */
function withQuotedLabels(text: string): string {
  const start = text.startsWith('"') ? 0 : text.slice(0, 10_000).search(/^"[^"\n]*"[,;\t ]["\dI-]/m);
  if (
    start < 0 ||
    /^[-\d]+[,;\t ]/m.test(text.slice(0, start)) ||
    !/[,;\t ]-?(?:\d|Inf)[^"\n]*$/m.test(text.slice(0, 100_000).replace(/"[^"\n]*"/g, '"'))
  )
    return text;
  const [top = "", ...rest] = text.slice(start).trimEnd().split("\n");
  const marked = (cells: string) => cells.replace(/(?<![^,;\t ])"(?=-?[\d.]+")/g, "\"'");
  const hasSide = rest.every((row) => row.startsWith('"'));
  const isHeader = /^(?:"[^",;]*"[,;\t ]?)+$/.test(top);
  const side = (row: string) => (hasSide ? row.replace(/^"[^"]*"/, marked) : row);
  return text.slice(0, start) + [isHeader ? marked(top) : side(top), ...rest.map(side)].join("\n");
}

/** A wide matrix comes in blocks of columns, each under a line that numbers them. Joins the blocks side by side. */
function joinBlocks(rows: Row[]): Row[] {
  const blocks: { line: number; first: number; last: number; rows: Row[] }[] = [];
  for (const row of rows.filter((candidate) => !isBlank(candidate))) {
    const text = row.cells.join(" ");
    const [, first, last = first] = columnsLine.exec(text) ?? rColumns.exec(text) ?? [];
    if (first) blocks.push({ line: row.line, first: Number(first), last: Number(last), rows: [] });
    else if (blocks.length > 0) blocks.at(-1)?.rows.push(row);
    else if (row.cells.some(isScalar) && rows.some(({ cells }) => columnsLine.test(cells.join(" "))))
      throw syntaxError(row.line, "these numbers stand above the first heading of columns.");
    else return rows;
  }
  const joined = (blocks[0]?.rows ?? []).map(({ line }): Row => ({ cells: [], line }));
  let next = 1;
  for (const { line, first, last, rows: part } of blocks) {
    if (first !== next) throw syntaxError(line, `column ${next} should come next. Copy the whole printout.`);
    if (part.length !== joined.length)
      throw syntaxError(
        line,
        `these columns have ${counted(part.length, "row")}, but the first have ${joined.length}.`,
      );
    for (const [index, row] of joined.entries()) {
      const cells = part[index]?.cells ?? [];
      // R repeats the names of the rows in each block.
      row.cells = row.cells.concat(
        next > 1 && cells.length > last - first + 1 && cells[0] === row.cells[0] ? cells.slice(1) : cells,
      );
    }
    next = last + 1;
  }
  return joined;
}

/** Scilab and PDF files set a minus apart from its number. A lone dash may also stand for a missing entry. */
function joinSigns(rows: Row[]): Row[] {
  const isSign = (cell = "") => /^[-−–]$/.test(cell);
  if (!rows.some(({ cells }) => cells.some(isSign))) return rows;
  const joined = rows.map(({ cells, line }) => ({
    cells: cells.flatMap((cell, index) =>
      isSign(cell) && index + 1 < cells.length ? [] : [isSign(cells[index - 1]) ? `-${cell}` : cell],
    ),
    line,
  }));
  const widths = (table: Row[]) =>
    new Set(table.filter(({ cells }) => cells.some(isScalar)).map(({ cells }) => cells.length));

  const [before, after] = [widths(rows), widths(joined)];
  // A true minus sign, or Scilab's "4.", leaves no doubt.
  const isClear = rows.some(({ cells }) => cells.some((cell) => /^−$|\d\.$/.test(cell)));
  return after.size === 1 && (isClear || before.size > 1) ? joined : rows;
}

/** A data frame's header stands flush right over its columns, with nothing over the index, which may be in any order. */
function frameRows({ text, line }: Passage): Row[] | undefined {
  const lines = text.split("\n").map((each, index) => ({ text: each.trimEnd(), line: line + index }));
  const [header, ...body] = lines.filter((each) => each.text);
  const indent = (row: { text: string }) => row.text.search(/\S/);
  if (
    !header ||
    body.length === 0 ||
    !/\p{L}/u.test(header.text) ||
    header.text.trim().split(/ +/).every(isEntryLike)
  )
    return undefined;
  if (!body.every((row) => row.text.length === header.text.length && indent(row) < indent(header)))
    return undefined;
  // pandas keeps two spaces between columns, so its labels may hold one.
  for (const gap of [/ {2,}/, / +/]) {
    const cut = (row: typeof header): Row => ({ cells: row.text.trim().split(gap), line: row.line });
    const [top, rows] = [cut(header), body.map(cut)];
    const isIndexed = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
    const fits = ({ cells }: Row) =>
      cells.length === top.cells.length + 1 && cells.slice(1).every(isEntryLike);
    if (isIndexed && rows.every(fits)) return [{ ...top, cells: ["", ...top.cells] }, ...rows];
  }
  return undefined;
}

function scaled(grid: Grid, exponent: number): Grid {
  const scale = (entry: string | null) =>
    entry && /^-?[\d.]+$/.test(entry) ? `${entry}e${exponent}` : entry;
  const note = `Multiplied by the printed factor 1e${exponent}. The entries have only the digits that were printed.`;
  return { ...grid, rows: grid.rows.map((row) => row.map(scale)), notes: [...(grid.notes ?? []), note] };
}

function requireStatedSize({ rows }: Grid, size: RegExpExecArray, line: number): void {
  const [height, width] = [size[1] ?? size[3] ?? size[5], size[2] ?? size[6] ?? 1].map(Number);
  if (rows.length === height && rows[0]?.length === width) return;
  const cause = `the printout is said to be ${height} × ${width}, but it holds ${rows.length} × ${rows[0]?.length ?? 0}. Copy all of it.`;
  throw errorAt({ line }, "shape-mismatch", cause);
}

export function readPrintout(
  passage: Passage & { name?: string },
  guesses: Guesses,
  keepMargins = false,
): Grid {
  const size = sizeLine.exec(passage.text);
  const scale = scaleLine.exec(passage.text);
  let text = withoutFrame(
    withoutWrappers(
      passage.text
        .replace(sizeLine, "")
        .replace(scaleLine, "")
        .replace(/^ *(?:Diagonal|Permutation) Matrix *$|^pm::.*/m, ""),
    ),
  ).replace(/^ *\[\d+,\](?= )/gm, "");
  const separator = /\[,1\]/.test(text) ? " " : findSeparator(text);
  if (separator === " ") text = text.replace(/(?<=\d\.\d{0,30})D(?=[-+]\d)/g, "e");
  const table = splitTable({ text: withQuotedLabels(text), line: passage.line }, separator);
  // A small letter names a vector. Programs indent the columns that they print.
  const mayBeFolded =
    separator === " " && !size && !keepMargins && !/^(?!ans$)[a-z]/.test(passage.name ?? "");
  const isDisplayed =
    /\f|^[()[\]]$/m.test(passage.text) || (/^\p{Lu}/u.test(passage.name ?? "") && /\n\S|[εϵ𝜀−∞]/u.test(text));
  if (mayBeFolded) requireUnscrambled(table.rows);
  const isBare = text === passage.text;
  const grid = readMatrixTable(
    separator === " "
      ? { ...table, rows: frameRows({ text, line: passage.line }) ?? joinBlocks(joinSigns(table.rows)) }
      : table,
    guesses,
    keepMargins && isBare,
  );
  if (size) requireStatedSize(grid, size, passage.line + lineBreaks(passage.text.slice(0, size.index)));
  if (scale) return scaled(grid, Number(scale[1] ?? scale[2]));
  return mayBeFolded ? foldLine(grid, isDisplayed, guesses) : grid;
}
