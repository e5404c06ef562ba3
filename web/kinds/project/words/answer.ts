// The answer for a project, in words.
import { counted } from "../../../../wasm/api/errors.ts";
import type {
  InfeasibleProjectResult,
  ScheduleResult,
  UnboundedProjectResult,
} from "../../../../wasm/api/kinds/project/types.ts";
import { type Block, listed, type Phrase, paragraph, say } from "../../../report/phrase.ts";
import { caveatWords, comparisonWords } from "./caveats.ts";
import { scheduledDate } from "./dates.ts";
import { constraintWords, loopExcerpt, loopHeadline, loopIntroduction, repairWords } from "./loop.ts";
import { type Plan, type ProjectCase, planOf } from "./plan.ts";
import { scheduleColumns, tableBlock } from "./tables.ts";

const names = (plan: Plan, ids: readonly string[]) =>
  listed(ids.map((id, index) => (index < 8 ? plan.name(id) : "")));

export function headline(solved: ProjectCase): Phrase {
  const { problem, result, notation } = solved;
  if (result.status === "infeasible") return loopHeadline({ ...solved, result });
  if (result.status === "unbounded") return say`No greatest spread: tasks can drift without limit`;
  const plan = planOf(problem);
  const unit = plan.unit(result.delta);
  const time = say`$${notation.value(result.delta)}$${unit && ` ${unit}`}`;
  const times = plan.measured === "start" ? "Start times" : "Finish times";
  if (problem.objective === "min-makespan") return say`The least makespan is ${time}`;
  if (result.family) return say`${times} can be spread by at most ${time}`;
  return result.delta === "0"
    ? say`${times} can all coincide`
    : say`${times} can be brought within ${time} of each other`;
}

function criticalPathWords(plan: Plan, result: ScheduleResult): Phrase {
  const { criticalPath: path = [], schedule } = result;
  const others =
    schedule.filter(({ slack }, row) => slack === "0" && !plan.isSummary(row)).length - path.length;
  const finish = scheduledDate(result, plan.rowOf(path.at(-1)), "finish");
  const rest = others > 0 ? ` ${counted(others, "other task has", "other tasks have")} no slack either.` : "";
  const named = (ids: readonly string[]) => ids.map((id) => plan.name(id));
  const shown =
    path.length > 12
      ? [...named(path.slice(0, 6)), `${path.length - 9} more`, ...named(path.slice(-3))]
      : named(path);
  return say`Every task starts as early as it can${finish && `, and the last finishes on ${finish}`}. ${others > 0 ? "One" : "The"} critical path is ${shown.join(" → ")}.${rest}`;
}

/** What kind of schedule this is, and which tasks decide it. */
export function scheduleWords({ problem, result }: ProjectCase<ScheduleResult>): Phrase {
  const plan = planOf(problem);
  const { span, familyCount = 0 } = result;
  if (!span) return criticalPathWords(plan, result);
  const at = (id: string) =>
    result.axis
      ? `${plan.name(id)} on ${scheduledDate(result, plan.rowOf(id), plan.measured)}`
      : `${plan.name(id)} at ${result.schedule[plan.rowOf(id)]?.[plan.measured].replace("-", "−")}`;
  const ends =
    result.delta === "0"
      ? ""
      : `The first to ${plan.measured} is ${at(span.first)}, and the last ${at(span.last)}. `;
  if (!result.family) return say`${ends}This is one optimal schedule, not all of them.`;
  return say`${ends}The optimal schedules form ${counted(familyCount, "family", "families")}${familyCount > 1 ? ", which may overlap" : ""}, and this is one
    schedule of ${familyCount > 1 ? `family ${result.family.number}` : "it"}.`;
}

export function familyWords({ problem, result }: ProjectCase<ScheduleResult>): Phrase {
  const plan = planOf(problem);
  if (!result.family) return [];
  const { k, s, fixed } = result.family;
  const others = fixed.filter((id) => id !== s && id !== k);
  const held = others.length > 0 ? ` That fixes ${names(plan, others)} too.` : "";
  if (k === s)
    return say`In this family $k$ and $s$ are both ${plan.name(s)}, the first to ${plan.measured}.${held}`;
  return say`In this family $s$ is ${plan.name(s)}, the first to ${plan.measured}, and $k$ is ${plan.name(k)}, which
    lies as late as it can relative to $s$.${held}`;
}

export function driftWords({ problem, result }: ProjectCase<UnboundedProjectResult>): Block[] {
  const plan = planOf(problem);
  const isAll = result.drifting.length === plan.activities.filter((_, row) => !plan.isSummary(row)).length;
  return [
    paragraph(say`No deadline holds back ${isAll ? "any task" : names(plan, result.drifting)}. For example,
      ${names(plan, result.ray.grow)} can be put off for as long as you like while the rest stay where they are.`),
    paragraph(say`A horizon, by which everything must finish, gives the spread a limit. The plan needs one of at least
      ${plan.time(result.leastHorizon)}, and a longer one leaves more room to spread.`),
  ];
}

function loopWords(solved: ProjectCase<InfeasibleProjectResult>): Block[] {
  const plan = planOf(solved.problem);
  const items = loopExcerpt(solved.result).map((item) => {
    if (typeof item === "number") return [`… ${item} more …`];
    const repair = repairWords(plan, item);
    return [constraintWords(plan, item), ...(repair ? [` (${repair}.)`] : [])];
  });
  return [paragraph(loopIntroduction(solved)), { type: "list", items }];
}

function outcome(solved: ProjectCase): Block[] {
  const { problem, result } = solved;
  if (result.status === "infeasible") return loopWords({ ...solved, result });
  if (result.status === "unbounded") return driftWords({ ...solved, result });
  const plan = planOf(problem);
  return [
    paragraph(scheduleWords({ ...solved, result })),
    ...(result.family ? [paragraph(familyWords({ ...solved, result }))] : []),
    ...comparisonWords({ ...solved, result }),
    tableBlock(plan, scheduleColumns(plan, result)),
  ];
}

export const answer = (solved: ProjectCase): Block[] => [...outcome(solved), ...caveatWords(solved)];
