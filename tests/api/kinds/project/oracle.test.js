// Seeded random projects against HiGHS and against the definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { objectives } from "../../../../wasm/api/kinds/project/types.ts";
import { createSolver } from "../../../../web/index.ts";
import { linearProgram } from "../../../support/lp.js";
import { broken, constraintsOf, objectiveAt, randomProject } from "../../../support/projects.js";
import { seeded, times } from "../../../support/random.js";

const solver = await createSolver();

function optimize(project, sense, goal, more = []) {
  const rows = constraintsOf(project).map(({ from, to, weight }) =>
    from === to ? `zero >= ${weight}` : `${to ?? "zero"} - ${from ?? "zero"} >= ${weight}`,
  );
  const variables = ["zero", "high", "low", ...project.activities.map(({ id }) => id)];
  const optimum = linearProgram(sense, goal, ["zero = 0", "high - low >= 0", ...rows, ...more], variables);
  return typeof optimum === "number" ? Math.round(optimum * 1e6) / 1e6 + 0 : optimum;
}

function optimumByLp(project) {
  const { objective, activities } = project;
  const counted = activities.filter(({ dummy }) => !dummy || objective === "min-makespan");
  const offset = ({ duration }) => (objective.includes("start") ? 0 : duration);
  const below = counted.map((one) => `high - ${one.id} >= ${offset(one)}`);
  const above = counted.map((one) => `low - ${one.id} <= ${offset(one)}`);
  if (objective === "min-makespan") return optimize(project, "Minimize", "high", below);
  if (objective.startsWith("min")) return optimize(project, "Minimize", "high - low", [...below, ...above]);
  // A greatest spread is not linear, but it is the best over the two activities at its ends.
  const pairs = counted.flatMap((last) =>
    counted.map((first) =>
      optimize(project, "Maximize", "high - low", [
        `high - ${last.id} = ${offset(last)}`,
        `low - ${first.id} = ${offset(first)}`,
      ]),
    ),
  );
  const feasible = pairs.filter((value) => value !== "infeasible");
  if (feasible.length === 0) return "infeasible";
  return feasible.includes("unbounded") ? "unbounded" : Math.max(...feasible);
}

function verifySchedule(project, { schedule, delta }) {
  const starts = schedule.map(({ start }) => start);
  assert.deepEqual(
    schedule.map(({ id, start, finish }) => [id, finish - start]),
    project.activities.map(({ id, duration }) => [id, duration]),
  );
  assert.deepEqual(broken(project, starts), []);
  assert.equal(objectiveAt(project, starts), Number(delta));
  assert.equal(solver.check(project, starts).optimal, true);
}

function verifyCycle(project, { cycle, cycleWeight, constraints }) {
  const weightIn = (plan, { kind, row }) =>
    constraintsOf(plan).find((other) => other.kind === kind && other.row === row).weight;
  const total = (plan) => constraints.reduce((sum, constraint) => sum + weightIn(plan, constraint), 0);
  assert.equal(new Set(cycle).size, cycle.length);
  assert.ok(Number(cycleWeight) > 0);
  assert.equal(total(project), Number(cycleWeight));
  for (const [index, { repair, weight, ...arc }] of constraints.entries()) {
    assert.deepEqual([arc.from, arc.to], [cycle[index], cycle[(index + 1) % cycle.length]]);
    assert.equal(Number(weight), weightIn(project, arc));
    const mended = structuredClone(project);
    const list = arc.kind === "lag" || arc.kind === "maxLag" ? mended.links : mended.activities;
    (arc.kind === "horizon" ? mended : list[arc.row - 1])[arc.kind] = Number(repair);
    assert.equal(total(mended), 0);
  }
}

function verifyRay(project, { ray, drifting, leastHorizon }) {
  const far = project.activities.map(
    ({ id }, index) => Number(ray.x[index]) + (ray.grow.includes(id) ? 1e6 : 0),
  );
  assert.deepEqual([...broken(project, ray.x), ...broken(project, far)], []);
  assert.ok(objectiveAt(project, far) > 9e5);
  const ids = project.activities.map(({ id }) => id);
  assert.deepEqual(
    drifting,
    ids.filter((id) => optimize(project, "Maximize", id) === "unbounded"),
  );
  assert.equal(solver.solve({ ...project, horizon: leastHorizon }).status, "optimal");
  assert.equal(solver.solve({ ...project, horizon: leastHorizon - 0.25 }).status, "infeasible");
}

const verifiers = { optimal: verifySchedule, infeasible: verifyCycle, unbounded: verifyRay };

for (const [seed, objective] of objectives.entries()) {
  test(`${objective} agrees with linear programming, and each answer proves itself`, () => {
    const random = seeded(seed + 1);
    const statuses = new Set();
    for (const project of times(60, () => randomProject(random, objective, 6))) {
      const result = solver.solve(project, { steps: false, firstFamily: random.between(1, 4) });
      const found = result.status === "optimal" ? Number(result.delta) : result.status;
      assert.equal(found, optimumByLp(project), JSON.stringify(project));
      verifiers[result.status](project, result);
      statuses.add(result.status);
    }
    assert.equal(statuses.size, objective.startsWith("max") ? 3 : 2);
  });
}

test("slack is how far each start can move, and the critical path has none", () => {
  const random = seeded(11);
  const feasible = times(40, () => randomProject(random, "min-makespan")).filter(
    (project) => optimumByLp(project) !== "infeasible",
  );
  assert.ok(feasible.length >= 10);
  for (const project of feasible) {
    const { status, delta, schedule, criticalPath } = solver.solve(project, { steps: false });
    assert.deepEqual([status, schedule.length], ["optimal", project.activities.length]);
    for (const { id, start, slack } of schedule) {
      assert.equal(optimize(project, "Minimize", id), Number(start));
      assert.equal(optimize({ ...project, horizon: Number(delta) }, "Maximize", id) - start, Number(slack));
    }
    const path = criticalPath.map((id) => schedule.find((entry) => entry.id === id));
    assert.equal(path.at(-1).finish, delta);
    for (const [index, { id, start, slack }] of path.entries()) {
      const before = path[index - 1] ?? { id: null, start: 0 };
      const holds = ({ from, to, weight }) =>
        from === before.id && to === id && weight === start - before.start;
      assert.equal(slack, "0");
      assert.ok(constraintsOf(project).some(holds));
    }
  }
});

test("check lists exactly the constraints that a user's starts break", () => {
  const random = seeded(12);
  for (const project of times(100, () => randomProject(random, random.pick(objectives)))) {
    const starts = project.activities.map(() => random.between(0, 15));
    const { feasible, value, violations } = solver.check(project, starts);
    const expected = broken(project, starts).map(({ kind, row }) => [kind, row]);
    assert.deepEqual(
      violations.map(({ constraint }) => [constraint.kind, constraint.row]),
      expected,
    );
    assert.equal(feasible, expected.length === 0);
    assert.equal(Number(value), objectiveAt(project, starts));
  }
});
