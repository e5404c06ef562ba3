// The product and the star of large matrices, with no text on the way in or out.

import { requireChoice, requireOptions } from "./choices.ts";
import type { CoreOptions } from "./core.ts";
import { type Core, type Reply, type Request, type Table, unwrap } from "./core.ts";
import { reviveError, TropicalError } from "./errors.ts";
import { type DenseMatrix, type Matrix, type Semifield, semifields } from "./problems.ts";
import type { InfeasibleResult } from "./results.ts";
import { matrixTable, requireSize } from "./tables.ts";

export interface DenseOptions {
  /** Default "max-plus". */
  semifield?: Semifield;
}

export interface DenseResult extends DenseMatrix {
  /** Whether every entry of `data` prints as the exact result. 𝟘 is an infinity, or 0 in max-times. */
  exact: boolean;
}

type DenseRequest = Request & Pick<CoreOptions, "onProgress">;
type Written = Pick<DenseResult, "exact">;

declare module "./core.ts" {
  interface Core {
    multiplyDense(request: DenseRequest, target: Float64Array): Reply<Written>;
    starDense(request: DenseRequest, target: Float64Array): Reply<Written | InfeasibleResult>;
  }
}

function requestOf(tables: Table[], options: DenseOptions): Request {
  requireOptions(options, ["semifield"]);
  const semifield = requireChoice(options.semifield ?? "max-plus", semifields, { field: "semifield" });
  return { semifield, tables };
}

function emptyResult(rows: number, cols: number): DenseMatrix {
  requireSize({ name: "result", rows, cols });
  try {
    return { rows, cols, data: new Float64Array(rows * cols) };
  } catch {
    throw new TropicalError("out-of-memory", `There is no memory left for a result of ${rows} × ${cols}.`);
  }
}

function divergence({ cycle, cycleWeight }: InfeasibleResult): TropicalError {
  const nodes = cycle.length > 12 ? [...cycle.slice(0, 10), "…", cycle.at(-1)] : cycle;
  const path = [...nodes, cycle[0]].join(" → ");
  const message = `C* diverges: the cycle ${path} weighs ${cycleWeight}, so each time round it gains on 𝟙.`;
  return reviveError({ code: "diverges", message, where: { field: "C" }, cycle, cycleWeight });
}

export const denseOperations = (core: Core, onProgress: CoreOptions["onProgress"]) => ({
  multiply(a: Matrix, b: Matrix, options: DenseOptions = {}): DenseResult {
    const [left, right] = [matrixTable("A", a), matrixTable("B", b)];
    const request = requestOf([left, right], options);
    if (left.cols !== right.rows) {
      const shapes = `A is ${left.rows} × ${left.cols} and B is ${right.rows} × ${right.cols}`;
      const message = `${shapes}, but B needs one row for each column of A.`;
      throw new TropicalError("shape-mismatch", message, { field: "B" });
    }
    const result = emptyResult(left.rows, right.cols);
    return { ...result, ...unwrap(core.multiplyDense({ ...request, onProgress }, result.data)) };
  },

  star(c: Matrix, options: DenseOptions = {}): DenseResult {
    const table = matrixTable("C", c);
    const request = requestOf([table], options);
    const result = emptyResult(table.rows, table.cols);
    const reply = unwrap(core.starDense({ ...request, onProgress }, result.data));
    if ("cycle" in reply) throw divergence(reply);
    return { ...result, ...reply };
  },
});
