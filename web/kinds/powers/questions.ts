// The period of the powers as an exercise.
import type { PowersProblem, PowersResult } from "../../../wasm/api/kinds/powers.ts";
import { say, tex } from "../../report/phrase.ts";
import { yesOrNo } from "../../teach/exercise/questions/choices.ts";
import {
  exhibitsOf,
  type Questions,
  type Script,
  type Setting,
} from "../../teach/exercise/questions/question.ts";
import { stepQuestion, valueQuestion } from "../../teach/exercise/questions/values.ts";
import { repeatTex } from "./steps.ts";

async function* script(setting: Setting<PowersProblem, PowersResult>): Script {
  const { result, notation: n } = setting;
  const exhibits = exhibitsOf(setting, "A");
  yield valueQuestion(setting, {
    id: "radius",
    title: say`Growth rate`,
    prompt: say`Find the ${n.greatest} mean weight of a cycle.`,
    exhibits,
    symbol: tex`\lambda`,
    value: result.radius,
    hint: say`Entry $(i, j)$ is an arc from $j$ to $i$. Try the loops, then the cycles of two arcs, and so on.`,
  });
  if (result.components.length > 1) {
    const prompt = say`Do all strongly connected components that have a cycle grow at this rate?`;
    const hint = say`Find the best cycle of each component by itself.`;
    yield yesOrNo(
      { id: "one-rate", title: say`One rate or several`, prompt, exhibits, hint },
      result.cyclicity !== null,
    );
  }
  if (result.cyclicity === null || result.transient === null) return;
  const sigma = String(result.cyclicity);
  yield valueQuestion(setting, {
    id: "cyclicity",
    title: say`Cyclicity`,
    prompt: say`With what period do the powers repeat in the end?`,
    exhibits,
    symbol: tex`\sigma`,
    value: sigma,
    hint: say`Keep only the cycles with the mean $\lambda$. In each connected part take the greatest common divisor of their
      lengths, and then the least common multiple of those.`,
  });
  const powers = result.steps.filter(({ operation }) => operation === "product");
  for (const step of powers) yield stepQuestion(setting, step);
  const hasCycle = result.criticalCycle.length > 0;
  yield valueQuestion(setting, {
    id: "transient",
    title: say`Transient`,
    prompt: hasCycle
      ? say`Find the least $k \ge 0$ with $${repeatTex(sigma, n)}$.`
      : say`Which is the first power that holds only $${n.zero}$?`,
    exhibits: exhibitsOf(setting, "A", ...powers.map(({ id }) => id)),
    symbol: "T",
    value: result.transient,
    hint: say`Compare each power with the one that is ${sigma} later. $A^{0}$ is the identity.`,
  });
}

export const powersQuestions: Questions<PowersProblem, PowersResult> = {
  script,
  symbols: { radius: tex`\lambda`, cyclicity: tex`\sigma`, transient: "T" },
};
