import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { assertExplained, engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { mapEntries, rationalSemifields } from "../../../support/rational-semifields.js";

const solve = (A, d, options) => engine.solve({ problem: "equation", A, d }, options);
const fixedSets = (result) => result.families.map(({ fixed }) => fixed.join(" "));

/** Row i is covered by columns 2i − 1 and 2i, so there are 2^rows families. */
const pairs = (rows) => times(rows, (i) => times(2 * rows, (j) => (j >> 1 === i ? 0 : null)));

test("Lemma 1: one row has a family for each component", () => {
  const result = solve([[1, 2, 3]], [5]);
  assert.deepEqual(result.x, ["4", "3", "2"]);
  assert.deepEqual(fixedSets(result), ["1", "2", "3"]);
  assert.deepEqual([result.unique, result.familyCount, result.moreFamilies], [false, 3, false]);
  assert.deepEqual(
    result.steps.map(({ id }) => id),
    ["conjugate", "product", "x", "terms", "y", "cover"],
  );
});

test("an unsolvable equation gives its greatest subsolution and the rows that fall short", () => {
  const { status, x, y, unmet } = solve([[1], [2], [null]], [5, 5, 0]);
  assert.deepEqual([status, x, y, unmet], ["infeasible", ["3"], ["4", "5", "-inf"], [1, 3]]);
});

test("a 𝟘 in d forces components to 𝟘, and a column of 𝟘 leaves one free", () => {
  const result = solve(
    [
      [0, null, null],
      [1, 2, null],
    ],
    [null, 7],
  );
  assert.deepEqual([result.x, fixedSets(result), result.unique], [["-inf", "5", null], ["2"], false]);
  assert.deepEqual(solve([[3]], [null]).families, [{ fixed: [] }]);
});

test("families are listed on demand, always in the same order", () => {
  const d = times(5, () => 0);
  const all = fixedSets(solve(pairs(5), d));
  assert.equal(new Set(all).size, 32);
  const middle = solve(pairs(5), d, { firstFamily: 11, maxFamilies: 3, derivedFamily: 12 });
  assert.deepEqual(
    [fixedSets(middle), middle.familyCount, middle.moreFamilies],
    [all.slice(10, 13), 32, true],
  );
  assert.equal(middle.steps.at(-1).value.join(" "), all[11]);
  assert.equal(solve(pairs(5), d, { firstFamily: 30, maxFamilies: 3 }).moreFamilies, false);
});

test("2^60 families are neither counted nor searched for ever", () => {
  const d = times(60, () => 0);
  const first = solve(pairs(60), d);
  assert.deepEqual([first.families.length, first.familyCount, first.moreFamilies], [100, null, true]);
  const far = solve(pairs(60), d, { firstFamily: 2 ** 30 });
  assert.deepEqual([far.families, far.moreFamilies], [[], null]);
});

test("d needs an entry for each row", () => {
  assert.throws(() => solve([[1, 2]], [1, 2]), { code: "shape-mismatch", where: { field: "d" } });
});

for (const field of rationalSemifields) {
  const below = field.read(
    { "max-plus": "-1", "min-plus": "1", "max-times": "1/2", "min-times": "2" }[field.name],
  );

  test(`${field.name}: the solutions are the families' members, by brute force`, () => {
    const random = seeded(7);
    const seen = new Set();
    for (let round = 0; round < 120; round++) {
      const [m, n] = [random.between(1, 4), random.between(1, 4)];
      const a = field.randomMatrix(random, m, n, 0.3);
      const d = random.chance(0.7)
        ? field.product(a, field.randomMatrix(random, n, 1, 0.2))
        : field.randomMatrix(random, m, 1, 0.1);
      const problem = {
        problem: "equation",
        semifield: field.name,
        A: mapEntries(a, field.write),
        d: mapEntries(d, field.write),
      };
      const result = engine.solve(problem);
      assertExplained(problem, result);
      seen.add(`${result.status} ${result.unique}`);

      // Each component below its bound, at it, and above it. A bound of 𝟘 has nothing below.
      const choices = result.x.map((text) => {
        const bound = text === null ? field.one : field.read(text);
        return bound
          ? [field.mul(bound, below), bound, field.mul(bound, field.inverse(below))]
          : [null, field.one];
      });
      const grid = choices.reduce((xs, values) => xs.flatMap((x) => values.map((v) => [...x, v])), [[]]);
      const image = (x) =>
        field.product(
          a,
          x.map((entry) => [entry]),
        );
      const isBounded = (x) =>
        x.every((v, j) => result.x[j] === null || !field.less(field.read(result.x[j]), v));
      const holds = (x, fixed) =>
        fixed.every((j) => isDeepStrictEqual(x[j - 1], field.read(result.x[j - 1])));
      const families = result.families ?? [];
      for (const x of grid) {
        assert.equal(
          image(x).every(([y], i) => !field.less(d[i][0], y)),
          isBounded(x),
        );
        assert.equal(
          isDeepStrictEqual(image(x), d),
          isBounded(x) && families.some(({ fixed }) => holds(x, fixed)),
        );
      }
      const solutions = grid.filter((x) => isDeepStrictEqual(image(x), d));
      assert.equal(result.unique ?? false, solutions.length === 1);
      for (const one of families) {
        assert.deepEqual(
          families.filter(({ fixed }) => fixed.every((j) => one.fixed.includes(j))),
          [one],
        );
      }
      for (const x of [random.pick(grid), ...solutions.slice(0, 1)]) {
        assert.equal(engine.check(problem, x.map(field.write)).feasible, solutions.includes(x));
      }
    }
    assert.equal(seen.size, 3);
  });
}
