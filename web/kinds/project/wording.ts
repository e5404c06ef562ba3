import type { PaperOperation } from "../../../wasm/api/kinds/paper.ts";
import type { ProjectProblem, ProjectResult } from "../../../wasm/api/kinds/project/types.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { cycleMarks } from "../../report/formulas.ts";
import type { Notation } from "../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import { type Marks, type StepWording, stepOf, type Wording } from "../../report/report.ts";
import { unexplainedOperations, wordStep } from "../paper/words/steps.ts";
import { symbolOf } from "../paper/words/symbols.ts";
import { answer, headline } from "./words/answer.ts";
import { isDate } from "./words/dates.ts";
import { entered, type ProjectCase, planOf } from "./words/plan.ts";
import { tableBlock, taskColumns } from "./words/tables.ts";

function statement(problem: ProjectProblem): Block[] {
  const plan = planOf(problem);
  const [last, first] = ["last", "first"].map((which) => tex`\text{${which} ${plan.measured}}`);
  const sense = String(problem.objective).startsWith("max") ? "maximize" : "minimize";
  const horizon =
    entered(problem.horizon) &&
    `, with everything finished ${isDate(problem.horizon) ? `by ${plan.moment(problem.horizon)}` : `within ${plan.time(problem.horizon)}`}`;
  const start = problem.calendar
    ? ` Time zero is ${plan.moment(problem.calendar.start)}, and only working time counts.`
    : "";
  return [
    formula(tex`\text{${sense}}\quad ${problem.objective === "min-makespan" ? last : `${last} - ${first}`}`),
    paragraph(say`subject to the links, release times and deadlines${horizon}.${start}`),
    tableBlock(plan, taskColumns(plan)),
  ];
}

/** How to read the matrices that a plan became. */
export function matricesWords({ problem, result: { unknowns } }: ProjectCase): Phrase {
  const plan = planOf(problem);
  const count = unknowns?.length ?? plan.activities.length;
  const ends =
    unknowns
      ?.filter(({ id }) => plan.isSummary(plan.rowOf(id)))
      .map(({ id, event }) => `the ${event} of ${plan.name(id)}`) ?? [];
  const meaning = plan.hasOutline
    ? say`The unknowns are the starts of the tasks that are no summaries, in order,${ends.length > 0 ? ` then ${listed(ends, 40)},` : ""}`
    : say`Unknown $x_i$ is the start of the task in row $i$ of the plan,`;
  const rows = problem.objective === "min-makespan" ? "task" : "task that is no dummy";
  return say`${meaning} and $x_{${count + 1}}$ is time zero. Each link,
    release time and deadline is an entry of $C$: $x_i \ge x_j + c_{ij}$. $A$ has a row for each ${rows}, so that
    $y = Ax$ holds the ${plan.measured} times. The schedule is $x$, shifted to put time zero at 0.`;
}

const makespanSteps: Record<string, (n: Notation) => StepWording> = {
  x: (n) => ({
    title: say`The earliest schedule`,
    why: say`With $u$ holding time zero alone, each start is the heaviest path from time zero to its task.`,
    formula: n.either("x = C^{*}u", tex`x_i = \max_j(c^{*}_{ij} + u_j)`),
    basis: "Theorem 1",
  }),
  y: (n) => ({
    title: say`Its finishes`,
    why: say`Each task finishes its duration after it starts.`,
    formula: n.either("y = Ax", tex`y_i = \max_j(a_{ij} + x_j)`),
  }),
  delta: (n) => ({
    title: say`The least makespan`,
    why: say`No task can finish sooner than in the earliest schedule, so its last finish is the least possible.`,
    formula: n.either(tex`\Delta = \|y\|`, tex`\Delta = \max_i y_i`),
  }),
};

function step(given: Step<PaperOperation>, { problem, result, notation }: ProjectCase): StepWording {
  const own = problem.objective === "min-makespan" ? makespanSteps[given.id] : undefined;
  return own?.(notation) ?? wordStep(given, result, notation);
}

function marks({ result }: ProjectCase): Marks {
  return { C: cycleMarks(stepOf(result, "cycle")?.at ?? []) };
}

export const projectWording: Wording<ProjectProblem, ProjectResult> = {
  statement,
  headline,
  answer: (solved) => [
    ...answer(solved),
    ...(solved.result.given.C ? [paragraph(matricesWords(solved))] : []),
  ],
  step,
  marks,
  unexplained: unexplainedOperations,
  posed: () => ({ figures: [] }),
  symbol: (name, { result }) => symbolOf(name, result),
};
