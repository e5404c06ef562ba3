// Whatever a table holds beside its entries passes through here. Nothing is left out untold, and all can be put back.
import { quote } from "../../../wasm/api/errors.ts";
import type { Guesses } from "../common/guesses.ts";
import { isEntry } from "../common/symbols.ts";
import { filledCells, isBlank, isEntryLike, isTotal, type Row, skippedNotes } from "../common/table.ts";
import type { Layout } from "./labels.ts";

const widthOf = ({ body }: Layout) => body[0]?.cells.length ?? 0;

/** Entries alone, or as many of them at its end as a row has, or a row's worth of cells that are mostly entries. */
function couldBeRow(row: Row, width: number): boolean {
  const cells = filledCells(row);
  const entries = cells.filter(isEntryLike).length;
  const atEnd = cells.length - 1 - cells.findLastIndex((cell) => !isEntryLike(cell));
  return (
    atEnd === cells.length || atEnd >= Math.max(width, 2) || (cells.length === width && entries * 2 > width)
  );
}

/** The line as a row of the matrix. A gap is marked, for the user to fill. */
function asRow(layout: Layout, { cells, line }: Row): { row: Row; label: string } {
  const width = widthOf(layout);
  const kept = cells.slice(-width);
  const row = { cells: [...kept, ...Array<string>(width - kept.length).fill("?")], line };
  return { row, label: cells.slice(0, -width).join(" ") };
}

/** Titles and footnotes. A header parts the titles from the rows, so they cannot be any. */
function skipLines(layout: Layout, side: "above" | "below", guesses: Guesses): void {
  const isParted = side === "above" && layout.header !== undefined;
  const isKept = (row: Row) => {
    if (isParted || !couldBeRow(row, widthOf(layout))) return false;
    const cause = `${quote(filledCells(row).join(" "))} may be a row of the matrix or a caption. Delete the line, or leave only its entries.`;
    return guesses.ask(row.line, cause, `Keep line ${row.line} as a row`, `Skip line ${row.line}`) === 0;
  };
  let kept = layout[side].filter(isKept);
  const skipped = layout[side].filter((row) => !kept.includes(row));
  const [note] = skippedNotes(skipped);
  const nearest = side === "above" ? skipped.at(-1) : skipped[0];
  if (note && nearest) {
    const weight = skipped.some((row) => filledCells(row).some(isEntryLike)) ? "doubtful" : "evident";
    if (guesses[weight](note, ...(isParted ? [] : [`Keep line ${nearest.line} as a row`])))
      kept = [...kept, nearest].sort((a, b) => a.line - b.line);
  }
  const rows = kept.map((row) => asRow(layout, row));
  const at = side === "above" ? 0 : layout.body.length;
  layout.body.splice(at, 0, ...rows.map(({ row }) => row));
  layout.side?.splice(at, 0, ...rows.map(({ label }) => label));
  layout[side] = layout[side].filter((row) => !kept.includes(row));
}

function skipTotals({ header, side, body }: Layout, guesses: Guesses): void {
  const [inRow, inColumn] = [isTotal(side?.at(-1)), isTotal(header?.at(-1))];
  if (!(inRow || inColumn) || guesses.doubtful("Skipped the totals.", "Keep the totals")) return;
  if (inRow) for (const list of [side, body]) list?.pop();
  if (inColumn) for (const list of [header, ...body.map(({ cells }) => cells)]) list?.pop();
}

function takeLabels(layout: Layout, guesses: Guesses): void {
  const { header, side, body } = layout;
  const isOverruled = (part: string, labels: string[]) => {
    const weight = labels.some((label) => label && isEntry(label)) ? "doubtful" : "evident";
    return guesses[weight](`The first ${part} holds labels.`, `Read the first ${part} as entries`);
  };
  const isSideKept = side && isOverruled("column", side);
  if (isSideKept) {
    layout.body = body.map(({ cells, line }, index) => ({ cells: [side[index] ?? "", ...cells], line }));
    header?.unshift(layout.corner ?? "");
    layout.side = undefined;
  }
  if (header && isOverruled("row", header)) {
    layout.body.unshift({ cells: header, line: layout.headerLine ?? 1 });
    layout.side?.unshift(layout.corner ?? "");
    layout.header = undefined;
  }
}

/** pandas and R can write their 0, 1, 2 on one side only, and then no empty corner gives them away. */
function findCounting(layout: Layout, isCsv: boolean, guesses: Guesses): void {
  const { body } = layout;
  const [top = [], left] = [body[0]?.cells, body.map(({ cells }) => cells[0] ?? "")];
  const isTop = left.length === top.length + 1;
  const cells = isTop ? top : left;
  const start = Number(cells[0] === "1");
  if (Math.abs(left.length - top.length) !== 1 || cells.length < 3) return;
  if (cells.some((cell, index) => cell !== `${start + index}`)) return;
  const part = `the first ${isTop ? "row" : "column"}`;
  const [asLabels, counts] = [`Read ${part} as labels`, `${part} counts ${cells.slice(0, 3).join(", ")}`];
  const cause = `${counts}, so it may be labels or entries. Delete it if it is labels; if not, write the matrix in brackets.`;
  const areLabels =
    isCsv && start === 0
      ? guesses.ask(body[0]?.line ?? 1, cause, asLabels, `Read ${part} as entries`) === 0
      : guesses.doubtful(`Although ${counts}, it is taken as entries.`, asLabels);
  if (!areLabels) return;
  if (isTop) Object.assign(layout, { header: top, body: body.slice(1) });
  else
    Object.assign(layout, {
      side: left,
      body: body.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
    });
}

/** Empty rows and columns are padding or 𝟘. `rows` are all those from the title to the footnote. */
export function settleMargins(rows: Row[], body: Row[], guesses: Guesses): Row[] {
  const whole = rows.filter(({ cells }) => cells.length > 1);
  const width = whole[0]?.cells.length ?? 0;
  const isSmaller = whole.length > body.length || width > (body[0]?.cells.length ?? 0);
  if (isSmaller && whole.length >= body.length && whole.every(({ cells }) => cells.length === width)) {
    const note = `Left out empty rows or columns; with them the matrix is ${whole.length} × ${width}.`;
    return guesses.evident(note, "Keep the empty rows and columns") ? whole : body;
  }
  const isUsed = (body[0]?.cells ?? []).map((_, index) => body.some(({ cells }) => cells[index]));
  if (!body.some(isBlank) && isUsed.every(Boolean)) return body;
  if (!guesses.evident("Empty rows and columns are all 𝟘.", "Leave out the empty rows and columns"))
    return body;
  return body
    .filter((row) => !isBlank(row))
    .map(({ cells, line }) => ({ cells: cells.filter((_, index) => isUsed[index]), line }));
}

export function setAside(layout: Layout, isCsv: boolean, guesses: Guesses): void {
  skipTotals(layout, guesses);
  if (layout.header || layout.side) takeLabels(layout, guesses);
  else findCounting(layout, isCsv, guesses);
  skipLines(layout, "above", guesses);
  skipLines(layout, "below", guesses);
}
