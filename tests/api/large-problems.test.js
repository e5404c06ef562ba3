// The paper's problems at sizes where the kernels do the work.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver } from "../../web/index.ts";
import { denseOf, feasibleDense, mapped, plainProduct, plainStar, widestColumn } from "../support/dense.js";
import { milestoneChain } from "../support/projects.js";
import { seeded, times } from "../support/random.js";

const solver = await createSolver();
const column = (values) => denseOf(values.length, 1, (i) => Number(values[i]));
const spreadOf = ({ data }) => Math.max(...data) - Math.min(...data);
const rowsOf = ({ rows, cols, data }) => times(rows, (i) => [...data.subarray(i * cols, (i + 1) * cols)]);

function integers(random, rows, cols, most) {
  return denseOf(rows, cols, () => random.between(0, most));
}

function assertFeasible(c, x, tolerance = 0) {
  assert.ok(plainProduct(c, x).data.every((required, i) => required <= x.data[i] + tolerance));
}

test("every tied family of a weighted problem is counted, by the formula for Δ", () => {
  const random = seeded(1);
  const [A, B, C] = [
    integers(random, 61, 53, 5),
    integers(random, 47, 53, 5),
    feasibleDense(random, 53, 3, 0.97),
  ];
  const [p, q] = [61, 47].map((length) => times(length, () => random.between(0, 2) / 2));
  const d = plainProduct(A, plainStar(C));
  const beta = plainProduct(
    denseOf(1, 47, (_, i) => -q[i]),
    plainProduct(B, plainStar(C)),
  ).data;
  const pairs = times(53, (k) =>
    times(61, (s) => ({ k, s, value: beta[k] - d.data[s * 53 + k] + p[s] })),
  ).flat();
  const delta = Math.max(...pairs.map(({ value }) => value));

  const result = solver.solve(
    { problem: "general", A, B, C, p, q },
    { maxFamilies: Number.POSITIVE_INFINITY },
  );
  assert.equal(result.delta, String(delta));
  assert.ok(result.exact && result.familyCount > 1);
  assert.deepEqual(
    result.families.map(({ k, s }) => [k - 1, s - 1]),
    pairs.filter(({ value }) => value === delta).map(({ k, s }) => [k, s]),
  );
});

test("dense data and the same as text give the same result, whatever the status", () => {
  const random = seeded(2);
  const A = mapped(integers(random, 50, 50, 99), (entry) => entry / 10);
  const [tight, loose] = [0.5, 0.99].map((zeros) => feasibleDense(random, 50, 9, zeros));
  const problems = [
    { problem: "finish-spread", A },
    { problem: "finish-spread", A, C: tight, sense: "min" },
    { problem: "finish-spread", A: mapped(A, (entry) => entry + 1), semifield: "min-times" },
    { problem: "start-spread", C: loose },
    { problem: "start-spread", C: mapped(tight, (entry) => entry + 1) },
    { problem: "inequality", C: mapped(loose, (entry) => -entry), semifield: "min-plus" },
  ];
  const asText = (value) => (value.data ? rowsOf(value).map((row) => row.map(String)) : value);
  const statuses = problems.map((problem) => {
    const result = solver.solve(problem);
    const spelled = Object.fromEntries(
      Object.entries(problem).map(([field, value]) => [field, asText(value)]),
    );
    assert.deepEqual(result, solver.solve(spelled));
    return result.status;
  });
  assert.deepEqual(statuses, ["optimal", "optimal", "optimal", "unbounded", "infeasible", "solved"]);
});

test("2,048 × 2,048 is solved exactly, with and without constraints", () => {
  const n = 2048;
  const A = integers(seeded(3), n, n, 1e6);
  const free = solver.solve({ problem: "finish-spread", A });
  assert.equal(free.delta, String(widestColumn(A)));
  assert.equal(spreadOf(plainProduct(A, column(free.families[0].x))), widestColumn(A));

  // No two starts differ by more than 100, so the best x raises one of them above all the others.
  const C = denseOf(n, n, () => -100);
  const tops = rowsOf(A).map((row) => Math.max(...row) - 100);
  const delta = widestColumn(denseOf(n, n, (i, j) => Math.max(A.data[i * n + j], tops[i])));
  const bound = solver.solve({ problem: "finish-spread", A, C }, { maxFamilies: 1 });
  assert.deepEqual([bound.delta, bound.exact], [String(delta), true]);
  const x = column(bound.families[0].x);
  assertFeasible(C, x);
  assert.equal(spreadOf(plainProduct(A, x)), delta);
});

test("large 17-digit data is solved in floating point, and the result says so", () => {
  const random = seeded(4);
  const [A, C] = [integers(random, 140, 140, 1000), feasibleDense(random, 140, 50)];
  const sevenths = (matrix) => mapped(matrix, (entry) => entry / 7);
  const lowered = mapped(C, (entry) => entry - 1);
  for (const sense of ["max", "min"]) {
    const exact = solver.solve({ problem: "finish-spread", A, C: lowered, sense });
    const problem = { problem: "finish-spread", A: sevenths(A), C: sevenths(lowered), sense };
    const rounded = solver.solve(problem, { maxFamilies: 1 });
    assert.deepEqual([exact.exact, rounded.exact], [true, false]);
    assert.ok(Math.abs(rounded.delta - exact.delta / 7) < 1e-11);
    const x = rounded.x ?? rounded.families[0].x;
    assertFeasible(problem.C, column(x), 1e-11);
    assert.equal(solver.check(problem, x).exact, false);
  }
});

test("a cycle in large 17-digit data is exact", () => {
  const C = mapped(feasibleDense(seeded(5), 140, 50), (entry) => (entry - 1) / 7);
  C.data[139] = 100 / 3;
  const { status, exact, cycle, cycleWeight } = solver.solve({ problem: "inequality", C });
  const arcs = cycle.map((from, index) => C.data[(cycle[(index + 1) % cycle.length] - 1) * 140 + from - 1]);
  assert.deepEqual([status, exact], ["infeasible", true]);
  assert.ok(cycleWeight > 0 && Math.abs(arcs.reduce((sum, arc) => sum + arc) - cycleWeight) < 1e-12);
});

test("in a chain of 20,000 milestones, each pair is a family, whatever the order of the rows", () => {
  const chain = milestoneChain(20_000);
  for (const activities of [chain.activities, chain.activities.toReversed()]) {
    const { delta, familyCount } = solver.solve({ ...chain, activities });
    assert.deepEqual([delta, familyCount], ["100", (20_000 * 19_999) / 2]);
  }
});

test("work past the limit is refused with advice, and the solver works on", () => {
  const variables = { A: times(30, (i) => times(30, (j) => `${1e6 + i * j}/${1e7 + i + 31 * j}`)) };
  const long = { problem: "expression", expression: "A^1000000", semifield: "max-times", variables };
  assert.throws(() => solver.solve(long), {
    code: "too-much-work",
    message: /fewer digits/,
  });
  assert.equal(solver.solve({ problem: "determinant", A: [[2]] }).value, "2");
});
