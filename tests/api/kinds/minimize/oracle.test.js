// The minimum against HiGHS, and the solution set against the definition, in all four semifields.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTopic } from "../../../support/exercises.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { linearProgram } from "../../../support/lp.js";
import { seeded, times } from "../../../support/random.js";
import { isomorphisms } from "../../../support/spreads.js";
import { approximate, inSemifield, isFeasible, objectiveAt, randomProblem, terms } from "./support.js";

const semifields = Object.keys(isomorphisms);
const near = (a, b) => a === b || Math.abs(a - b) < 1e-6;

/** The least t that bounds every term, or with `goal` the best value of that among the x that reach `level`. */
function byLinearProgram({ A, p, q, r, C, g, h }, { sense = "Minimize", goal = "t", level } = {}) {
  const lines = ["0 t + 0 x0 >= 0"];
  const each = (entries, line) => lines.push(...terms(entries, line));
  const gap = (i, j) => (i === j ? "0 x0" : `x${i} - x${j}`);
  for (const [i, row] of A.entries()) each(row, (a, j) => `t + ${gap(i, j)} >= ${a}`);
  for (const [i, row] of (C ?? []).entries()) each(row, (c, j) => `${gap(i, j)} >= ${c}`);
  each(p, (value, i) => `t + x${i} >= ${value}`);
  each(q, (value, i) => `t - x${i} >= ${-value}`);
  each([r ?? null], (value) => `t >= ${value}`);
  each(g, (value, i) => `x${i} >= ${value}`);
  each(h, (value, i) => `x${i} <= ${value}`);
  if (level !== undefined) lines.push(`t <= ${level + 1e-9}`);
  const names = ["t", ...A.map((_, i) => `x${i}`)];
  return linearProgram(sense, goal, [...lines, ...names.map((name) => `0 ${name} >= 0`)], names);
}

test("the outcome, the minimum and each unknown's range are those of a linear program", () => {
  const random = seeded(16);
  const seen = new Map();
  for (let round = 0; round < 240; round++) {
    const plain = randomProblem(random, 4);
    const expected = byLinearProgram(plain);
    const i = random.between(0, plain.A.length - 1);
    const range =
      typeof expected === "number" &&
      ["Minimize", "Maximize"].map((sense) =>
        byLinearProgram(plain, { sense, goal: `x${i}`, level: expected }),
      );
    for (const semifield of semifields) {
      const problem = inSemifield(semifield, plain);
      const result = engine.solve(problem);
      const label = JSON.stringify(problem);
      assert.equal(result.status, range ? "optimal" : expected, label);
      if (round < 40) assertExplained(problem, result);
      const outcome = result.delta?.includes("^") ? "irrational" : result.status;
      seen.set(outcome, (seen.get(outcome) ?? 0) + 1);
      if (!range) continue;
      assert.ok(near(approximate(semifield, result.delta), expected), label);
      assert.ok(
        near(approximate(semifield, result.least[i]), range[0] === "unbounded" ? -Infinity : range[0]),
        label,
      );
      assert.ok(
        near(approximate(semifield, result.upper[i]), range[1] === "unbounded" ? Infinity : range[1]),
        label,
      );
    }
  }
  for (const outcome of ["optimal", "irrational", "infeasible", "unbounded"])
    assert.ok(seen.get(outcome) >= 20, outcome);
});

for (const semifield of semifields) {
  test(`${semifield}: every Gu is optimal, and every optimal x is some Gu`, () => {
    const random = seeded(9);
    const counts = { members: 0, others: 0 };
    for (let round = 0; round < 120; round++) {
      const plain = randomProblem(random, 3);
      const problem = inSemifield(semifield, plain);
      const result = engine.solve(problem, { steps: false });
      if (result.status !== "optimal") continue;
      const [delta, G, lower, upper, own] = ["delta", "generators", "lower", "upper", "x"].map((name) =>
        approximate(semifield, result[name]),
      );
      const label = JSON.stringify(problem);
      const isOptimal = (x) => isFeasible(plain, x) && near(objectiveAt(plain, x), delta);
      const generated = (u) => G.map((row) => Math.max(...row.map((entry, j) => entry + u[j])));
      const isAllowed = (u) => u.every((value, j) => lower[j] - 1e-6 <= value && value <= upper[j] + 1e-6);
      assert.ok(isOptimal(own), label);
      assert.ok(engine.check(problem, result.x).optimal, label);

      const { order, undecided } = result.ranking;
      for (let trial = 0; trial < 40; trial++) {
        const x = generated(
          lower.map((low, j) => Math.min(upper[j], Math.max(low, random.between(-48, 48) / 6))),
        );
        assert.ok(isOptimal(x), `${x} for ${label}`);
        for (const [place, i] of order.slice(0, -1).entries()) {
          assert.ok(undecided.includes(i) || x[i - 1] >= x[order[place + 1] - 1] - 1e-6, label);
        }
        // G is a star, so x is some Gu just when it is Gx.
        const other = x.map((value) => value + random.pick([0, 0, -1, -1 / 6, 1 / 6, 1]));
        const isMember = isAllowed(other) && generated(other).every((value, i) => near(value, other[i]));
        assert.equal(isMember, isOptimal(other), `${other} for ${label}`);
        counts[isMember ? "members" : "others"]++;
      }
    }
    assert.ok(counts.members > 300 && counts.others > 300, JSON.stringify(counts));
  });

  test(`${semifield}: check, the cycle at fault and the way down agree with the definition`, () => {
    const random = seeded(4);
    for (let round = 0; round < 120; round++) {
      const plain = randomProblem(random, 3);
      const problem = inSemifield(semifield, plain);
      const result = engine.solve(problem, { steps: false });
      const label = JSON.stringify(problem);
      const n = plain.A.length;

      const x = times(n, () => random.between(-2, 2));
      const verdict = engine.check(problem, x.map(isomorphisms[semifield].to));
      assert.equal(verdict.feasible, isFeasible(plain, x), label);
      assert.ok(near(approximate(semifield, verdict.value), objectiveAt(plain, x)), label);
      assert.equal(verdict.optimal, verdict.feasible && verdict.value === result.delta, label);

      if (result.status === "infeasible") {
        const arc = (from, to) =>
          from > n ? plain.g[to - 1] : to > n ? -plain.h[from - 1] : plain.C[to - 1][from - 1];
        const weight = () =>
          result.cycle.reduce((sum, from, k, all) => sum + arc(from, all[(k + 1) % all.length]), 0);
        assert.ok(weight() > 0 && near(weight(), approximate(semifield, result.cycleWeight)), label);
        const { field, row, column, value } = random.pick(result.repairs);
        if (field === "C") plain.C[row - 1][column - 1] = approximate(semifield, value);
        else plain[field][row - 1] = approximate(semifield, value);
        assert.ok(near(weight(), 0), label);
      } else if (result.status === "unbounded") {
        const at = (t) =>
          approximate(semifield, result.descent.x).map((value, i) => value + t * result.descent.rates[i]);
        assert.ok(isFeasible(plain, at(0)) && isFeasible(plain, at(1000)), label);
        assert.ok(objectiveAt(plain, at(1000)) < -900, label);
      }
    }
  });

  test(`${semifield}: the generators of a least spread of starts give exactly its solutions`, () => {
    const random = seeded(2);
    const counts = [0, 0];
    for (let round = 0; round < 60; round++) {
      const n = random.between(1, 4);
      const C = times(n, () => times(n, () => (random.chance(0.6) ? null : random.between(-4, 2))));
      const problem = { ...inSemifield(semifield, { C }), problem: "start-spread", sense: "min" };
      const result = engine.solve(problem);
      if (result.status !== "optimal") continue;
      const spread = { A: times(n, () => times(n, () => 0)), C };
      const [delta, G] = approximate(semifield, [result.delta, result.generators]);
      assert.ok(near(delta, byLinearProgram(spread)));
      const generated = (u) => G.map((row) => Math.max(...row.map((entry, j) => entry + u[j])));
      const isOptimal = (x) => isFeasible(spread, x) && near(objectiveAt(spread, x), delta);
      for (let trial = 0; trial < 30; trial++) {
        const x = times(n, () => random.between(-2, 2));
        assert.ok(isOptimal(generated(x)), JSON.stringify(problem));
        assert.equal(
          isOptimal(x),
          generated(x).every((value, i) => near(value, x[i])),
          JSON.stringify(problem),
        );
        counts[Number(isOptimal(x))]++;
      }
    }
    assert.ok(Math.min(...counts) > 100, String(counts));
  });
}

test("every exercise has the outcome asked for, and its link keeps giving it", async () => {
  const outcomeOf = (problem) => {
    const minimum = byLinearProgram(problem);
    return typeof minimum === "number" && near(minimum, Math.round(minimum)) ? "plain" : minimum;
  };
  await assertTopic("minimize", outcomeOf, "c7419eb23871fca1");
});
