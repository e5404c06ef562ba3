// Makes one matrix of another, of a list, or of several.
import { counted } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import type { Entry } from "../common/scalar.ts";
import { type Grid, requireRectangle, syntaxError } from "../common/source.ts";

export function tabulated(
  height: number,
  width: number,
  line: number,
  entryAt: (row: number, column: number) => Entry | undefined,
): Grid {
  requireAtMost("entries", Math.max(height, width, height * width));
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => entryAt(row, column) ?? null),
  );
  return { rows, lines: rows.map(() => line) };
}

export function transposed(grid: Grid): Grid {
  requireRectangle(grid);
  const { rows, lines, labels, rowLabels, rank, notes } = grid;
  const turned = tabulated(
    rows[0]?.length ?? 0,
    rows.length,
    lines[0] ?? 1,
    (row, column) => rows[column]?.[row],
  );
  return { ...turned, labels: rowLabels, rowLabels: labels, rank, notes };
}

export function requireCount(entries: readonly unknown[], count: number, line: number): void {
  if (entries.length === count && count > 0) return;
  throw syntaxError(
    line,
    `${counted(entries.length, "entry does", "entries do")} not fill the rows and columns that are asked for.`,
  );
}

export function filled(
  entries: Entry[],
  [height, width]: [number, number],
  by: "rows" | "columns",
  line: number,
): Grid {
  requireCount(entries, Number.isInteger(height) && Number.isInteger(width) ? height * width : 0, line);
  return tabulated(
    height,
    width,
    line,
    (row, column) => entries[by === "rows" ? row * width + column : column * height + row],
  );
}

export function stacked(grids: Grid[]): Grid {
  return { rows: grids.flatMap(({ rows }) => rows), lines: grids.flatMap(({ lines }) => lines) };
}

/** A list stands as a column. */
export function sideBySide(grids: Grid[]): Grid {
  return transposed(stacked(grids.map((grid) => (grid.rank === 1 ? grid : transposed(grid)))));
}
