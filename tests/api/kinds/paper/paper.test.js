import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver } from "../../../../web/index.ts";
import { paperExamples, show } from "../../../support/paper.js";

const solver = await createSolver();

for (const [index, { problem, steps, pairs, leastSpread }] of paperExamples.entries()) {
  test(`Example ${index + 1} gives every value of the paper, in order`, () => {
    const result = solver.solve(problem);
    assert.deepEqual(
      result.steps.map(({ id, value }) => [id, show(value)]),
      Object.entries(steps),
    );
    assert.equal(result.delta, steps.delta);
    assert.equal(result.exact, true);
    assert.equal(result.familyCount, pairs.length);
    assert.deepEqual(
      result.families.map(({ k, s, bounds, x, y }) => [k, s, show(bounds), show(x), show(y)]),
      pairs.map((pair) => [...pair, steps.bounds, steps.x, steps.y ?? steps.x]),
    );
    assert.equal(solver.solve({ ...problem, sense: "min" }).delta, leastSpread);
  });
}
