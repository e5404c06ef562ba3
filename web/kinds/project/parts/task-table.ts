// The tasks of a plan, edited like a spreadsheet.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { keyDestination } from "../../../components/cell-keys.ts";
import { button } from "../../../components/controls.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import "../../../components/hidden-columns.ts";
import { define, LightElement, valueIn } from "../../../components/light-element.ts";
import { errorMessageId } from "../../../components/messages.ts";
import type { Plan } from "../words/plan.ts";
import { type Column, type TaskKey, taskColumns } from "../words/tables.ts";
import { notationFault, rowAbove } from "./edits.ts";
import type { CellFault } from "./faults.ts";
import type { Folding } from "./folding.ts";
import { columnClass, RowWindow } from "./row-window.ts";

export interface TaskEditing {
  enter(row: number, key: TaskKey, text: string): void;
  /** Takes a paste that holds more than one cell. */
  paste(at: Cell, text: string): void;
  insert(row: number): void;
  indent(row: number): void;
  outdent(row: number): void;
  remove(row: number): void;
}

// A larger plan is solved when a cell is left, and not at each keystroke.
const mostRowsSolvedLive = 2000;

export class TaskTable extends LightElement {
  @property({ attribute: false }) plan!: Plan;
  @property({ attribute: false }) folding!: Folding;
  @property({ attribute: false }) fault: CellFault | undefined;
  /** The cells of an impossible loop, as "row key". */
  @property({ attribute: false }) marked: ReadonlySet<string> = new Set();
  /** Without this the table is read-only. */
  @property({ attribute: false }) editing: TaskEditing | undefined;
  /** More buttons, after those that add and delete tasks. */
  @property({ attribute: false }) tools: unknown;

  @state() private currentRow: number | undefined;
  readonly #window = new RowWindow(this);
  /** The text in the focused cell, exactly as typed, and whether the plan has it yet. */
  #typing: (Cell & { text: string; isEntered: boolean }) | undefined;
  #isOwnEdit = false;
  #columns: ReturnType<typeof taskColumns> = [];

  /** Of the rows that are not folded away. */
  get #count(): number {
    return this.folding.rows.length;
  }

  async focusCell({ row, column }: Cell): Promise<void> {
    if (!this.folding.rows.includes(row)) {
      this.folding.change(new Set());
      await new Promise(requestAnimationFrame);
    }
    await this.#window.reveal(this.folding.rows.indexOf(row), this.#count);
    this.querySelector<HTMLInputElement>(`[data-cell="${row},${column}"]`)?.focus();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("plan")) {
      // An undo or a new plan replaces what was being typed.
      if (!this.#isOwnEdit) this.#typing = undefined;
      this.#columns = taskColumns(this.plan, this.#isOwnEdit ? this.#columns : []);
      const wider = this.#columns.reduce(
        (sum, { isDate }, at) => sum + (isDate ? 4.4 : 0) + (at > 6 ? 5.4 : 0),
        0,
      );
      this.style.setProperty("--wider", `${wider + (this.plan.hasOutline ? 4 : 0)}em`);
      this.#isOwnEdit = false;
      this.classList.toggle("nameless", !this.plan.activities.some(({ name }) => name));
      const letters = this.plan.activities.reduce((most, { id }) => Math.max(most, `${id}`.length), 0);
      this.style.setProperty("--id-letters", `${Math.min(14, letters)}`);
    }
    const { start, end } = this.#window.drawn(this.#count);
    if (this.#typing && !this.folding.rows.slice(start, end).includes(this.#typing.row)) this.#leave();
  }

  #enter(): void {
    const typing = this.#typing;
    const key = typing && this.#columns[typing.column]?.key;
    if (!key || typing.isEntered) return;
    typing.isEntered = this.#isOwnEdit = true;
    this.editing?.enter(typing.row, key, typing.text);
  }

  #leave(): void {
    this.#enter();
    this.#typing = undefined;
    this.#isOwnEdit = false;
    this.requestUpdate();
  }

  #onInput(event: Event, at: Cell): void {
    this.#typing = { ...at, text: valueIn(event), isEntered: false };
    // Links follow an id, so a half-typed one must not be taken for another task's.
    if (at.column > 0 && this.plan.activities.length <= mostRowsSolvedLive) this.#enter();
  }

  #destination(event: KeyboardEvent, { row, column }: Cell): Cell | undefined {
    const [last, columns] = [this.#count - 1, this.#columns.length];
    if (event.ctrlKey && event.key === "Home") return { row: 0, column };
    if (event.ctrlKey && event.key === "End") return { row: last, column };
    if (event.key === "PageUp") return { row: Math.max(0, row - 12), column };
    if (event.key === "PageDown") return { row: Math.min(last, row + 12), column };
    return keyDestination(event, { row, column }, columns);
  }

  #onKey(event: KeyboardEvent, from: Cell): void {
    if (event.isComposing) return;
    // The way out of a long table, where Tab would visit every cell.
    if (event.key === "Escape") this.querySelector<HTMLElement>(".task-tools :is(button, summary)")?.focus();
    const { rows } = this.folding;
    const to = this.#destination(event, { ...from, row: rows.indexOf(from.row) });
    if (event.key === "Enter") this.#leave();
    if (!to || to.row < 0 || to.row >= this.#count) return;
    event.preventDefault();
    this.focusCell({ ...to, row: rows[to.row] as number });
  }

  #onPaste(event: ClipboardEvent, at: Cell): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.editing || !/[\t\n\r]/.test(text.replace(/[\r\n]+$/, ""))) return;
    event.preventDefault();
    this.#typing = undefined;
    this.editing.paste(at, text);
  }

  #text({ key, text }: Column, { row, column }: Cell): string {
    if (this.#typing?.row === row && this.#typing.column === column) return this.#typing.text;
    const [link, second] = key === "predecessors" ? this.plan.linksInto(row) : [];
    const isAsTyped = link && !second && !this.plan.has(link.from) && notationFault(this.plan, link.from);
    return isAsTyped ? link.from : text(row);
  }

  #cellView(column: Column, at: Cell): TemplateResult {
    const { row } = at;
    const isInvalid = this.fault?.row === row && this.fault.key === column.key;
    const isMarked = this.marked.has(`${row} ${column.key}`);
    const isCheckbox = column.key === "dummy";
    const text = this.#text(column, at);
    const onInput = (event: Event) =>
      isCheckbox ? this.editing?.enter(row, "dummy", text ? "" : "yes") : this.#onInput(event, at);
    const onFocus = (event: Event) => {
      this.currentRow = row;
      (event.target as HTMLInputElement).select();
    };
    return html`<td class="${columnClass(column)} ${isMarked ? "fault" : ""}">${
      column.key === "name" ? this.folding.handle(row) : nothing
    }<input data-cell="${row},${at.column}"
      type=${isCheckbox ? "checkbox" : "text"} autocomplete="off" autocapitalize="off" spellcheck="false"
      aria-label="${column.heading}, row ${row + 1}" aria-description=${isMarked ? "In the impossible loop" : nothing}
      aria-invalid=${isInvalid} aria-describedby=${isInvalid ? errorMessageId : nothing}
      ?readonly=${!this.editing || (column.key === "duration" && this.plan.isSummary(row))} ?disabled=${isCheckbox && !this.editing}
      .value=${live(text)} .checked=${live(isCheckbox && text !== "")}
      @focus=${onFocus} @input=${onInput} @blur=${this.#leave}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, at)}
      @paste=${(event: ClipboardEvent) => this.#onPaste(event, at)}></td>`;
  }

  async #insert(row: number): Promise<void> {
    this.editing?.insert(row);
    // The new plan comes back through the element that holds this one.
    await new Promise(requestAnimationFrame);
    await this.focusCell({ row, column: 1 });
  }

  #toolsView(): TemplateResult {
    const { editing, fault, plan, currentRow: row = -1 } = this;
    const hasRow = this.folding.rows.includes(row);
    const faultColumn = Math.max(
      0,
      this.#columns.findIndex(({ key }) => key === fault?.key),
    );
    return html`<div class="row task-tools">${
      editing && [
        button("+ Add task", () => this.#insert(plan.activities.length)),
        button("Insert above", hasRow && (() => this.#insert(row))),
        button(hasRow ? `Delete row ${row + 1}` : "Delete row", hasRow && (() => editing.remove(row))),
        button("Indent", hasRow && rowAbove(plan, row) >= 0 && (() => editing.indent(row))),
        button("Outdent", hasRow && plan.parentOf(row) >= 0 && (() => editing.outdent(row))),
      ]
    }${this.tools}${
      fault && (plan.hasOutline || this.#count > 12)
        ? button(`Go to row ${fault.row + 1}`, () => this.focusCell({ row: fault.row, column: faultColumn }))
        : nothing
    }</div>`;
  }

  override render(): TemplateResult {
    const columns = this.#columns;
    const rowView = (place: number, row = this.folding.rows[place] as number) =>
      html`<tr aria-rowindex=${place + 2} class="${row === this.currentRow ? "current" : ""} ${this.plan.isSummary(row) ? "summary" : ""}">${columns.map(
        (column, index) => this.#cellView(column, { row, column: index }),
      )}</tr>`;
    return html`<tropical-hidden-columns></tropical-hidden-columns>${this.#window.table("Tasks", columns, this.#count, rowView)}${this.#toolsView()}`;
  }
}

define("tropical-task-table", TaskTable);
