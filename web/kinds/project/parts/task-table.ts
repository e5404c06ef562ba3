// The tasks of a plan, edited like a spreadsheet.
import type { PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { button } from "../../../components/controls.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import { define } from "../../../components/light-element.ts";
import {
  type EditableColumn,
  EditableTable,
  type TableEditing,
} from "../../../components/table/editable-table.ts";
import type { Column } from "../../../report/columns.ts";
import type { Plan } from "../words/plan.ts";
import { type TaskKey, taskColumns } from "../words/tables.ts";
import { notationFault, rowAbove } from "./edits.ts";
import type { Folding } from "./folding.ts";

export interface TaskEditing extends TableEditing<TaskKey> {
  indent(row: number): void;
  outdent(row: number): void;
}

export class TaskTable extends EditableTable<TaskKey> {
  @property({ attribute: false }) plan!: Plan;
  @property({ attribute: false }) folding!: Folding;
  declare editing: TaskEditing | undefined;

  protected readonly words = { label: "Tasks", row: "task", marked: "In the impossible loop" };
  protected readonly firstColumn = 1;
  #columns: EditableColumn<TaskKey>[] = [];

  protected get count(): number {
    return this.plan.activities.length;
  }

  protected override get shown(): readonly number[] {
    return this.folding.rows;
  }

  protected get columns(): EditableColumn<TaskKey>[] {
    return this.#columns;
  }

  protected hasNewRows(changed: PropertyValues): boolean {
    return changed.has("plan");
  }

  protected override rowClass(row: number): string {
    return this.plan.isSummary(row) ? "summary" : "";
  }

  protected override rowTools(row: number | undefined): unknown[] {
    const { plan, editing } = this;
    const hasRow = row !== undefined;
    return [
      button("Indent", hasRow && rowAbove(plan, row) >= 0 && (() => editing?.indent(row))),
      button("Outdent", hasRow && plan.parentOf(row) >= 0 && (() => editing?.outdent(row))),
    ];
  }

  override async focusCell(cell: Cell): Promise<void> {
    if (!this.shown.includes(cell.row)) {
      this.folding.change(new Set());
      await new Promise(requestAnimationFrame);
    }
    await super.focusCell(cell);
  }

  #editable(column: Column<TaskKey>): EditableColumn<TaskKey> {
    const { key, text } = column;
    return {
      ...column,
      isCheckbox: key === "dummy",
      waits: key === "id",
      isFixed: (row) => key === "duration" && this.plan.isSummary(row),
      lead: (row) => (key === "name" ? this.folding.handle(row) : undefined),
      text: (row) => (key === "predecessors" && this.#unreadLinks(row)) || text(row),
    };
  }

  /** What is no list of predecessors stays as it was typed. */
  #unreadLinks(row: number): string | undefined {
    const [link, second] = this.plan.linksInto(row);
    return link && !second && !this.plan.has(link.from) && notationFault(this.plan, link.from)
      ? link.from
      : undefined;
  }

  #fitWidths(): void {
    const { activities, hasOutline } = this.plan;
    const hasClock = this.#columns.some(
      ({ isDate, text }) => isDate && activities.some((_, row) => text(row).length > 10),
    );
    const clock = hasClock ? 2.6 : 0;
    this.style.setProperty("--clock", `${clock}em`);
    const wider = this.#columns.reduce(
      (sum, { isDate }, at) => sum + (isDate ? 4.4 + clock : 0) + (at > 6 ? 5.4 : 0),
      0,
    );
    this.style.setProperty("--wider", `${wider + (hasOutline ? 4 : 0)}em`);
    this.classList.toggle("nameless", !activities.some(({ name }) => name));
    const letters = activities.reduce((most, { id }) => Math.max(most, `${id}`.length), 0);
    this.style.setProperty("--id-letters", `${Math.min(14, letters)}`);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("plan")) {
      // A column does not vanish while its last entry is being retyped.
      const kept = this.isOwnEdit ? this.#columns : [];
      this.#columns = taskColumns(this.plan, kept).map((column) => this.#editable(column));
      this.#fitWidths();
    }
    super.willUpdate(changed);
  }
}

define("tropical-task-table", TaskTable);
