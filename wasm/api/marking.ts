// What exercises need beyond the solver's own answers.
import { type Core, type Reply, type Request, unwrap } from "./core.ts";
import type { Matrix, Semifield } from "./problems.ts";
import { requestFor } from "./request.ts";
import type { Exact } from "./results.ts";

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

export const markingOperations = (core: Core) => ({
  misreadProduct: (semifield: Semifield, A: Matrix, B: Matrix, misreading: Misreading): Exact[][] =>
    unwrap(core.misreadProduct(requestFor({ problem: "general", semifield, A, B }), misreading)),
});
