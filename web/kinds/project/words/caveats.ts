// What a planner should know beside the answer: how it compares with their file, and what gave way.
import { counted } from "../../../../wasm/api/errors.ts";
import type { Approximation, ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import { type Block, listed, paragraph, say } from "../../../report/phrase.ts";
import { dateWords } from "./dates.ts";
import { fieldNames, type Plan, type ProjectCase, planOf } from "./plan.ts";

const mostListed = 6;

function listBlock<Item>(items: readonly Item[], words: (item: Item) => string): Block {
  const more =
    items.length > mostListed ? [[`… and ${counted(items.length - mostListed, "more", "more")}.`]] : [];
  return { type: "list", items: [...items.slice(0, mostListed).map((item) => [words(item)]), ...more] };
}

/** Whether a link into the task, or into a summary above it, leaves from one of these rows. */
function follows(plan: Plan, row: number, rows: ReadonlySet<number>): boolean {
  return plan.lineage(row).some((at) => plan.linksInto(at).some(({ from }) => rows.has(plan.rowOf(from))));
}

export function comparisonWords({ problem, result }: ProjectCase<ScheduleResult>): Block[] {
  if (!result.comparison) return [];
  const { count, differing } = result.comparison;
  const all = count === 1 ? "The task has" : `All ${counted(count, "task")} have`;
  if (differing.length === 0) return [paragraph(say`${all} the dates in your file.`)];
  const plan = planOf(problem);
  const rows = differing.map((id) => plan.rowOf(id));
  const moved = new Set(rows.flatMap((row) => plan.lineage(row)));
  const startsAlike = (row: number) =>
    plan.activities[row]?.storedStart?.startsWith(result.schedule[row]?.startDate?.slice(0, 16) ?? "");
  const causeOf = (row: number) =>
    plan.activities[row]?.storedCause ??
    (startsAlike(row)
      ? "a split, or a change to its duration"
      : "a change since the file's dates were worked out");
  const isKnockOn = (row: number) => !startsAlike(row) && follows(plan, row, moved);
  const sources = rows.filter((row) => !isKnockOn(row));
  const words = (row: number) => {
    const key = startsAlike(row) ? "Finish" : "Start";
    const [stored, own] = [
      plan.activities[row]?.[`stored${key}`],
      result.schedule[row]?.[key === "Start" ? "startDate" : "finishDate"],
    ];
    const dates = `${dateWords(`${own}`)}, not ${dateWords(`${stored}`)}`;
    return `${plan.label(row)} ${key === "Start" ? "starts" : "finishes"} on ${dates}. The likely reason is ${causeOf(row)}.`;
  };
  const others = rows.filter(isKnockOn).map((row) => plan.label(row));
  return [
    paragraph(
      say`${differing.length.toLocaleString("en")} of ${counted(count, "task")} ${differing.length > 1 ? "have" : "has"} other dates than in your file.`,
    ),
    ...(sources.length > 0 ? [listBlock(sources, words)] : []),
    ...(others.length > 0 ? [paragraph(say`Moved by a predecessor: ${listed(others)}.`)] : []),
  ];
}

function approximationWords(plan: Plan, { kind, field, row, subtask, time }: Approximation): string {
  const link = /lag/i.test(field) ? plan.links[row - 1] : undefined;
  const task = plan.name(plan.activities[row - 1]?.id ?? "");
  const ends = link && `from ${plan.name(link.from)} to ${plan.name(link.to)}`;
  const subject = link
    ? `The ${field === "lag" ? "link" : "maximum lag"} ${ends}`
    : `The ${fieldNames[field]} of ${task}`;
  const length = plan.time(time);
  switch (kind) {
    case "subtask":
      return `${subject} uses the subtask ${plan.name(subtask ?? "")}, which marks that end of its summary in the earliest schedule.`;
    case "working-time":
      return `${subject} takes ${length} of working time, as it does in the earliest schedule.`;
    case "left-out":
      return `${subject} is left out, as it does not say which subtask it binds.`;
    case "own-summary":
      return `${subject} is left out, as one is part of the other.`;
    case "overruled":
      return field === "parent"
        ? `${task} keeps its own date, ${length} before its summary lets it start.`
        : `${subject} gives way to a fixed or latest date, by ${length}.`;
    case "missed":
      return `${subject} is missed by ${length}.${field === "due" ? " Make it a deadline to see the chain that causes this." : ""}`;
  }
}

export function caveatWords({ problem, result }: ProjectCase): Block[] {
  const plan = planOf(problem);
  const { approximations = [], ignored } = result;
  const isUnlinked = plan.links.length === 0 && plan.activities.length > 1;
  return [
    isUnlinked ? paragraph(say`This plan has no links, so no task waits for another.`) : [],
    approximations.length > 0
      ? [
          paragraph(say`Not quite as written:`),
          listBlock(approximations, (each) => approximationWords(plan, each)),
        ]
      : [],
    ignored.length > 0 ? paragraph(say`Not part of the model, and so ignored: ${ignored.join("; ")}.`) : [],
  ].flat();
}
