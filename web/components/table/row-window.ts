// A long list of equal rows, of which only those in view are drawn.

import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Column } from "../../report/columns.ts";
import { addStyles } from "../styles/sheet.ts";
import { range, visibleRange } from "../viewport.ts";
import { mostRowsUnrolled, Printing } from "./printing.ts";
import css from "./table.css";

addStyles(css);

/** In pixels, as in table.css. */
export const tableRowHeight = 34;

const rowsInView = 14;
const mostDrawnWhole = 24;

export class RowWindow implements ReactiveController {
  #top = 0;

  readonly #printing: Printing;

  constructor(readonly host: ReactiveElement) {
    this.#printing = new Printing(host);
    host.addController(this);
  }

  get #scroller(): HTMLElement | null {
    return this.host.querySelector(".rows");
  }

  /** The browser moves the scroll position, with no event, when the element is put back on the page. */
  hostConnected(): void {
    this.#follow();
  }

  readonly #follow = (): void => {
    this.#top = this.#scroller?.scrollTop ?? 0;
    this.host.requestUpdate();
  };

  #isWhole(count: number): boolean {
    return count <= (this.#printing.isOn ? mostRowsUnrolled : mostDrawnWhole);
  }

  drawn(count: number): { start: number; end: number } {
    if (this.#isWhole(count)) return { start: 0, end: count };
    return visibleRange(this.#top, rowsInView * tableRowHeight, tableRowHeight, count);
  }

  /** Resolves once the row is drawn. */
  async reveal(row: number, count: number): Promise<void> {
    const { start, end } = this.drawn(count);
    if (row < start || row >= end) {
      this.#scroller?.scrollTo({ top: (row - rowsInView / 2) * tableRowHeight });
      this.#follow();
    }
    await this.host.updateComplete;
  }

  table(
    label: string,
    columns: readonly Column[],
    count: number,
    rowView: (row: number) => unknown,
  ): TemplateResult {
    const { start, end } = this.drawn(count);
    const canvas = `padding:${start * tableRowHeight}px 0 ${(count - end) * tableRowHeight}px`;
    return html`<div class="rows ${this.#isWhole(count) ? "" : "windowed"}" tabindex="0" role="group"
      aria-label=${label} @scroll=${this.#follow}><div .style=${canvas}>
      <table aria-label=${label} aria-rowcount=${count + 1}>
        <thead><tr aria-rowindex="1">${columns.map(
          (column) => html`<th scope="col" class=${columnClass(column)}>${column.heading}</th>`,
        )}</tr></thead>
        <tbody>${repeat(range(start, end), Number, (row) => rowView(row))}</tbody>
      </table>
    </div></div>`;
  }
}

export const columnClass = ({ key, isNumber, isDate }: Column): string =>
  `column-${key} ${isNumber ? "number" : ""} ${isDate ? "dated" : ""}`;
