// What a newcomer is told: each kind's question, each example's story, a cell's meaning and a citation's statement.
import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { createEngine } from "../../wasm/api/engine.ts";
import { inlineModule } from "../../wasm/api/inline-module.ts";
import { reportOn } from "../../web/kinds/catalogue.ts";
import { kinds } from "../../web/kinds/index.ts";
import { katexOptions } from "../../web/report/katex-options.ts";
import { Notation } from "../../web/report/notation.ts";
import { examples } from "../support/examples.js";

const engine = await createEngine(await inlineModule());
const guides = Object.fromEntries(
  await Promise.all(Object.entries(kinds).map(async ([name, kind]) => [name, await kind.guide()])),
);

test("every kind has a short question of its own, and one line of explanation", () => {
  for (const [name, { question, explanation }] of Object.entries(guides)) {
    assert.match(question, /^[A-Z][\w ,’'-]{10,43}\?$/, name);
    assert.match(explanation, /^[A-Z].{20,110}\.$/, name);
  }
  assert.equal(
    new Set(Object.values(guides).map(({ question }) => question)).size,
    Object.keys(kinds).length,
  );
});

test("every example has a story of two sentences", () => {
  for (const { id, story } of examples) assert.equal(story.split(/(?<=[.?]) (?=[A-Z])/).length, 2, id);
});

test("every result that a step cites has a statement", async () => {
  for (const { id, problem } of examples) {
    const { steps } = await reportOn(problem, engine.solve(problem));
    for (const { basis } of steps.filter((step) => step.basis)) {
      assert.ok(guides[problem.problem].statements?.[basis], `${id} cites ${basis}`);
    }
  }
});

test("every statement can be typeset", () => {
  const blocks = Object.values(guides).flatMap(({ statements = {} }) =>
    Object.values(statements).flatMap(({ text }) => text),
  );
  const formulas = blocks.flatMap((block) => block.text ?? [block]).filter((inline) => inline.tex);
  assert.ok(formulas.length > 20);
  for (const { tex } of formulas) katex.renderToString(tex, { ...katexOptions(), throwOnError: true });
});

for (const [kind, semifield, field, row, column, entry, expected] of [
  ["finish-spread", "max-plus", "A", 3, 2, "1", "Activity 3 finishes at least 1 after activity 2 starts."],
  ["finish-spread", "max-plus", "A", 1, 1, "4", "Activity 1 finishes at least 4 after it starts."],
  ["finish-spread", "max-plus", "A", 2, 3, "0", "Activity 2 finishes no earlier than activity 3 starts."],
  ["finish-spread", "min-plus", "A", 1, 2, "4", "Activity 1 finishes at most 4 after activity 2 starts."],
  ["finish-spread", "min-times", "A", 1, 2, "3", "Output 1 is at most 3 times input 2."],
  ["start-spread", "max-plus", "C", 1, 2, "−2", "Activity 1 starts at most 2 before activity 2 starts."],
  ["start-spread", "min-plus", "C", 1, 2, "−2", "Activity 1 starts at least 2 before activity 2 starts."],
  ["start-spread", "max-plus", "C", 3, 2, undefined, "Activity 2 sets no direct limit on activity 3."],
  ["start-spread", "max-times", "C", 1, 2, "1/2", "Quantity 1 is at least 1/2 times quantity 2."],
  ["general", "max-plus", "B", 2, 1, "3", "Row 2 of Bx is at least unknown 1 plus 3."],
  ["equation", "max-plus", "d", 2, 1, "8", "Order 2 must be ready at exactly 8."],
  ["eigen", "max-plus", "A", 1, 2, "5", "Node 1 begins each round at least 5 after node 2’s last one."],
]) {
  test(`${field} of ${kind} in ${semifield}: ${expected}`, () => {
    const cell = { problem: { problem: kind }, notation: new Notation(semifield), field, row, column, entry };
    assert.equal(guides[kind].meaning(cell), expected);
  });
}
