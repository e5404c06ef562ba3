// The left half for an event graph: its arcs, edited like a spreadsheet.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type {
  EventArc,
  EventGraphProblem,
  EventGraphResult,
} from "../../../../wasm/api/kinds/event-graph.ts";
import type { RowWhere } from "../../../../wasm/api/rows.ts";
import { define } from "../../../components/light-element.ts";
import { errorMessage } from "../../../components/messages.ts";
import type { Session } from "../../../components/session.ts";
import { copyButton } from "../../../components/table/data-table.ts";
import {
  type EditableColumn,
  EditableTable,
  type TableEditing,
} from "../../../components/table/editable-table.ts";
import { type ArcKey, arcColumns, arcsOf, cellOf } from "../words/arcs.ts";
import { withNewArc, withRows } from "./edits.ts";

class ArcTable extends EditableTable<ArcKey> {
  @property({ attribute: false }) problem!: EventGraphProblem;

  protected readonly words = { label: "Arcs", row: "arc", marked: "In the deadlock" };
  protected readonly firstColumn = 0;

  protected get count(): number {
    return arcsOf(this.problem).length;
  }

  protected get columns(): EditableColumn<ArcKey>[] {
    return arcColumns(this.problem).map((column) => ({
      ...column,
      text: (row) => cellOf(this.problem, row, column.key),
      waits: !column.isNumber,
      placeholder: column.key === "tokens" ? "1" : undefined,
    }));
  }

  protected hasNewRows(changed: PropertyValues): boolean {
    return changed.has("problem");
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.style.setProperty("--row-digits", `${String(this.count).length}`);
  }
}

define("tropical-arc-table", ArcTable);

function editing(session: Session): TableEditing<ArcKey> {
  // The draft can be newer than the problem last drawn.
  const change = (edit: (arcs: readonly EventArc[]) => EventArc[], run?: string) =>
    session.editFields({ arcs: edit(arcsOf(session.draft.problem as EventGraphProblem)) }, run);
  return {
    enter: (row, key, text) => change((arcs) => withRows(arcs, row, [{ [key]: text }]), `${key} ${row}`),
    insert: (row) => change((arcs) => withNewArc(arcs, row)),
    remove: (row) => change((arcs) => arcs.toSpliced(row, 1)),
    paste: (at, text) =>
      import("./pasting.ts")
        .then(({ paste }) => paste(session, at, text))
        .catch((error) => session.complain(error)),
  };
}

const help = html`<p class="quiet hint">Events are named by their arcs. A token is whatever is on an arc at the start: a
  train, a pallet, a free machine. Paste from a spreadsheet, or drop a table or a DIMACS file.</p>`;

export function editor(session: Session, problem: EventGraphProblem): TemplateResult {
  const { error, solved, settings } = session;
  const { field, row, key = "from" }: RowWhere = error?.where ?? {};
  const result =
    solved?.problem === problem && !settings.mode?.hidesAnswer
      ? (solved.result as EventGraphResult)
      : undefined;
  const deadlocked = () =>
    new Set(result?.status === "infeasible" ? result.cycleArcs.map((arc) => `${arc - 1} tokens`) : []);
  const table = { label: "Table", items: arcsOf(problem), columns: arcColumns(problem) };
  return html`<tropical-arc-table part="grid" data-field="arcs" .problem=${problem}
      .fault=${field === "arcs" && row ? { row: row - 1, key } : undefined} .marked=${guard([result], deadlocked)}
      .editing=${settings.readonly ? undefined : editing(session)} .tools=${copyButton(session, table)}></tropical-arc-table>
    ${error && field ? errorMessage(error) : nothing}
    ${settings.readonly ? nothing : help}`;
}
