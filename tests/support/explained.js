import assert from "node:assert/strict";
import { createEngine } from "../../wasm/api/engine.ts";
import { entryQuery } from "../../wasm/api/entry-query.ts";
import { asRows } from "../../wasm/api/explanation.ts";
import { inlineModule } from "../../wasm/api/inline-module.ts";

export const engine = await createEngine(await inlineModule());

/** Each entry of each step, worked out again from the step's operands alone, has the recorded value. */
export function assertExplained(problem, result, unexplained = ["components", "unmet", "cover"]) {
  let explained = 0;
  for (const step of result.steps.filter(({ operation }) => !unexplained.includes(operation))) {
    for (const [i, row] of asRows(step.value).entries()) {
      for (const [j, entry] of row.entries()) {
        if (entry === null) continue;
        const { value } = engine.explain(entryQuery({ problem, result }, step, i + 1, j + 1));
        assert.equal(value, entry, `${step.id} (${i + 1}, ${j + 1}) of ${JSON.stringify(result.given)}`);
        explained++;
      }
    }
  }
  const isBareValue = problem.problem === "expression" && result.steps.length === 0;
  assert.ok(explained > 0 || isBareValue, `Nothing to explain in ${JSON.stringify(result.given)}`);
}
