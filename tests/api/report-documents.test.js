import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { writeText } from "../../web/export/text.ts";
import { reportOn } from "../../web/kinds/catalogue.ts";
import { plainText } from "../../web/report/plain.ts";
import { examples } from "../support/examples.js";
import { engine } from "../support/explained.js";
import { seeded, times } from "../support/random.js";
import { mapEntries, rationalSemifields } from "../support/rational-semifields.js";

const report = (problem, display) => reportOn(problem, engine.solve(problem), display);
const calculation = (expression, variables) => ({ problem: "expression", expression, variables });
/** Every piece of TeX anywhere in a report. */
function texIn(value, key) {
  if (typeof value === "string")
    return ["tex", "formula", "conclusion", "symbol"].includes(key) ? [value] : [];
  return typeof value === "object" && value
    ? Object.entries(value).flatMap(([name, each]) => texIn(each, name))
    : [];
}

function randomProblems(field, random) {
  const matrix = (rows, cols, zeros) =>
    mapEntries(field.randomMatrix(random, rows, cols, zeros), field.write);
  const n = random.between(1, 4);
  const variables = { A: matrix(n, n, 0.3), R: matrix(n, n, 0), x: matrix(n, 1, 0).flat(), α_1: 2 };
  const lines = [
    "x^- A^5 x + Tr(A) tr(A^0)",
    "(A^T)^+ + I",
    "R \\ (α_1^-2 A^1)",
    "[2 ε; 1 3]^*^* ones(2)",
    "(1/3)^(2/3)",
    `${"‖R x‖ + ".repeat(6)}𝟘`,
  ];
  return [
    { problem: "eigen", A: matrix(n, n, 0.6) },
    { problem: "equation", A: matrix(random.between(1, 3), n, 0.4), d: [] },
    ...lines.map((line) => calculation(line, variables)),
  ].map((problem) => ({
    ...problem,
    semifield: field.name,
    ...(problem.d && { d: matrix(problem.A.length, 1, 0.2).flat() }),
  }));
}

test("every formula of every report is valid TeX, in both notations", async () => {
  const random = seeded(2);
  const problems = rationalSemifields.flatMap((field) =>
    times(8, () => randomProblems(field, random)).flat(),
  );
  const formulas = new Set();
  for (const problem of [...problems, ...examples.map(({ problem }) => problem)]) {
    for (const notation of ["tropical", "ordinary"]) {
      const whole = await report(problem, { notation, zero: "value" });
      assert.doesNotMatch(writeText(whole), /undefined|NaN|step-|literal-|\[object/);
      for (const formula of texIn(whole)) formulas.add(formula);
    }
  }
  assert.ok(formulas.size > 300);
  for (const formula of formulas)
    katex.__parse(formula, { macros: { "\\zero": "0", "\\one": "1" }, strict: "error" });
});

test("a large problem says in words what it leaves out", async () => {
  const A = times(41, (i) => times(41, (j) => (i + j) % 3));
  const caveat = async (problem) => plainText((await report(problem)).omission);
  assert.match(await caveat(calculation("A^5", { A })), /leaves out the matrices on the way\./);
  assert.match(await caveat({ problem: "eigen", A }), /the powers of A and the stars/);
});
