// The dates of a task table. They apply if a limit is a date and the table says when the plan starts.
import { quote } from "../../../wasm/api/errors.ts";
import { limitFields } from "../../../wasm/api/kinds/project/plan-request.ts";
import { isDate, type Row } from "../common/table.ts";
import { type DateOrder, dateOrder, readDate } from "./dates.ts";
import type { Column, Role } from "./task-columns.ts";

export const isLimit = (role?: Role) =>
  role === "constraintDate" || limitFields.some((field) => field === role);

/** A date that has lost its format is a count of days since 1900, or is written as 20260302. */
const bareDate = /^(?:[45]\d{4}|(20\d\d)([01]\d)([0-3]\d))$/;

/** A leading zero, as in 05.01, or a last point, as in 12.1., tells a day of a month from a decimal. */
const isDayAndMonth = (text: string) => /^(?:0\d[./][01]\d|\d\d?\.[01]?\d\.)$/.test(text);

const isWritten = (text: string) => isDate(text) || Boolean(readDate(text, "day") ?? readDate(text, "month"));

export class TaskDates {
  /** The first date of the columns of starts and releases. */
  readonly start: string | undefined;
  /** Why the dates cannot apply, if they cannot. */
  readonly obstacle: string | undefined;
  readonly #order: DateOrder | undefined;
  readonly #yearless: Column[];
  readonly #hasBareStarts: boolean;
  /** Columns in which a program has put midnight after every date. */
  readonly #untimed: Column[];

  constructor(columns: Column[], rows: Row[]) {
    const cellsOf = ({ index }: Column) => rows.map(({ cells }) => cells[index] ?? "").filter(Boolean);
    this.#yearless = columns.filter((column) => isLimit(column.role) && cellsOf(column).some(isDayAndMonth));
    const dated = columns.filter(
      (column) =>
        column.role !== "id" &&
        !/wbs|outline/i.test(column.heading) &&
        cellsOf(column).slice(0, 50).some(isDate),
    );
    this.#hasBareStarts = columns.some(
      (column) => column.role === "start" && cellsOf(column).some((cell) => bareDate.test(cell)),
    );
    this.#untimed = dated.filter((column) =>
      cellsOf(column).every((cell) => !cell.includes(":") || /[T ](?:0?0:00|12:00(?::00)? ?AM)/i.test(cell)),
    );
    const written = dated.flatMap(cellsOf);
    this.#order = dateOrder(written);
    const starts = columns
      .filter(({ role }) => role === "start" || role === "release" || role === "fixedStart")
      .flatMap((column) => [...new Set(cellsOf(column))].flatMap((cell) => this.read(cell, column) ?? []));
    this.start = this.#order && starts.sort()[0];
    if (!this.#order) {
      const example = written.find((cell) => readDate(cell, "day") !== readDate(cell, "month"));
      this.obstacle = `day and month cannot be told apart in ${quote(example)}: write dates like 2026-03-02`;
    } else if (!this.start) this.obstacle = "no column says when the plan starts: add one headed “Start”";
  }

  #isBare(text: string, { heading }: Column): boolean {
    return (this.#hasBareStarts || /date|datum/i.test(heading)) && bareDate.test(text);
  }

  /** Whether the cell is meant as a date, even one that cannot be used. */
  holds(text: string, column: Column): boolean {
    return (
      this.#yearless.includes(column) ||
      this.#isBare(text, column) ||
      (!/^[\d.]{1,5}$/.test(text) && isWritten(text))
    );
  }

  read(text: string, column: Column): string | undefined {
    if (!this.#isBare(text, column))
      return readDate(text, this.#order ?? "day")?.slice(0, this.#untimed.includes(column) ? 10 : undefined);
    if (text.length === 8) return readDate(text.replace(bareDate, "$1-$2-$3"), "day");
    return new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10);
  }

  /** A date with no year is only reported. One with a year that is no date is a mistake. */
  lacksYear(text: string, column: Column): boolean {
    return this.#yearless.includes(column) || (text.match(/\d+/g) ?? []).length < 2;
  }
}
