import { errorAt, quote, type TropicalError } from "../../../wasm/api/errors.ts";
import { cellText } from "../common/cells.ts";
import { isScalar } from "../common/scalar.ts";
import { isDate, type Row } from "../common/table.ts";
import { readDuration } from "./durations.ts";
import type { Column, Role } from "./task-columns.ts";

const isPointInTime = (role?: Role) => role === "release" || role === "deadline";

/** A date that has lost its format is a count of days since 1900. */
const isSerialDate = (text: string, { heading }: Column) => /date/i.test(heading) && /^[45]\d{4}$/.test(text);

/** A leading zero, as in 05.01, or a last point, as in 12.1., tells a day of a month from a decimal. */
const isDayAndMonth = (text: string) => /^(?:0\d[./][01]\d|\d\d?\.[01]?\d\.)$/.test(text);

/** A task table's cells by role. It keeps account of what was used, so that the rest can be reported. */
export class TaskCells {
  readonly notes: string[] = [];
  /** The plan's unit of time, and every unit that the table names. */
  readonly unit: string;
  readonly units = new Set<string>();
  readonly #used = new Set<Role>();
  /** The columns of releases and deadlines that hold calendar dates. */
  readonly #dated = new Set<Column>();
  /** Those of them whose dates have no year, and would pass for numbers. */
  readonly #yearless: Column[];

  /** `partial` lets through what the rest of a plan, or the user, may yet put right. */
  constructor(
    readonly columns: Column[],
    readonly rows: Row[],
    readonly partial = false,
  ) {
    this.unit = this.column("duration")?.unit ?? (this.#isInMinutes() ? "minutes" : "days");
    this.#yearless = columns.filter(
      ({ role, index }) => isPointInTime(role) && rows.some(({ cells }) => isDayAndMonth(cells[index] ?? "")),
    );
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

  /** In the plan's unit, or undefined where the cell gives no time. */
  time(row: Row, role: Role): string | undefined {
    const [column, text] = [this.column(role), this.text(row, role)];
    if (!column || /^(?:[-–—]?|n\/?a|none|nan|null)$/i.test(text)) return undefined;
    if (
      isPointInTime(role) &&
      (isDate(text) || isSerialDate(text, column) || this.#yearless.includes(column))
    ) {
      this.#dated.add(column);
      return undefined;
    }
    const { unit = this.unit } = column;
    const { value, units } = readDuration(
      unit !== this.unit && isScalar(text) ? `${text} ${unit}` : text,
      this.unit,
    );
    for (const name of column.unit ? [...units, unit] : units) this.units.add(name);
    if (value && isScalar(value)) return value;
    if (this.partial) return text;
    const hint = /\d ?e[a-z]+\??$/i.test(text)
      ? "Elapsed time needs a calendar; give working time."
      : "Write it like 3, 2.5, 4h, 5 days or 2 wks.";
    throw this.fault(row, "not-a-number", `the ${role} ${quote(text)} is not a length of time. ${hint}`);
  }

  #groupOf(column: Column): string | undefined {
    if (this.#dated.has(column)) return "calendar dates";
    if (column.role && this.#used.has(column.role)) return undefined;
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
      return headings.length > 0 ? [`${group} (${headings.join(", ")})`] : [];
    });
  }
}
