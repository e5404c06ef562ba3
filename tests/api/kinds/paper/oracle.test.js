// The paper's problems against linear programming and against their definitions, in all four semifields.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver } from "../../../../web/index.ts";
import { linearProgram } from "../../../support/lp.js";
import { seeded, times } from "../../../support/random.js";
import {
  backFrom,
  generalForm,
  into,
  isFeasible,
  isomorphisms,
  objectiveAt,
  problemIn,
  product,
  randomProblem,
} from "../../../support/spreads.js";

const solver = await createSolver();
const semifields = Object.keys(isomorphisms);

const entriesOf = (row) => row.flatMap((entry, j) => (entry === null ? [] : [[entry, j]]));
const above = (name, row) => entriesOf(row).map(([entry, j]) => `${name} - x${j} >= ${entry}`);

function program({ C, n }, sense, objective, constraints) {
  const lags = C.flatMap((row, i) =>
    entriesOf(row).map(([entry, j]) => (i === j ? `0 x0 >= ${entry}` : `x${i} - x${j} >= ${entry}`)),
  );
  const variables = [...times(n, (j) => `x${j}`), "top", "bottom"];
  return linearProgram(sense, objective, ["x0 = 0", ...lags, ...constraints], variables);
}

/** The objective is the greatest of linear pieces: one for each column of B and row of A. */
function greatestByLp(form) {
  const pieces = times(form.n, (j) => j).flatMap((j) => {
    const gain = Math.max(...form.B.map((row, i) => (row[j] ?? -Infinity) - form.q[i]));
    if (gain === -Infinity) return [];
    return form.A.map((row, s) => {
      const optimum = program(form, "Maximize", `x${j} - top`, above("top", row));
      return typeof optimum === "number" ? optimum + gain + form.p[s] : optimum;
    });
  });
  return pieces.find((piece) => typeof piece === "string") ?? Math.max(...pieces);
}

/** One program for each choice of the column that holds each row up. */
function leastByLp(form) {
  const choices = form.A.reduce(
    (partial, row) =>
      partial.flatMap((chosen) =>
        entriesOf(row).map(([entry, j]) => [...chosen, `bottom - x${j} <= ${entry}`]),
      ),
    [[]],
  );
  const ceilings = form.A.flatMap((row) => above("top", row));
  const optima = choices.map((floors) => program(form, "Minimize", "top - bottom", [...ceilings, ...floors]));
  return optima.find((optimum) => typeof optimum === "string") ?? Math.min(...optima);
}

function assertProof(form, result, semifield) {
  const back = (value) => backFrom(semifield, value);
  if (result.status === "infeasible") {
    const { cycle } = result;
    const arcs = cycle.map((from, i) => form.C[cycle[(i + 1) % cycle.length] - 1][from - 1] ?? -Infinity);
    assert.equal(new Set(cycle).size, cycle.length);
    assert.equal(
      back(result.cycleWeight),
      arcs.reduce((sum, arc) => sum + arc),
    );
    assert.ok(back(result.cycleWeight) > 0);
  } else if (result.status === "unbounded") {
    const far = back(result.ray.x).map((value, i) => value + (result.ray.grow.includes(i + 1) ? 1e6 : 0));
    assert.ok(isFeasible(form, back(result.ray.x)) && isFeasible(form, far));
    assert.ok(objectiveAt(form, far) > 9e5);
  } else {
    const optima = result.families ?? [result];
    assert.ok(optima.length > 0);
    for (const { x, y } of optima) {
      assert.ok(isFeasible(form, back(x)));
      assert.equal(objectiveAt(form, back(x)), back(result.delta));
      assert.deepEqual(back(y), product(form.A, back(x)));
    }
  }
}

function compareWithLp(problem, oracle, seen) {
  const form = generalForm(problem);
  const expected = oracle(form);
  for (const semifield of semifields) {
    const result = solver.solve(problemIn(semifield, problem));
    const found = result.status === "optimal" ? backFrom(semifield, result.delta) : result.status;
    assert.equal(found, typeof expected === "number" ? expected + 0 : expected, JSON.stringify(problem));
    assertProof(form, result, semifield);
    seen.add(result.status);
  }
}

test("the status and the maximum agree with an LP solver, and every proof holds", () => {
  const random = seeded(1);
  const seen = new Set();
  for (let round = 0; round < 150; round++) compareWithLp(randomProblem(random, 4), greatestByLp, seen);
  assert.deepEqual([...seen].sort(), ["infeasible", "optimal", "unbounded"]);
});

test("the least spread agrees with an LP solver", () => {
  const random = seeded(2);
  const seen = new Set();
  for (let round = 0; round < 90; round++) {
    const problem = randomProblem(random, 3);
    if (problem.problem !== "general") compareWithLp({ ...problem, sense: "min" }, leastByLp, seen);
  }
  assert.deepEqual([...seen].sort(), ["infeasible", "optimal"]);
});

test("a feasible x is optimal if and only if it lies in a family, and check says the same", () => {
  const random = seeded(3);
  const counts = { optimal: 0, worse: 0, infeasible: 0 };
  for (let round = 0; round < 240; round++) {
    const semifield = semifields[round % 4];
    const plain = randomProblem(random, 4);
    const [form, problem] = [generalForm(plain), problemIn(semifield, plain)];
    const result = solver.solve(problem, { steps: false });
    if (result.status !== "optimal") continue;
    assert.equal(result.familyCount, result.families.length);
    for (let trial = 0; trial < 25; trial++) {
      const near = backFrom(semifield, random.pick(result.families).x);
      const x = near.map((value) => value + 5 + random.pick([0, 0, 0, -1, 1, -3, 4]));
      const verdict = solver.check(problem, into(semifield, x));
      const feasible = isFeasible(form, x);
      const optimal = feasible && objectiveAt(form, x) === backFrom(semifield, result.delta);
      const holders = result.families.filter(({ k, bounds }) => {
        const limits = backFrom(semifield, bounds);
        const alpha = x[k - 1] - limits[k - 1];
        return feasible && limits.every((limit, j) => limit === null || x[j] <= alpha + limit);
      });
      assert.equal(holders.length > 0, optimal, JSON.stringify({ plain, x }));
      assert.deepEqual(
        [verdict.feasible, verdict.optimal, backFrom(semifield, verdict.value), verdict.families],
        [feasible, optimal, objectiveAt(form, x), holders.map(({ k, s }) => ({ k, s }))],
      );
      counts[optimal ? "optimal" : feasible ? "worse" : "infeasible"]++;
    }
  }
  assert.ok(Math.min(...Object.values(counts)) > 100, JSON.stringify(counts));
});

test("the solutions of an inequality are generated by its star", () => {
  const random = seeded(4);
  let solved = 0;
  for (let round = 0; round < 200; round++) {
    const { C } = randomProblem(random, 4);
    if (!C) continue;
    const result = solver.solve({ problem: "inequality", C });
    if (result.status !== "solved") continue;
    const star = result.star.map((row) => row.map((entry) => (entry === "-inf" ? null : Number(entry))));
    const u = C.map(() => random.between(-2, 2));
    assert.ok(isFeasible({ C }, product(star, u)));
    assert.equal(isFeasible({ C }, u), product(star, u).join() === u.join());
    solved++;
  }
  assert.ok(solved > 30);
});
