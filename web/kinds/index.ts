// The one list of kinds in this layer, in the order in which the page offers them.
import type { ProblemKind } from "../../wasm/api/kinds/index.ts";
import { determinant } from "./determinant/index.ts";
import { eigen } from "./eigen/index.ts";
import { equation } from "./equation/index.ts";
import { eventGraph } from "./event-graph/index.ts";
import { expression } from "./expression/index.ts";
import type { WebKind } from "./kind.ts";
import { minimize } from "./minimize/index.ts";
import { finishSpread, general, inequality, startSpread } from "./paper/index.ts";
import { polynomial } from "./polynomial/index.ts";
import { powers } from "./powers/index.ts";
import { project } from "./project/index.ts";

export const kinds: Record<ProblemKind, WebKind> = {
  "finish-spread": finishSpread,
  "start-spread": startSpread,
  general,
  project,
  minimize,
  "event-graph": eventGraph,
  inequality,
  equation,
  eigen,
  powers,
  expression,
  determinant,
  polynomial,
};
