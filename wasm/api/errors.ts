/** A place in the input. Rows, columns and lines count from 1. */
export interface Where {
  field?: string;
  row?: number;
  column?: number;
  line?: number;
}

/** An error as plain data, which can cross from the core or from a worker. */
export interface ErrorData {
  code: string;
  message: string;
  where: Where;
  cycle?: number[];
  cycleWeight?: string;
}

/** Bad input. `code` is stable; `message` is for people, and names the place and the cause. */
export class TropicalError extends Error {
  override readonly name = "TropicalError";
  readonly code: string;
  readonly where: Where;
  /** With the code `diverges`: the cycle that is heavier than 𝟙, and its weight. */
  declare readonly cycle?: number[];
  declare readonly cycleWeight?: string;

  constructor(code: string, message: string, where: Where = {}) {
    super(message);
    this.code = code;
    this.where = where;
  }

  toJSON(): ErrorData {
    return { ...this, message: this.message };
  }
}

export function reviveError({ code, message, where, ...details }: ErrorData): TropicalError {
  return Object.assign(new TropicalError(code, message, where), details);
}

/** For what no input should cause. It must never pass for bad input or a bad connection. */
export function internalError(error: unknown): TropicalError {
  const message = `This is a bug in tropical-solver, and no fault of your input, which is kept (${error}).`;
  return new TropicalError("internal-error", message);
}

export function loadFailure(error: unknown): TropicalError {
  const cause = error instanceof Error ? error.message : String(error);
  return new TropicalError(
    "load-failed",
    `Part of the solver could not be loaded (${cause}). Your input is kept.`,
  );
}

/** An error whose message begins with its place: "A, row 2, column 1: …". */
export function errorAt(where: Where, code: string, cause: string): TropicalError {
  const place = [
    where.line && `Line ${where.line}`,
    where.field,
    where.row && `row ${where.row}`,
    where.column && `column ${where.column}`,
  ];
  return new TropicalError(code, `${place.filter(Boolean).join(", ")}: ${cause}`, where);
}

/** A user's value, short enough for a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const characters = [...String(value).slice(0, 100)];
  return `“${characters.slice(0, 40).join("")}${characters.length > 40 ? "…" : ""}”`;
}

/** "1 row", "3 rows". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}
