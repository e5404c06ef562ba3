import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import Fraction from "fraction.js";
import { assertExplained, engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { mapEntries, rationalSemifields } from "../../../support/rational-semifields.js";

const rows = (text) =>
  text.split(";").map((row) =>
    row
      .trim()
      .split(" ")
      .map((e) => (e === "." ? null : e)),
  );
const solve = (text, semifield) => engine.solve({ problem: "eigen", A: rows(text), semifield });
const spectrum = (result) => result.spectrum.map(({ value, basis }) => `${value}: ${basis.join(" | ")}`);

test("the radius is a mean, not an entry", () => {
  const result = solve("3 7; 2 4");
  assert.deepEqual([result.radius, result.criticalCycle, spectrum(result)], ["4.5", [1, 2], ["4.5: 0,-2.5"]]);
  assert.deepEqual(result.orbit[2], { x: ["16", "13"], rates: [16 / 3, 13 / 3] });
});

test("a reducible matrix has an eigenvalue for each component that leads to no greater mean", () => {
  assert.deepEqual(spectrum(solve("1 1; . 2")), ["2: -1,0", "1: 0,-inf"]);
  const result = solve("2 1; . 0");
  assert.deepEqual([spectrum(result), result.cycleTime], [["2: 0,-inf"], ["2", "0"]]);
  assert.deepEqual(result.components, [
    { nodes: [2], mean: "0", cycle: [2], spectral: false },
    { nodes: [1], mean: "2", cycle: [1], spectral: true },
  ]);
});

test("a matrix with no cycle has the radius 𝟘", () => {
  const result = solve(". .; 2 .");
  assert.deepEqual([result.radius, result.criticalCycle, spectrum(result)], ["-inf", [], ["-inf: -inf,0"]]);
  assert.deepEqual(result.orbit[0].rates, [null, 2]);
});

test("an irrational eigenvalue is a root, with its decimal apart", () => {
  const result = solve(". 2; 1 .", "max-times");
  assert.deepEqual(spectrum(result), ["2^(1/2): 1,0.5^(1/2)"]);
  assert.deepEqual(result.decimals, { "2^(1/2)": "1.414213562", "0.5^(1/2)": "0.7071067812" });
  assert.equal(solve(". 8; 1/18 .", "min-times").radius, "2/3");
  assert.equal(solve(". 2 . .; . . 2 .; . . . 1; 1 . . .", "max-times").radius, "2^(1/2)");
});

test("means that doubles cannot tell apart are told apart", () => {
  const root2 = "1.414213562373095048801688724209";
  assert.equal(solve(`${root2}6 2; 1 .`, "max-times").radius, "2^(1/2)");
  assert.equal(solve(`${root2}7 2; 1 .`, "max-times").radius, `${root2}7`);
  assert.deepEqual(solve("1e400 1e400; 1e400 1e-400").spectrum[0].basis, [["0", "0"]]);
  assert.equal(solve("0.1 0.2; 1e-30 .").criticalCycle.length, 2);
});

test("a ring of 200 nodes has its root and its vector, and a shorter derivation", () => {
  const n = 200;
  const A = times(n, (i) => times(n, (j) => (i === (j + 1) % n ? (j === 0 ? 3000 : 1000) : null)));
  const result = engine.solve({ problem: "eigen", semifield: "max-times", A });
  assert.ok(Math.abs(result.decimals[result.radius] - 1000 * 3 ** (1 / n)) < 1e-6);
  assert.ok(Math.abs(result.decimals[result.spectrum[0].basis[0][100]] - Math.sqrt(3)) < 1e-9);
  assert.deepEqual(result.omitted, ["powers", "eigenvectors"]);
});

test("check says for which eigenvalue a vector is an eigenvector", () => {
  const valueAt = (x) => engine.check({ problem: "eigen", A: rows("1 1; . 2") }, x).value;
  assert.deepEqual(
    [
      [4, 5],
      [3, null],
      [0, 0],
      [null, null],
    ].map(valueAt),
    ["2", "1", null, null],
  );
});

test("A must be square", () => {
  assert.throws(() => solve("1 2"), { code: "shape-mismatch", where: { field: "A" } });
});

// Every mean of up to five arcs is rational at this power, which keeps sums and products.
const common = 60;

/** A, A², … Aⁿ. */
function powersOf(field, a) {
  const powers = [a];
  while (powers.length < a.length) powers.push(field.product(powers.at(-1), a));
  return powers;
}

/** For each node, the greatest m-th root of its diagonal entry of Aᵐ. */
const nodeMeans = (field, powers) =>
  powers.map((_, i) => field.sum(powers.map((power, m) => field.power(power[i][i], common / (m + 1)))));

/** By the definition: with λ as a divisor, the columns of A⁺ that have 𝟙 on the diagonal and are eigenvectors. */
function directionsFor(field, a, lambda) {
  const powers = powersOf(
    field,
    mapEntries(a, (entry) => field.mul(entry, field.inverse(lambda))),
  );
  const columns = a.map((_, j) => a.map((_, i) => [field.sum(powers.map((power) => power[i][j]))]));
  const found = columns.filter(
    (v, j) => isDeepStrictEqual(v[j][0], field.one) && isDeepStrictEqual(field.product(powers[0], v), v),
  );
  return [...new Set(found.map((v) => direction(field, v)))].sort();
}

function direction(field, v) {
  const scale = field.inverse(field.sum(v.map(([entry]) => entry)));
  return v.map(([entry]) => field.write(field.mul(entry, scale))).join();
}

for (const field of rationalSemifields) {
  test(`${field.name}: the radius, the spectrum and the cycle times agree with their definitions`, () => {
    const random = seeded(11);
    for (let round = 0; round < 80; round++) {
      const n = random.between(1, 5);
      const a = field.randomMatrix(random, n, n, random.pick([0, 0.4, 0.6, 0.75]));
      const result = engine.solve({ problem: "eigen", semifield: field.name, A: mapEntries(a, field.write) });
      assertExplained({ problem: "eigen" }, result);
      const raised = (text) => field.readRaised(text, common);
      const b = mapEntries(a, (entry) => field.power(entry, common));
      const powers = powersOf(field, a);
      const means = nodeMeans(field, powers);

      assert.deepEqual(raised(result.radius), field.sum(means));
      const cycle = result.criticalCycle;
      const arcs = cycle.map((from, i) => b[cycle[(i + 1) % cycle.length] - 1][from - 1]);
      assert.deepEqual(arcs.reduce(field.mul, field.one), field.power(field.sum(means), cycle.length));
      const upstream = (i) => means.filter((_, j) => powers.some((power) => power[i][j]));
      assert.deepEqual(
        result.cycleTime.map(raised),
        times(n, (i) => field.sum(upstream(i))),
      );

      const values = result.spectrum.map(({ value }) => raised(value));
      assert.ok(values.every((value, e) => e === 0 || field.less(value, values[e - 1])));
      assert.equal(
        values.includes(null),
        a.some((_, j) => a.every((row) => row[j] === null)),
      );
      const bases = result.spectrum.map(({ basis }) => basis.map((v) => v.map((entry) => [raised(entry)])));
      for (const [e, basis] of bases.entries()) {
        for (const v of basis)
          assert.deepEqual(
            field.product(b, v),
            mapEntries(v, (entry) => field.mul(values[e], entry)),
          );
      }
      for (const lambda of means.filter(Boolean)) {
        const basis = bases[values.findIndex((value) => isDeepStrictEqual(value, lambda))] ?? [];
        assert.deepEqual(basis.map((v) => direction(field, v)).sort(), directionsFor(field, b, lambda));
      }
    }
  });
}

test("large integer matrices have the spectrum of their multiples, which no machine integer holds", () => {
  const random = seeded(14);
  const scaled = (value) => (/inf/.test(value) ? value : new Fraction(value).mul(10n ** 20n).toFraction());
  const plain = (value) => (/inf/.test(value) ? value : new Fraction(value).toFraction());
  const summary = ({ spectrum, cycleTime }, write) => [
    cycleTime.map(write),
    spectrum.map(({ value, nodes, basis }) => [write(value), nodes, basis.flat().map(write)]),
  ];
  for (let round = 0; round < 24; round++) {
    const [n, density, most] = [random.between(41, 60), random.pick([0.02, 0.05, 1]), random.pick([2, 99])];
    const A = times(n, () => times(n, () => (random.chance(density) ? random.between(-most, most) : null)));
    const solve = (matrix) =>
      engine.solve({ problem: "eigen", A: matrix, semifield: ["max-plus", "min-plus"][round % 2] });
    assert.deepEqual(
      summary(solve(A), scaled),
      summary(solve(mapEntries(A, (entry) => entry && `${entry}e20`)), plain),
    );
  }
});
