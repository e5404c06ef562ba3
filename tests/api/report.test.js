// The wording of every example, in every notation.

import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { createEngine } from "../../wasm/api/engine.ts";
import { entryQuery } from "../../wasm/api/entry-query.ts";
import { inlineModule } from "../../wasm/api/inline-module.ts";
import { reportOn } from "../../web/kinds/catalogue.ts";
import { unexplainedOperations } from "../../web/kinds/paper/words/steps.ts";
import { workings } from "../../web/report/entry.ts";
import { Notation } from "../../web/report/notation.ts";
import { plainText, texToPlain } from "../../web/report/plain.ts";
import { exampleNamed, examples } from "../support/examples.js";
import { seeded, times } from "../support/random.js";
import { isomorphisms, problemIn, randomProblem } from "../support/spreads.js";

const engine = await createEngine(await inlineModule());
const displays = [
  { notation: "tropical", zero: "value" },
  { notation: "ordinary", zero: "symbol" },
];

function formulasIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    ["tex", "formula", "symbol", "conclusion"].includes(key) && item ? [item] : formulasIn(item),
  );
}

const random = seeded(5);
const randomProblems = times(60, (round) => {
  const problem = problemIn(Object.keys(isomorphisms)[round % 4], randomProblem(random, 3));
  return problem.problem !== "general" && round % 5 === 0 ? { ...problem, sense: "min" } : problem;
});
const problems = [...examples.map(({ problem }) => problem), ...randomProblems];

test("every formula is well-formed TeX", async () => {
  const formulas = new Set();
  for (const problem of problems) {
    for (const display of displays) {
      for (const source of formulasIn(await reportOn(problem, engine.solve(problem), display)))
        formulas.add(source);
    }
  }
  assert.ok(formulas.size > 300);
  for (const source of formulas) {
    katex.renderToString(source, { macros: { "\\zero": "0", "\\one": "1" } });
    assert.doesNotMatch(source, /undefined|NaN|\[object/);
  }
});

test("every entry's explanation arrives at the entry", async () => {
  let explained = 0;
  const operations = new Set();
  for (const problem of problems.filter(({ problem }) => /spread|general|inequality/.test(problem))) {
    const result = engine.solve(problem);
    for (const { step, figure } of (await reportOn(problem, result)).steps) {
      if (!figure || unexplainedOperations.includes(step.operation)) continue;
      for (const [i, row] of figure.rows.entries()) {
        for (const [j, value] of row.entries()) {
          if (value === null) continue;
          assert.equal(
            engine.explain(entryQuery({ problem, result }, step, i + 1, j + 1)).value,
            value,
            step.id,
          );
          explained++;
          operations.add(step.operation);
        }
      }
    }
  }
  assert.ok(explained > 1000);
  // The count alone would let products make up for an operation that is never reached.
  assert.equal(
    [...operations].sort().join(" "),
    "bounds conjugate copy cycle norm product residual scores spread star trace within",
  );
});

test("entry (1, 3) of the first example's product is worked out in ordinary notation", () => {
  const problem = exampleNamed("paper-1");
  const result = engine.solve(problem);
  const step = result.steps.find(({ id }) => id === "product");
  const lines = workings(
    engine.explain(entryQuery({ problem, result }, step, 1, 3)),
    new Notation("max-plus", displays[1]),
  );
  assert.deepEqual(
    lines.map((line) => texToPlain(line).replaceAll(" ", "")),
    ["max(4+0,1−1,1−3)", "4"],
  );
});

test("headlines speak in ordinary terms in every semifield", async () => {
  const headline = async (id) =>
    plainText((await reportOn(exampleNamed(id), engine.solve(exampleNamed(id)))).headline);
  assert.equal(await headline("paper-1"), "Finish times can be spread by at most 4");
  assert.equal(await headline("least-spread"), "Finish times can be brought within 1 of each other");
  assert.equal(await headline("min-plus"), "The smallest yᵢ minus the largest can be as low as −6");
  assert.equal(await headline("max-times"), "The largest xᵢ divided by the smallest can be as high as 4");
  assert.equal(await headline("min-times"), "The smallest yᵢ divided by the largest can be as low as 0.125");
});
