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

/** The limits on an activity's start and finish. Each is a time or, with a calendar, a date. */
export interface ActivityLimits<Value = Scalar> {
  /** The earliest start. */
  release?: Value;
  /** The latest finish. A plan that cannot meet it is infeasible. */
  deadline?: Value;
  /** The activity starts or finishes then, whatever its links ask. With both, the duration is not read. */
  fixedStart?: Value;
  fixedFinish?: Value;
  earliestFinish?: Value;
  /** Limits that overrule the links which would break them. */
  latestStart?: Value;
  latestFinish?: Value;
  /** A deadline that gives way if it cannot be met. */
  due?: Value;
}

export interface Activity extends ActivityLimits {
  id: string;
  name?: string;
  /** Working time, or with a calendar clock time, as "3ed", "12eh" or "30em". A summary needs none. */
  duration?: number | string;
  /** The id of its summary task. */
  parent?: string;
  /** The dates that another tool had worked out. They bind nothing, and are compared with the schedule. */
  storedStart?: string;
  storedFinish?: string;
  /** What may have moved those dates that the model has no place for, such as "a split". */
  storedCause?: string;
  /** Keeps its constraints, but does not count in a spread. */
  dummy?: boolean;
}

export interface Link {
  from: string;
  to: string;
  type?: LinkType;
  /** Working time, a share of the predecessor's duration ("50%"), or with a calendar clock time ("2ed"). */
  lag?: number | string;
  maxLag?: Scalar;
}

export type Weekday = "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun";

/** Days that differ from the week. Without `hours` they are days off. */
export interface CalendarException {
  from: string;
  /** The last such day. By default, `from`. */
  to?: string;
  hours?: string;
  name?: string;
}

/** Dates are local, with no zone: "2026-03-02" or "2026-03-02T08:00". */
export interface Calendar {
  /** Time zero. */
  start: string;
  /** Hours such as "08:00-12:00 13:00-17:00"; a day left out is off. By default those, Monday to Friday. */
  week?: Partial<Record<Weekday, string>>;
  /** A bare date is a day off. Of two for one day, the later in the list holds. */
  exceptions?: readonly (CalendarException | string)[];
  /** The working hours in a duration of 1 day. By default, those of the week's longest day. */
  hoursPerDay?: number | string;
}

export interface ProjectProblem extends Common {
  problem: "project";
  objective: Objective;
  activities: readonly Activity[];
  links?: readonly Link[];
  horizon?: Scalar;
  /** The unit of time. With a calendar it is minutes, hours, days (the default), weeks or months. */
  unit?: string;
  calendar?: Calendar;
  /** Lets links and limits put an activity before time zero, which then holds back only those with none. */
  allowEarlyStart?: boolean;
  /** What the source held that the model has no place for, such as "resources". The result repeats it. */
  ignored?: readonly string[];
}

/** A place where the plan says what max-plus cannot, or where one of its requirements gave way. */
export interface Approximation {
  kind: "subtask" | "working-time" | "left-out" | "own-summary" | "overruled" | "missed";
  field: keyof ActivityLimits | "duration" | "parent" | "lag" | "maxLag";
  /** Counting from 1: in `links` for the two lags, else in `activities`. */
  row: number;
  /** The id of the subtask that stands in for a summary. */
  subtask?: string;
  /** The working time that was used, or by how much the requirement is missed. */
  time?: Exact;
}

interface ProjectResultBase extends ResultBase<PaperOperation> {
  /** Only for a plan with summaries, a calendar, percent lags or limits other than releases and deadlines. */
  approximations?: Approximation[];
  /** For such a plan, what each column of the matrices stands for. One more column is time zero. */
  unknowns?: { id: string; event: "start" | "finish" }[];
  /** With a calendar: how working time maps to dates. */
  axis?: { startDate: string; minutesPerUnit: Exact; horizonDate?: string };
  /** What the plan's source held that the model has no place for. */
  ignored: string[];
}

export interface ScheduledActivity {
  id: string;
  start: Exact;
  finish: Exact;
  /** Under `min-makespan`: how much later it can start with the makespan and all deadlines kept. */
  slack?: Exact;
  /** With a calendar, as "2026-03-02T08:00", and with seconds where there are any. */
  startDate?: string;
  finishDate?: string;
  /** The finish with all its slack used. */
  lateFinishDate?: string;
  /** Its limits as dates, if it has any. */
  limitDates?: ActivityLimits<string>;
  /** What a tool that starts each task as soon as it can must be told, to give this one these dates. */
  hold?: "start" | "dates";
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
  /** Under `min-makespan`, of the activities with stored dates: how many there are, and which have others now. */
  comparison?: { count: number; differing: string[] };
}

/** One inequality of a plan: the start of `to` is at least the start of `from` plus `weight`. */
export interface ProjectConstraint {
  /** "parent" ties the activity in `row` to the start or the finish of a summary above it. */
  kind: "lag" | "maxLag" | "horizon" | "parent" | keyof ActivityLimits;
  /** Counting from 1: in `links` for the two lags, else in `activities`. */
  row: number;
  /** `null` is time zero. */
  from: string | null;
  to: string | null;
  weight: Exact;
  /** The value of the field `kind` that removes this fault. Another may remain. */
  repair: Exact;
  /** The same as a date, for a limit in a plan with a calendar. */
  repairDate?: string;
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
