// A plan as an exercise, in the planner's terms: its matrices are too large for hand work.

import type {
  ProjectProblem,
  ProjectResult,
  ProjectVerdict,
  ScheduleResult,
  UnboundedProjectResult,
} from "../../../wasm/api/kinds/project/types.ts";
import { listed, say, tex } from "../../report/phrase.ts";
import { stepOf } from "../../report/report.ts";
import { choiceQuestion, heavyCycleQuestion } from "../../teach/exercise/questions/choices.ts";
import type { Question, Questions, Script, Setting } from "../../teach/exercise/questions/question.ts";
import { valueQuestion, vectorQuestion } from "../../teach/exercise/questions/values.ts";
import { fieldNames } from "./words/plan.ts";

const constraintNames = {
  ...fieldNames,
  lag: "link",
  maxLag: "maximum lag of the link",
  release: "release time",
  parent: "outline",
};

function scheduleQuestion(setting: Setting, { schedule, span }: ScheduleResult): Question {
  const ids = schedule.map(({ id }) => id);
  const task = {
    id: "x",
    title: say`A schedule`,
    prompt: say`Give optimal start times for ${listed(ids, ids.length)}, in that order. Any such schedule will do.`,
    symbol: "x",
    value: schedule.map(({ start }) => start),
    hint: span
      ? say`In one optimal schedule, ${span.first} comes first and ${span.last} last.`
      : say`Start each activity as soon as its links and its release time allow.`,
  };
  return vectorQuestion<ProjectVerdict>(setting, task, ({ optimal, value, violations: [broken] }) => {
    if (optimal) return undefined;
    if (!broken)
      return {
        note: say`This schedule gives $${setting.notation.value(value ?? "")}$, which is not the optimum.`,
      };
    const { kind, from, to } = broken.constraint;
    const ends = [from, to].filter((id) => id !== null);
    const whose = ends.length > 1 ? `between ${ends.join(" and ")}` : `for ${ends[0]}`;
    return {
      note: say`This breaks the ${constraintNames[kind]} ${whose}.`,
      blames: [broken.row, broken.column],
    };
  });
}

function driftQuestion(ids: string[], { drifting }: UnboundedProjectResult): Question {
  return choiceQuestion({
    id: "drifting",
    title: say`Prove it`,
    prompt: say`Choose every activity that has no latest start.`,
    type: "set",
    options: ids,
    solution: drifting.map((id) => ids.indexOf(id) + 1),
    hint: say`An activity is held back only by a deadline: its own, or one that it reaches through links and maximum
      lags. Activities that are not held: ${drifting.length}.`,
  });
}

async function* script(setting: Setting<ProjectProblem, ProjectResult>): Script {
  const { activities, objective } = setting.problem;
  const { result } = setting;
  const ids = activities.map(({ id }) => String(id));
  yield choiceQuestion({
    id: "status",
    title: say`Decide`,
    prompt: say`What kind of answer does this plan have?`,
    type: "one",
    options: ["An optimum", "No schedule at all", "No limit"],
    solution: [["optimal", "infeasible", "unbounded"].indexOf(result.status) + 1],
    hint: say`There is no schedule if a loop of links and deadlines needs more time than it has. A greatest spread has
      no limit if some activity can be put off for ever while another stays.`,
  });
  if (result.status === "unbounded") {
    yield driftQuestion(ids, result);
  } else if (result.status === "infeasible") {
    const summaries = new Set(activities.map(({ parent }) => `${parent}`));
    const stops =
      result.unknowns?.map(({ id, event }) => (summaries.has(id) ? `${event} of ${id}` : id)) ?? ids;
    const loop = heavyCycleQuestion(setting, "C", stepOf(result, "cycle")?.at ?? [], [...stops, "time zero"]);
    const prompt = say`Find a loop that needs more time than it has, and choose its stops in order. A link leads
      forwards, a maximum lag backwards, a release from time zero, and a deadline back to it.`;
    yield { ...loop, prompt, exhibits: [] };
  } else {
    const goal = objective === "min-makespan" ? "makespan" : "spread";
    yield valueQuestion(setting, {
      id: "delta",
      title: say`The optimum`,
      prompt: say`Find the ${objective.startsWith("max") ? "greatest" : "least"} ${goal}.`,
      symbol: tex`\Delta`,
      value: result.delta,
      hint: result.span
        ? say`Find how far ${result.span.last} ${objective.startsWith("max") ? "can" : "must"} come after ${result.span.first}.`
        : say`Follow the longest chain of links: ${listed(result.criticalPath ?? [])}.`,
    });
    yield scheduleQuestion(setting, result);
  }
}

export const projectQuestions: Questions<ProjectProblem, ProjectResult> = { script };
