import { type Reply, type Table, unwrap } from "../core.ts";
import { errorAt, TropicalError } from "../errors.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import type { Common, Semifield } from "../problems.ts";
import type { Exact, ResultBase, Verdict } from "../results.ts";
import { Column, faultIn, idAt, type Row, rowError, rowsOf } from "../rows.ts";
import { vectorTable } from "../tables.ts";

/** The k-th firing of `to` comes at least `time` after firing k − `tokens` of `from`. In min-plus, at most. */
export interface EventArc {
  from: string;
  to: string;
  time: number | string;
  /** A whole number from 0 up. Default 1. */
  tokens?: number | string;
}

/** How often a system of events can repeat. */
export interface EventGraphProblem extends Common {
  problem: "event-graph";
  arcs: readonly EventArc[];
}

export type EventGraphOperation =
  | "total"
  | "scalar-power"
  | "weights"
  | "copy"
  | "timetable"
  | "slack"
  | "one-more-token"
  | "arc-matrix"
  | "star"
  | "product"
  | "mean";

export interface TimetableResult extends ResultBase<EventGraphOperation> {
  status: "solved";
  /** The greatest time per token over all cycles; in min-plus the least. 𝟘 with no cycle. */
  period: Exact;
  /** The bottleneck: a cycle with that ratio, each event once. */
  criticalCycle: string[];
  /** The row of the arc that leaves each of those events, from 1. */
  criticalArcs: number[];
  /** The bottleneck's time and tokens. */
  cycleWeight: Exact;
  cycleTokens: Exact;
  /** Events that are whole numbers come first, in order; then the others, as the arcs first name them. */
  timetable: { id: string; time: Exact }[];
  /** For each arc. Never negative. */
  slack: Exact[];
  /** The period with one more token on each of `criticalArcs` alone. `null` where the graph is too large. */
  oneMoreToken: Exact[] | null;
}

export interface DeadlockResult extends ResultBase<EventGraphOperation> {
  status: "infeasible";
  /** A cycle with no token, each event once, and the row of the arc that leaves each. */
  cycle: string[];
  cycleArcs: number[];
  cycleWeight: Exact;
}

export type EventGraphResult = TimetableResult | DeadlockResult;

/**
 * x is feasible if it is a timetable at the period, which is `delta`. `value` is the best period at which x can
 * repeat, and `y` is the slack of each arc.
 */
export interface EventGraphVerdict extends Verdict {
  violations: (Verdict["violations"][number] & { arc: number })[];
}

interface GraphRequest extends Record<"time" | "tokens", Table> {
  semifield: Semifield;
  ids: string[];
  /** Each arc's two events, from 0. */
  ends: Uint32Array;
}

type CoreResult = (Omit<TimetableResult, "timetable"> & { timetable: Exact[] }) | DeadlockResult;

declare module "../core.ts" {
  interface Core {
    solveEventGraph(request: GraphRequest, options: CoreOptions): Reply<CoreResult>;
    checkEventGraph(request: GraphRequest, x: Table): Reply<EventGraphVerdict>;
    explainEventGraph(request: EntryRequest): Reply<Explanation>;
  }
}

export const arcList = {
  name: "arcs",
  fields: ["from", "to", "time", "tokens"],
  namedBy: ["from", "to"],
  most: 2_000_000,
} as const;

function graphRequest({ arcs, semifield = "max-plus" }: EventGraphProblem): GraphRequest {
  const rows = rowsOf(arcList, arcs);
  if (rows.length === 0) throw errorAt({ field: "arcs" }, "empty-graph", "give at least one arc.");
  const [time, tokens] = [new Column("time", rows.length), new Column("tokens", rows.length, 1)];
  const ends = new Uint32Array(2 * rows.length);
  // An object keeps its keys in just the order that the timetable promises.
  const seen: Record<string, number> = Object.create(null);
  let count = 0;
  const numberOf = (id: string) => {
    const known = seen[id];
    if (known === undefined) seen[id] = count++;
    return known ?? count - 1;
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    ends[2 * index] = numberOf(idAt(arcList, row, index, "from", row.from));
    ends[2 * index + 1] = numberOf(idAt(arcList, row, index, "to", row.to));
    time.set(index, row.time);
    tokens.set(index, row.tokens);
  }
  const ids = Object.keys(seen);
  const positions = new Uint32Array(count);
  for (let position = 0; position < count; position++)
    positions[numberOf(ids[position] as string)] = position;
  for (let end = 0; end < ends.length; end++) ends[end] = positions[ends[end] as number] as number;
  return { semifield, ids, ends, time, tokens };
}

function ask<Value extends object>(
  problem: EventGraphProblem,
  call: (request: GraphRequest) => Reply<Value>,
) {
  try {
    const request = graphRequest(problem);
    return { reply: unwrap(call(request)), ids: request.ids };
  } catch (error) {
    const { field = "", row } = error instanceof TropicalError ? error.where : {};
    if (!row || (field !== "time" && field !== "tokens")) throw error;
    throw rowError(arcList, problem.arcs[row - 1], row - 1, field, ...faultIn(error as TropicalError));
  }
}

export const eventGraph: Kind<EventGraphProblem, EventGraphResult> = {
  module: "event-graph",
  required: ["arcs"],
  optional: [],
  shapes: {},
  lists: [arcList],
  semifields: ["max-plus", "min-plus"],
  isImpliedBy: (has) => has("arcs"),
  explain: (core, request) => core.explainEventGraph(request),
  check: (core, problem, x) =>
    ask(problem, (request) => core.checkEventGraph(request, vectorTable("x", x))).reply,

  solve(core, problem, options) {
    const { reply, ids } = ask(problem, (request) => core.solveEventGraph(request, options));
    const along = (arcs: number[]) => arcs.map((row) => String(problem.arcs[row - 1]?.from));
    if (reply.status === "infeasible") return { ...reply, cycle: along(reply.cycleArcs) };
    const timetable = ids.map((id, index) => ({ id, time: reply.timetable[index] as Exact }));
    return { ...reply, criticalCycle: along(reply.criticalArcs), timetable };
  },
};
