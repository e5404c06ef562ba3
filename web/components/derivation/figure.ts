// A computed scalar, vector or matrix, typeset, with entries that can be picked by pointer or keyboard.
import { html, nothing, type TemplateResult } from "lit";
import type { Exact } from "../../../wasm/api/results.ts";
import css from "../../report/figure.css";
import { MarkIndex } from "../../report/marks.ts";
import type { Notation } from "../../report/notation.ts";
import { texToPlain } from "../../report/plain.ts";
import type { Figure, Mark } from "../../report/report.ts";
import { addStyles } from "../styles/sheet.ts";
import { math } from "../typeset.ts";
import { arrowSteps } from "../viewport.ts";

addStyles(css);

/** Counted from 1. A vector's entries are rows. */
export interface Entry {
  row: number;
  column: number;
}

export interface FigureOptions {
  marks?: readonly Mark[];
  picked?: Entry | undefined;
  /** Makes the entries focusable. */
  pick?: ((entry: Entry) => void) | undefined;
  /** What an entry shows instead of its value, if anything. */
  content?: (entry: Entry) => unknown;
}

const longestVector = 40;

function valueView(value: Exact | null, notation: Notation): unknown {
  if (value === null) return html`<span class="free">free</span>`;
  const needsTypesetting =
    value.includes("^") || (notation.isZero(value) && notation.display.zero !== "value");
  return needsTypesetting ? math(notation.value(value)) : notation.text(value);
}

function onKey(event: KeyboardEvent): void {
  const [down, right] = arrowSteps[event.key] ?? [];
  if (down === undefined || right === undefined) return;
  const cell = event.target as HTMLTableCellElement;
  const row = cell.parentElement as HTMLTableRowElement;
  event.preventDefault();
  (event.currentTarget as HTMLTableElement).rows[row.rowIndex + down]?.cells[cell.cellIndex + right]?.focus();
}

export function figureView(figure: Figure, notation: Notation, options: FigureOptions = {}): TemplateResult {
  const { picked, pick } = options;
  const marks = new MarkIndex([...figure.marks, ...(options.marks ?? [])]);
  const isVector = figure.shape === "vector";
  const entries = figure.rows.map((row, i) => row.map((value, j) => ({ value, row: i + 1, column: j + 1 })));
  const lines = isVector ? [entries.slice(0, longestVector).flat()] : entries;
  const stop = picked ?? { row: 1, column: 1 };

  const cellView = ({ value, row, column }: Entry & { value: Exact | null }) => {
    const isStop = stop.row === row && stop.column === column;
    const above = isVector ? marks.rowLabel(row) : row === 1 ? marks.columnLabel(column) : undefined;
    const beside = !isVector && column === figure.rows[0]?.length ? marks.rowLabel(row) : undefined;
    return html`<td class="${marks.classes(row, column)}${value !== null && notation.isZero(value) ? " zero" : ""}"
      data-above=${above ?? nothing} data-beside=${beside ?? nothing}
      aria-description=${marks.description(row, column) || nothing}
      tabindex=${pick ? (isStop ? 0 : -1) : nothing} aria-selected=${pick ? isStop && picked !== undefined : nothing}
      @focus=${() => pick?.({ row, column })}
    >${options.content?.({ row, column }) ?? valueView(value, notation)}</td>`;
  };

  const isTagged = figure.marks.some(({ label }) => label);
  return html`<div class="figure ${figure.shape}${isTagged ? " tagged" : ""}" part="figure" tabindex=${pick || entries.flat().length < 2 ? nothing : 0}>
    <span class="figure-name">${math(`${figure.symbol} =`)}</span>
    <div class="brackets"><table role=${pick ? "grid" : "table"} aria-label=${texToPlain(figure.symbol)}
      @keydown=${pick ? onKey : nothing}>
      <tbody>${lines.map((line) => html`<tr>${line.map(cellView)}</tr>`)}</tbody>
    </table></div>
    ${isVector && entries.length > longestVector ? html`<span class="quiet">and ${entries.length - longestVector} more</span>` : nothing}
    ${isVector && entries.length <= longestVector ? html`<span class="transposed" aria-hidden="true">T</span>` : nothing}
  </div>`;
}
