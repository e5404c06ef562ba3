import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTopic } from "../../../support/exercises.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { mapEntries, rationalSemifields } from "../../../support/rational-semifields.js";

const solve = (A, semifield) => engine.solve({ problem: "determinant", A, semifield });
const permutations = (n) =>
  n === 0 ? [[]] : permutations(n - 1).flatMap((rest) => times(n, (at) => rest.toSpliced(at, 0, n - 1)));

/** The greatest weight, and the permutations that have it, counting from 1. */
function byDefinition(field, a) {
  const weight = (columns) => columns.map((j, i) => a[i][j]).reduce(field.mul);
  const all = permutations(a.length);
  const value = field.sum(all.map(weight));
  const best = all.filter((columns) => !field.less(weight(columns), value));
  return { value, best: best.map((columns) => columns.map((j) => j + 1).join()) };
}

for (const field of rationalSemifields) {
  test(`the determinant agrees with its definition in ${field.name}, and its steps explain themselves`, () => {
    const random = seeded(17);
    for (let round = 0; round < 40; round++) {
      const n = random.between(1, 5);
      const a = field.randomMatrix(random, n, n, random.pick([0, 0.5]));
      const result = solve(mapEntries(a, field.write), field.name);
      const { value, best } = byDefinition(field, a);
      assert.deepEqual(field.read(result.value), value);
      assert.equal(result.singular, value === null || best.length > 1);
      assert.equal(result.listed.length, n <= 4 ? permutations(n).length : 0);
      const given = [result.permutation, result.another].filter(Boolean).map(String);
      assert.equal(new Set(given.filter((one) => best.includes(one))).size, Math.min(best.length, 2));
      if (value === null) continue;
      assertExplained({ problem: "determinant" }, result, ["assignment", "column-potentials", "another"]);
    }
  });
}

test("a determinant of 𝟘 names the rows that have too few columns", () => {
  const { value, singular, potentials, crowded } = solve([
    [1, null, null],
    [4, 5, 6],
    [2, null, null],
  ]);
  assert.deepEqual(
    [value, singular, potentials, crowded],
    ["-inf", true, null, { rows: [1, 3], columns: [1] }],
  );
});

for (const [zeros, most] of [
  [0, 9],
  [0, 33_000_000],
  [0, 1e11],
  [0.3, 999],
])
  test(`a large matrix of entries to ${most} has potentials that prove its value`, () => {
    const random = seeded(5);
    const n = 203;
    const data = Float64Array.from({ length: n * n }, () =>
      random.chance(zeros) ? -Infinity : random.between(-most, most),
    );
    const { value, permutation, potentials } = solve({ rows: n, cols: n, data });
    const [u, v] = [potentials.rows.map(Number), potentials.columns.map(Number)];
    const total = (numbers) => numbers.reduce((a, b) => a + b);
    assert.equal(new Set(permutation).size, n);
    assert.ok(data.every((entry, at) => entry <= u[Math.floor(at / n)] + v[at % n]));
    assert.deepEqual(
      [total([...u, ...v]), total(permutation.map((j, i) => data[i * n + j - 1]))],
      [+value, +value],
    );
  });

test("entries of 25 digits give the assignment of their last digits, in max-plus and min-plus", () => {
  const random = seeded(6);
  for (const semifield of ["max-plus", "min-plus"]) {
    const short = times(40, () => times(40, () => (random.chance(0.3) ? null : random.between(100, 999))));
    const long = mapEntries(short, (entry) => entry && `1.${"0".repeat(21)}${entry}`);
    const [expected, found] = [short, long].map((A) => solve(A, semifield));
    assert.equal(found.value, `40.${expected.value.padStart(24, "0")}`.replace(/0+$/, ""));
    assert.equal(found.singular, expected.singular);
  }
});

test("exercises are singular when that is asked for", async () => {
  const [field] = rationalSemifields;
  const outcomeOf = ({ A }) =>
    byDefinition(
      field,
      mapEntries(A, (entry) => (entry === null ? null : field.read(`${entry}`))),
    ).best.length > 1
      ? "ties"
      : "plain";
  await assertTopic("determinant", outcomeOf, "fe3ce01a5bbfbb6c");
});
