// <tropical-data-table>: a table of any length to read, with a row of tools to take it away.
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { counted } from "../../../wasm/api/errors.ts";
import type { Column } from "../../report/columns.ts";
import { button } from "../controls.ts";
import { copyText } from "../copying.ts";
import { define, LightElement } from "../light-element.ts";
import type { Session } from "../session.ts";
import { columnClass, RowWindow } from "./row-window.ts";

export interface Data {
  label: string;
  items: readonly unknown[];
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

const written = async ({ items, columns }: Data, separator: "," | "\t") =>
  (await import("./spreadsheet.ts")).writeColumns(items, columns, separator);

export function copyButton(session: Session, data: Data): TemplateResult {
  const name = data.label.toLowerCase();
  return button(`Copy ${name}`, () => copyText(session, `The ${name}`, () => written(data, "\t")));
}

export function tableTools(session: Session, data: Data): TemplateResult {
  const name = data.label.toLowerCase();
  const save = async () => {
    const [{ download }, text] = await Promise.all([import("../../export/download.ts"), written(data, ",")]);
    // Without a byte-order mark, Excel does not take the file for UTF-8.
    download(`${name}.csv`, "text/csv", `\ufeff${text}`);
  };
  return html`<div class="row table-tools" part="tools">
    ${button("Save as CSV", () => save().catch((error) => session.complain(error)), `Save as CSV: ${name}`)}
    ${copyButton(session, data)}
  </div>`;
}
