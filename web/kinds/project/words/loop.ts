// Why a plan is impossible, in the planner's words.
import { counted } from "../../../../wasm/api/errors.ts";
import type {
  InfeasibleProjectResult,
  Link,
  ProjectConstraint,
} from "../../../../wasm/api/kinds/project/types.ts";
import { listed, type Phrase, say } from "../../../report/phrase.ts";
import { isDate } from "./dates.ts";
import { entered, fieldNames, type Plan, type ProjectCase, planOf } from "./plan.ts";

const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function event(plan: Plan, id: string | null, letter: string | undefined): string {
  if (letter !== "F") return `${plan.name(id)} starts`;
  if (plan.isSummary(plan.rowOf(id))) return `${plan.name(id)} finishes`;
  return `${plan.name(id)} (${plan.time(plan.activity(id)?.duration)}) finishes`;
}

function gap(plan: Plan, lag: string, isLeast: boolean): string {
  if (/^-?0?$/.test(lag)) return isLeast ? "no earlier than" : "no later than";
  const isBefore = lag.startsWith("-");
  return `at ${isLeast === isBefore ? "most" : "least"} ${plan.time(lag.replace(/^-/, ""))} ${isBefore ? "before" : "after"}`;
}

function requirement(plan: Plan, { kind, row, from, to }: ProjectConstraint): string {
  if (kind === "horizon")
    return `${event(plan, from, "F")} by the horizon, ${plan.moment(plan.problem.horizon)}`;
  if (kind === "parent") {
    const isStart = plan.rowOf(to) === row - 1;
    return `${plan.name(isStart ? to : from)} is part of ${plan.name(isStart ? from : to)}, and ${isStart ? "starts no earlier" : "finishes no later"}`;
  }
  if (kind !== "lag" && kind !== "maxLag") {
    const limit = entered(plan.activities[row - 1]?.[kind]);
    const subject = event(plan, from ?? to, /release|Start/.test(kind) ? "S" : "F");
    const zero = plan.problem.calendar ? "the plan's start" : "0";
    if (kind === "release") return `${subject} no earlier than ${limit ? plan.moment(limit) : zero}`;
    return `${subject} ${from === null ? "no earlier than" : "by"} its ${fieldNames[kind]}, ${plan.moment(limit)}`;
  }
  const link = plan.links[row - 1] as Link;
  const type = link.type ?? "FS";
  return `${event(plan, link.to, type[1])} ${gap(plan, entered(link[kind]), kind === "lag")} ${event(plan, link.from, type[0])}`;
}

export const constraintWords = (plan: Plan, constraint: ProjectConstraint): string =>
  `${capitalized(requirement(plan, constraint))}.`;

/** The value that mends the loop here: a date for a limit that is one. */
export function repairOf(plan: Plan, { kind, row, repair, repairDate }: ProjectConstraint): string {
  const given = kind === "horizon" ? plan.problem.horizon : Reflect.get(plan.activities[row - 1] ?? {}, kind);
  return repairDate && isDate(given) ? repairDate : repair;
}

/** The change that mends the loop here. Nobody can start before time zero, so that is none. */
export function repairWords(plan: Plan, constraint: ProjectConstraint): string | undefined {
  const { kind, repair, to } = constraint;
  if (kind === "parent") return undefined;
  if (kind === "release" && repair.startsWith("-") && !entered(plan.activity(to)?.release)) return undefined;
  return `Set the ${fieldNames[kind]} to ${plan.moment(repairOf(plan, constraint))}`;
}

/** A long loop keeps its two ends, and a number for how many constraints lie between them. */
export function loopExcerpt({ constraints }: InfeasibleProjectResult): (ProjectConstraint | number)[] {
  if (constraints.length <= 16) return constraints;
  return [...constraints.slice(0, 8), constraints.length - 14, ...constraints.slice(-6)];
}

export function loopHeadline({ problem, result, notation }: ProjectCase<InfeasibleProjectResult>): Phrase {
  const tasks = new Set(result.cycle.filter((id) => id !== null)).size;
  const limits = {
    deadline: "a deadline",
    horizon: "the horizon",
    maxLag: "a maximum lag",
    fixed: "a fixed date",
    latest: "a latest date",
    due: "a target finish",
  };
  const limit = Object.entries(limits).find(([kind]) =>
    result.constraints.some((each) => each.kind.startsWith(kind)),
  );
  const excess = notation.value(result.cycleWeight);
  const unit = planOf(problem).unit(result.cycleWeight);
  if (!limit)
    return say`No schedule: ${tasks > 1 ? `${counted(tasks, "task")} wait for each other` : "a task waits for itself"}`;
  return say`No schedule: ${counted(tasks, "task")} and ${limit[1]} need $${excess}$ more ${unit && `${unit} `}than they have`;
}

export function loopIntroduction({ problem, result }: ProjectCase<InfeasibleProjectResult>): Phrase {
  const plan = planOf(problem);
  const names = listed([...new Set(result.cycle)].flatMap((id) => (id === null ? [] : plan.name(id))));
  return say`The requirements on ${names} form a loop that is too tight by ${plan.time(result.cycleWeight)}. Easing any
    one of them by that much mends this loop, though another may remain.`;
}
