import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createEngine } from "../../wasm/api/engine.ts";
import { inlineModule } from "../../wasm/api/inline-module.ts";
import { createSolver } from "../../web/index.ts";
import { denseOf, feasibleDense, mapped, plainProduct, plainStar } from "../support/dense.js";
import { seeded, times } from "../support/random.js";

const solver = await createSolver();
const zero = Number.NEGATIVE_INFINITY;
const dense = (rows) => denseOf(rows.length, rows[0].length, (i, j) => rows[i][j]);
const exactly = (matrix) => ({ ...matrix, exact: true });

function integers(random, rows, cols, most, chanceOfZero) {
  return denseOf(rows, cols, () => (random.chance(chanceOfZero) ? zero : random.between(-most, most)));
}

// Each turns whole max-plus data into data of its own kind, and so turns the right result too.
const disguises = [
  ["integers", "max-plus", (entry) => entry],
  ["integers", "min-plus", (entry) => 0 - entry],
  ["hundredths", "max-plus", (entry) => entry / 100],
  ["billionths", "min-plus", (entry) => (0 - entry) / 1e9],
  ["integers beyond 32 bits", "max-plus", (entry) => entry * 1_000_000_007],
  ["decimals beyond 32 bits", "min-plus", (entry) => (0 - entry * 1_000_003) / 1000],
];

for (const [kind, semifield, disguise] of disguises) {
  test(`products of ${kind} in ${semifield} follow the definition`, () => {
    const random = seeded(1);
    for (const [rows, depth, cols] of [
      [1, 1, 1],
      [3, 5, 2],
      [17, 19, 23],
      [131, 300, 133],
      [2, 9, 1031],
    ]) {
      for (const zeros of [0, 0.9]) {
        const [a, b] = [integers(random, rows, depth, 999, zeros), integers(random, depth, cols, 999, zeros)];
        const product = solver.multiply(mapped(a, disguise), mapped(b, disguise), { semifield });
        assert.deepEqual(product, exactly(mapped(plainProduct(a, b), disguise)));
      }
    }
  });

  test(`stars of ${kind} in ${semifield} are those of Floyd–Warshall`, () => {
    const random = seeded(2);
    for (const [n, zeros] of [
      [1, 0],
      [5, 0.5],
      [33, 0],
      [90, 0.97],
      [277, 0.99],
    ]) {
      const c = feasibleDense(random, n, 500, zeros);
      assert.deepEqual(
        solver.star(mapped(c, disguise), { semifield }),
        exactly(mapped(plainStar(c), disguise)),
      );
    }
  });
}

test("a star of three blocks is that of Floyd–Warshall", () => {
  const c = feasibleDense(seeded(3), 515, 500, 0.995);
  assert.deepEqual(solver.star(c), exactly(plainStar(c)));
});

test("values at the edges of each lane keep every digit, and 𝟘 stays 𝟘", () => {
  const edges = [28, 29, 30, 31, 32, 51, 52].flatMap((bits) => [2 ** bits - 1, 2 ** bits]);
  for (const edge of edges.flatMap((size) => [size, -size])) {
    const a = denseOf(17, 17, (i, j) => (i === j ? edge : zero));
    const b = denseOf(17, 17, (i, j) => [edge, -edge, -1, zero][(i + j) % 4]);
    assert.deepEqual(solver.multiply(a, b), exactly(plainProduct(a, b)));
  }
});

test("a double means the decimal that it prints as", () => {
  assert.deepEqual(solver.multiply(dense([[0.1]]), dense([[0.2]])), exactly(dense([[0.3]])));
  const cycle = dense([
    [zero, zero, 0.8],
    [-0.1, zero, zero],
    [zero, -0.7, zero],
  ]);
  assert.deepEqual([...solver.star(cycle).data], [0, 0.1, 0.8, -0.1, 0, 0.7, -0.8, -0.7, 0]);

  const powersOfTwo = times(2098, (exponent) => 2 ** (exponent - 1074));
  const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 4, numRuns: 1500 });
  const random = seeded(4);
  const everyday = times(3000, () => random.between(1, 1e9) / random.between(1, 10 ** random.between(0, 12)));
  for (const values of [powersOfTwo, doubles, everyday, [1e21, 1e23, 2 ** 53 + 2, Number.MAX_VALUE]]) {
    const read = (A) => solver.check({ problem: "finish-spread", A }, [0]).y;
    assert.deepEqual(
      read(denseOf(values.length, 1, (i) => values[i])),
      read(values.map((value) => [`${value}`])),
    );
  }
});

test("a result that no double prints as is the nearest double, and not exact", () => {
  assert.deepEqual(solver.multiply([[1e20]], [[1]]), { ...dense([[1e20]]), exact: false });
  const thirds = times(16, () => times(16, () => "1/3"));
  assert.deepEqual(solver.multiply(thirds, thirds), { ...denseOf(16, 16, () => 2 / 3), exact: false });
  assert.deepEqual(solver.multiply([["1/3", null]], [["2/3"], [5]]), exactly(dense([[1]])));
});

test("the times semifields are exact while small, and right to 12 digits when large", () => {
  const random = seeded(5);
  for (const [n, exact] of [
    [20, true],
    [330, false],
  ]) {
    const c = feasibleDense(random, n, 4, 0.9);
    for (const [semifield, base] of [
      ["max-times", 2],
      ["min-times", 0.5],
    ]) {
      const powers = (matrix) => mapped(matrix, (exponent) => base ** exponent);
      const short = (matrix) => mapped(matrix, (entry) => Number(entry.toPrecision(exact ? 17 : 12)));
      assert.deepEqual(solver.multiply(powers(c), powers(c), { semifield }), {
        ...short(powers(plainProduct(c, c))),
        exact,
      });
      const star = solver.star(powers(c), { semifield });
      assert.equal(star.exact, exact);
      for (const [index, entry] of powers(plainStar(c)).data.entries()) {
        assert.ok(star.data[index] === entry || Math.abs(star.data[index] / entry - 1) < 1e-11);
      }
    }
  }
});

test("a large product of 17-digit doubles is that of floating point, and says so", () => {
  const a = mapped(integers(seeded(6), 150, 150, 1e6, 0.2), (entry) => entry / 7);
  assert.deepEqual(solver.multiply(a, a), { ...plainProduct(a, a), exact: false });
  assert.equal(solver.multiply([[1]], [[2]]).exact, true);
});

test("a diverging star throws its cycle", () => {
  assert.throws(() => solver.star(dense([[1]])), {
    name: "TropicalError",
    code: "diverges",
    cycle: [1],
    cycleWeight: "1",
    where: { field: "C" },
    message: /1 → 1 weighs 1/,
  });
  const n = 1100;
  const ring = denseOf(n, n, (i, j) => (j === i + 1 ? 0.1 : zero));
  ring.data[(n - 1) * n] = 109.8;
  const backwards = { cycle: [1, ...times(n - 1, (index) => n - index)], cycleWeight: "-0.1" };
  const c = mapped(ring, (entry) => (entry === 0.1 ? -0.1 : Math.abs(entry)));
  assert.throws(() => solver.star(c, { semifield: "min-plus" }), { ...backwards, message: /^.{50,200}$/u });
});

test("bad input names its place, at any size, and no input is changed", () => {
  const faults = [
    [Number.NaN, "max-plus", "not-a-number"],
    [Number.POSITIVE_INFINITY, "max-plus", "not-in-semifield"],
    [zero, "min-plus", "not-in-semifield"],
    [-1, "max-times", "not-in-semifield"],
    [Number.POSITIVE_INFINITY, "max-times", "not-in-semifield"],
    [0, "min-times", "not-in-semifield"],
  ];
  for (const n of [3, 141]) {
    const good = denseOf(n, n, () => 1);
    for (const [entry, semifield, code] of faults) {
      const bad = denseOf(n, n, (i, j) => (i === n - 1 && j === n - 2 ? entry : 1));
      const where = { field: "B", row: n, column: n - 1 };
      assert.throws(() => solver.multiply(good, bad, { semifield }), { code, where });
    }
    solver.star(good, { semifield: "min-plus" });
    assert.deepEqual(new Set(good.data), new Set([1]));
  }
});

test("shapes, options and sizes are checked", () => {
  const [row, long] = [dense([[1, 2]]), new Float64Array(5000)];
  const refusals = [
    [() => solver.multiply(row, row), "shape-mismatch", /A is 1 × 2 and B is 1 × 2/],
    [() => solver.star(row), "shape-mismatch", /must be square/],
    [() => solver.star({ ...row, rows: 2 }), "shape-mismatch", /2 × 2, but its data has 2 entries/],
    [() => solver.star({ rows: 1, cols: 1, data: [1] }), "wrong-type", /Float64Array/],
    [() => solver.star([[0]], { semifield: "minplus" }), "unknown-value", /Did you mean “min-plus”/],
    [() => solver.star([[0]], { semiring: "min-plus" }), "unknown-field", /Did you mean “semifield”/],
    [() => solver.star([[0]], "min-plus"), "wrong-type", /semifield/],
    [() => solver.multiply([[1e308]], [[1e308]]), "number-too-large", /row 1, column 1/],
    [() => solver.multiply([[1e-200]], [[1e-200]], { semifield: "max-times" }), "number-too-large", /range/],
    [() => solver.multiply({ rows: 5000, cols: 1, data: long }, [long]), "too-large", /5000 × 5000/],
  ];
  for (const [call, code, message] of refusals) assert.throws(call, { name: "TropicalError", code, message });
});

test("a long product or star reports its progress", async () => {
  const heard = [];
  const engine = await createEngine(await inlineModule(), (fraction) => heard.push(fraction));
  const c = feasibleDense(seeded(7), 600, 100);
  for (const work of [() => engine.multiply(c, c), () => engine.star(c)]) {
    work();
    const fractions = heard.splice(0);
    assert.ok(fractions.length > 2);
    assert.ok(fractions.every((fraction, index) => fraction < 1 && fraction > (fractions[index - 1] ?? -1)));
  }
});
