import { errorAt, quote, type TropicalError } from "../../../wasm/api/errors.ts";
import { cellText } from "../common/cells.ts";
import { isScalar } from "../common/scalar.ts";
import { isDate, type Row } from "../common/table.ts";
import { isElapsed, readDuration } from "./durations.ts";
import type { Column, Role } from "./task-columns.ts";
import { isLimit, TaskDates } from "./task-dates.ts";

/** A task table's cells by role. It keeps account of what was used, so that the rest can be reported. */
export class TaskCells {
  readonly notes: string[] = [];
  /** The plan's unit of time, and every unit that the table names. */
  readonly unit: string;
  readonly units = new Set<string>();
  /** Set once a cell is read that needs a calendar. */
  start: string | undefined;
  readonly #used = new Set<Role | Column>();
  /** The columns of limits whose dates could not be used, and why. */
  readonly #dated = new Map<Column, string | undefined>();
  #dates: TaskDates | undefined;

  /** `partial` lets through what the rest of a plan, or the user, may yet put right. */
  constructor(
    readonly columns: Column[],
    readonly rows: Row[],
    readonly partial = false,
  ) {
    this.unit =
      (this.column("duration") ?? this.column("likely"))?.unit ?? (this.#isInMinutes() ? "minutes" : "days");
  }

  get dates(): TaskDates {
    this.#dates ??= new TaskDates(this.columns, this.rows);
    return this.#dates;
  }

  use(column: Column): void {
    this.#used.add(column);
  }

  /** Minutes would be awkward fractions of a day. */
  #isInMinutes(): boolean {
    const durations = this.rows.map((row) => this.text(row, "duration")).filter((text) => !/^0?$/.test(text));
    const unitsOf = (text: string) => readDuration(text).units.join();
    return (
      durations.every((text) => /^(?:hours,?)?(?:minutes)?$/.test(unitsOf(text) || "none")) &&
      durations.some((text) => unitsOf(text).includes("minutes"))
    );
  }

  column(role: Role): Column | undefined {
    return this.columns.find((column) => column.role === role);
  }

  cellsOf({ index }: Column): string[] {
    return this.rows.map(({ cells }) => cellText(cells[index] ?? ""));
  }

  /** One text for each column that has the role. Primavera lists links twice, in full under “details”. */
  texts(row: Row, role: Role): string[] {
    this.#used.add(role);
    const own = this.columns.filter((column) => column.role === role);
    const detailed = own.filter(({ heading, index }) => /details/i.test(heading) && row.cells[index]);
    return (detailed.length > 0 ? detailed : own).map(({ index }) => cellText(row.cells[index] ?? ""));
  }

  text(row: Row, role: Role): string {
    this.#used.add(role);
    const column = this.column(role);
    return column ? cellText(row.cells[column.index] ?? "") : "";
  }

  fault(row: Row, code: string, cause: string): TropicalError {
    return errorAt({ line: row.line, field: "activities", row: this.rows.indexOf(row) + 1 }, code, cause);
  }

  #date(row: Row, column: Column, text: string): string | undefined {
    const { dates } = this;
    const date = dates.read(text, column);
    if (dates.obstacle || (!date && dates.lacksYear(text, column))) {
      this.#dated.set(column, dates.lacksYear(text, column) && !date ? "they have no year" : dates.obstacle);
      return undefined;
    }
    if (!date && !this.partial)
      throw this.fault(row, "bad-date", `${quote(text)} is no date. Write it like 2026-03-02.`);
    this.start = dates.start;
    return date ?? text;
  }

  /** Clock time needs a calendar, and so a start. */
  requireStart(row: Row, text: string): void {
    this.start = this.dates.start;
    if (this.start || this.partial) return;
    const remedy = "Give working time, or add a column of dates headed “Start”.";
    throw this.fault(
      row,
      "not-a-number",
      `${quote(text)} is elapsed time, which needs a calendar. ${remedy}`,
    );
  }

  /** A date, a time in the plan's unit, or undefined where the cell gives no time. */
  time(row: Row, role: Role): string | undefined {
    const [column, text] = [this.column(role), this.text(row, role)];
    if (!column || /^(?:[-–—]?|n\/?a|none|nan|null)$/i.test(text)) return undefined;
    if (isLimit(role) && this.dates.holds(text, column)) return this.#date(row, column, text);
    if (/lag/i.test(role) && /^[-+]?[\d.]+ ?%$/.test(text)) return text.replace(/[+ ]/g, "");
    const { unit = this.unit } = column;
    const { value, units } = readDuration(
      unit !== this.unit && isScalar(text) ? `${text} ${unit}` : text,
      this.unit,
    );
    for (const name of column.unit ? [...units, unit] : units) this.units.add(name);
    if (value && isScalar(value)) return value;
    if (isElapsed(value) && !isLimit(role)) {
      this.requireStart(row, text);
      return value;
    }
    if (this.partial) return text;
    const hint = "Write it like 3, 2.5, 4h, 5 days or 2 wks.";
    throw this.fault(row, "not-a-number", `the ${role} ${quote(text)} is not a length of time. ${hint}`);
  }

  #groupOf(column: Column): string | undefined {
    if (this.#dated.has(column)) return "calendar dates";
    if (this.#used.has(column) || (column.role && this.#used.has(column.role))) return undefined;
    if (/resource|assign|owner|crew/i.test(column.heading)) return "resources";
    const values = this.rows
      .map(({ cells }) => cells[column.index] ?? "")
      .filter((cell) => cell && cell !== "NA");
    if (values.length === 0) return column.heading ? "other columns" : undefined;
    const isOutline = /wbs|outline/i.test(column.heading);
    return !isOutline && values.slice(0, 20).every(isDate) ? "calendar dates" : "other columns";
  }

  /** What has not been read: "resources (Crew)". */
  ignored(): string[] {
    const groups = this.columns.map((column) => this.#groupOf(column));
    return ["resources", "calendar dates", "other columns"].flatMap((group) => {
      const headings = this.columns
        .filter(({ index }) => groups[index] === group)
        .map(({ heading, index }) => heading || `column ${index + 1}`);
      const obstacle = group === "calendar dates" && [...this.#dated.values()].find(Boolean);
      return headings.length > 0
        ? [`${group} (${headings.join(", ")})${obstacle ? `, as ${obstacle}` : ""}`]
        : [];
    });
  }
}
