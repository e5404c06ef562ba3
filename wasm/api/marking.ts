// What exercises need beyond the solver's own answers.

import { type Core, type Reply, type Request, unwrap } from "./core.ts";
import type { EntryQuery } from "./entry-query.ts";
import type { Exact } from "./results.ts";
import { matrixTable } from "./tables.ts";

/** Which of ⊕ and ⊗ a student takes for the ordinary operation. */
export interface Misreading {
  ordinarySum?: boolean;
  ordinaryTimes?: boolean;
}

declare module "./core.ts" {
  interface Core {
    misreadProduct(request: Request, misreading: Misreading): Reply<Exact[][]>;
  }
}

/** The product that the query is about, as that student would work it out. */
export function misreadProduct(
  core: Core,
  { semifield, operands: [A, B] }: EntryQuery,
  misreading: Misreading,
): Exact[][] {
  return unwrap(
    core.misreadProduct({ semifield, tables: [matrixTable("A", A), matrixTable("B", B)] }, misreading),
  );
}
