import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { readProblem } from "../../../../web/formats/problem/read-problem.ts";
import { writeTextForm } from "../../../../web/formats/problem/text-form.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { katexOptions } from "../../../../web/report/katex-options.ts";
import { plainText } from "../../../../web/report/plain.ts";
import { exampleNamed } from "../../../support/examples.js";
import { begin, skipTo, submit } from "../../../support/exercises.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { isomorphisms } from "../../../support/spreads.js";
import { inSemifield, randomProblem } from "./support.js";

const solve = (parts) => engine.solve({ problem: "minimize", ...parts });
const reportOf = (problem, display) => reportOn(problem, engine.solve(problem), display);
const random = seeded(3);
const problems = times(48, (round) =>
  inSemifield(Object.keys(isomorphisms)[round % 4], randomProblem(random, 3)),
);

test("the paper's project has the least flow time 4, and G = C*", async () => {
  const problem = exampleNamed("flow-time");
  const { delta, generators, lower, upper, x, y } = engine.solve(problem);
  assert.deepEqual(generators, engine.solve({ problem: "inequality", C: problem.C }).star);
  assert.deepEqual([delta, lower, upper, x, y].map(String), ["4", "0,0,0", "4,5,3", "1,2,0", "5,4,3"]);
  assert.equal(plainText((await reportOf(problem)).headline), "The longest flow time can be as short as 4");
});

test("the depot may stand anywhere on a segment", () => {
  const { delta, least, upper } = engine.solve(exampleNamed("depot"));
  assert.deepEqual([delta, least, upper].map(String), ["6", "6,1", "6,7"]);
});

test("the ranking keeps its cube root exact", async () => {
  const problem = exampleNamed("ranking");
  const result = engine.solve(problem);
  assert.deepEqual([result.delta, result.decimals[result.delta]], ["3^(1/3)", "1.44224957"]);
  assert.deepEqual([result.basis, result.ranking], [[1, 2], { order: [1, 2, 3, 4], undecided: [] }]);
  assertExplained(problem, result);
  assert.match(
    plainText((await reportOf(problem)).answer[0].text),
    /Coast > City > Village > Suburb\. No other/,
  );
  assert.equal(
    engine.check(
      problem,
      result.x.map((x) => result.decimals[x] ?? x),
    ).optimal,
    false,
  );
});

test("a ranking says which pairs the comparisons leave open", () => {
  const A = [
    [1, 4, 1],
    [1, 1, 1],
    [1, 1, 1],
  ];
  // x₁ = 2x₂, and x₃ may lie anywhere between them.
  assert.deepEqual(solve({ semifield: "max-times", A }).ranking, { order: [1, 3, 2], undecided: [] });
  const loose = A.with(2, [0, 0, 1]);
  assert.notDeepEqual(solve({ semifield: "max-times", A: loose }).ranking.undecided, []);
});

test("no upper bound may be empty or infinite", () => {
  const A = [
    [0, null],
    [null, 0],
  ];
  for (const h of [[null, 3], ["inf", 3], [Infinity, 3], new Float64Array([Infinity, 3])]) {
    assert.deepEqual(solve({ A, h }).upper, [null, "3"]);
  }
  assert.deepEqual(solve({ semifield: "min-plus", A, h: ["-inf", 3] }).upper, [null, "3"]);
});

test("bad input is refused at its place", () => {
  const A = [[1]];
  for (const [parts, code, where] of [
    [{ A: [[1, 2]] }, "shape-mismatch", { field: "A" }],
    [{ A, C: [[1, 2]] }, "shape-mismatch", { field: "C" }],
    ...["p", "q", "g", "h"].map((field) => [{ A, [field]: [1, 2] }, "shape-mismatch", { field }]),
    [{ A, h: ["soon"] }, "not-a-number", { field: "h", row: 1 }],
    [{ A, r: [1, 2] }, "not-a-number", { field: "r" }],
    [{ A, r: -1, semifield: "max-times" }, "not-in-semifield", { field: "r" }],
  ]) {
    assert.throws(() => solve(parts), { code, where });
  }
  const problem = { problem: "minimize", A };
  assert.throws(() => engine.check(problem, [1, 2]), { code: "shape-mismatch", where: { field: "x" } });
  assert.throws(() => engine.check(problem, [null]), { code: "zero-entry", where: { field: "x", row: 1 } });
});

test("the text form holds every part, and bounds imply the kind", async () => {
  for (const problem of problems) {
    assert.deepEqual(engine.solve(await readProblem(writeTextForm(problem))), engine.solve(problem));
  }
  assert.equal(engine.solve(await readProblem("A = [1]\nr = −7/3\ng = [0]")).given.r[0][0], "-7/3");
});

test("g, h and r are still free names for a lone matrix or a constant", async () => {
  const expected = await readProblem("[3 1; 1 3]");
  for (const text of ["g = [3 1; 1 3]", "h = [3 1; 1 3]", "r = [3 1; 1 3]", "r = 3\nA = [r 1; 1 r]"]) {
    assert.deepEqual(await readProblem(text), expected, text);
  }
});

test("every outcome is worded in well-formed TeX, in both notations", async () => {
  const formulasIn = (value) =>
    Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, item]) =>
      ["tex", "formula", "symbol"].includes(key) && item ? [item] : formulasIn(item),
    );
  const formulas = new Set();
  for (const problem of problems) {
    for (const notation of ["tropical", "ordinary"]) {
      for (const source of formulasIn(await reportOf(problem, { notation, zero: "value" })))
        formulas.add(source);
    }
  }
  assert.ok(formulas.size > 200);
  for (const source of formulas) {
    katex.renderToString(source, { ...katexOptions(), throwOnError: true });
    assert.doesNotMatch(source, /undefined|NaN|\[object/);
  }
});

test("a large problem has its whole answer, and a shorter derivation", async () => {
  const A = times(60, (i) => times(60, (j) => (j === (i + 1) % 60 ? i : null)));
  const problem = { problem: "minimize", A, g: times(60, () => 0) };
  const result = engine.solve(problem);
  assert.deepEqual([result.delta, result.generators.length], ["29.5", 60]);
  assert.ok(engine.check(problem, result.x).optimal);
  assert.match(
    plainText((await reportOf(problem)).omission),
    /the intermediate matrices and the star that gives G/,
  );
});

test("an exercise accepts its own answers, and any optimal x but no other", async () => {
  for (const problem of [exampleNamed("ranking"), ...problems.slice(0, 24)]) {
    const attempt = await begin(problem);
    while (!attempt.isFinished) {
      const { id, solution } = attempt.current.question;
      await attempt.hint();
      assert.equal(
        (await submit(attempt, solution)).progress.status,
        "right",
        `${id} of ${JSON.stringify(problem)}`,
      );
    }
  }
  const attempt = await skipTo(await begin(exampleNamed("flow-time")), "x");
  const { marking } = await submit(attempt, "5 6 4");
  assert.equal(plainText(marking.notes[0]), "Not feasible: the objective is 4. x₂ is above its bound h₂.");
  assert.equal((await submit(attempt, "3 4 2")).progress.status, "right");
});
