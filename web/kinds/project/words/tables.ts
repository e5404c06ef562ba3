// A plan and its schedule as rows of text, for the page, the exports and CSV alike.
import type { ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import type { Block } from "../../../report/phrase.ts";
import { entered, type Plan } from "./plan.ts";

export interface Column {
  key: string;
  heading: string;
  isNumber?: boolean;
  text(row: number): string;
}

export type TaskKey = "id" | "name" | "duration" | "predecessors" | "release" | "deadline" | "dummy";

export function taskColumns(plan: Plan): (Column & { key: TaskKey })[] {
  const time = (key: "duration" | "release" | "deadline", heading: string) => ({
    key,
    heading,
    isNumber: true,
    text: (row: number) => entered(plan.activities[row]?.[key]),
  });
  return [
    { key: "id", heading: "ID", text: (row) => plan.activities[row]?.id ?? "" },
    { key: "name", heading: "Name", text: (row) => String(plan.activities[row]?.name ?? "") },
    time("duration", "Duration"),
    { key: "predecessors", heading: "Predecessors", text: (row) => plan.predecessors(row) },
    time("release", "Release"),
    time("deadline", "Deadline"),
    { key: "dummy", heading: "Dummy", text: (row) => (plan.activities[row]?.dummy ? "yes" : "") },
  ];
}

export function scheduleColumns(plan: Plan, { schedule, criticalPath }: ScheduleResult): Column[] {
  const time = (key: "start" | "finish" | "slack", heading: string) => ({
    key,
    heading,
    isNumber: true,
    text: (row: number) => schedule[row]?.[key] ?? "",
  });
  return [
    ...taskColumns(plan).slice(0, plan.activities.some(({ name }) => name) ? 2 : 1),
    time("start", "Start"),
    time("finish", "Finish"),
    ...(criticalPath ? [time("slack", "Slack")] : []),
  ];
}

/** The page draws its own tables, so the cells of this one are worked out only if an export reads them. */
export function tableBlock(plan: Plan, columns: Column[]): Block {
  const filled = () => columns.filter(({ text }) => plan.activities.some((_, row) => text(row) !== ""));
  return {
    type: "table",
    get head() {
      return filled().map(({ heading }) => [heading]);
    },
    get rows() {
      const shown = filled();
      return plan.activities.map((_, row) => shown.map(({ text }) => [text(row)]));
    },
  };
}
