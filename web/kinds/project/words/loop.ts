// Why a plan is impossible, in the planner's words.
import { counted } from "../../../../wasm/api/errors.ts";
import type {
  InfeasibleProjectResult,
  Link,
  ProjectConstraint,
} from "../../../../wasm/api/kinds/project/types.ts";
import { listed, type Phrase, say } from "../../../report/phrase.ts";
import { entered, type Plan, type ProjectCase, planOf } from "./plan.ts";

const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function event(plan: Plan, id: string | null, letter: string | undefined): string {
  if (letter !== "F") return `${plan.name(id)} starts`;
  return `${plan.name(id)} (${plan.time(plan.activity(id)?.duration)}) finishes`;
}

function gap(plan: Plan, lag: string, isLeast: boolean): string {
  if (/^-?0?$/.test(lag)) return isLeast ? "no earlier than" : "no later than";
  const isBefore = lag.startsWith("-");
  return `at ${isLeast === isBefore ? "most" : "least"} ${plan.time(lag.replace(/^-/, ""))} ${isBefore ? "before" : "after"}`;
}

function requirement(plan: Plan, { kind, row, from, to }: ProjectConstraint): string {
  if (kind === "release")
    return `${event(plan, to, "S")} no earlier than ${entered(plan.activity(to)?.release) || 0}`;
  if (kind === "deadline")
    return `${event(plan, from, "F")} by its deadline, ${plan.activity(from)?.deadline}`;
  if (kind === "horizon") return `${event(plan, from, "F")} by the horizon, ${plan.problem.horizon}`;
  const link = plan.links[row - 1] as Link;
  const type = link.type ?? "FS";
  return `${event(plan, link.to, type[1])} ${gap(plan, entered(link[kind]), kind === "lag")} ${event(plan, link.from, type[0])}`;
}

export const constraintWords = (plan: Plan, constraint: ProjectConstraint): string =>
  `${capitalized(requirement(plan, constraint))}.`;

/** The change that mends the loop here. Nobody can start before time zero, so that is none. */
export function repairWords(plan: Plan, { kind, repair, to }: ProjectConstraint): string | undefined {
  if (kind === "release" && repair.startsWith("-") && !entered(plan.activity(to)?.release)) return undefined;
  return `Set the ${kind === "maxLag" ? "maximum lag" : kind} to ${repair.replace("-", "−")}`;
}

/** A long loop keeps its two ends, and a number for how many constraints lie between them. */
export function loopExcerpt({ constraints }: InfeasibleProjectResult): (ProjectConstraint | number)[] {
  if (constraints.length <= 16) return constraints;
  return [...constraints.slice(0, 8), constraints.length - 14, ...constraints.slice(-6)];
}

export function loopHeadline({ problem, result, notation }: ProjectCase<InfeasibleProjectResult>): Phrase {
  const tasks = result.cycle.filter((id) => id !== null).length;
  const limits = { deadline: "a deadline", horizon: "the horizon", maxLag: "a maximum lag" };
  const limit = Object.entries(limits).find(([kind]) =>
    result.constraints.some((each) => each.kind === kind),
  );
  const excess = notation.value(result.cycleWeight);
  const unit = planOf(problem).unit(result.cycleWeight);
  if (!limit)
    return say`No schedule: ${tasks > 1 ? `${counted(tasks, "task")} wait for each other` : "a task waits for itself"}`;
  return say`No schedule: ${counted(tasks, "task")} and ${limit[1]} need $${excess}$ more ${unit && `${unit} `}than they have`;
}

export function loopIntroduction({ problem, result }: ProjectCase<InfeasibleProjectResult>): Phrase {
  const plan = planOf(problem);
  const names = listed(result.cycle.flatMap((id) => (id === null ? [] : plan.name(id))));
  return say`The requirements on ${names} form a loop that is too tight by ${plan.time(result.cycleWeight)}. Easing any
    one of them by that much mends this loop, though another may remain.`;
}
