// What the API accepts, and how it refuses the rest.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver, readProblem, TropicalError } from "../../web/index.ts";
import { paperExamples } from "../support/paper.js";

const solver = await createSolver();
const spread = (A, rest) => ({ problem: "finish-spread", A, ...rest });
const general = (rest) => ({ problem: "general", A: [[1, 2]], B: [[0, 1]], ...rest });

const refusals = [
  [spread([[1, 2], [3]]), "ragged-matrix", { field: "A", row: 2 }, /1 entry, but row 1 has 2/],
  [spread([[1, "x"]]), "not-a-number", { field: "A", row: 1, column: 2 }, /A, row 1, column 2: “x”/],
  [spread([[Number.NaN]]), "not-a-number", { field: "A", row: 1, column: 1 }, /NaN/],
  [spread([["1/0"]]), "not-a-number", { field: "A", row: 1, column: 1 }, /divides by zero/],
  [spread([[true]]), "not-a-number", { field: "A", row: 1, column: 1 }, /true/],
  [spread([["1e999999999"]]), "number-too-large", { field: "A", row: 1, column: 1 }, /exponent/],
  [spread([[Infinity]]), "not-in-semifield", { field: "A", row: 1, column: 1 }, /its zero 𝟘 is -inf/],
  [
    spread([[-1]], { semifield: "max-times" }),
    "not-in-semifield",
    { field: "A", row: 1, column: 1 },
    /positive/,
  ],
  [spread([[1], [null]]), "zero-row", { field: "A", row: 2 }, /every entry is 𝟘/],
  [spread([]), "empty-matrix", { field: "A" }, /no entries/],
  [spread([1, 2]), "wrong-type", { field: "A", row: 1 }, /a row is a list/],
  [spread([[1, 2]], { C: [[0]] }), "shape-mismatch", { field: "C" }, /C is 1 × 1 and A is 1 × 2/],
  [{ problem: "inequality", C: [[0, 0]] }, "shape-mismatch", { field: "C" }, /square/],
  [general({ p: [null] }), "zero-entry", { field: "p", row: 1 }, /p, entry 1/],
  [general({ q: ["-inf"] }), "zero-entry", { field: "q", row: 1 }, /q, entry 1/],
  [general({ p: [0, 0] }), "shape-mismatch", { field: "p" }, /needs 1 entry/],
  [general({ B: [[null, null]] }), "zero-matrix", { field: "B" }, /nothing to maximize/],
  [general({ B: undefined }), "missing-field", { field: "B" }, /needs B/],
  [spread([[1]], { c: [[0]] }), "unknown-field", { field: "c" }, /Did you mean “C”/],
  [spread([[1]], { semifeld: "min-plus" }), "unknown-field", { field: "semifeld" }, /“semifield”/],
  [spread([[1]], { semifield: "maxplus" }), "unknown-value", { field: "semifield" }, /“max-plus”\?/],
  [{ problem: "finish_spread" }, "unknown-value", { field: "problem" }, /“finish-spread”\?/],
  [spread([[1]], { version: 2 }), "newer-version", { field: "version" }, /version 2/],
  [null, "wrong-type", {}, /A problem is an object/],
];

for (const [problem, code, where, message] of refusals) {
  test(`${JSON.stringify(problem)} is refused as ${code}, and the solver works on`, () => {
    assert.throws(() => solver.solve(problem), TropicalError);
    assert.throws(() => solver.solve(problem), { code, where, message });
    assert.equal(solver.solve(paperExamples[0].problem).delta, "4");
  });
}

test("every spelling of a scalar is exact", () => {
  const delta = (entry) => solver.solve(spread([[entry], [0]])).delta;
  assert.deepEqual(
    [0.1, "0.10", "-14/6", "1e3", "010", 0.1 + 0.2, 1e21, "123456789012345678901234567890"].map(delta),
    [
      "0.1",
      "0.1",
      "7/3",
      "1000",
      "10",
      "0.30000000000000004",
      "1000000000000000000000",
      "123456789012345678901234567890",
    ],
  );
  const star = (zero) =>
    solver.solve({
      problem: "inequality",
      C: [
        [zero, zero],
        [1, zero],
      ],
    }).star;
  for (const zero of [null, "-inf", -Infinity])
    assert.deepEqual(star(zero), [
      ["0", "-inf"],
      ["1", "0"],
    ]);
});

test("a cycle that weighs exactly nothing is feasible", () => {
  const status = (a, b, c) =>
    solver.solve({
      problem: "inequality",
      C: [
        [null, null, c],
        [a, null, null],
        [null, b, null],
      ],
    }).status;
  assert.equal(status(-0.1, -0.7, 0.8), "solved");
  assert.equal(status("1/3", "1/3", "-2/3"), "solved");
  assert.equal(status("1/3", "1/3", "-0.6666666666666666666666"), "infeasible");
});

test("families are counted in full and listed on demand", () => {
  const constant = spread(Array.from({ length: 15 }, () => Array(10).fill(7)));
  const pairs = (options) => solver.solve(constant, options).families.map(({ k, s }) => [k, s]);
  assert.equal(solver.solve(constant).familyCount, 150);
  assert.equal(pairs().length, 100);
  assert.deepEqual(pairs({ firstFamily: 15, maxFamilies: 2 }), [
    [1, 15],
    [2, 1],
  ]);
  assert.deepEqual(pairs({ firstFamily: 151 }), []);
  assert.deepEqual(solver.solve(constant, { steps: false }).steps, []);
  assert.throws(() => pairs({ firstFamily: 0 }), { code: "unknown-value" });
});

test("a large problem gets a shorter derivation that says what it left out", () => {
  const result = solver.solve(
    spread(Array.from({ length: 50 }, (_, i) => Array.from({ length: 50 }, (_, j) => i * j))),
  );
  assert.equal(result.delta, "2401");
  assert.deepEqual(result.omitted, ["conjugate", "product"]);
});

test("each repair removes its proof", () => {
  const C = [
    [null, null, -4],
    [2, null, null],
    [null, 3, null],
  ];
  const chain = [
    [null, null],
    [2, null],
  ];
  for (const matrix of [C, chain]) {
    const { repairs } = solver.solve({ problem: "start-spread", C: matrix });
    assert.ok(repairs.length > 0);
    for (const { row, column, value } of repairs) {
      const mended = matrix.with(row - 1, matrix[row - 1].with(column - 1, value));
      assert.equal(solver.solve({ problem: "start-spread", C: mended }).status, "optimal");
    }
  }
});

test("options are checked, and a name is suggested only if it is near", async () => {
  const problem = { problem: "eigen", A: [[1]] };
  for (const options of [null, { steps: "no" }])
    assert.throws(() => solver.solve(problem, options), { code: "wrong-type" });
  await assert.rejects(readProblem("1", { semiField: "min-plus" }), /Did you mean “semifield”/);
  assert.throws(() => solver.solve({ ...problem, horizon: 5 }), /no field “horizon”. The choices are/);
});
