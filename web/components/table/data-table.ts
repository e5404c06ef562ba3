// <tropical-data-table>: a table of any length to read, with a row of tools to take it away.
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { counted } from "../../../wasm/api/errors.ts";
import type { Column } from "../../report/columns.ts";
import { button } from "../controls.ts";
import { define, LightElement } from "../light-element.ts";
import type { Session } from "../session.ts";
import { copyTable, type NamedTable, saveTable } from "./exporting.ts";
import { columnClass, RowWindow } from "./row-window.ts";

export interface Data extends NamedTable {
  /** `view` stands in for a cell's text. */
  columns: readonly (Column & { view?(row: number): unknown })[];
  /** Which rows stand out. */
  isKey?(row: number): boolean;
}

class DataTable extends LightElement {
  @property({ attribute: false }) data!: Data;

  readonly #window = new RowWindow(this);

  override render(): TemplateResult {
    const { label, items, columns, isKey } = this.data;
    const rowView = (row: number) =>
      html`<tr aria-rowindex=${row + 2} class=${isKey?.(row) ? "key" : ""}>${columns.map((column) => {
        const text = column.isNumber ? column.text(row).replace("-", "−") : column.text(row);
        return html`<td class=${columnClass(column)} title=${text}>${column.view?.(row) ?? text}</td>`;
      })}</tr>`;
    const { start, end } = this.#window.drawn(items.length);
    return html`${this.#window.table(label, columns, items.length, rowView)}${
      end - start < items.length
        ? html`<p class="quiet">${counted(items.length, "row")} in all.</p>`
        : nothing
    }`;
  }
}

define("tropical-data-table", DataTable);

export const dataTable = (data: Data): TemplateResult =>
  html`<tropical-data-table .data=${data}></tropical-data-table>`;

export const copyButton = (session: Session, data: Data): TemplateResult =>
  button(`Copy ${data.label.toLowerCase()}`, () => copyTable(session, data));

export function tableTools(session: Session, data: Data): TemplateResult {
  return html`<div class="row table-tools" part="tools">
    ${button("Save as CSV", () => saveTable(session, data), `Save as CSV: ${data.label.toLowerCase()}`)}
    ${copyButton(session, data)}
  </div>`;
}
