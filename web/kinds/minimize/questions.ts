// The minimum and its solutions as an exercise.
import type {
  MinimizeOptimum,
  MinimizeProblem,
  MinimizeResult,
  MinimizeVerdict,
} from "../../../wasm/api/kinds/minimize.ts";
import type { Step } from "../../../wasm/api/results.ts";
import type { Notation } from "../../report/notation.ts";
import { say } from "../../report/phrase.ts";
import { stepOf } from "../../report/report.ts";
import {
  cycleQuestion,
  heavyCycleQuestion,
  rowsNamed,
  yesOrNo,
} from "../../teach/exercise/questions/choices.ts";
import { invert } from "../../teach/exercise/questions/hints.ts";
import type {
  Objection,
  Question,
  Questions,
  Script,
  Setting,
} from "../../teach/exercise/questions/question.ts";
import { exhibitsOf } from "../../teach/exercise/questions/question.ts";
import { stepQuestion, vectorQuestion } from "../../teach/exercise/questions/values.ts";
import { objections, verdictHeadline } from "./words/failures.ts";
import { plainId } from "./words/steps.ts";

function objectTo(verdict: MinimizeVerdict, n: Notation): Objection | undefined {
  if (verdict.optimal) return undefined;
  const { notes, blames } = objections(verdict, n);
  return { note: say`${verdictHeadline(verdict, n)} ${notes[0] ?? []}`, blames };
}

function* stepsNamed(setting: Setting, ...ids: string[]): Generator<Question> {
  for (const step of setting.result.steps) {
    if (ids.includes(plainId(step.id))) yield stepQuestion(setting, step);
  }
}

function* constraints(setting: Setting): Generator<Question> {
  const { result, notation: n } = setting;
  const cycle = stepOf(result, "cycle");
  const name = (cycle ?? stepOf(result, "star"))?.operands[0];
  if (!name) return;
  const question = {
    id: "feasible",
    title: say`Decide`,
    prompt: say`Can the constraints be met?`,
    exhibits: exhibitsOf(setting, name),
    hint: say`They can unless some cycle of this matrix weighs ${n.isMax ? "more" : "less"} than $${n.isPlus ? 0 : 1}$.`,
  };
  yield yesOrNo(question, !cycle);
  if (cycle) yield heavyCycleQuestion(setting, name, cycle.at ?? []);
}

function criticalCycleQuestion(setting: Setting, { operands: [name = "A"], at = [], value }: Step): Question {
  const n = setting.notation;
  return cycleQuestion(setting, {
    id: "critical",
    title: say`The cycle that decides`,
    prompt: say`Find a cycle with the ${n.greatest} mean. Choose its nodes in the order of its arcs.`,
    hint: say`Entry $(i, j)$ is an arc from $j$ to $i$. One such cycle passes node ${at[0] ?? 1} and has length ${at.length}.`,
    matrix: rowsNamed(setting, name),
    exhibits: exhibitsOf(setting, name),
    measure: "mean",
    solution: at,
    object: (mean) =>
      mean === value
        ? undefined
        : say`That cycle has the mean $${n.value(mean)}$, which is not the ${n.greatest}.`,
  });
}

function solutionQuestion(setting: Setting, { x, steps }: MinimizeOptimum): Question {
  const shown = steps.map(({ id }) => id).filter((id) => /(generators|lower|upper)$/.test(id));
  const task = {
    id: "x",
    title: say`A solution`,
    prompt: say`Give an optimal $x$. Any one will do.`,
    exhibits: exhibitsOf(setting, ...shown),
    symbol: "x",
    value: x,
    hint: say`Take any $u$ that its bounds allow, and work out $x = Gu$.`,
  };
  return vectorQuestion<MinimizeVerdict>(setting, task, (verdict) => objectTo(verdict, setting.notation));
}

async function* script(setting: Setting<MinimizeProblem, MinimizeResult>): Script {
  const { result } = setting;
  yield* stepsNamed(setting, "constraints");
  yield* constraints(setting);
  const delta = stepOf(result, "delta");
  if (!delta) return;
  for (const id of ["star", "objective", "D"]) yield* stepsNamed(setting, id);
  if (result.status !== "optimal") {
    const hint = say`The optimum is a cycle’s mean, so look for a cycle.`;
    const exhibits = exhibitsOf(setting, ...delta.operands);
    yield yesOrNo(
      { id: "bounded", title: say`Decide`, prompt: say`Is there an optimum?`, exhibits, hint },
      false,
    );
    return;
  }
  yield criticalCycleQuestion(setting, delta);
  yield stepQuestion(setting, delta, { prompt: say`It is the mean of your cycle.` });
  for (const step of result.steps.slice(result.steps.indexOf(delta) + 1)) {
    if (!["u", "x"].includes(plainId(step.id))) yield stepQuestion(setting, step);
  }
  yield solutionQuestion(setting, result);
}

const lessDelta = (n: Notation) => (n.isPlus ? say`Take $\Delta$ from` : say`Divide by $\Delta$`);

export const minimizeQuestions: Questions<MinimizeProblem, MinimizeResult> = {
  script,
  methods: {
    border: (n) =>
      say`Copy the matrix and its last column as they are, and ${invert(n)} the entries of the last row.`,
    mean: (n) =>
      n.isPlus
        ? say`Add the arcs of the cycle, and divide by their number.`
        : say`Multiply the arcs of the cycle, and take the root by their number.`,
    merge: (n) =>
      say`${lessDelta(n)} each entry of the objective, and keep the ${n.greatest} of that and the constraint.`,
    "merge-conjugates": (n) =>
      say`First ${invert(n)} the entries. ${lessDelta(n)} those of $q$, and keep the ${n.greatest} in each place.`,
    ceiling: () =>
      say`Each row of $G$ sets a limit, and the tightest one counts. Where there is none, write “free”.`,
  },
  anySolution: {
    one: ({ result }) => (result.status === "optimal" ? result.x : undefined),
    object: ({ notation }, verdict: MinimizeVerdict) => objectTo(verdict, notation),
  },
};
