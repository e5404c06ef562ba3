// How keys move the focus about a table of fields. Rows and columns count from 0.
import { arrowSteps } from "./viewport.ts";

interface Place {
  row: number;
  column: number;
}

/** Left and right move the caret until it meets an end. A checkbox has none. */
export function arrowDestination(
  event: KeyboardEvent,
  { row, column }: Place,
  columns: number,
): Place | undefined {
  const [down, right] = arrowSteps[event.key] ?? [];
  if (down === undefined || right === undefined || event.shiftKey || event.altKey || event.metaKey)
    return undefined;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  const caretStays =
    selectionStart !== null && (right < 0 ? selectionStart > 0 : right > 0 && selectionEnd !== value.length);
  const isInside = column + right >= 0 && column + right < columns;
  return isInside && !caretStays ? { row: row + down, column: column + right } : undefined;
}

/** As in a spreadsheet. The row may be outside the table. */
export function keyDestination(event: KeyboardEvent, from: Place, columns: number): Place | undefined {
  const sign = event.shiftKey ? -1 : 1;
  if (event.key === "Enter") return { row: from.row + sign, column: from.column };
  if (event.key !== "Tab") return arrowDestination(event, from, columns);
  const next = from.row * columns + from.column + sign;
  return { row: Math.floor(next / columns), column: next % columns };
}
