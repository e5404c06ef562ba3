import assert from "node:assert/strict";
import { test } from "node:test";
import { exampleNamed } from "../../../support/examples.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { linearProgram } from "../../../support/lp.js";
import { seeded, times } from "../../../support/random.js";
import { bruteForce, exact, graph, randomGraph, signOf, total } from "./support.js";

function assertCycle({ arcs }, rows, events) {
  const cycle = rows.map((row) => arcs[row - 1]);
  assert.deepEqual(
    cycle.map(({ from }) => from),
    events,
  );
  assert.deepEqual(
    cycle.map(({ to }) => to),
    [...events.slice(1), ...events.slice(0, 1)],
  );
  assert.equal(new Set(events).size, events.length);
  return cycle;
}

/** A timetable with no negative slack, and a cycle with none, prove the period. */
function assertProof(problem, result) {
  const x = new Map(result.timetable.map(({ id, time }) => [id, exact(time)]));
  const period = exact(result.criticalArcs.length > 0 ? result.period : 0);
  for (const [row, { from, to, time, tokens }] of problem.arcs.entries()) {
    const slack = x.get(to).add(period.mul(tokens)).sub(x.get(from)).sub(exact(time)).mul(signOf(problem));
    assert.ok(slack.gte(0) && slack.equals(exact(result.slack[row])), `arc ${row + 1}`);
  }
  assertCycle(problem, result.criticalArcs, result.criticalCycle);
  assert.ok(result.criticalArcs.every((row) => result.slack[row - 1] === "0"));
}

test("the railway runs every 30 minutes, and the next train belongs on the way back from the castle", () => {
  const result = engine.solve(exampleNamed("railway"));
  assert.deepEqual(
    [result.period, result.criticalCycle, result.oneMoreToken, result.slack],
    ["30", ["Junction", "Castle"], ["28", "23"], ["14", "0", "0", "0", "0", "6"]],
  );
});

test("random graphs agree with trying every cycle, in both semifields", () => {
  const random = seeded(16);
  const outcomes = new Set();
  for (let round = 0; round < 400; round++) {
    const problem = randomGraph(
      random,
      random.between(1, 6),
      random.between(1, 9),
      round % 2 ? "min-plus" : "max-plus",
    );
    const result = engine.solve(problem);
    const expected = bruteForce(problem);
    outcomes.add(/\d/.test(expected) ? "period" : expected);
    if (round < 80) assertExplained(problem, result);
    if (expected === "deadlock") {
      assert.ok(total(assertCycle(problem, result.cycleArcs, result.cycle), "tokens").equals(0));
      continue;
    }
    assertProof(problem, result);
    if (expected === "no cycle") {
      assert.equal(result.period, signOf(problem) > 0 ? "-inf" : "inf");
      continue;
    }
    assert.equal(exact(result.period).toFraction(), expected);
    const eigenvalue = result.steps.find(({ id }) => id === "eigenvalue");
    if (eigenvalue) outcomes.add("matrix form");
    assert.equal(eigenvalue?.value ?? result.omitted.join(), eigenvalue ? result.period : "A");
    const relieved = result.criticalArcs.map((row) =>
      bruteForce({
        ...problem,
        arcs: problem.arcs.with(row - 1, {
          ...problem.arcs[row - 1],
          tokens: problem.arcs[row - 1].tokens + 1,
        }),
      }),
    );
    assert.deepEqual(
      result.oneMoreToken.map((period) => exact(period).toFraction()),
      relieved,
    );
  }
  assert.deepEqual([...outcomes].sort(), ["deadlock", "matrix form", "no cycle", "period"]);
});

test("the period and the earliest timetable are those of linear programs", () => {
  const random = seeded(17);
  const signed = (value, name) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
  for (let round = 0; round < 12; round++) {
    const problem = randomGraph(random, 40, 120, round % 2 ? "min-plus" : "max-plus");
    for (const arc of problem.arcs) arc.tokens ||= arc.from < arc.to ? 0 : 1;
    const result = engine.solve(problem);
    const events = result.timetable.map(({ id }) => id);
    const [sense, atLeast] = signOf(problem) > 0 ? ["Minimize", ">="] : ["Maximize", "<="];
    const arcs = problem.arcs.map(
      ({ from, to, time, tokens }) =>
        `${signed(tokens, "period")} ${from === to ? "" : `+ ${to} - ${from}`} ${atLeast} ${time}`,
    );
    const period = linearProgram(sense, "period", arcs, ["period", ...events]);
    assert.ok(Math.abs(period - exact(result.period).valueOf()) < 1e-6);
    const bounds = [
      `period = ${period + signOf(problem) * 1e-8}`,
      ...events.map((id) => `${id} ${atLeast} 0`),
    ];
    const sum = linearProgram(sense, events.join(" + "), [...arcs, ...bounds], ["period", ...events]);
    assert.ok(Math.abs(sum - total(result.timetable, "time").valueOf()) < 1e-3);
  }
});

test("ties, and ratios that doubles cannot tell apart, are exact", () => {
  const ties = times(30, (i) => times(30, (j) => `${i} ${j} 7 3`)).flat();
  assert.equal(engine.solve(graph(ties.join(";"))).period, "7/3");
  const close = graph("A A 1e30 3; A B 1e30 1; B A 1e-30 2");
  assert.deepEqual(engine.solve(close).criticalCycle, ["A", "B"]);
  assert.deepEqual(engine.solve({ ...close, semifield: "min-plus" }).criticalCycle, ["A"]);
  assert.equal(engine.solve(graph("A B 1 1000000000; B A 1 999999999")).period, "2/1999999999");
});

test("a large graph has its proof, and leaves out what would take long", () => {
  const problem = randomGraph(seeded(18), 3000, 50_001);
  for (const arc of problem.arcs) arc.tokens ||= 4;
  const result = engine.solve(problem);
  assertProof(problem, result);
  assert.deepEqual([result.oneMoreToken, result.given, result.omitted], [null, {}, ["x", "A"]]);
});

test("events that are whole numbers come first in the timetable, and any name is only a name", () => {
  const { timetable } = engine.solve(graph("__proto__ 10 1; 10 2 1; 2 02 1; 02 constructor 1"));
  assert.deepEqual(
    timetable.map(({ id }) => id),
    ["2", "10", "__proto__", "02", "constructor"],
  );
  assert.deepEqual(
    engine.solve({ problem: "event-graph", arcs: [{ from: 1, to: "1", time: 2 }] }).criticalCycle,
    ["1"],
  );
});

test("check accepts any timetable at the period, and names the arc that another breaks", () => {
  const line = exampleNamed("pallets");
  assert.deepEqual(engine.check(line, [5, 7, 12, 19]).y, ["0", "0", "0", "0", "4", "2"]);
  assert.equal(engine.check(line, [5, 7, 12, 19]).optimal, true);
  const { feasible, value, delta, violations } = engine.check(line, [0, 2, 7, 16]);
  assert.deepEqual(
    [feasible, value, delta, violations],
    [false, "10", "9", [{ row: 1, column: 4, required: "2", arc: 4 }]],
  );
  assert.throws(() => engine.check(line, [0, 2]), { code: "shape-mismatch", where: { field: "x" } });
});

test("a bad cell is named by its row and key", () => {
  for (const [change, code, key] of [
    [{ tokens: -1 }, "not-a-count", "tokens"],
    [{ tokens: "1.5" }, "not-a-count", "tokens"],
    [{ tokens: 1e10 }, "not-a-count", "tokens"],
    [{ tokens: "two" }, "not-a-number", "tokens"],
    [{ tokens: Number.POSITIVE_INFINITY }, "not-a-number", "tokens"],
    [{ time: "-inf" }, "not-a-number", "time"],
    [{ time: undefined }, "missing-field", "time"],
    [{ to: "" }, "missing-field", "to"],
    [{ from: [] }, "wrong-type", "from"],
  ]) {
    const problem = graph("A B 1; B A 2");
    Object.assign(problem.arcs[1], change);
    const message = new RegExp(`^arcs, row 2.*, ${key}: `);
    assert.throws(() => engine.solve(problem), { code, message, where: { field: "arcs", row: 2, key } });
  }
  const solve = (fields) => () => engine.solve({ ...graph("A A 1"), ...fields });
  assert.throws(solve({ arcs: [{ from: "A", to: "A", time: 1, token: 2 }] }), /Did you mean “tokens”/);
  assert.throws(solve({ arcs: [] }), { code: "empty-graph" });
  assert.throws(solve({ arcs: new Array(2_000_001) }), { code: "too-large", message: /2,000,000/ });
  assert.throws(solve({ semifield: "max-times" }), /max-plus or min-plus/);
});
