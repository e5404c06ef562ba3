import assert from "node:assert/strict";
import { test } from "node:test";
import { entryQuery } from "../../../../wasm/api/entry-query.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { workings } from "../../../../web/report/entry.ts";
import { Notation } from "../../../../web/report/notation.ts";
import { plainText, texToPlain } from "../../../../web/report/plain.ts";
import { exampleNamed } from "../../../support/examples.js";
import { engine } from "../../../support/explained.js";

const report = (problem, display) => reportOn(problem, engine.solve(problem), display);
function worked(problem, id, row = 1, column = 1) {
  const result = engine.solve(problem);
  const step = result.steps.find((each) => each.id === id);
  const explanation = engine.explain(entryQuery({ problem, result }, step, row, column));
  return workings(explanation, new Notation(problem.semifield)).map(texToPlain);
}

test("an irrational value is a root, and its decimal is marked as rounded", async () => {
  assert.equal(
    plainText((await report(exampleNamed("eigen-root"))).headline),
    "The spectral radius is ρ = √6 ≈ 2.449489743",
  );
});

test("a mean is worked out as a quotient or a root", () => {
  assert.deepEqual(worked(exampleNamed("eigen"), "mean-1").slice(1), ["(7 + 3)/2", "5"]);
  assert.equal(worked(exampleNamed("eigen"), "radius")[1], "max(4, 10/2, 14/3)");
  assert.deepEqual(worked(exampleNamed("eigen-root"), "mean-1").slice(1), ["(2 · 3)^(1/2)", "√6"]);
});
