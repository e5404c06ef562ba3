// The paper's problems as exercises.

import type {
  Family,
  MaximumResult,
  PaperOperation,
  PaperProblem,
  PaperResult,
} from "../../../wasm/api/kinds/paper.ts";
import { minimizes } from "../../../wasm/api/kinds/paper.ts";
import type { Step, StepValue, Verdict } from "../../../wasm/api/results.ts";
import { type Notation, subscript } from "../../report/notation.ts";
import { say, tex } from "../../report/phrase.ts";
import { stepOf, valueNamed } from "../../report/report.ts";
import { evaluate } from "../../teach/exercise/engine.ts";
import {
  choiceQuestion,
  heavyCycleQuestion,
  indexOptions,
  labelsOf,
  rowsNamed,
  yesOrNo,
} from "../../teach/exercise/questions/choices.ts";
import { combine, invert } from "../../teach/exercise/questions/hints.ts";
import type { Objection, Questions } from "../../teach/exercise/questions/question.ts";
import {
  exhibitsOf,
  type Question,
  type Script,
  type Setting,
} from "../../teach/exercise/questions/question.ts";
import { sumSlips } from "../../teach/exercise/questions/slips.ts";
import { maxOrderWithPowers, stepQuestion, vectorQuestion } from "../../teach/exercise/questions/values.ts";
import { wordVerdict } from "./words/verdict.ts";

type PaperSetting = Setting<PaperProblem, PaperResult>;

function* stepsNamed(setting: Setting, ...ids: string[]): Generator<Question> {
  for (const step of setting.result.steps) {
    if (ids.includes(step.id)) yield stepQuestion(setting, step);
  }
}

const stepNamed = ({ result }: PaperSetting, id: string) => stepOf(result, id) as Step<PaperOperation>;

async function* constraints(setting: Setting): Script {
  const { result, notation: n } = setting;
  if (rowsNamed(setting, "C").length <= maxOrderWithPowers) {
    const powers = result.steps.map(({ id }) => id).filter((id) => id.startsWith("power-"));
    yield* stepsNamed(setting, ...powers, "trace");
  }
  const cycle = stepOf(result, "cycle")?.at;
  const hint = say`They can unless some cycle of $C$ weighs ${n.isMax ? "more" : "less"} than $${n.isPlus ? 0 : 1}$.
    The diagonal of $C^{m}$ holds the weights of cycles of $m$ arcs.`;
  yield yesOrNo(
    { id: "feasible", title: say`Decide`, prompt: say`Can the constraints be met?`, hint },
    !cycle,
  );
  if (cycle) yield heavyCycleQuestion(setting, "C", cycle);
  else yield* stepsNamed(setting, "star", "D", "E");
}

function rowOptions(setting: PaperSetting, count: number): string[] {
  const { problem, labels, rowLabels } = setting.problem;
  const sharesLabels = problem !== "general" && labels?.length === count;
  return indexOptions(count, rowLabels ?? (sharesLabels ? labels : undefined));
}

/** Asked whenever a 𝟘 raises the doubt, so that the question does not give its answer away. */
async function* boundedness(setting: PaperSetting): Script {
  const { problem, result, notation: n, wording } = setting;
  const gap = stepOf(result, "gap");
  const name = (gap ?? stepNamed(setting, "s")).operands[0] ?? "A";
  const [a, symbol] = [rowsNamed(setting, name), wording.symbol(name, setting)];
  const isZero = (entry: string | null | undefined) => n.isZero(entry ?? "");
  if (name === "A" && !a.flat().some(isZero)) return;
  const top = problem.problem !== "general" ? name : name === "A" ? "B" : "E";
  const counts = top === name ? [] : say`, in a column where $${top}$ is not all $${n.zero}$`;
  const hint = say`Look for an entry $${n.zero}$ in $${symbol}$${counts}. Its row stays put while the unknown of its
    column runs away.`;
  yield yesOrNo(
    { id: "bounded", title: say`Decide`, prompt: say`Does the objective have a limit?`, hint },
    !gap,
  );
  if (!gap) return;

  const rowsBehind = (k: number) => a.flatMap((row, i) => (isZero(row[k - 1]) ? [i + 1] : []));
  const [k] = (yield choiceQuestion({
    id: "runaway",
    exhibits: exhibitsOf(setting, name, top),
    title: say`Prove it`,
    prompt: say`Choose a column $k$ of $${symbol}$ whose unknown, growing alone, takes the objective past every bound.`,
    type: "one",
    symbol: "k",
    options: indexOptions(a[0]?.length ?? 0, labelsOf(setting)),
    solution: (gap.value as number[]).slice(1),
    hint,
    object([column = 1]) {
      if (rowsBehind(column).length === 0)
        return say`Every row follows unknown ${column}, so none is left behind.`;
      const isIdle = rowsNamed(setting, top).every((row) => isZero(row[column - 1]));
      return isIdle
        ? say`Column ${column} of $${top}$ is all $${n.zero}$, so this unknown adds nothing.`
        : undefined;
    },
  })).map(Number) as [number];
  yield choiceQuestion({
    id: "behind",
    exhibits: exhibitsOf(setting, name),
    title: say`The row left behind`,
    prompt: say`Choose a row $s$ that does not follow unknown ${k}.`,
    type: "one",
    symbol: "s",
    options: rowOptions(setting, a.length),
    solution: rowsBehind(k).slice(0, 1),
    hint: say`Look for $${n.zero}$ in column ${k} of $${symbol}$.`,
    object: ([s = 1]) =>
      rowsBehind(k).includes(s)
        ? undefined
        : say`Entry $(${s}, ${k})$ is not $${n.zero}$, so row ${s} follows.`,
  });
}

/** Any tied k, and then any s that goes with that k. */
async function* chooseFamily(setting: PaperSetting): AsyncGenerator<Question, Family, string[]> {
  const { engine, problem, notation: n, wording } = setting;
  const options = { steps: false, maxFamilies: Number.POSITIVE_INFINITY };
  const { families } = (await engine.call("solve", [problem, options])) as MaximumResult;
  const name = stepNamed(setting, "s").operands[0] ?? "A";
  const a = rowsNamed(setting, name);
  const asked = (id: string) => {
    const { title, formula } = wording.step(stepNamed(setting, id), setting);
    return { id, title, formula, symbol: id, type: "one" } as const;
  };
  const [k] = (yield choiceQuestion({
    ...asked("k"),
    exhibits: exhibitsOf(setting, "scores"),
    prompt: say`Which unknown leads? If several tie, any of them will do.`,
    options: indexOptions(a[0]?.length ?? 0, labelsOf(setting)),
    solution: [families[0]?.k ?? 1],
    hint: say`Look for a score that equals $\Delta$.`,
    object: ([column]) =>
      families.some(({ k }) => k === column) ? undefined : say`The score of that column is not $\Delta$.`,
  })).map(Number) as [number];
  const own = families.filter((family) => family.k === k);
  const weighted = stepNamed(setting, "s").operands.includes("p") ? say`, once it is weighted by $p$` : [];
  const [s] = (yield choiceQuestion({
    ...asked("s"),
    exhibits: exhibitsOf(setting, ...stepNamed(setting, "s").operands.slice(0, 2)),
    prompt: say`Which row is furthest behind in your column $k = ${k}$? If several tie, any of them will do.`,
    options: rowOptions(setting, a.length),
    solution: [own[0]?.s ?? 1],
    hint: say`Look down column ${k} of $${wording.symbol(name, setting)}$ for the ${n.isMax ? "least" : "greatest"}
      entry${weighted}.`,
    object([row]) {
      if (own.some(({ s }) => s === row)) return undefined;
      const other = families.find(({ s }) => s === row);
      return other ? say`That row goes with $k = ${other.k}$, but you chose $k = ${k}$.` : [];
    },
  })).map(Number);
  return own.find((family) => family.s === s) as Family;
}

/** The derivation as it would be with other values in some steps. */
function withSteps(
  setting: PaperSetting,
  changes: Record<string, Partial<Step<PaperOperation>>>,
): PaperSetting {
  const steps = setting.result.steps.map((step) => ({ ...step, ...changes[step.id] }));
  return { ...setting, result: { ...setting.result, steps } };
}

/** The value of such a step follows the student's choices, so the session's derivation cannot explain it. */
const ownStep = (setting: PaperSetting, id: string) => ({
  ...stepQuestion(setting, stepNamed(setting, id)),
  step: undefined,
});

function objectTo({ violations, optimal, value }: Verdict, n: Notation): Objection | undefined {
  const [broken] = violations;
  if (optimal) return undefined;
  if (!broken)
    return { note: say`At this $x$ the objective is $${n.value(value ?? "")}$, which is not the optimum.` };
  const { row, column, required } = broken;
  return {
    note: say`This $x$ is not feasible: $c${subscript(row, column)}$ and $x${subscript(column)}$ require
      $x${subscript(row)} ${n.isMax ? tex`\ge` : tex`\le`} ${n.value(required)}$.`,
    blames: violations.map(({ row }) => row),
  };
}

async function* member(setting: PaperSetting): Script {
  const { engine, problem, notation: n, result } = setting;
  yield ownStep(setting, "bounds");
  const hint = stepOf(result, "star")
    ? say`Take $u = \bar{u}$, and work out $x = C^{*}u$.`
    : say`Each unknown may stand at its bound.`;
  const task = {
    id: "x",
    exhibits: exhibitsOf(setting, "star", "bounds"),
    title: say`A solution`,
    prompt: say`Give an optimal $x$. Any one will do.`,
    symbol: "x",
    value: stepNamed(setting, "x").value,
    hint: stepOf(result, "u") ? say`${hint} Give a free one any value.` : hint,
  };
  const x = yield vectorQuestion(setting, task, (verdict) => objectTo(verdict, n));
  if (!stepOf(result, "y")) return;
  const { y } = await engine.call("check", [problem, x]);
  yield ownStep(withSteps(setting, { x: { value: x }, y: { value: y } }), "y");
}

async function* script(setting: PaperSetting): Script {
  const { problem, result } = setting;
  if ("C" in result.given) yield* constraints(setting);
  if (result.status === "infeasible" || problem.problem === "inequality") return;
  if (minimizes(problem)) {
    yield* member(setting);
    yield ownStep(setting, "delta");
    return;
  }
  yield* boundedness(setting);
  if (result.status === "unbounded") return;
  yield* stepsNamed(setting, "conjugate", "product", "delta", "scores");
  const { k, s, bounds, x } = yield* chooseFamily(setting);
  yield* member(withSteps(setting, { bounds: { value: bounds, at: [k, s] }, x: { value: x } }));
}

async function oneSolution({ engine, result }: PaperSetting): Promise<StepValue | undefined> {
  if (result.status === "optimal") return valueNamed(result, "x");
  if (result.status !== "solved") return undefined;
  return (
    await evaluate(engine, result.semifield, `star ones(${result.star.length})`, { star: result.star })
  ).flat();
}

export const paperQuestions: Questions<PaperProblem, PaperResult> = {
  script,
  methods: {
    scores: () => say`Each score needs one column only: compare its two extremes.`,
    bounds: (n) =>
      say`Only row $s$ matters: ${invert(n)} its entries, and ${combine(n)} $p_s$ if there are weights. For $${n.zero}$, write “free”.`,
  },
  slips: { scores: sumSlips, spread: sumSlips },
  anySolution: {
    one: oneSolution,
    object({ problem, notation }, verdict, x) {
      if (verdict.feasible && (verdict.optimal || verdict.delta === null)) return undefined;
      const { headline, details } = wordVerdict({
        problem,
        notation,
        verdict,
        x,
        family: undefined,
        past: [],
      });
      return {
        note: say`${headline}. ${details[0] ?? []}`,
        blames: verdict.violations.map(({ row }) => row),
      };
    },
  },
};
