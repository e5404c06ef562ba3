// The rows of an MS Project file: their outline, and the limits and dates of each.
import type { Activity } from "../../../../wasm/api/kinds/project/types.ts";
import { parentsByLevel } from "../outline.ts";
import { dateOf, type Element, elementsAt, isSet, numberOf, textOf } from "./document.ts";

export interface TaskRow {
  element: Element;
  id: string;
  parent?: TaskRow;
  isActive: boolean;
  /** In the file, even if its subtasks are all inactive. */
  isSummary: boolean;
}

/** By `ConstraintType`. 0 and 1, as soon and as late as possible, have no date. */
export const constraintFields = [
  undefined,
  undefined,
  "fixedStart",
  "fixedFinish",
  "release",
  "latestStart",
  "earliestFinish",
  "latestFinish",
] as const;

function levelOf(task: Element): number {
  const stated = textOf(task, "OutlineLevel");
  return stated ? Number(stated) : textOf(task, "OutlineNumber").split(".").length;
}

const isProjectRow = (task: Element) =>
  textOf(task, "UID") === "0" && (numberOf(task, "OutlineLevel") === 0 || textOf(task, "ID") === "0");

export function readRows(project: Element): TaskRow[] {
  const tasks = elementsAt(project, "Tasks", "Task").filter(
    (task) => !isProjectRow(task) && !isSet(task, "IsNull"),
  );
  const isInactive = (task: Element) => /^(?:0|false)$/i.test(textOf(task, "Active"));
  // Some libraries write 0 for every task.
  const hasActive = !tasks.every(isInactive);
  const ids = tasks.map((task) => textOf(task, "ID"));
  const hasIds = ids.every(Boolean) && new Set(ids).size === ids.length;
  const rows: TaskRow[] = [];
  for (const [index, above] of parentsByLevel(tasks.map(levelOf)).entries()) {
    const [element, parent] = [tasks[index] as Element, rows[above]];
    const isActive = !(hasActive && isInactive(element)) && parent?.isActive !== false;
    rows.push({
      element,
      id: hasIds ? (ids[index] as string) : `${index + 1}`,
      parent,
      isActive,
      isSummary: false,
    });
    if (parent) parent.isSummary = true;
  }
  return rows;
}

/** Some libraries write 1 January 2000 for no date. */
function actual(task: Element, end: "Start" | "Finish"): string | undefined {
  const date = dateOf(task, `Actual${end}`);
  return date?.startsWith("2000-01-01") && date !== dateOf(task, end) ? undefined : date;
}

type Dates = Pick<Activity, "fixedStart" | "fixedFinish">;

/** A manual task keeps its dates, and so does one that has begun. A summary's progress is only its subtasks'. */
function fixedDates({ element, isSummary }: TaskRow): Dates {
  const keepsDates = isSet(element, "Manual") || (!isSummary && !textOf(element, "Duration"));
  const [fixedStart, fixedFinish] = (["Start", "Finish"] as const).map((end) => {
    const manual = keepsDates ? (dateOf(element, end) ?? dateOf(element, `Manual${end}`)) : undefined;
    return (isSummary ? undefined : actual(element, end)) ?? manual;
  });
  const isInOrder = (fixedFinish ?? "") >= (fixedStart ?? "");
  return { ...(fixedStart && { fixedStart }), ...(fixedFinish && isInOrder && { fixedFinish }) };
}

export function limitsOf(row: TaskRow): Partial<Activity> {
  const { element } = row;
  const fixed = fixedDates(row);
  const field = constraintFields[numberOf(element, "ConstraintType")];
  const [date, due] = [dateOf(element, "ConstraintDate"), dateOf(element, "Deadline")];
  const isFixed = fixed.fixedStart ?? fixed.fixedFinish;
  return { ...fixed, ...(field && date && !isFixed && { [field]: date }), ...(due && { due }) };
}

export function storedDates({ element }: TaskRow, causes: string[]): Partial<Activity> {
  const [storedStart, storedFinish] = [dateOf(element, "Start"), dateOf(element, "Finish")];
  if (!storedStart || !storedFinish) return {};
  return { storedStart, storedFinish, ...(causes.length > 0 && { storedCause: causes.join(" or ") }) };
}
