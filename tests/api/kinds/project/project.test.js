import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver } from "../../../../web/index.ts";
import { times } from "../../../support/random.js";

const solver = await createSolver();

const slab = {
  problem: "project",
  objective: "max-finish-spread",
  horizon: 20,
  activities: [
    { id: "A", name: "Pour", duration: 3 },
    { id: "B", duration: 2, release: 1, deadline: 12 },
  ],
  links: [{ from: "A", to: "B", type: "FS", lag: 1, maxLag: 4 }],
};

const plan = (objective, activities, more) => ({ problem: "project", objective, activities, ...more });

test("a greatest spread names its family, its ends and what the source left out", () => {
  const frozen = structuredClone(slab);
  const result = solver.solve({ ...slab, ignored: ["resources"] });
  assert.equal(result.delta, "6");
  assert.deepEqual(result.schedule, [
    { id: "A", start: "0", finish: "3" },
    { id: "B", start: "7", finish: "9" },
  ]);
  assert.deepEqual(result.span, { first: "A", last: "B" });
  assert.deepEqual(result.family, { number: 1, k: "B", s: "A", fixed: ["A", "B"] });
  assert.deepEqual(result.ignored, ["resources"]);
  assert.deepEqual(slab, frozen);
});

test("a small plan has the derivation of its matrices", () => {
  for (const sense of ["max", "min"]) {
    const { given, steps } = solver.solve({ ...slab, objective: `${sense}-finish-spread` });
    assert.deepEqual(given, {
      A: [
        ["3", "-inf", "-inf"],
        ["-inf", "2", "-inf"],
      ],
      C: [
        ["-inf", "-7", "0"],
        ["4", "-inf", "1"],
        ["-17", "-10", "-inf"],
      ],
    });
    assert.deepEqual(steps, solver.solve({ problem: "finish-spread", sense, ...given }).steps);
  }
  assert.deepEqual(solver.solve(slab, { steps: false }).steps, []);
});

test("decimals and fractions are exact at the border of feasibility", () => {
  const chain = (durations, horizon) =>
    plan(
      "min-makespan",
      durations.map((duration, id) => ({ id, duration })),
      { horizon, links: times(durations.length - 1, (id) => ({ from: id, to: id + 1 })) },
    );
  assert.equal(solver.solve(chain([0.1, 0.2], 0.3)).delta, "0.3");
  assert.equal(solver.solve(chain(["1/3", "1/3", "1/3"], 1)).delta, "1");
  assert.equal(solver.solve(chain(["1e30", "1/7"], "1e30")).cycleWeight, "1/7");
});

test("a missed horizon is reported with its whole shortfall", () => {
  const activities = [3, 9, 5].map((duration) => ({ id: `d${duration}`, duration }));
  const result = solver.solve(plan("min-makespan", activities, { horizon: 2 }));
  assert.deepEqual([result.cycle, result.cycleWeight], [[null, "d9"], "7"]);
  assert.equal(result.constraints[1].repair, "9");
});

test("a limit may be left out as null, empty text or infinity", () => {
  for (const none of [null, "", "inf", Number.POSITIVE_INFINITY]) {
    const activities = [{ id: "__proto__", duration: 2, release: null, deadline: none }];
    assert.equal(solver.solve(plan("min-makespan", activities, { horizon: none })).delta, "2");
  }
});

test("a chain of 100,000 activities listed in reverse is solved, and a large plan has a short derivation", () => {
  const count = 100_000;
  const activities = times(count, (index) => ({ id: `${count - index}`, duration: 2 }));
  const links = times(count - 1, (index) => ({
    from: `${count - index - 1}`,
    to: `${count - index}`,
    maxLag: 1,
  }));
  const makespan = solver.solve(plan("min-makespan", activities, { links }));
  assert.equal(makespan.delta, "200000");
  assert.equal(makespan.criticalPath.length, count);
  assert.deepEqual([makespan.given, makespan.steps.map(({ id }) => id)], [{}, ["delta"]]);
  assert.ok(makespan.omitted.includes("star"));
  assert.equal(solver.solve(plan("max-start-spread", activities, { links })).delta, "299997");
  links.push({ from: `${count}`, to: "1" });
  assert.equal(solver.solve(plan("min-makespan", activities, { links })).status, "infeasible");
});

test("more than 2³² families are counted", () => {
  const count = 70_000;
  const activities = times(count, (id) => ({ id, duration: 1 }));
  const result = solver.solve(plan("max-start-spread", activities, { horizon: 5 }), {
    firstFamily: count + 1,
  });
  assert.equal(result.familyCount, count * (count - 1));
  assert.deepEqual([result.family.k, result.family.s], ["1", "2"]);
});

const withActivity = (fields) => ({
  ...slab,
  activities: [slab.activities[0], { id: "B", duration: 2, ...fields }],
});
const withLink = (fields) => ({ ...slab, links: [{ from: "A", to: "B", ...fields }] });

const faults = [
  [
    withActivity({ duration: -2 }),
    "negative-duration",
    /^activities, row 2 \(“B”\), duration: -2 is negative/,
  ],
  [withActivity({ duration: null }), "missing-field", /row 2 \(“B”\), duration: it is missing/],
  [withActivity({ duration: "soon" }), "not-a-number", /row 2 \(“B”\), duration: .*soon/],
  [withActivity({ duration: "inf" }), "not-a-number", /row 2 \(“B”\), duration: it must be a finite/],
  [withActivity({ release: "-inf" }), "not-a-number", /row 2 \(“B”\), release: it must be a finite/],
  [withActivity({ deadline: "-inf" }), "not-a-number", /row 2 \(“B”\), deadline: it must be a finite/],
  [withActivity({ deadline: [1] }), "not-a-number", /row 2 \(“B”\), deadline: a list is not/],
  [withActivity({ id: "A" }), "repeated-id", /row 2 \(“A”\), id: row 1 has this id/],
  [withActivity({ id: "" }), "missing-field", /row 2, id: it is missing/],
  [withActivity({ dedline: 4 }), "unknown-field", /row 2 .* Did you mean “deadline”/],
  [withActivity({ dummy: "no" }), "wrong-type", /row 2 .* true or false/],
  [withLink({ from: "Z" }), "unknown-id", /^links, row 1 \(“Z” → “B”\), from: no activity has the id “Z”/],
  [withLink({ type: "fs" }), "unknown-value", /^links, row 1 .* Did you mean “FS”/],
  [withLink({ maxlag: 1 }), "unknown-field", /^links, row 1 .* Did you mean “maxLag”/],
  [withLink({ lag: Number.NaN }), "not-a-number", /^links, row 1 .*, lag: /],
  [{ ...slab, links: [null] }, "wrong-type", /^links, row 1: a row is an object/],
  [{ ...slab, horizon: "May" }, "not-a-number", /^horizon: .*May/],
  [{ ...slab, objective: "makespan" }, "unknown-value", /Did you mean “min-makespan”/],
  [{ ...slab, semifield: "min-plus" }, "unknown-value", /max-plus only/],
  [plan("min-makespan", []), "empty-project", /at least one activity/],
  [
    plan("min-start-spread", [{ id: "A", duration: 1, dummy: true }]),
    "zero-matrix",
    /every activity is a dummy/,
  ],
];

test("a fault in a plan is named with its row and field", () => {
  for (const [problem, code, message] of faults) {
    assert.throws(() => solver.solve(problem), { name: "TropicalError", code, message });
  }
  assert.throws(() => solver.solve(faults[0][0]), {
    where: { field: "activities", row: 2, key: "duration" },
  });
  assert.throws(() => solver.check(slab, [0]), { code: "shape-mismatch", message: /one for each activity/ });
});
