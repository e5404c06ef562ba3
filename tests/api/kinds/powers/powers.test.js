import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { assertTopic } from "../../../support/exercises.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { mapEntries, rationalSemifields } from "../../../support/rational-semifields.js";

const solve = (A, semifield) => engine.solve({ problem: "powers", A, semifield });
const last = 90;

function powersOf(field, a) {
  const powers = [times(a.length, (i) => times(a.length, (j) => (i === j ? field.one : null)))];
  while (powers.length <= last) powers.push(field.product(powers.at(-1), a));
  return powers;
}

/** The least σ, and then the least T, for which one factor carries each power from T on to that σ later. */
function byDefinition(field, powers) {
  const norm = (k) => field.sum(powers[k].flat());
  if (norm(last) === null)
    return { cyclicity: 1, transient: `${powers.findIndex((_, k) => norm(k) === null)}` };
  for (let cyclicity = 1; cyclicity <= 12; cyclicity++) {
    const factor = field.mul(norm(last), field.inverse(norm(last - cyclicity)));
    const carried = (k) => mapEntries(powers[k], (entry) => field.mul(factor, entry));
    let first = last - cyclicity + 1;
    while (first > 0 && isDeepStrictEqual(carried(first - 1), powers[first - 1 + cyclicity])) first--;
    if (first < last - 30) return { cyclicity, transient: `${first}`, carried };
  }
  return { cyclicity: null, transient: null };
}

for (const field of rationalSemifields) {
  test(`the period and the settled entries agree with the powers themselves in ${field.name}`, () => {
    const random = seeded(23);
    const seen = new Set();
    for (let round = 0; round < 60; round++) {
      const n = random.between(1, 4);
      const a = field.randomMatrix(random, n, n, random.pick([0, 0.4, 0.7]));
      const result = solve(mapEntries(a, field.write), field.name);
      const powers = powersOf(field, a);
      const { cyclicity, transient, carried } = byDefinition(field, powers);
      assert.deepEqual(
        [result.cyclicity, result.transient],
        [cyclicity, transient],
        JSON.stringify(result.given),
      );
      assertExplained({ problem: "powers" }, result, ["cyclicity", "matrix-power", "transient"]);
      seen.add(cyclicity && Math.min(cyclicity, 2));
      for (const { exponent, settled } of carried && Number(transient) + cyclicity <= 12
        ? result.normalized
        : []) {
        const later = times(15, (step) => Number(exponent) + step);
        const stays = (i, j) =>
          later.every((k) => isDeepStrictEqual(carried(k)[i][j], powers[k + cyclicity][i][j]));
        assert.deepEqual(
          settled,
          times(n, (i) => times(n, (j) => stays(i, j))),
        );
      }
    }
    assert.deepEqual(seen, new Set([null, 1, 2]));
  });
}

test("a long transient is shown by the powers on each side of it", () => {
  const { transient, normalized } = solve([
    [0, "-1e12"],
    [0, -1],
  ]);
  assert.equal(transient, "1000000000000");
  assert.deepEqual(
    normalized.slice(-3).map(({ exponent, value, settled }) => [exponent, value[1][1], settled[1][1]]),
    [
      ["999999999999", "-999999999999", false],
      ["1000000000000", "-1000000000000", true],
      ["1000000000001", "-1000000000000", true],
    ],
  );
});

test("the cyclicity is the least common multiple over the parts of the critical graph", () => {
  const lengths = [2, 3, 5, 7, 11, 13];
  const next = lengths.flatMap((length, c) => {
    const start = lengths.slice(0, c).reduce((a, b) => a + b, 0);
    return times(length, (at) => start + ((at + 1) % length));
  });
  const result = solve(times(next.length, (i) => next.map((to) => (to === i ? "1/3" : null))));
  assert.deepEqual([result.radius, result.cyclicity, result.transient], ["1/3", 30030, "0"]);
  assert.deepEqual(
    result.criticalGraph.map(({ cyclicity }) => cyclicity),
    lengths,
  );
});

test("exercises have the period asked for, and repeat within reach of hand work", async () => {
  const [field] = rationalSemifields;
  function outcomeOf({ A }) {
    const a = mapEntries(A, (entry) => (entry === null ? null : field.read(`${entry}`)));
    const { cyclicity, transient } = byDefinition(field, powersOf(field, a));
    assert.ok(Number(transient) + cyclicity <= 7);
    return cyclicity === 1 ? "plain" : "ties";
  }
  await assertTopic("powers", outcomeOf, "308e0c252547b15f");
});
