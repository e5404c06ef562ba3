// Ax = d as an exercise.
import type {
  EquationProblem,
  EquationResult,
  EquationVerdict,
  SolvedEquation,
} from "../../../wasm/api/kinds/equation.ts";
import { neutralElements } from "../../report/notation.ts";
import { listed, say } from "../../report/phrase.ts";
import { valueNamed } from "../../report/report.ts";
import { choiceQuestion, indexOptions, labelsOf, yesOrNo } from "../../teach/exercise/questions/choices.ts";
import type { Question, Questions, Script, Setting } from "../../teach/exercise/questions/question.ts";
import { exhibitsOf } from "../../teach/exercise/questions/question.ts";
import { stepQuestion, vectorQuestion } from "../../teach/exercise/questions/values.ts";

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

async function* script(setting: Setting<EquationProblem, EquationResult>): Script {
  const { problem, result } = setting;
  for (const step of result.steps) {
    if (step.id === "unmet" || step.id === "cover") break;
    yield stepQuestion(setting, step);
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
      options: indexOptions(result.y.length, problem.rowLabels),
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

export const equationQuestions: Questions<EquationProblem, EquationResult> = {
  script,
  anySolution: {
    one: ({ result }) => (result.status === "solved" ? valueNamed(result, "x") : undefined),
    object({ notation }, { feasible, y, unmet }: EquationVerdict) {
      if (feasible) return undefined;
      return {
        note: say`Here $Ax = ${notation.vector(y)}$. The rows that differ from $d$: ${listed(unmet.map(String))}.`,
      };
    },
  },
};
