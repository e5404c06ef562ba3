// Checks a problem's list of records, and packs its numbers column by column for the core, which reads them.

import { isRecord, suggestion } from "./choices.ts";
import type { Table } from "./core.ts";
import { counted, errorAt, quote, TropicalError, type Where } from "./errors.ts";

export type Row = Record<string, unknown>;

/** A place in a list. `key` is the field of the record in that row. */
export interface RowWhere extends Where {
  key?: string;
}

export interface List {
  name: string;
  fields: readonly string[];
  /** The fields that hold ids, by which a message names a row. */
  namedBy: readonly string[];
  most: number;
}

function isId(value: unknown): value is string | number {
  return typeof value === "string" ? value !== "" : Number.isFinite(value);
}

export function rowError(list: List, row: unknown, index: number, key: string, code: string, cause: string) {
  const where: RowWhere = { field: list.name, row: index + 1, ...(key && { key }) };
  const names = list.namedBy.map((field) => isRecord(row) && row[field]);
  const name = names.every(isId) ? ` (${names.map(quote).join(" → ")})` : "";
  return new TropicalError(
    code,
    `${list.name}, row ${index + 1}${name}${key && `, ${key}`}: ${cause}`,
    where,
  );
}

export function requireRowCount({ name: field, most }: List, count: number): void {
  if (count <= most) return;
  throw errorAt(
    { field },
    "too-large",
    `${counted(count, "row")} are too many. The limit is ${counted(most, "row")}.`,
  );
}

export function rowsOf(list: List, rows: unknown): Row[] {
  const { name: field, fields } = list;
  if (!Array.isArray(rows)) throw errorAt({ field }, "wrong-type", "it must be a list.");
  requireRowCount(list, rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!isRecord(row)) {
      const cause = `a row is an object with the fields ${fields.join(", ")}, not ${quote(row)}.`;
      throw rowError(list, row, index, "", "wrong-type", cause);
    }
    for (const key in row) {
      if (fields.includes(key) || row[key] === undefined) continue;
      const cause = `there is no field ${quote(key)}. ${suggestion(key, fields)}`;
      throw rowError(list, row, index, "", "unknown-field", cause);
    }
  }
  return rows;
}

export function idAt(list: List, row: Row, index: number, key: string, id: unknown): string {
  if (isId(id)) return typeof id === "string" ? id : String(id);
  if ((id ?? "") === "") throw rowError(list, row, index, key, "missing-field", "it is missing.");
  throw rowError(list, row, index, key, "wrong-type", `an id is text, not ${quote(id)}.`);
}

/** One field of every row, as a table. `absent` stands for a value left out; with none, it is required. */
export class Column implements Table {
  readonly rank = 1;
  readonly cols = 1;
  readonly name: string;
  readonly rows: number;
  readonly data: Float64Array;
  texts = "";
  readonly #absent: number | undefined;

  constructor(name: string, rows: number, absent?: number) {
    this.name = name;
    this.rows = rows;
    this.data = new Float64Array(rows).fill(absent ?? 0);
    this.#absent = absent;
  }

  /** Rows are set in order. */
  set(index: number, value: unknown): void {
    if (typeof value === "number" && !Number.isNaN(value)) {
      this.data[index] = value;
    } else if (typeof value === "string" && /^-?\d{1,15}$/.test(value)) {
      // The readers give text. A double holds such an integer exactly, and reaches the core faster.
      this.data[index] = Number(value);
    } else if (value !== undefined || this.#absent === undefined) {
      this.#setText(index, value ?? "");
    }
  }

  #setText(index: number, value: unknown): void {
    const where = { field: this.name, row: index + 1 };
    if (!["string", "number", "bigint"].includes(typeof value)) {
      throw errorAt(where, "not-a-number", `${quote(value)} is not a number.`);
    }
    const text = String(value).trim().replaceAll("\n", " ");
    if (text === "" && this.#absent === undefined) throw errorAt(where, "missing-field", "it is missing.");
    if (text === "") return;
    this.texts += `${text}\n`;
    this.data[index] = Number.NaN;
  }
}

/** The code and the cause of an error in a column, without the column's own place. */
export function faultIn({ code, message }: TropicalError): [code: string, cause: string] {
  return code === "not-in-semifield"
    ? ["not-a-number", "it must be a finite number."]
    : [code, message.replace(/^[^:]*: /, "")];
}
