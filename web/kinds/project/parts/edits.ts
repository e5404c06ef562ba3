// Changes to a plan. Each gives the fields that change, and leaves the plan as it was.

import { quote, TropicalError } from "../../../../wasm/api/errors.ts";
import { limitFields } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type { Activity, Link, ProjectConstraint } from "../../../../wasm/api/kinds/project/types.ts";
import { isYes } from "../../../formats/common/scalar.ts";
import { readDuration } from "../../../formats/plan/durations.ts";
import { readPredecessors } from "../../../formats/plan/predecessors.ts";
import { repairOf } from "../words/loop.ts";
import type { Plan } from "../words/plan.ts";
import type { TaskKey } from "../words/tables.ts";

export interface Tasks {
  activities: readonly Activity[];
  links: readonly Link[];
}

/** What was entered in some cells of one row. */
export type RowTexts = Partial<Record<TaskKey, string>>;

function newTasks(plan: Plan, count: number, taken: ReadonlySet<string> = new Set()): Activity[] {
  const tasks = [];
  for (let number = plan.activities.length + 1; tasks.length < count; number++) {
    if (!plan.has(`${number}`) && !taken.has(`${number}`)) tasks.push({ id: `${number}`, duration: "1" });
  }
  return tasks;
}

function withTexts(activity: Activity, texts: RowTexts, unit: string | undefined): Activity {
  const time = (text: string) => readDuration(text.trim(), unit).value;
  const { id, name, duration, parent, dummy } = texts;
  const limits = limitFields.flatMap((key) =>
    texts[key] === undefined ? [] : [[key, time(texts[key]) || undefined]],
  );
  const fields = {
    ...activity,
    ...(id?.trim() && { id: id.trim() }),
    ...(name !== undefined && { name: name || undefined }),
    ...(duration !== undefined && { duration: time(duration) }),
    ...(parent !== undefined && { parent: parent || undefined }),
    ...Object.fromEntries(limits),
    ...(dummy !== undefined && { dummy: isYes(dummy) || undefined }),
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as Activity;
}

/** Why a cell is no list of predecessors, if it is none. */
export function notationFault(plan: Plan, text: string): string | undefined {
  try {
    readPredecessors(text, "", { ids: plan, unit: plan.problem.unit });
    return undefined;
  } catch (error) {
    if (error instanceof TropicalError) return error.message;
    throw error;
  }
}

/** Links and subtasks follow a task whose id changes. Two tasks with one id could never be told apart again, so that throws. */
function relinked(plan: Plan, activities: readonly Activity[]): Tasks {
  const uses = new Map<string, number>();
  for (const { id } of activities) uses.set(id, (uses.get(id) ?? 0) + 1);
  const renamed = new Map<string, string>();
  for (const [row, { id }] of activities.entries()) {
    const old = plan.activities[row]?.id;
    if (id === old) continue;
    if (uses.get(id) !== 1)
      throw new TropicalError("repeated-id", `Another task has the id ${quote(id)} already.`);
    if (old !== undefined && plan.rowOf(old) === row) renamed.set(old, id);
  }
  if (renamed.size === 0) return { activities, links: plan.links };
  const follow = (id: string) => renamed.get(id) ?? id;
  return {
    activities: activities.map((task) =>
      task.parent === undefined ? task : { ...task, parent: follow(`${task.parent}`) },
    ),
    links: plan.links.map((link) => ({ ...link, from: follow(link.from), to: follow(link.to) })),
  };
}

/** Enters rows of cells from row `top` on, and adds tasks to hold them. */
export function withRows(plan: Plan, top: number, rows: readonly RowTexts[]): Tasks {
  const { unit } = plan.problem;
  const given = new Set(rows.map(({ id = "" }) => id.trim()));
  const activities = [
    ...plan.activities,
    ...newTasks(plan, top + rows.length - plan.activities.length, given),
  ].map((activity, row) => {
    const texts = rows[row - top];
    return texts ? withTexts(activity, texts, unit) : activity;
  });
  const ids = new Set(activities.map(({ id }) => id));
  const replaced = new Set<string>();
  const added = rows.flatMap(({ predecessors }, index): Link[] => {
    const to = activities[top + index]?.id ?? "";
    if (predecessors === undefined) return [];
    replaced.add(to);
    try {
      return readPredecessors(predecessors, to, { ids, unit });
    } catch (error) {
      // Kept as an unknown id, so that it stays in its cell until it is mended.
      if (error instanceof TropicalError) return [{ from: predecessors, to }];
      throw error;
    }
  });
  const renamed = relinked(plan, activities);
  return { ...renamed, links: [...renamed.links.filter(({ to }) => !replaced.has(to)), ...added] };
}

export function withNewTask(plan: Plan, row: number): Tasks {
  const { activities, links } = plan;
  const added = newTasks(plan, 1).map((task) => withParent(task, activities[row]?.parent));
  return { activities: activities.toSpliced(row, 0, ...added), links };
}

const withParent = (task: Activity, parent: unknown) =>
  withTexts(task, { parent: `${parent ?? ""}` }, undefined);

/** A summary that has lost its last subtask is an ordinary task again, and needs a duration. */
function timed(activities: Activity[]): Activity[] {
  const summaries = new Set(activities.map(({ parent }) => `${parent}`));
  return activities.map((task) =>
    task.duration !== undefined || summaries.has(task.id) ? task : { ...task, duration: "1" },
  );
}

/** The nearest row above with the same summary, of which this one can become a subtask; or −1. */
export const rowAbove = (plan: Plan, row: number): number =>
  plan.activities.findLastIndex((_, at) => at < row && plan.parentOf(at) === plan.parentOf(row));

/** The links between a task and its new summary would be left out of the schedule, so they go. */
export function withIndent(plan: Plan, row: number): Tasks {
  const [task, summary] = [row, rowAbove(plan, row)].map((at) => plan.activities[at]?.id);
  return {
    activities: plan.activities.map((each, at) => (at === row ? withParent(each, summary) : each)),
    links: plan.links.filter(
      ({ from, to }) => !(from === summary && to === task) && !(from === task && to === summary),
    ),
  };
}

/** The subtasks below it become its own, so that no row moves. */
export function withOutdent(plan: Plan, row: number): Tasks {
  const summary = plan.parentOf(row);
  const activities = plan.activities.map((task, at) => {
    if (at < row || plan.parentOf(at) !== summary) return task;
    return withParent(task, at === row ? plan.activities[summary]?.parent : plan.activities[row]?.id);
  });
  return { activities: timed(activities), links: plan.links };
}

export function withoutTask(plan: Plan, row: number): Tasks {
  const { id, parent } = plan.activities[row] ?? {};
  const adopted = plan.activities.map((task, at) =>
    plan.parentOf(at) === row ? withParent(task, parent) : task,
  );
  const activities = timed(adopted.toSpliced(row, 1));
  const isRepeated = activities.some((other) => other.id === id);
  return { activities, links: plan.links.filter(({ from, to }) => isRepeated || (from !== id && to !== id)) };
}

export function withRepair(plan: Plan, constraint: ProjectConstraint): Record<string, unknown> {
  const { kind, row } = constraint;
  const repair = repairOf(plan, constraint);
  if (kind === "horizon") return { horizon: repair };
  const list = kind === "lag" || kind === "maxLag" ? "links" : "activities";
  return {
    [list]: plan[list].map((item, index) => (index === row - 1 ? { ...item, [kind]: repair } : item)),
  };
}
