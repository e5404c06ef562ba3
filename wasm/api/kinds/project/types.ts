import type { Common, Scalar } from "../../problems.ts";
import type { Exact, ResultBase, Verdict } from "../../results.ts";
import type { PaperOperation } from "../paper.ts";

export const objectives = [
  "max-finish-spread",
  "max-start-spread",
  "min-finish-spread",
  "min-start-spread",
  "min-makespan",
] as const;

export type Objective = (typeof objectives)[number];

export const linkTypes = ["FS", "SS", "FF", "SF"] as const;

export type LinkType = (typeof linkTypes)[number];

export interface Activity {
  id: string;
  name?: string;
  duration: number | string;
  release?: Scalar;
  deadline?: Scalar;
  /** Keeps its constraints, but does not count in a spread. */
  dummy?: boolean;
}

export interface Link {
  from: string;
  to: string;
  type?: LinkType;
  lag?: number | string;
  maxLag?: Scalar;
}

export interface ProjectProblem extends Common {
  problem: "project";
  objective: Objective;
  activities: readonly Activity[];
  links?: readonly Link[];
  horizon?: Scalar;
  /** The unit of time, such as "days", for the wording only. */
  unit?: string;
  /** What the source held that the model has no place for, such as "resources". The result repeats it. */
  ignored?: readonly string[];
}

interface ProjectResultBase extends ResultBase<PaperOperation> {
  /** What the plan's source held that the model has no place for. */
  ignored: string[];
}

export interface ScheduledActivity {
  id: string;
  start: Exact;
  finish: Exact;
  /** Under `min-makespan`: how much later it can start with the makespan and all deadlines kept. */
  slack?: Exact;
}

/** The family of which the schedule is the latest member. */
export interface ProjectFamily {
  /** Its place in the order of k and then s, counting from 1. */
  number: number;
  /** `null` is time zero. */
  k: string | null;
  s: string;
  /** The activities that keep their distance from s in every member. */
  fixed: string[];
}

export interface ScheduleResult extends ProjectResultBase {
  status: "optimal";
  delta: Exact;
  /** In the order of the activities. */
  schedule: ScheduledActivity[];
  /** Under `min-makespan`: a chain of activities, each held by the one before, up to the last finish. */
  criticalPath?: string[];
  /** For a spread: the activities at its two ends. */
  span?: { first: string; last: string };
  /** When maximizing. */
  familyCount?: number;
  family?: ProjectFamily;
}

/** One inequality of a plan: the start of `to` is at least the start of `from` plus `weight`. */
export interface ProjectConstraint {
  kind: "lag" | "maxLag" | "release" | "deadline" | "horizon";
  /** Counting from 1: in `links` for the two lags, else in `activities`. */
  row: number;
  /** `null` is time zero. */
  from: string | null;
  to: string | null;
  weight: Exact;
  /** The value of the field `kind` that removes this fault. Another may remain. */
  repair: Exact;
}

export interface InfeasibleProjectResult extends ProjectResultBase {
  status: "infeasible";
  /** `null` is time zero. */
  cycle: (string | null)[];
  /** How much more time the cycle needs than it has. */
  cycleWeight: Exact;
  /** The arcs of the cycle, in its order. */
  constraints: ProjectConstraint[];
}

export interface UnboundedProjectResult extends ProjectResultBase {
  status: "unbounded";
  /** Feasible starts, and activities that can be put off together while the others stay. */
  ray: { x: Exact[]; grow: string[] };
  /** Every activity that has no latest start. */
  drifting: string[];
  /** Any horizon from this one up gives the plan a greatest spread. */
  leastHorizon: Exact;
}

export type ProjectResult = ScheduleResult | InfeasibleProjectResult | UnboundedProjectResult;

/** Rows, columns, k and s are positions in `activities`; the one after the last is time zero. */
export interface ProjectVerdict extends Verdict {
  violations: (Verdict["violations"][number] & { constraint: ProjectConstraint })[];
}
