// A problem's list of records, edited like a spreadsheet.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Column } from "../../report/columns.ts";
import { keyDestination } from "../cell-keys.ts";
import { button } from "../controls.ts";
import type { Cell } from "../editor/grid.ts";
import "../hidden-columns.ts";
import { LightElement, valueIn } from "../light-element.ts";
import { errorMessageId } from "../messages.ts";
import { range } from "../viewport.ts";
import { columnClass, RowWindow } from "./row-window.ts";

export interface EditableColumn<Key extends string> extends Column<Key> {
  /** Its text is "yes" or empty. */
  isCheckbox?: boolean;
  /** Is entered only when the cell is left, as half of a name may be another name. */
  waits?: boolean;
  /** What an empty cell stands for. */
  placeholder?: string;
  isFixed?(row: number): boolean;
  /** What stands before the field. */
  lead?(row: number): unknown;
}

export interface CellFault {
  row: number;
  key: string;
}

export interface TableEditing<Key extends string> {
  enter(row: number, key: Key, text: string): void;
  /** Takes a paste that holds more than one cell. */
  paste(at: Cell, text: string): void;
  insert(row: number): void;
  remove(row: number): void;
}

// A longer table is solved when a cell is left, and not at each keystroke.
const mostRowsSolvedLive = 2000;

export abstract class EditableTable<Key extends string> extends LightElement {
  @property({ attribute: false }) fault: CellFault | undefined;
  /** The cells that prove that there is no answer, as "row key". */
  @property({ attribute: false }) marked: ReadonlySet<string> = new Set();
  /** Without this the table is read-only. */
  @property({ attribute: false }) editing: TableEditing<Key> | undefined;
  /** More buttons, after those that add and delete rows. */
  @property({ attribute: false }) tools: unknown;

  @state() private currentRow: number | undefined;
  readonly #window = new RowWindow(this);
  /** The text in the focused cell, exactly as typed, and whether the problem has it yet. */
  #typing: (Cell & { text: string; isEntered: boolean }) | undefined;
  /** Whether the new rows come from what was typed here. */
  protected isOwnEdit = false;
  #all: number[] = [];

  /** The table's name, what a row is, and what a screen reader says of a marked cell. */
  protected abstract readonly words: { label: string; row: string; marked: string };
  /** The column in which typing begins on a new row. */
  protected abstract readonly firstColumn: number;
  protected abstract get count(): number;
  protected abstract get columns(): readonly EditableColumn<Key>[];
  protected abstract hasNewRows(changed: PropertyValues): boolean;

  /** The rows that are not folded away, in order. */
  protected get shown(): readonly number[] {
    if (this.#all.length !== this.count) this.#all = range(0, this.count);
    return this.#all;
  }

  protected rowClass(_row: number): string {
    return "";
  }

  /** More buttons for the row that has the focus, if one does. */
  protected rowTools(_row: number | undefined): unknown[] {
    return [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.classList.add("editable");
  }

  async focusCell({ row, column }: Cell): Promise<void> {
    await this.#window.reveal(this.shown.indexOf(row), this.shown.length);
    this.querySelector<HTMLInputElement>(`[data-cell="${row},${column}"]`)?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasNewRows(changed)) {
      // An undo or a new problem replaces what was being typed.
      if (!this.isOwnEdit) this.#typing = undefined;
      this.isOwnEdit = false;
    }
    const { start, end } = this.#window.drawn(this.shown.length);
    if (this.#typing && !this.shown.slice(start, end).includes(this.#typing.row)) this.#leave();
  }

  #enter(): void {
    const typing = this.#typing;
    const key = typing && this.columns[typing.column]?.key;
    if (!key || typing.isEntered) return;
    typing.isEntered = this.isOwnEdit = true;
    this.editing?.enter(typing.row, key, typing.text);
  }

  #leave(): void {
    this.#enter();
    this.#typing = undefined;
    this.isOwnEdit = false;
    this.requestUpdate();
  }

  #onInput(event: Event, at: Cell): void {
    this.#typing = { ...at, text: valueIn(event), isEntered: false };
    if (!this.columns[at.column]?.waits && this.count <= mostRowsSolvedLive) this.#enter();
  }

  #destination(event: KeyboardEvent, { row, column }: Cell): Cell | undefined {
    const [last, columns] = [this.shown.length - 1, this.columns.length];
    if (event.ctrlKey && event.key === "Home") return { row: 0, column };
    if (event.ctrlKey && event.key === "End") return { row: last, column };
    if (event.key === "PageUp") return { row: Math.max(0, row - 12), column };
    if (event.key === "PageDown") return { row: Math.min(last, row + 12), column };
    return keyDestination(event, { row, column }, columns);
  }

  #onKey(event: KeyboardEvent, from: Cell): void {
    if (event.isComposing) return;
    // The way out of a long table, where Tab would visit every cell.
    if (event.key === "Escape") this.querySelector<HTMLElement>(".table-tools :is(button, summary)")?.focus();
    const to = this.#destination(event, { ...from, row: this.shown.indexOf(from.row) });
    if (event.key === "Enter") this.#leave();
    const row = to && this.shown[to.row];
    if (!to || row === undefined) return;
    event.preventDefault();
    this.focusCell({ ...to, row });
  }

  #onPaste(event: ClipboardEvent, at: Cell): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.editing || !/[\t\n\r]/.test(text.replace(/[\r\n]+$/, ""))) return;
    event.preventDefault();
    this.#typing = undefined;
    this.editing.paste(at, text);
  }

  #cellView(column: EditableColumn<Key>, at: Cell): TemplateResult {
    const { row } = at;
    const isInvalid = this.fault?.row === row && this.fault.key === column.key;
    const isMarked = this.marked.has(`${row} ${column.key}`);
    const { isCheckbox = false } = column;
    const typing = this.#typing;
    const text = typing?.row === row && typing.column === at.column ? typing.text : column.text(row);
    const onInput = (event: Event) =>
      isCheckbox ? this.editing?.enter(row, column.key, text ? "" : "yes") : this.#onInput(event, at);
    const onFocus = (event: Event) => {
      this.currentRow = row;
      (event.target as HTMLInputElement).select();
    };
    return html`<td class="${columnClass(column)} ${isMarked ? "fault" : ""}" data-row=${row + 1}>${column.lead?.(row)}<input data-cell="${row},${at.column}"
      type=${isCheckbox ? "checkbox" : "text"} autocomplete="off" autocapitalize="off" spellcheck="false"
      placeholder=${column.placeholder ?? nothing}
      aria-label="${column.heading}, row ${row + 1}" aria-description=${isMarked ? this.words.marked : nothing}
      aria-invalid=${isInvalid} aria-describedby=${isInvalid ? errorMessageId : nothing}
      ?readonly=${!this.editing || column.isFixed?.(row)} ?disabled=${isCheckbox && !this.editing}
      .value=${live(text)} .checked=${live(isCheckbox && text !== "")}
      @focus=${onFocus} @input=${onInput} @blur=${this.#leave}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, at)}
      @paste=${(event: ClipboardEvent) => this.#onPaste(event, at)}></td>`;
  }

  async #insert(row: number): Promise<void> {
    this.editing?.insert(row);
    // The new row comes back through the element that holds this one.
    await new Promise(requestAnimationFrame);
    await this.focusCell({ row, column: this.firstColumn });
  }

  #toolsView(): TemplateResult {
    const { editing, fault, currentRow: row = this.count } = this;
    const hasRow = this.shown.includes(row);
    const faultColumn = Math.max(
      0,
      this.columns.findIndex(({ key }) => key === fault?.key),
    );
    return html`<div class="row table-tools">${
      editing && [
        button(`+ Add ${this.words.row}`, () => this.#insert(this.count)),
        button("Insert above", hasRow && (() => this.#insert(row))),
        button(hasRow ? `Delete row ${row + 1}` : "Delete row", hasRow && (() => editing.remove(row))),
        this.rowTools(hasRow ? row : undefined),
      ]
    }${this.tools}${
      fault && (this.count > 12 || this.shown.length < this.count)
        ? button(`Go to row ${fault.row + 1}`, () => this.focusCell({ row: fault.row, column: faultColumn }))
        : nothing
    }</div>`;
  }

  override render(): TemplateResult {
    const { columns, shown } = this;
    const rowView = (place: number, row = shown[place] as number) =>
      html`<tr aria-rowindex=${place + 2} class="${row === this.currentRow ? "current" : ""} ${this.rowClass(row)}">${columns.map(
        (column, index) => this.#cellView(column, { row, column: index }),
      )}</tr>`;
    return html`<tropical-hidden-columns></tropical-hidden-columns>${this.#window.table(this.words.label, columns, shown.length, rowView)}${this.#toolsView()}`;
  }
}
