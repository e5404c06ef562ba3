// Summary tasks against the same plan written out without them, and the limits that planning tools have.
import assert from "node:assert/strict";
import { test } from "node:test";
import { objectives } from "../../../../wasm/api/kinds/project/types.ts";
import { createSolver } from "../../../../web/index.ts";
import { randomOutline, tasksWithin } from "../../../support/plans.js";
import { broken } from "../../../support/projects.js";
import { seeded, times } from "../../../support/random.js";

const solver = await createSolver();
const planOf = (activities, links = [], rest = {}) => ({
  problem: "project",
  objective: "min-makespan",
  activities,
  links,
  ...rest,
});
const solve = (...parts) => solver.solve(planOf(...parts));
const startsOf = ({ schedule }) => schedule.map(({ start }) => Number(start));

/** Each link joins every task within its one end to every task within the other. */
function flattened(plan) {
  const above = (id) => plan.activities.filter((other) => tasksWithin(plan, other.id).includes(id));
  const activities = plan.activities
    .filter(({ id }) => tasksWithin(plan, id)[0] === id)
    .map(({ id, duration }) => ({
      id,
      duration,
      release: Math.max(0, ...above(id).map(({ release = 0 }) => release)),
      deadline: Math.min(1000, ...above(id).map(({ deadline = 1000 }) => deadline)),
    }))
    .map(({ deadline, ...task }) => (deadline < 1000 ? { ...task, deadline } : task));
  const links = plan.links.flatMap((link) =>
    tasksWithin(plan, link.from).flatMap((from) =>
      tasksWithin(plan, link.to).map((to) => ({ ...link, from, to })),
    ),
  );
  return { ...plan, activities, links };
}

test("a plan with summaries has the answer of the plan written out", () => {
  const random = seeded(15);
  const seen = new Set();
  for (const objective of times(600, (index) => objectives[index % 5])) {
    const plan = randomOutline(random, objective);
    const flat = flattened(plan);
    const [result, expected] = [plan, flat].map((each) => solver.solve(each, { steps: false }));
    const context = JSON.stringify(plan);
    seen.add(result.status);
    for (const key of ["status", "delta", "drifting", "leastHorizon", "cycleWeight"])
      assert.deepEqual(result[key], expected[key], `${key} of ${context}`);
    if (result.status !== "optimal") continue;
    const row = (id) => result.schedule.find((each) => each.id === id);
    const tasks = flat.activities.map(({ id }) => row(id));
    assert.deepEqual(
      broken(
        flat,
        tasks.map(({ start }) => start),
      ),
      [],
      context,
    );
    assert.equal(solver.check(plan, startsOf(result)).optimal, true, context);
    if (objective === "min-makespan") assert.deepEqual(tasks, expected.schedule, context);
    for (const { id, start, finish } of result.schedule) {
      const within = tasksWithin(plan, id).map(row);
      assert.equal(Number(start), Math.min(...within.map((each) => each.start)), context);
      assert.equal(Number(finish), Math.max(...within.map((each) => each.finish)), context);
    }
  }
  assert.equal(seen.size, 3);
});

const phase = [
  { id: "S" },
  { id: "a", parent: "S", duration: 4, release: 3 },
  { id: "b", parent: "S", duration: 2, release: 1 },
  { id: "c", duration: 1 },
];

test("a summary adds two unknowns at most, and none unless something binds it", () => {
  assert.deepEqual(
    solve(phase).unknowns.map(({ id }) => id),
    ["a", "b", "c"],
  );
  const { unknowns, given, criticalPath } = solve(phase, [{ from: "S", to: "c" }]);
  assert.deepEqual(
    [unknowns.at(-1), given.C.length, criticalPath],
    [{ id: "S", event: "finish" }, 5, ["a", "c"]],
  );
});

test("what max-plus cannot state is approximated and named", () => {
  const outcome = (link) => {
    const result = solve(phase, [link]);
    return [startsOf(result).slice(1), ...result.approximations];
  };
  const at = { field: "lag", row: 1 };
  assert.deepEqual(outcome({ from: "S", to: "c", type: "SS", lag: 1 }), [
    [3, 1, 2],
    { kind: "subtask", ...at, subtask: "b" },
  ]);
  assert.deepEqual(outcome({ from: "c", to: "S", type: "FF", lag: 20 }), [
    [3, 1, 0],
    { kind: "left-out", ...at },
  ]);
  assert.deepEqual(outcome({ from: "S", to: "a" }), [[3, 1, 0], { kind: "own-summary", ...at }]);
  assert.deepEqual(outcome({ from: "S", to: "c", lag: "50%" }), [
    [3, 1, 10],
    { kind: "working-time", ...at, time: "3" },
  ]);
  assert.deepEqual(outcome({ from: "c", to: "S", lag: -9, maxLag: -3 }), [
    [3, 1, 3],
    { kind: "subtask", field: "maxLag", row: 1, subtask: "b" },
  ]);
});

test("fixed and latest dates overrule links, and a target finish gives way", () => {
  const outcome = (limits) => {
    const chain = [
      { id: "a", duration: 5 },
      { id: "b", duration: 2, ...limits },
      { id: "c", duration: 1 },
    ];
    const result = solve(chain, [
      { from: "a", to: "b" },
      { from: "b", to: "c" },
    ]);
    return [
      ...startsOf(result).slice(1),
      ...result.approximations.map(({ kind, time }) => `${kind} ${time}`),
    ];
  };
  assert.deepEqual(outcome({ fixedStart: 7 }), [7, 9]);
  assert.deepEqual(outcome({ fixedStart: 3, fixedFinish: 9 }), [3, 9, "overruled 2"]);
  assert.deepEqual(outcome({ fixedFinish: 6 }), [4, 6, "overruled 1"]);
  assert.deepEqual(outcome({ earliestFinish: 10 }), [8, 10]);
  assert.deepEqual(outcome({ latestStart: 9 }), [5, 7]);
  assert.deepEqual(outcome({ latestFinish: 4 }), [2, 4, "overruled 3"]);
  assert.deepEqual(outcome({ due: 6 }), [5, 7, "missed 1"]);
});

test("limits that can be met bound a spread", () => {
  for (const limit of [{ due: 7 }, { latestFinish: 7 }, { latestStart: 5 }, { fixedStart: 5 }]) {
    const tasks = [
      { id: "a", duration: 1 },
      { id: "b", duration: 2, ...limit },
    ];
    assert.equal(solve(tasks, [{ from: "a", to: "b" }], { objective: "max-start-spread" }).delta, "5");
  }
});

test("a summary with a fixed start holds its subtasks, and stops the links above it", () => {
  const tasks = [
    { id: "x", duration: 9 },
    { id: "S", fixedStart: 2, fixedFinish: 20 },
    { id: "a", parent: "S", duration: 1 },
    { id: "y", duration: 1 },
  ];
  assert.deepEqual(
    startsOf(
      solve(tasks, [
        { from: "x", to: "S" },
        { from: "S", to: "y" },
      ]),
    ),
    [0, 2, 2, 20],
  );
});

test("time zero holds back a linked task, unless an early start is allowed", () => {
  const parts = [
    [
      { id: "a", duration: 1 },
      { id: "b", duration: 4 },
    ],
    [{ from: "a", to: "b", type: "FF" }],
  ];
  assert.deepEqual(startsOf(solve(...parts)), [0, 0]);
  assert.deepEqual(startsOf(solve(...parts, { allowEarlyStart: true })), [0, -3]);
});

test("an impossible deadline is traced through the outline", () => {
  const { constraints } = solve(
    [...phase.slice(0, 3), { id: "c", duration: 1, deadline: 6 }],
    [{ from: "S", to: "c" }],
  );
  assert.deepEqual(
    constraints.map(({ kind, row, from, to }) => [kind, row, from, to]),
    [
      ["release", 2, null, "a"],
      ["parent", 2, "a", "S"],
      ["lag", 1, "S", "c"],
      ["deadline", 4, "c", null],
    ],
  );
  assert.equal(constraints.at(-1).repair, "8");
});

test("a faulty outline is refused at its row, and a deep one is no fault", () => {
  const refuses = (activities, code, row, key) =>
    assert.throws(() => solve(activities), { code, where: { field: "activities", row, key } });
  refuses([{ id: "a", duration: 1, parent: "z" }], "unknown-id", 1, "parent");
  refuses(
    [
      { id: "a", duration: 1 },
      { id: "b", parent: "b" },
    ],
    "outline-loop",
    2,
    "parent",
  );
  refuses([{ id: "S" }, { id: "a", parent: "S" }], "missing-field", 2, "duration");
  refuses([{ id: "a", duration: "50%" }], "not-a-number", 1, "duration");
  refuses([{ id: "a", duration: 1, fixedStart: 3, fixedFinish: 2 }], "negative-duration", 1, "fixedFinish");
  const deep = times(20_000, (index) => ({
    id: `${index + 1}`,
    duration: 1,
    release: index,
    ...(index && { parent: `${index}` }),
  }));
  assert.equal(solve(deep).delta, "20000");
});
