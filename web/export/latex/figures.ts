// Scalars, vectors and matrices in LaTeX, with their marks. What is larger than a page comes in tiles.
import { columnWidths } from "../../formats/common/column-widths.ts";
import type { Notation } from "../../report/notation.ts";
import { tex } from "../../report/phrase.ts";
import type { Figure } from "../../report/report.ts";
import { type Cell, type Grid, gridOf, isBoxed, runsWithin } from "../outline.ts";
import { latexDisplay, latexFormula, lineRoom } from "./blocks.ts";

const tileRows = 28;
/** A matrix is made smaller, by up to a quarter, before it is cut. */
const tileRoom = lineRoom * 1.25;

const lengthOf = ({ value }: Cell) => (value ?? "free").length;
const widthsOf = ({ cells }: Grid) => columnWidths(cells, (cell) => lengthOf(cell) + 2.5);

function entry({ value, mark }: Cell, notation: Notation): string {
  const source = value === null ? tex`\text{free}` : notation.value(value);
  if (!mark) return source;
  return isBoxed(mark) ? tex`\framed{${source}}` : tex`\shaded{${source}}`;
}

function matrix({ cells, above, beside }: Grid, notation: Notation): string {
  const rows = cells.map((row) => row.map((cell) => entry(cell, notation)).join(" & "));
  const gap = rows.some((row) => row.includes(tex`\frac`)) ? "[3pt]" : "";
  if (![...above, ...beside].some(Boolean))
    return `\\begin{pmatrix}\n${rows.join(` \\\\${gap}\n`)}\n\\end{pmatrix}`;
  const lines = [["", ...above].join(" & "), ...rows.map((row, i) => `${beside[i] ?? ""} & ${row}`)];
  return `\\bordermatrix{\n${lines.join(" \\cr\n")} \\cr}`;
}

const span = (one: string, many: string, [from, to]: [number, number]) =>
  to - from > 1 ? `${many} ${from + 1} to ${to}` : `${one} ${to}`;

function tiles({ symbol, shape }: Figure, grid: Grid, notation: Notation): string[] {
  const across = runsWithin(widthsOf(grid), tileRoom);
  const down = runsWithin(
    grid.cells.map(() => 1),
    tileRows,
  );
  return down.flatMap((rows) =>
    across.map((columns) => {
      const cells = grid.cells.slice(...rows).map((row) => row.slice(...columns));
      const tile = { cells, above: grid.above.slice(...columns), beside: grid.beside.slice(...rows) };
      const place =
        shape === "vector"
          ? span("entry", "entries", columns)
          : `${span("row", "rows", rows)}, ${span("column", "columns", columns)}`;
      return `${latexFormula(symbol)}, ${place}:\n${latexDisplay([tex`\fitted{${matrix(tile, notation)}}`])}`;
    }),
  );
}

/** For numbers so long that they need lines of their own. */
function entryByEntry({ symbol, shape }: Figure, { cells }: Grid, notation: Notation): string[] {
  return cells.flatMap((row, i) =>
    row.map((cell, j) => {
      const name =
        shape === "scalar" ? symbol : `[${symbol}]_{${shape === "vector" ? "" : `${i + 1},`}${j + 1}}`;
      const value = entry(lengthOf(cell) > lineRoom ? { ...cell, mark: undefined } : cell, notation);
      return tex`{\raggedright${latexFormula(`${name} = ${value}`)}\par}`;
    }),
  );
}

/** One box for a display, or else the paragraphs that a large figure takes. */
function figurePart(figure: Figure, notation: Notation): string | string[] {
  const grid = gridOf(figure);
  const widths = widthsOf(grid);
  if (widths.some((width) => width > lineRoom)) return entryByEntry(figure, grid, notation);
  if (grid.cells.length > tileRows || runsWithin(widths, tileRoom).length > 1)
    return tiles(figure, grid, notation);
  const [only] = grid.cells.flat();
  const value = figure.shape === "scalar" && only ? entry(only, notation) : matrix(grid, notation);
  if (figure.shape !== "vector") return tex`\fitted{${figure.symbol} = ${value}}`;
  // A sign of transposition would float above the labels.
  return grid.above.some(Boolean)
    ? tex`\fitted{{${figure.symbol}}^{T} = ${value}}`
    : tex`\fitted{${figure.symbol} = ${value}^{T}}`;
}

/** Formulas (as TeX) and figures, side by side as far as they fit. */
export function latexMaths(items: readonly (string | Figure)[], notation: Notation): string {
  const paragraphs: string[] = [];
  const line: string[] = [];
  for (const item of items) {
    const part = typeof item === "string" ? latexFormula(item) : figurePart(item, notation);
    if (typeof part === "string") line.push(part);
    else paragraphs.push(latexDisplay(line.splice(0)), part.join("\n\n"));
  }
  return [...paragraphs, latexDisplay(line)].filter(Boolean).join("\n\n");
}
