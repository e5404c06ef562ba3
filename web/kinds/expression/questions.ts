// A calculator line as an exercise.

import type { ExpressionProblem, ExpressionResult } from "../../../wasm/api/kinds/expression.ts";
import { say } from "../../report/phrase.ts";
import { heavyCycleQuestion, yesOrNo } from "../../teach/exercise/questions/choices.ts";
import type { Questions, Script, Setting } from "../../teach/exercise/questions/question.ts";
import { stepQuestion } from "../../teach/exercise/questions/values.ts";

async function* script(setting: Setting<ExpressionProblem, ExpressionResult>): Script {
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

export const expressionQuestions: Questions<ExpressionProblem, ExpressionResult> = { script };
