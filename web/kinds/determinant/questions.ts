// The determinant as an exercise.
import type { DeterminantProblem, DeterminantResult } from "../../../wasm/api/kinds/determinant.ts";
import { separated } from "../../report/formulas.ts";
import { say } from "../../report/phrase.ts";
import { stepOf } from "../../report/report.ts";
import { yesOrNo } from "../../teach/exercise/questions/choices.ts";
import {
  exhibitsOf,
  type Questions,
  type Script,
  type Setting,
} from "../../teach/exercise/questions/question.ts";
import { stepQuestion, valueQuestion } from "../../teach/exercise/questions/values.ts";
import { det, productAlong } from "./steps.ts";

/** The 24 permutations of order 4 are too many to ask for. */
const mostAsked = 6;

async function* script(setting: Setting<DeterminantProblem, DeterminantResult>): Script {
  const { result, notation: n } = setting;
  const weights = result.listed.length <= mostAsked ? stepOf(result, "weights") : undefined;
  if (weights) {
    const products = result.listed.map((columns, m) => `{w_{${m + 1}} = ${productAlong(columns, n)}}`);
    yield stepQuestion(setting, weights, { formula: separated(products) });
  }
  const exhibits = exhibitsOf(setting, weights ? "weights" : "A");
  yield valueQuestion(setting, {
    id: "value",
    title: say`The determinant`,
    prompt: say`Find the ${n.greatest} weight of a permutation.`,
    exhibits,
    symbol: det,
    value: result.value,
    hint: result.crowded
      ? say`Try to give each row a column of its own without passing a $${n.zero}$.`
      : say`A best permutation takes column ${result.permutation[0] ?? 1} in row 1.`,
  });
  const hint = say`It is singular if the determinant is $${n.zero}$, or if two permutations reach it.`;
  yield yesOrNo(
    { id: "singular", title: say`Singular or not`, prompt: say`Is $A$ singular?`, exhibits, hint },
    result.singular,
  );
  const reduced = stepOf(result, "reduced");
  if (reduced) {
    yield stepQuestion(setting, reduced, {
      prompt: say`These potentials prove the value if no entry of $R$ beats $${n.one}$.`,
    });
  }
}

export const determinantQuestions: Questions<DeterminantProblem, DeterminantResult> = {
  script,
  methods: {
    weights: (n) =>
      say`${n.isPlus ? "Add" : "Multiply"} the entries that the permutation picks, one from each row.`,
    reduced: (n) =>
      n.isPlus
        ? say`From each entry take its row's $u_i$ and its column's $v_j$.`
        : say`Divide each entry by its row's $u_i$ and its column's $v_j$.`,
  },
  symbols: { value: det },
};
