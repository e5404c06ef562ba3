import assert from "node:assert/strict";
import { test } from "node:test";
import { workedVariants } from "../../../web/app/exercises/worked.ts";
import { keyLatex, worksheetLatex } from "../../../web/app/exercises/worksheet-latex.ts";
import { codeOf } from "../../../web/teach/exercise/generator/order.ts";
import { topics } from "../../support/examples.js";
import { engine } from "../../support/exercises.js";
import { compileLatex } from "../../support/latex.js";

const orders = topics.flatMap((topic) =>
  topic.outcomes.map((outcome) => ({
    topic,
    outcome,
    size: outcome === "plain" ? 5 : 3,
    difficulty: "hard",
    seed: 1,
  })),
);
const variants = (await Promise.all(orders.map((order) => workedVariants(engine, order, 1)))).flat();

test("a worksheet of every topic compiles, and gives away no answer", () => {
  const source = worksheetLatex(variants);
  assert.equal(compileLatex(source).text.match(/Variant \d+\./g).length, variants.length);
  assert.doesNotMatch(
    source.split("begin{document}")[1],
    /\\framed|\\shaded|\\step|No solution|No optimum|1\.star/,
  );
});

test("its key compiles, with each variant's code and every step", () => {
  const source = keyLatex(variants);
  const keys = compileLatex(source).text.split("Key to variant").slice(1);
  assert.equal(keys.length, variants.length);
  for (const [index, { order, result }] of variants.entries()) {
    assert.ok(keys[index].includes(codeOf(order)), codeOf(order));
    assert.match(keys[index], new RegExp(`^\\s*${result.steps.length}\\. [A-Z]`, "m"));
  }
});
