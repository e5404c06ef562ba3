// How a typed line was read.
import type { Exact } from "./results.ts";

export type Operator =
  | ("variable" | "literal" | "identity" | "ones")
  | ("sum" | "product" | "residual")
  | ("power" | "star" | "plus" | "conjugate" | "transpose")
  | ("trace" | "total-trace" | "norm" | "determinant");

/** A sub-expression. In the calculator, its id is a key of `given` if it has no operands, and otherwise a step's id. */
export interface Part {
  id: string;
  operator: Operator;
  operands: string[];
  exponent?: Exact;
  /** A part with no operands has a value if it is a scalar, and otherwise a number of rows. */
  value?: Exact;
  rows?: number;
}

export interface Read {
  /** How the line was read: each part after its operands, and the whole line last. */
  reading: Part[];
}
