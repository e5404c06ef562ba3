// The compiled core, as the files in wasm/bindings expose it.
import { type ErrorData, reviveError } from "./errors.ts";
import type { Semifield, SolveOptions } from "./problems.ts";

/** A scalar (rank 0), a column (1) or a matrix (2). Where `data` is NaN, the entry is the next line of `texts`. */
export interface Table {
  name: string;
  rank: 0 | 1 | 2;
  rows: number;
  cols: number;
  data: Float64Array;
  texts: string;
}

export interface Request {
  semifield: Semifield;
  tables: Table[];
}

export type Reply<Value> = Value | { error: ErrorData };

export interface CoreOptions extends Required<SolveOptions> {
  onProgress: ((fraction: number) => void) | undefined;
}

/** Each entry point is declared beside its caller, which extends this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be extended from other files.
export interface Core {}

export function unwrap<Value extends object>(reply: Reply<Value>): Value {
  if ("error" in reply) throw reviveError(reply.error);
  return reply;
}
