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

const constant = (rows, cols, entry = 1) => denseOf(rows, cols, () => entry);
const outOfMemory = { name: "TropicalError", code: "out-of-memory" };
const allFamilies = { steps: false, maxFamilies: Number.POSITIVE_INFINITY };

test("running out of memory is an error, after which the memory is free and the solver works", async () => {
  const { solver } = await solverWithHeap(20 * 2 ** 20);
  const column = (length, entry) => ({ problem: "finish-spread", A: Array(length).fill([entry]) });
  const tooLarge = {
    "the input": () => solver.star(constant(2100, 2100, -1)),
    "the input's text": () => solver.solve(column(20_000, "1".repeat(1000))),
    "many small allocations": () => solver.solve(column(400_000, 1e300)),
    "the star": () => solver.solve({ problem: "start-spread", C: constant(1500, 1500, -1) }),
    "the product": () => solver.multiply(constant(2100, 1), constant(1, 2100)),
    "the families": () => solver.solve({ problem: "finish-spread", A: constant(2, 2000) }, allFamilies),
  };
  for (const [what, exhaust] of Object.entries(tooLarge)) {
    assert.throws(exhaust, outOfMemory, what);
    run(solver, calls.length);
    // This needs most of the memory in one piece.
    assert.equal(solver.multiply(constant(1800, 1), constant(1, 1800)).data.at(-1), 2, what);
  }
});

test("a result with more entries than 32 bits count is out of memory too", async () => {
  const { solver } = await solverWithHeap();
  for (const semifield of ["max-plus", "max-times"]) {
    const problem = { problem: "finish-spread", A: constant(2 ** 16, 1), semifield };
    assert.throws(() => solver.solve(problem, allFamilies), outOfMemory);
  }
  run(solver, calls.length);
});
