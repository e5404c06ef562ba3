import type { Mark } from "./report.ts";

const spoken: Record<Mark["kind"], string> = {
  chosen: "",
  fault: "at fault",
  source: "",
  winner: "decisive",
  changed: "changed",
  settled: "settled",
};

/** The marks of one matrix, looked up by cell. */
export class MarkIndex {
  readonly #marks = new Map<string, Mark[]>();

  constructor(marks: readonly Mark[]) {
    for (const mark of marks) {
      const key = `${mark.row ?? ""},${mark.column ?? ""}`;
      this.#marks.set(key, [...(this.#marks.get(key) ?? []), mark]);
    }
  }

  #on(row: number, column: number): Mark[] {
    if (this.#marks.size === 0) return [];
    return [`${row},${column}`, `${row},`, `,${column}`].flatMap((key) => this.#marks.get(key) ?? []);
  }

  classes(row: number, column: number): string {
    return this.#on(row, column)
      .map(({ kind }) => kind)
      .join(" ");
  }

  /** For a screen reader, which cannot see the marks. */
  description(row: number, column: number): string {
    const words = this.#on(row, column).map(({ kind, label }) => (label ? `is ${label}` : spoken[kind]));
    return [...new Set(words)].filter(Boolean).join(", ");
  }

  rowLabel(row: number): string | undefined {
    return this.#marks.get(`${row},`)?.find(({ label }) => label)?.label;
  }

  columnLabel(column: number): string | undefined {
    return this.#marks.get(`,${column}`)?.find(({ label }) => label)?.label;
  }
}
