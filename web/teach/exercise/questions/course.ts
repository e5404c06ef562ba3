// The calculator, equations and eigenvalues as exercises.
import type {
  EigenResult,
  Eigenvalue,
  EquationResult,
  EquationVerdict,
  SolvedEquation,
} from "../../../../wasm/api/course-results.ts";
import type { EquationProblem } from "../../../../wasm/api/problems.ts";
import type { Step } from "../../../../wasm/api/results.ts";
import { neutralElements } from "../../../report/notation.ts";
import { listed, say, tex } from "../../../report/phrase.ts";
import { stepOf } from "../../../report/report.ts";
import {
  choiceQuestion,
  cycleQuestion,
  heavyCycleQuestion,
  indexOptions,
  labelsOf,
  rowsNamed,
  yesOrNo,
} from "./choices.ts";
import { exhibitsOf, type Question, type Script, type Setting } from "./question.ts";
import { comparable } from "./reading.ts";
import { maxOrderWithPowers } from "./scheduling.ts";
import { stepQuestion, valueQuestion, vectorQuestion } from "./values.ts";

export async function* expressionScript(setting: Setting): Script {
  const { result, notation: n, wording } = setting;
  for (const step of result.steps) {
    const [operand = ""] = step.operands;
    if (step.operation === "star" || step.operation === "cycle") {
      const words = {
        id: `${step.id}-converges`,
        title: say`Decide`,
        prompt: say`Does the Kleene star of $${wording.symbol(operand, setting)}$ converge?`,
        hint: say`It does unless some cycle weighs ${n.isMax ? "more" : "less"} than $${n.isPlus ? 0 : 1}$.`,
      };
      yield yesOrNo(words, step.operation === "star");
    }
    yield step.operation === "cycle"
      ? heavyCycleQuestion(setting, operand, step.at ?? [])
      : stepQuestion(setting, step);
  }
}

const rowWords = (rows: number[]) => `${rows.length > 1 ? "rows" : "row"} ${listed(rows.map(String))}`;

function coverQuestion(setting: Setting, { covers, families }: SolvedEquation): Question {
  const uncovered = (columns: number[]) =>
    [...new Set(covers.flat())]
      .filter((row) => !columns.some((j) => covers[j - 1]?.includes(row)))
      .sort((a, b) => a - b);
  return choiceQuestion({
    id: "cover",
    exhibits: exhibitsOf(setting, "terms", "d"),
    title: say`A family of solutions`,
    prompt: say`Choose columns that between them reach $d_i$ in every row, with none to spare. Any such set will do.`,
    type: "set",
    options: indexOptions(covers.length, labelsOf(setting)),
    solution: families[0]?.fixed ?? [],
    hint: say`In each row $i$ of the terms, ring the entries that equal $d_i$. Every row needs a ring in a chosen column.`,
    object(columns) {
      const left = uncovered(columns);
      if (left.length > 0) return say`These columns leave ${rowWords(left)} uncovered.`;
      const hasSpare = columns.some((spare) => uncovered(columns.filter((j) => j !== spare)).length === 0);
      return hasSpare ? say`They cover every row, but one of them can be left out.` : undefined;
    },
  });
}

function solutionQuestion(setting: Setting, { x, families }: SolvedEquation): Question {
  const n = setting.notation;
  const fixed = families[0]?.fixed ?? [];
  const { zero } = neutralElements[n.semifield];
  const task = {
    id: "other",
    title: say`Another solution`,
    prompt: say`Give a solution other than the ${n.greatest} one.`,
    symbol: "x",
    value: x.map((value, j) => (fixed.includes(j + 1) ? value : zero)),
    hint: say`Keep the components of your cover, and ${n.isMax ? "lower" : "raise"} any other.`,
  };
  return vectorQuestion<EquationVerdict>(setting, task, ({ unmet, tight }) => {
    if (unmet.length > 0) return { note: say`With this $x$, $Ax$ differs from $d$ in ${rowWords(unmet)}.` };
    return tight.length === x.length ? { note: say`That is the ${n.greatest} solution again.` } : undefined;
  });
}

export async function* equationScript(setting: Setting): Script {
  const result = setting.result as EquationResult;
  for (const step of result.steps) {
    if (step.id !== "unmet" && step.id !== "cover") yield stepQuestion(setting, step);
  }
  const prompt = say`Does $Ax = d$ have a solution?`;
  const hint = say`If any vector solves it, the one that you found does: compare its product with $d$.`;
  yield yesOrNo({ id: "solvable", title: say`Decide`, prompt, hint }, result.status === "solved");
  if (result.status === "infeasible") {
    yield choiceQuestion({
      id: "unmet",
      exhibits: exhibitsOf(setting, "y", "d"),
      title: say`Prove it`,
      prompt: say`Choose every row in which the product misses $d$.`,
      type: "set",
      options: indexOptions(result.y.length, (setting.problem as EquationProblem).rowLabels),
      solution: result.unmet,
      hint: say`Compare the two vectors entry by entry. Rows that differ: ${result.unmet.length}.`,
    });
    return;
  }
  if (result.families[0]?.fixed.length) yield coverQuestion(setting, result);
  const unique = {
    id: "unique",
    title: say`Decide`,
    prompt: say`Is the solution unique?`,
    hint: say`A component outside your cover can move without changing any row.`,
  };
  yield yesOrNo(unique, result.unique);
  if (!result.unique) yield solutionQuestion(setting, result);
}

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

export async function* eigenScript(setting: Setting): Script {
  const { notation: n } = setting;
  const result = setting.result as EigenResult;
  const named = (id: string) => stepOf(result, id) as Step;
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
