// A plan and its schedule as rows of text, for the page, the exports and CSV alike.
import type { Activity, ActivityLimits, ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import { type Column, columnsBlock } from "../../../report/columns.ts";
import type { Block } from "../../../report/phrase.ts";
import { isDate, scheduledDate, showsTimes } from "./dates.ts";
import { entered, type Plan } from "./plan.ts";

export type TaskKey = "id" | "name" | "duration" | "predecessors" | "dummy" | "parent" | keyof ActivityLimits;

/** Those that a task table reads back. */
const limitHeadings = {
  fixedStart: "Fixed start",
  fixedFinish: "Fixed finish",
  earliestFinish: "Finish from",
  latestStart: "Start by",
  latestFinish: "Finish cap",
  due: "Target finish",
};

/** The rarer limits have a column if some task has one, or if it is among those `kept`. */
export function taskColumns(plan: Plan, kept: readonly Column[] = []): Column<TaskKey>[] {
  const isUsed = (key: keyof Activity, test: (value: unknown) => unknown) =>
    plan.activities.some((activity) => test(activity[key]));
  const time = (key: "duration" | keyof ActivityLimits, heading: string) => ({
    key,
    heading,
    isNumber: true,
    isDate: key !== "duration" && Boolean(plan.problem.calendar) && isUsed(key, isDate),
    text: (row: number) =>
      key === "duration" && plan.isSummary(row) ? "" : entered(plan.activities[row]?.[key]),
  });
  const rarer = (Object.keys(limitHeadings) as (keyof typeof limitHeadings)[]).filter(
    (key) => kept.some((column) => column.key === key) || isUsed(key, (value) => value !== undefined),
  );
  return [
    { key: "id", heading: "ID", text: (row) => plan.activities[row]?.id ?? "" },
    { key: "name", heading: "Name", text: (row) => String(plan.activities[row]?.name ?? "") },
    time("duration", "Duration"),
    { key: "predecessors", heading: "Predecessors", text: (row) => plan.predecessors(row) },
    time("release", "Release"),
    time("deadline", "Deadline"),
    { key: "dummy", heading: "Dummy", text: (row) => (plan.activities[row]?.dummy ? "yes" : "") },
    ...rarer.map((key) => time(key, limitHeadings[key])),
  ];
}

/** Off the page, where nothing is indented, a column holds the outline. */
function withParents(plan: Plan, columns: Column[]): Column[] {
  const text = (row: number) => entered(plan.activities[row]?.parent);
  return plan.hasOutline ? [...columns, { key: "parent", heading: "Parent", text }] : columns;
}

/** For a spreadsheet, dates are written 2026-03-02 08:00, and the working times stay beside them. */
export function scheduleColumns(plan: Plan, result: ScheduleResult, isForSpreadsheet = false): Column[] {
  const { schedule, criticalPath, axis } = result;
  const time = (key: "start" | "finish" | "slack", heading: string) => ({
    key,
    heading,
    isNumber: true,
    text: (row: number) => schedule[row]?.[key] ?? "",
  });
  const date = (key: "start" | "finish", heading: string) => ({
    key: showsTimes(result) ? "date-and-time" : "date",
    heading: isForSpreadsheet ? `${heading} date` : heading,
    text: (row: number) =>
      isForSpreadsheet
        ? (schedule[row]?.[`${key}Date`] ?? "").replace("T", " ")
        : scheduledDate(result, row, key),
  });
  const isNamed = plan.hasOutline || plan.activities.some(({ name }) => name);
  return [
    ...taskColumns(plan).slice(0, isNamed ? 2 : 1),
    ...(axis ? [date("start", "Start"), date("finish", "Finish")] : []),
    ...(axis && !isForSpreadsheet ? [] : [time("start", "Start"), time("finish", "Finish")]),
    ...(criticalPath ? [time("slack", "Slack")] : []),
  ];
}

export const namedTable = (label: string, plan: Plan, columns: Column[]) => ({
  label,
  items: plan.activities,
  columns: withParents(plan, columns),
});

export const tableBlock = (plan: Plan, columns: Column[]): Block =>
  columnsBlock(plan.activities, withParents(plan, columns));
