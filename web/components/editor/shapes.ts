// How the sizes of a problem's matrices and vectors are tied together, and edits that keep them so.

import { vectorFields } from "../../../wasm/api/fields.ts";
import type { Dimension } from "../../../wasm/api/kind.ts";
import type { ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import type { Scalar, Semifield } from "../../../wasm/api/problems.ts";
import { isDense } from "../../../wasm/api/tables.ts";
import { neutralElements } from "../../report/notation.ts";
import { range } from "../viewport.ts";

export type Fields = Readonly<Record<string, unknown>>;
export type Rows = readonly (readonly Scalar[])[];

export const shapesOf = (problem: Fields) => kindNamed(problem.problem as ProblemKind).shapes;

/** Any value as rows, however malformed, so that it can be shown and mended. A flat list is one row. */
export function rowsOf(value: unknown): Rows {
  if (isDense(value)) {
    return range(0, value.rows).map((i) => [...value.data.subarray(i * value.cols, (i + 1) * value.cols)]);
  }
  if (value instanceof Float64Array) return [[...value]];
  if (!Array.isArray(value) || value.length === 0) return [[Array.isArray(value) ? null : (value as Scalar)]];
  if (value.every(Array.isArray)) return value;
  return value.some((row) => typeof row === "object" && row !== null) ? value.flatMap(rowsOf) : [value];
}

export function fieldRows(name: string, value: unknown): Rows {
  const rows = rowsOf(value);
  return vectorFields.includes(name) && rows.length > 1 ? [rows.flat()] : rows;
}

export function fieldValue(name: string, rows: Rows): unknown {
  return vectorFields.includes(name) ? rows[0] : rows;
}

export const widthOf = (rows: Rows): number => rows.reduce((most, row) => Math.max(most, row.length), 0);

/** Cuts or pads to a size. */
export function fitted(rows: Rows, height: number, width: number, fill: Scalar): Rows {
  return range(0, height).map((i) => {
    const row = rows[i] ?? [];
    return row.length === width
      ? row
      : range(0, width).map((j) => (j < row.length ? (row[j] ?? null) : fill));
  });
}

/** Writes a block of entries from a cell on, and grows the matrix to hold it. */
export function withBlock(rows: Rows, top: number, left: number, block: Rows, fill: Scalar = null): Rows {
  const height = Math.max(rows.length, top + block.length);
  return fitted(rows, height, Math.max(widthOf(rows), left + widthOf(block)), fill).map((row, i) => {
    const part = block[i - top];
    return part ? [...row.slice(0, left), ...part, ...row.slice(left + part.length)] : row;
  });
}

/** A new entry of C is no constraint; any other starts as 𝟙, which keeps the problem well posed. */
export function newEntry(problem: Fields, name: string): Scalar {
  const isEmpty = name === "C" || kindNamed(problem.problem as ProblemKind).startEmpty?.includes(name);
  return isEmpty ? null : neutralElements[(problem.semifield ?? "max-plus") as Semifield].one;
}

/** The sizes that a problem has now. The first field with a dimension decides it. */
export function sizesOf(problem: Fields): Record<Dimension, number> {
  const sizes: Partial<Record<Dimension, number>> = {};
  for (const [name, [down, across]] of Object.entries(shapesOf(problem))) {
    if (!problem[name]) continue;
    const rows = fieldRows(name, problem[name]);
    sizes[across] ??= widthOf(rows);
    if (down) sizes[down] ??= rows.length;
  }
  const n = sizes.n ?? 3;
  return { n, m: sizes.m ?? n, l: sizes.l ?? sizes.m ?? n };
}

/** One field, cut or padded to the sizes that the others have. */
export function fittedField(problem: Fields, name: string, sizes = sizesOf(problem)): unknown {
  const [down, across = "n"] = shapesOf(problem)[name] ?? [];
  const rows = problem[name] ? fieldRows(name, problem[name]) : [];
  return fieldValue(name, fitted(rows, down ? sizes[down] : 1, sizes[across], newEntry(problem, name)));
}

/** The fields that change when dimensions do. With `growOnly`, no entry is cut. */
export function resized(
  problem: Fields,
  sizes: Partial<Record<Dimension, number>>,
  growOnly = false,
): Fields {
  const changed: Record<string, unknown> = {};
  const size = (dimension: Dimension | undefined, now: number) =>
    Math.max((dimension && sizes[dimension]) ?? now, growOnly ? now : 0);
  for (const [name, [down, across]] of Object.entries(shapesOf(problem))) {
    if (!problem[name]) continue;
    const rows = fieldRows(name, problem[name]);
    const fit = fitted(rows, size(down, rows.length), size(across, widthOf(rows)), newEntry(problem, name));
    changed[name] = fieldValue(name, fit);
  }
  for (const [name, length] of [
    ["labels", sizes.n],
    ["rowLabels", sizes.m ?? sizes.n],
  ] as const) {
    const labels = problem[name];
    if (Array.isArray(labels) && !growOnly) changed[name] = labels.slice(0, length);
  }
  return changed;
}
