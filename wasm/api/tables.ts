// Checks the shape of users' matrices and vectors, and packs them for the core, which reads the numbers.

import { isRecord } from "./choices.ts";
import type { Table } from "./core.ts";
import { counted, errorAt, quote, TropicalError } from "./errors.ts";
import type { DenseMatrix } from "./problems.ts";

export const maxEntries = 4096 * 4096;

type Shape = Pick<Table, "name" | "rank" | "rows" | "cols">;

export function isDense(value: unknown): value is DenseMatrix {
  return typeof value === "object" && value !== null && "data" in value && value.data instanceof Float64Array;
}

export function requireSize({ name, rows, cols }: Omit<Shape, "rank">): void {
  if (rows === 0 || cols === 0) throw errorAt({ field: name }, "empty-matrix", "it has no entries.");
  if (rows * cols > maxEntries) {
    const cause = `${rows} × ${cols} is too large. The limit is ${counted(maxEntries, "entry", "entries")}.`;
    throw errorAt({ field: name }, "too-large", cause);
  }
}

function pack(shape: Shape, entryAt: (row: number, column: number) => unknown): Table {
  requireSize(shape);
  const data = new Float64Array(shape.rows * shape.cols);
  let texts = "";
  for (let row = 0, next = 0; row < shape.rows; row++) {
    for (let column = 0; column < shape.cols; column++) {
      const entry = entryAt(row, column);
      if (typeof entry === "number" && !Number.isNaN(entry)) {
        data[next++] = entry;
        continue;
      }
      if (entry !== null && !["string", "number", "bigint"].includes(typeof entry)) {
        const where = {
          field: shape.name,
          ...(shape.rank > 0 && { row: row + 1 }),
          ...(shape.rank > 1 && { column: column + 1 }),
        };
        throw errorAt(where, "not-a-number", `${quote(entry)} is not a number.`);
      }
      const text = String(entry ?? "").trim();
      texts += `${text.includes("\n") ? text.replaceAll("\n", " ") : text}\n`;
      data[next++] = Number.NaN;
    }
  }
  return { ...shape, data, texts };
}

function denseTable(name: string, { rows, cols, data }: DenseMatrix): Table {
  if (!Number.isInteger(rows) || !Number.isInteger(cols) || rows < 0 || rows * cols !== data.length) {
    const cause = `it is said to be ${rows} × ${cols}, but its data has ${counted(data.length, "entry", "entries")}.`;
    throw errorAt({ field: name }, "shape-mismatch", cause);
  }
  const table: Table = { name, rank: 2, rows, cols, data, texts: "" };
  requireSize(table);
  return table;
}

export function matrixTable(name: string, value: unknown): Table {
  if (isDense(value)) return denseTable(name, value);
  if (isRecord(value) && "data" in value) {
    throw errorAt({ field: name }, "wrong-type", "its data must be a Float64Array, row by row.");
  }
  if (!Array.isArray(value)) {
    throw errorAt({ field: name }, "wrong-type", "a matrix is a list of rows, such as [[4, 1], [2, 0]].");
  }
  const cols = value[0]?.length ?? 0;
  for (const [index, row] of value.entries()) {
    const where = { field: name, row: index + 1 };
    if (!Array.isArray(row) && !(row instanceof Float64Array)) {
      throw errorAt(where, "wrong-type", `a row is a list of numbers, not ${quote(row)}.`);
    }
    if (row.length !== cols) {
      const cause = `it has ${counted(row.length, "entry", "entries")}, but row 1 has ${cols}.`;
      throw errorAt(where, "ragged-matrix", cause);
    }
  }
  return pack({ name, rank: 2, rows: value.length, cols }, (row, column) => value[row][column]);
}

/** A flat list, or a matrix of one row or one column. */
export function vectorTable(name: string, value: unknown): Table {
  if (value instanceof Float64Array || (Array.isArray(value) && !Array.isArray(value[0]))) {
    return pack({ name, rank: 1, rows: value.length, cols: 1 }, (row) => value[row]);
  }
  if (!Array.isArray(value) && !isDense(value)) {
    throw errorAt({ field: name }, "wrong-type", "a vector is a list of numbers, such as [4, 1, 0].");
  }
  const table = matrixTable(name, value);
  if (table.rows > 1 && table.cols > 1) {
    const message = `${name} must be a vector, but it is ${table.rows} × ${table.cols}.`;
    throw new TropicalError("shape-mismatch", message, { field: name });
  }
  return { ...table, rank: 1, rows: table.data.length, cols: 1 };
}

export function scalarTable(name: string, value: unknown): Table {
  return pack({ name, rank: 0, rows: 1, cols: 1 }, () => value);
}
