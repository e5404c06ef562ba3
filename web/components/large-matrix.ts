import { html } from "lit";
import { copyMenu } from "./copying.ts";
import type { Session } from "./session.ts";
import "./editor/grid.ts";

/** A read-only matrix of any size. */
export function largeMatrix(
  session: Session,
  name: string,
  rows: string[][],
  labels?: readonly string[],
): unknown {
  return html`<div class="matrix-field">
    <div class="matrix-heading"><i>${name}</i>${copyMenu(session, { name, rows })}</div>
    <tropical-grid .name=${name} .rows=${rows} .notation=${session.notation} .isVector=${rows.length === 1}
      .rowLabels=${labels} .columnLabels=${labels}></tropical-grid>
  </div>`;
}
