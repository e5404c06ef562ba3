// Rows from and to a spreadsheet. Loaded on first use.
import { cellText, numberCell, textCell, writeCells } from "../../formats/common/cells.ts";
import { parseCells } from "../../formats/common/delimited.ts";
import { isScalar } from "../../formats/common/scalar.ts";
import type { Column } from "../../report/columns.ts";

export function writeColumns(items: readonly unknown[], columns: readonly Column[], separator: "," | "\t") {
  const cell = ({ text, isNumber }: Column, row: number) => {
    const value = text(row);
    return isNumber && isScalar(value) ? numberCell(value) : textCell(value);
  };
  const rows = items.map((_, row) => columns.map((column) => cell(column, row)));
  return writeCells([columns.map(({ heading }) => heading), ...rows], separator);
}

/** A block of cells under these columns, and how many of its own fall off their end. */
export function readCells<Key extends string>(columns: readonly Column<Key>[], text: string) {
  const keys = columns.map(({ key }) => key);
  const { data } = parseCells(text.replace(/\r\n?/g, "\n").replace(/\n+$/, ""), "\t");
  return {
    rows: data.map(
      (cells): Partial<Record<Key, string>> =>
        Object.fromEntries(cells.slice(0, keys.length).map((cell, index) => [keys[index], cellText(cell)])),
    ),
    spilled: data.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1 - keys.length), 0),
  };
}
