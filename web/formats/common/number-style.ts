// Decimal commas and marks between thousands. A table's other numbers settle what 1,234 means.
import { quote } from "../../../wasm/api/errors.ts";
import { ambiguous, type Row, type Table } from "./table.ts";

const marked = /^([-+−–]?)(\d[\d.,'’\s]{0,60}\d)((?:e[-+]?\d+)?(?: ?[a-z]+\??)?)$/i;
const eitherWay = /^[1-9]\d{0,2}[.,]\d{3}$/;
const pointStyle = /^(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d+)?$/;
const commaStyle = /^(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?$/;

type Mark = "." | ",";

function decimalMarkOf(digits: string): Mark | undefined {
  const [point, comma] = [pointStyle.test(digits), commaStyle.test(digits)];
  if (point === comma) return undefined;
  return point ? "." : ",";
}

interface Place {
  row: Row;
  column: number;
  parts: RegExpExecArray;
}

function markedNumbers(rows: Row[], columns?: number[]): Place[] {
  return rows.flatMap((row) =>
    (columns ?? [...row.cells.keys()]).flatMap((column) => {
      const parts = marked.exec(row.cells[column] ?? "");
      return parts && /\D/.test(parts[2] ?? "") ? [{ row, column, parts }] : [];
    }),
  );
}

/** The decimal mark of a number such as 1,234, given the marks that the table's clear numbers use. */
function settle({ row, parts }: Place, clear: Set<Mark | undefined>, separator: Table["separator"]): Mark {
  const [cell, , digits = ""] = parts;
  if (clear.has(".") !== clear.has(",")) return clear.has(".") ? "." : ",";
  // Semicolons go with decimal commas, and every other separator with points.
  if (digits.includes(".") ? separator !== ";" : separator === ";" && !clear.has("."))
    return separator === ";" ? "," : ".";
  const [thousands, decimal] = [digits.replace(/\D/, ""), `${digits.replace(",", ".")}0`];
  throw ambiguous(
    row.line,
    `${quote(cell)} may have a decimal mark or a mark between thousands. Write ${decimal} or ${thousands}.`,
  );
}

/** Rewrites the numbers in the rows (in `columns`, or in all) with a decimal point and no other mark. Returns notes. */
export function normalizeNumbers(rows: Row[], separator: Table["separator"], columns?: number[]): string[] {
  const hasOtherMarks = (cell: string) =>
    /\d[,'’\s]\d|\.\d+\./.test(cell) || (separator === ";" && cell.includes("."));
  if (!rows.some(({ cells }) => cells.some(hasOtherMarks))) return [];
  const places = markedNumbers(rows, columns);
  const clear = new Set(places.map(({ parts }) => decimalMarkOf(parts[2] ?? "")));
  const notes = new Set<string>();
  for (const place of places) {
    const [, sign, digits = "", rest] = place.parts;
    if (!pointStyle.test(digits) && !commaStyle.test(digits)) continue;
    const mark = eitherWay.test(digits) ? settle(place, clear, separator) : decimalMarkOf(digits);
    const [whole = "", decimals] = mark ? digits.split(mark) : [digits];
    if (mark === "," && decimals) notes.add("Commas in numbers are decimal commas.");
    if (/\D/.test(whole))
      notes.add(
        `A ${/[.,]/.test(whole) ? quote(whole.replace(/\d/g, "")[0]) : "gap"} in a number separates thousands.`,
      );
    place.row.cells[place.column] =
      `${sign}${whole.replace(/\D/g, "")}${decimals ? `.${decimals}` : ""}${rest}`;
  }
  return [...notes];
}

/** np.savetxt writes 0.1 as 1.000000000000000056e-01. Gives each such double back as Python prints it. */
export function shortenDoubles(rows: Row[]): string[] {
  let count = 0;
  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index] ?? "";
      if (!/^-?\d\.\d{18}e[-+]\d{2,3}$/.test(cell)) continue;
      if (Math.abs(Number(cell)).toExponential(18) !== cell.replace(/^-|(?<=e.)0/g, "")) continue;
      cells[index] = `${Number(cell)}`;
      count++;
    }
  }
  return count > 0 ? ["Numbers in NumPy's long form are read as Python prints them."] : [];
}
