import assert from "node:assert/strict";
import { createEngine } from "../../wasm/api/engine.ts";
import { asRows, entryQuery } from "../../wasm/api/explanation.ts";
import { inlineModule } from "../../wasm/api/inline-module.ts";

export const engine = await createEngine(await inlineModule());

const listsOfIndices = ["components", "unmet", "cover"];

/** Each entry of each step, worked out again from the step's operands alone, has the recorded value. */
export function assertExplained(result) {
  for (const step of result.steps.filter(({ operation }) => !listsOfIndices.includes(operation))) {
    for (const [i, row] of asRows(step.value).entries()) {
      for (const [j, entry] of row.entries()) {
        if (entry === null) continue;
        const { value } = engine.explain(entryQuery(result, step, i + 1, j + 1));
        assert.equal(value, entry, `${step.id} (${i + 1}, ${j + 1}) of ${JSON.stringify(result.given)}`);
      }
    }
  }
}
