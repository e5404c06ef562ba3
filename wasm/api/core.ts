// The compiled core, as the files in wasm/bindings expose it.
import { type ErrorData, reviveError } from "./errors.ts";
import type { Explanation } from "./explanation.ts";
import type { Semifield, SolveOptions } from "./problems.ts";
import type { SchedulingResult, Verdict } from "./results.ts";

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
  kind: string;
  semifield: Semifield;
  minimize: boolean;
  tables: Table[];
}

export type Reply<Value> = Value | { error: ErrorData };

/** The other entry points are declared beside their callers, which extend this interface. */
export interface Core {
  solveScheduling(request: Request, options: Required<SolveOptions>): Reply<SchedulingResult>;
  checkScheduling(request: Request, x: Table): Reply<Verdict>;

  explainEntry(request: {
    semifield: Semifield;
    operation: string;
    operands: Table[];
    at: number[];
    row: number;
    column: number;
  }): Reply<Explanation>;

  listenToProgress(listener: (fraction: number) => void): void;
}

export function unwrap<Value extends object>(reply: Reply<Value>): Value {
  if ("error" in reply) throw reviveError(reply.error);
  return reply;
}
