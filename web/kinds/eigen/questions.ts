// Ax = λx as an exercise.
import type { EigenOperation, EigenProblem, EigenResult, Eigenvalue } from "../../../wasm/api/kinds/eigen.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { say, tex } from "../../report/phrase.ts";
import { stepOf } from "../../report/report.ts";
import {
  choiceQuestion,
  cycleQuestion,
  indexOptions,
  rowsNamed,
} from "../../teach/exercise/questions/choices.ts";
import type { Questions, Slip, SlipScene } from "../../teach/exercise/questions/question.ts";
import {
  exhibitsOf,
  type Question,
  type Script,
  type Setting,
} from "../../teach/exercise/questions/question.ts";
import { comparable } from "../../teach/exercise/questions/reading.ts";
import { sumSlips } from "../../teach/exercise/questions/slips.ts";
import {
  maxOrderWithPowers,
  stepQuestion,
  valueQuestion,
  vectorQuestion,
} from "../../teach/exercise/questions/values.ts";

function criticalCycleQuestion(setting: Setting, { radius, criticalCycle }: EigenResult): Question {
  const n = setting.notation;
  return cycleQuestion(setting, {
    id: "critical",
    exhibits: exhibitsOf(setting, "A"),
    title: say`A critical cycle`,
    prompt: say`Find a cycle whose mean weight is $${n.value(radius)}$. Choose its nodes in the order of its arcs.`,
    hint: say`Entry $(i, j)$ is an arc from $j$ to $i$. One such cycle passes node ${criticalCycle[0] ?? 1} and has
      length ${criticalCycle.length}.`,
    matrix: rowsNamed(setting, "A"),
    measure: "mean",
    solution: criticalCycle,
    object: async (mean) =>
      (await comparable(setting, mean)) === (await comparable(setting, radius))
        ? undefined
        : say`The mean of that cycle is $${n.value(mean)}$.`,
  });
}

function eigenvectorQuestion(
  setting: Setting,
  { value, basis, nodes }: Eigenvalue,
  number: number,
): Question {
  const n = setting.notation;
  const lambda = tex`\lambda = ${n.value(value)}`;
  const task = {
    id: `eigenvector-${number}`,
    exhibits: exhibitsOf(setting, "A"),
    title: say`An eigenvector for $${lambda}$`,
    prompt: say`Any one will do.`,
    formula: n.either(tex`Ax = \lambda x`, tex`${n.max}_j(a_{ij}${n.times}x_j) = \lambda${n.times}x_i`),
    symbol: "x",
    value: basis[0] ?? [],
    hint: n.isZero(value)
      ? say`Look for a column of $A$ that is all $${n.zero}$.`
      : say`Node ${nodes[0] ?? 1} is on a cycle of mean $\lambda$. In $\lambda^{-1}A$, let $x_i$ be the ${n.greatest}
          weight of a path from it to $i$: that is its column of the star.`,
  };
  return vectorQuestion(setting, task, (verdict, x) => {
    if (verdict.value === value) return undefined;
    if (verdict.value !== null)
      return { note: say`That is an eigenvector, but for $${n.value(verdict.value)}$.` };
    if (x.every((entry) => n.isZero(entry))) return { note: say`An eigenvector cannot be all $${n.zero}$.` };
    return {
      note: say`Here $Ax = ${n.vector(verdict.y)}$, which is not $\lambda${n.either(tex`\otimes `, n.times)}x$.`,
    };
  });
}

function* spectrumQuestions(setting: Setting, { spectrum, cycleTime }: EigenResult): Generator<Question> {
  const n = setting.notation;
  const hint = say`Split the graph into strongly connected components. The ${n.greatest} cycle mean of a component is an
    eigenvalue, unless it leads to a component that beats it. A column of $${n.zero}$ makes $${n.zero}$ one too.`;
  const title = say`The spectrum`;
  const prompt = say`$A$ is reducible. How many different eigenvalues does it have?`;
  const options = indexOptions(cycleTime.length);
  yield choiceQuestion({
    id: "count",
    title,
    prompt,
    hint,
    type: "one",
    options,
    solution: [spectrum.length],
  });
  if (spectrum.length === 1) return;
  yield valueQuestion(setting, {
    id: "spectrum",
    title: say`The eigenvalues`,
    prompt: say`List them, the ${n.greatest} first.`,
    symbol: tex`\lambda`,
    value: spectrum.map(({ value }) => value),
    hint,
  });
}

async function* script(setting: Setting<EigenProblem, EigenResult>): Script {
  const { result, notation: n } = setting;
  const named = (id: string) => stepOf(result, id) as Step<EigenOperation>;
  const asksPowers = result.cycleTime.length <= maxOrderWithPowers;
  if (asksPowers) {
    for (const step of result.steps) {
      if (step.id.startsWith("power-") || step.id === "traces") yield stepQuestion(setting, step);
    }
  }
  const byInspection = { formula: undefined, exhibits: exhibitsOf(setting, "A") };
  const prompt = say`Find the ${n.greatest} mean weight of a cycle.`;
  yield stepQuestion(setting, named("radius"), { prompt, ...(!asksPowers && byInspection) });
  if (result.criticalCycle.length > 0) yield criticalCycleQuestion(setting, result);
  const isReducible = result.components.length > 1;
  if (isReducible) yield* spectrumQuestions(setting, result);
  for (const [index, eigenvalue] of result.spectrum.entries()) {
    // The core checks vectors of rationals only.
    if (eigenvalue.value.includes("^")) continue;
    for (const step of isReducible ? [] : result.steps) {
      if (step.id === "normalized-1" || step.id === "star-1") yield stepQuestion(setting, step);
    }
    yield eigenvectorQuestion(setting, eigenvalue, index + 1);
  }
  if (isReducible) yield stepQuestion(setting, named("cycle-time"));
}

function radiusSlips(scene: SlipScene): Slip[] {
  const note = say`That is the best loop. Longer cycles count too, each by its mean.`;
  return [{ note, gives: ({ value }) => value === scene.query.operands[0]?.[0]?.[0] }, ...sumSlips(scene)];
}

export const eigenQuestions: Questions<EigenProblem, EigenResult> = {
  script,
  methods: {
    traces: (n) => say`Entry $m$ is the ${n.greatest} entry on the diagonal of the $m$-th power.`,
    radius: (n) =>
      n.isPlus
        ? say`Divide the $m$-th trace by $m$, and keep the ${n.greatest}.`
        : say`Take the $m$-th root of the $m$-th trace, and keep the ${n.greatest}. Write a root like 2^(1/3).`,
    "cycle-time": (n) =>
      say`A node keeps the pace of the cycle with the ${n.greatest} mean among those that lead to it.`,
  },
  slips: { traces: sumSlips, radius: radiusSlips },
  symbols: { radius: tex`\rho`, cycleTime: tex`\chi` },
  anySolution: {
    one: ({ result }) => result.spectrum[0]?.basis[0],
    object: ({ notation }, { feasible, y }) =>
      feasible ? undefined : { note: say`Here $Ax = ${notation.vector(y)}$, so $x$ is no eigenvector.` },
  },
};
