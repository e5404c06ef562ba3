// Writes cells for a spreadsheet, as CSV or with tabs.
import { isScalar } from "./scalar.ts";

/** A user's text, marked with the spreadsheets' apostrophe where it would be taken for a formula. */
export function textCell(text: string): string {
  return /^[\s=+\-@']/.test(text) ? `'${text}` : text;
}

/** The same, for a label that must not be taken for an entry, a comment or a statement either. */
export function labelCell(text: string): string {
  const isWord = /^\p{L}[\p{L}\p{N} _]*$/u.test(text) && text === text.trimEnd() && !isScalar(text);
  return isWord && !/^(?:nan?|e|totals?|sum)$/i.test(text) ? text : `'${text}`;
}

/** A spreadsheet would take -inf for a formula and 1/2 for a date. It leaves −∞ and 1⁄2 alone. */
export function numberCell(entry: string): string {
  return entry
    .replace("inf", "∞")
    .replace(/^-(?=∞|.*\/)/, "−")
    .replace("/", "⁄");
}

/** Undoes `textCell` and `labelCell`. */
export function cellText(cell: string): string {
  return cell.startsWith("'") ? cell.slice(1) : cell;
}

export function writeCells(rows: readonly (readonly string[])[], separator: "," | ";" | "\t"): string {
  const quoted = (cell: string) => (/[",;\t\r\n]|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => `${row.map(quoted).join(separator)}\n`).join("");
}
