import assert from "node:assert/strict";
import { test } from "node:test";
import { denseOf, feasibleDense, mapped } from "../support/dense.js";
import { solverWithHeap } from "../support/heap.js";
import { paperExamples } from "../support/paper.js";
import { seeded } from "../support/random.js";

const C = feasibleDense(seeded(1), 17, 20);
const activities = [
  { id: "a", duration: 3 },
  { id: "b", duration: "7/3", deadline: 4 },
];
const project = (objective, links) => ({ problem: "project", objective, activities, links });
const solve = (problem) => (solver) => solver.solve(problem, { maxFamilies: 2 }).status;

// Each call, with the status that it returns or the code that it throws.
const calls = [
  ...paperExamples.map(({ problem }) => [solve(problem), "optimal"]),
  [
    solve({
      problem: "finish-spread",
      A: [
        ["1e40", "1/3"],
        [2, 0.1],
      ],
      sense: "min",
    }),
    "optimal",
  ],
  [
    solve({
      problem: "start-spread",
      C: [
        [null, null],
        [2, null],
      ],
    }),
    "unbounded",
  ],
  [solve({ problem: "inequality", C: [[2]], semifield: "max-times" }), "infeasible"],
  [
    solve({
      problem: "eigen",
      A: [
        [3, 7],
        [2, 4],
      ],
      semifield: "max-times",
    }),
    "solved",
  ],
  [solve({ problem: "equation", A: [[3, 7]], d: [1] }), "solved"],
  [solve(project("min-makespan", [])), "optimal"],
  [solve(project("max-start-spread", [{ from: "a", to: "b" }])), "infeasible"],
  [(solver) => solver.multiply(C, C).exact, true],
  [(solver) => solver.star(mapped(C, (entry) => entry + 9)), "diverges"],
  [
    (solver) =>
      solver.multiply(
        C,
        mapped(C, (entry, index) => (index < 200 ? entry : Number.NaN)),
      ),
    "not-a-number",
  ],
  [solve({ problem: "finish-spread", A: [["1e40", "seven"]] }), "not-a-number"],
  [solve({ problem: "finish-spread", A: [[1], [null]] }), "zero-row"],
  [solve({ problem: "general", A: [[1]], B: [[1, 2]] }), "shape-mismatch"],
  [solve({ problem: "expression", expression: "[1 2] * [3 4]" }), "shape-mismatch"],
];

function outcomeOf(call, solver) {
  try {
    return call(solver);
  } catch (error) {
    return error.code ?? error;
  }
}

function run(solver, count) {
  for (let index = 0; index < count; index++) {
    const [call, expected] = calls[index % calls.length];
    assert.equal(outcomeOf(call, solver), expected);
  }
}

test("ten thousand solves, failing ones among them, do not grow the heap", async () => {
  const { solver, heapSize, highWater } = await solverWithHeap();
  run(solver, 10 * calls.length);
  const before = [heapSize(), highWater()];
  run(solver, 10_000);
  assert.deepEqual([heapSize(), highWater()], before);
});

test("running out of memory is an error, after which the memory is free and the solver works", async () => {
  const { solver, highWater } = await solverWithHeap();
  // A constant matrix has a family for each entry, and each family has a bound for each column.
  const problem = { problem: "finish-spread", A: denseOf(2, 20_000, () => 1) };
  const exhaust = () =>
    assert.throws(() => solver.solve(problem, { steps: false, maxFamilies: Number.POSITIVE_INFINITY }), {
      name: "TropicalError",
      code: "out-of-memory",
    });
  exhaust();
  const full = highWater();
  run(solver, calls.length);
  assert.equal(solver.solve(problem, { maxFamilies: 5 }).familyCount, 40_000);
  assert.equal(
    solver
      .multiply(
        denseOf(4096, 1, () => 1),
        denseOf(1, 4096, () => 2),
      )
      .data.at(-1),
    3,
  );
  assert.equal(highWater(), full);
});
