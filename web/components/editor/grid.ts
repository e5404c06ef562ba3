// A matrix as a grid of inputs. A large one draws only the part in view.
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Where } from "../../../wasm/api/errors.ts";
import type { Scalar } from "../../../wasm/api/problems.ts";
import { canonicalScalar } from "../../formats/common/scalar.ts";
import { MarkIndex } from "../../report/marks.ts";
import { Notation, nameOf, neutralElements } from "../../report/notation.ts";
import type { Mark } from "../../report/report.ts";
import { keyDestination } from "../cell-keys.ts";
import { define, LightElement, valueIn } from "../light-element.ts";
import css from "../styles/grid.css";
import { addStyles } from "../styles/sheet.ts";
import { range, visibleRange } from "../viewport.ts";

addStyles(css);

/** Counted from 0. */
export interface Cell {
  row: number;
  column: number;
}

// A windowed grid has cells of this size in pixels, and so do its headers.
const cell = { width: 64, height: 34 };
const mostDrawnWhole = 16;

export class MatrixGrid extends LightElement {
  @property({ attribute: false }) name = "";
  @property({ attribute: false }) rows: readonly (readonly Scalar[])[] = [];
  @property({ attribute: false }) notation = new Notation();
  /** What an empty cell shows, if not the zero. */
  @property({ attribute: false }) emptyText: string | undefined;
  @property({ attribute: false }) marks: readonly Mark[] = [];
  @property({ attribute: false }) rowLabels: readonly string[] | undefined;
  @property({ attribute: false }) columnLabels: readonly string[] | undefined;
  /** The cell or row that an error is about, and the id of its message. */
  @property({ attribute: false }) fault: (Where & { messageId: string }) | undefined;
  /** Whether the single row stands for a vector. */
  @property({ attribute: false }) isVector = false;
  /** Without this the grid is read-only. */
  @property({ attribute: false }) onEdit: ((at: Cell, value: Scalar) => void) | undefined;
  /** Takes a paste that holds more than one entry. */
  @property({ attribute: false }) onPaste: ((at: Cell, text: string) => void) | undefined;

  @state() private scrolled = { top: 0, left: 0 };
  /** The text in the focused cell, exactly as typed, and the value that it gave. */
  #typing: (Cell & { text: string; value: Scalar }) | undefined;

  get #columnCount(): number {
    return this.rows.reduce((most, row) => Math.max(most, row.length), 0);
  }

  get #isWindowed(): boolean {
    return Math.max(this.rows.length, this.#columnCount) > mostDrawnWhole;
  }

  #input({ row, column }: Cell): HTMLInputElement | null {
    return this.querySelector(`[data-cell="${row},${column}"]`);
  }

  async focusCell(at: Cell): Promise<void> {
    const scroller = this.firstElementChild as HTMLElement;
    if (!this.#input(at)) {
      scroller.scrollTo(at.column * cell.width, at.row * cell.height);
      this.#onScroll();
      await this.updateComplete;
    }
    this.#input(at)?.focus();
    this.#input(at)?.select();
  }

  #onScroll(): void {
    const { scrollTop, scrollLeft } = this.firstElementChild as HTMLElement;
    if (this.#isWindowed) this.scrolled = { top: scrollTop, left: scrollLeft };
  }

  #destination(event: KeyboardEvent, from: Cell): Cell | undefined {
    const columns = this.#columnCount;
    if (event.ctrlKey && event.key === "Home") return { row: 0, column: 0 };
    if (event.ctrlKey && event.key === "End") return { row: this.rows.length - 1, column: columns - 1 };
    return keyDestination(event, from, columns);
  }

  #onKey(event: KeyboardEvent, from: Cell): void {
    const to = this.#destination(event, from);
    if (!to || to.row < 0 || to.row >= this.rows.length) return;
    event.preventDefault();
    this.focusCell(to);
  }

  #onInput(event: Event, at: Cell): void {
    const text = valueIn(event);
    this.#typing = { ...at, text, value: canonicalScalar(text) || null };
    this.onEdit?.(at, this.#typing.value);
    this.requestUpdate();
  }

  #onPaste(event: ClipboardEvent, at: Cell): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.onPaste || !/[\s,;[{&=]/.test(canonicalScalar(text.trim()))) return;
    event.preventDefault();
    this.#typing = undefined;
    this.onPaste(at, text);
  }

  #onBlur(): void {
    this.#typing = undefined;
    this.requestUpdate();
  }

  #text({ row, column }: Cell): string {
    const value = this.rows[row]?.[column] ?? null;
    const typing = this.#typing;
    if (typing?.row === row && typing.column === column && typing.value === value) return typing.text;
    const text = String(value ?? "").replace(/Infinity$/, "inf");
    return /^-?(inf|[\d./]+)$/.test(text) ? this.notation.text(text) : text;
  }

  #cellView(at: Cell, marks: MarkIndex): TemplateResult {
    const [row, column] = this.isVector ? [at.column + 1, 1] : [at.row + 1, at.column + 1];
    const { fault } = this;
    const isInvalid = fault?.row === row && (fault.column ?? column) === column;
    const place = this.isVector ? `entry ${row}` : `row ${row}, column ${column}`;
    const text = this.#text(at);
    return html`<td class=${marks.classes(row, column)}><input data-cell="${at.row},${at.column}"
      autocomplete="off" autocapitalize="off" spellcheck="false" size=${Math.min(12, Math.max(2, text.length))}
      aria-label="${this.name}, ${place}" aria-description=${marks.description(row, column) || nothing}
      aria-invalid=${isInvalid} aria-describedby=${isInvalid ? fault.messageId : nothing}
      placeholder=${this.emptyText ?? this.notation.text(neutralElements[this.notation.semifield].zero)}
      ?readonly=${!this.onEdit} .value=${live(text)}
      @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      @input=${(event: Event) => this.#onInput(event, at)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, at)}
      @paste=${(event: ClipboardEvent) => this.#onPaste(event, at)}
      @blur=${this.#onBlur}></td>`;
  }

  #header(scope: "row" | "col", name: string, tag: string | undefined): TemplateResult {
    return html`<th scope=${scope} title=${name}>${tag && html`<i>${tag}</i> `}${name}</th>`;
  }

  override render(): TemplateResult {
    const [rowCount, columnCount] = [this.rows.length, this.#columnCount];
    const windowed = this.#isWindowed;
    const shown = (scrolled: number, viewport: number, size: number, count: number) =>
      windowed ? visibleRange(scrolled, viewport, size, count) : { start: 0, end: count };
    const rows = shown(this.scrolled.top, 12 * cell.height, cell.height, rowCount);
    const columns = shown(this.scrolled.left, (windowed && this.clientWidth) || 640, cell.width, columnCount);
    const columnList = range(columns.start, columns.end);
    const marks = new MarkIndex(this.marks);
    const canvas = `width:${(columnCount + 1) * cell.width}px;height:${(rowCount + 1) * cell.height}px;
      padding:${rows.start * cell.height}px 0 0 ${columns.start * cell.width}px`;
    const rowView = (row: number) => html`<tr aria-rowindex=${row + 2}>
      ${this.isVector ? nothing : this.#header("row", nameOf(this.rowLabels, row + 1), marks.rowLabel(row + 1))}
      ${repeat(columnList, Number, (column) => this.#cellView({ row, column }, marks))}
    </tr>`;

    return html`<div class="grid ${windowed ? "windowed" : ""}" part="grid" @scroll=${this.#onScroll}>
      <div .style=${windowed ? canvas : ""}><table aria-label=${this.name} aria-rowcount=${rowCount + 1}>
        <thead><tr aria-rowindex="1">${this.isVector ? nothing : html`<td></td>`}${columnList.map((column) =>
          this.#header("col", nameOf(this.columnLabels, column + 1), marks.columnLabel(column + 1)),
        )}</tr></thead>
        <tbody>${repeat(range(rows.start, rows.end), Number, rowView)}</tbody>
      </table></div>
    </div>`;
  }
}

define("tropical-grid", MatrixGrid);
