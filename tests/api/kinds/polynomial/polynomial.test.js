import assert from "node:assert/strict";
import { test } from "node:test";
import { entryQuery } from "../../../../wasm/api/entry-query.ts";
import { asRows } from "../../../../wasm/api/explanation.ts";
import { writeTextForm } from "../../../../web/formats/problem/text-form.ts";
import { readProblem, TropicalError } from "../../../../web/index.ts";
import { engine } from "../../../support/explained.js";
import { seeded, times } from "../../../support/random.js";
import { allRoots, allVertices, exact, keyOf, leadAt, lineOf, weightOf } from "./definition.js";

const posed = (polynomial, semifield = "max-plus") => ({ problem: "polynomial", polynomial, semifield });
const solve = (...line) => engine.solve(posed(...line));
const termsOf = ({ terms }) => terms.map(({ coefficient, exponents }) => [coefficient, ...exponents]);
const semifields = [
  ["max-plus", 1],
  ["min-plus", -1],
];

/** Few values, so that ties are common. */
function randomTerms(random, count, place) {
  const spread = random.pick([0, 1, 3, 20]);
  const terms = times(count, () => [
    `${random.between(-spread, spread)}/${random.pick([1, 1, 1, 3])}`,
    ...place(),
  ]);
  return [...new Map(terms.map((term) => [term.slice(1).join(), term])).values()];
}

function assertExplained(result) {
  for (const step of result.steps.filter(
    ({ operation }) => !/ordinary|hull|factor|balance/.test(operation),
  )) {
    for (const [i, row] of asRows(step.value).entries()) {
      for (const [j, entry] of row.entries())
        assert.equal(
          engine.explain(entryQuery({ problem: posed(""), result }, step, i + 1, j + 1)).value,
          entry,
          step.id,
        );
    }
  }
}

test("the roots of two quadratics", () => {
  assert.deepEqual(solve("x² ⊕ 3x ⊕ 4").roots, [
    { value: "1", multiplicity: 1 },
    { value: "3", multiplicity: 1 },
  ]);
  const { roots, terms } = solve("x² ⊕ 1x ⊕ 4");
  assert.deepEqual(roots, [{ value: "2", multiplicity: 2 }]);
  assert.deepEqual(
    terms.map(({ leads }) => leads),
    ["alone", "never", "alone"],
  );
  assert.equal(solve("x² ⊕ 2x ⊕ 4").terms[1].leads, "tied");
});

test("the line and a conic", () => {
  const directions = ({ rays }) => rays.map(({ direction }) => direction.join()).sort();
  const line = solve("x ⊕ y ⊕ 0");
  assert.deepEqual([line.vertices, line.edges, line.lines], [[["0", "0"]], [], []]);
  assert.deepEqual(directions(line), ["-1,0", "0,-1", "1,1"]);
  assert.deepEqual(directions(solve("x ⊕ y ⊕ 0", "min-plus")), ["-1,-1", "0,1", "1,0"]);
  const conic = solve("(−1)x² ⊕ 1xy ⊕ (−1)y² ⊕ 1x ⊕ 1y ⊕ 0");
  assert.deepEqual(conic.vertices.map(String), ["-1,-1", "0,0", "0,2", "2,0"]);
  assert.deepEqual(directions(conic), ["-1,0", "-1,0", "0,-1", "0,-1", "1,1", "1,1"]);
});

test("a single term has no root and no curve", () => {
  assert.deepEqual([solve("3x^2").roots, solve("5").roots], [[], []]);
  const { vertices, rays, lines, terms } = solve("2xy^-1");
  assert.deepEqual([vertices, rays, lines, terms[0].leads], [[], [], [], "alone"]);
});

for (const [semifield, sign] of semifields) {
  test(`${semifield}: the roots are the corners, and their factors multiply to the same function`, () => {
    const random = seeded(17);
    for (let round = 0; round < 70; round++) {
      const terms = randomTerms(random, random.between(1, 8), () => [random.between(-3, 6), 0]);
      const result = solve(lineOf(terms, false), semifield);
      assert.deepEqual(
        result.roots.map(({ value, multiplicity }) => [keyOf([value]), multiplicity]),
        allRoots(terms, sign),
      );
      const factors = result.roots.map(({ value, multiplicity }) => `(x + (${value}))^${multiplicity}`);
      const front = `(${result.terms[0].coefficient}) x^${result.terms.at(-1).exponents[0]}`;
      const product = solve(front + factors.join(""), semifield);
      for (const x of [-50, -1, 0.5, 50, ...result.roots.map(({ value }) => value)])
        assert.ok(leadAt(terms, sign, [x]).value.equals(leadAt(termsOf(product), sign, [x]).value));
      if (round < 20) [result, product].forEach(assertExplained);
    }
  });

  test(`${semifield}: the curve is where two terms lead, with their weights, and it balances`, () => {
    const random = seeded(18);
    const seen = { heavy: 0, polygons: 0, idle: 0 };
    for (let round = 0; round < 70; round++) {
      const given = randomTerms(random, random.between(3, 12), () => [
        random.between(-1, 3),
        random.between(-2, 2),
      ]);
      const result = solve(lineOf(given), semifield);
      const { vertices, edges, rays, ties, cells, values } = result;
      const terms = termsOf(result);
      const leaders = (point) => leadAt(terms, sign, point).leaders;
      const named = (numbers) => numbers.map((number) => terms[number - 1]);
      assert.deepEqual(vertices.map(keyOf).sort(), allVertices(given, sign));
      for (const [v, vertex] of vertices.entries()) {
        assert.deepEqual(named(ties.vertices[v]), leaders(vertex));
        assert.ok(leadAt(given, sign, vertex).value.equals(values[v]));
      }

      const sums = vertices.map(() => [0, 0]);
      const alone = new Set();
      for (const [k, { from, to, direction, weight }] of [...edges, ...rays].entries()) {
        const start = vertices[from - 1].map(exact);
        const axis = direction[0] === 0 ? 1 : 0;
        const length = to
          ? exact(vertices[to - 1][axis])
              .sub(start[axis])
              .div(direction[axis])
          : exact(1e6);
        const at = (share) => start.map((value, axis) => value.add(length.mul(share).mul(direction[axis])));
        const tie = leaders(at("1/2"));
        assert.ok(length.compare(0) > 0 && exact(direction[0]).gcd(direction[1]).equals(1));
        if (to) assert.equal(keyOf(at(1)), keyOf(vertices[to - 1]));
        assert.deepEqual([named([...ties.edges, ...ties.rays][k]), weight], [tie, weightOf(tie)]);
        for (const side of [1e-6, -1e-6].map(exact)) {
          const [x, y] = at("1/2");
          alone.add(leaders([x.add(side.mul(direction[1])), y.sub(side.mul(direction[0]))])[0]);
        }
        for (const axis of [0, 1]) {
          sums[from - 1][axis] += weight * direction[axis];
          if (to) sums[to - 1][axis] -= weight * direction[axis];
        }
        seen.heavy += weight > 1;
      }
      assert.deepEqual(
        sums,
        vertices.map(() => [0, 0]),
      );
      assert.equal(cells.flat().length, 2 * edges.length + rays.length);
      if (vertices.length > 0) {
        const tied = new Set(vertices.flatMap(leaders));
        assert.deepEqual(
          result.terms.map(({ leads }) => leads),
          terms.map((term) => (alone.has(term) ? "alone" : tied.has(term) ? "tied" : "never")),
        );
        assert.equal(vertices.length - edges.length - rays.length + alone.size, 1, "Euler’s formula");
      }
      seen.polygons += cells.some((cell) => cell.length > 3);
      seen.idle += result.terms.some(({ leads }) => leads === "never");
      if (round < 10) assertExplained(result);
    }
    assert.ok(Object.values(seen).every((count) => count > 5));
  });

  test(`${semifield}: a polygon that is a segment gives parallel lines`, () => {
    const random = seeded(19);
    for (let round = 0; round < 60; round++) {
      const [a, b] = random.pick([
        [1, 0],
        [0, 1],
        [1, -1],
        [2, 3],
        [-3, 1],
      ]);
      const inOne = randomTerms(random, 5, () => [random.between(-2, 4), 0]);
      const terms = inOne.map(([c, k]) => [c, 1 + k * a, k * b - 2]);
      const result = solve(lineOf(terms), semifield);
      assert.deepEqual([result.vertices, result.lines.length], [[], allRoots(inOne, sign).length]);
      for (const { point, direction, weight, normal, offset } of result.lines) {
        const [x, y] = point.map((value, axis) => exact(value).add(7 * direction[axis]));
        assert.equal(weightOf(leadAt(terms, sign, [x, y]).leaders), weight);
        assert.ok(x.mul(normal[0]).add(y.mul(normal[1])).equals(offset));
      }
      assertExplained(result);
    }
  });

  test(`${semifield}: a line that is multiplied out has the calculator's value`, () => {
    const random = seeded(20);
    const line = (depth) => {
      if (depth === 0) return random.pick(["x", "y", "y^-1", "(2)", "(-1/2)", "(3x)^-2"]);
      const [a, b] = [line(depth - 1), line(random.between(0, depth - 1))];
      return random.pick([
        `(${a} + ${b})`,
        `(${a} + ${b} + eps)`,
        `${a} * ${b}`,
        `(${a})^${random.between(0, 2)}`,
      ]);
    };
    for (let round = 0; round < 80; round++) {
      const expression = `y ${line(4)}`;
      const [x, y] = times(2, () => random.between(-3, 3));
      const { value } = engine.solve({ problem: "expression", semifield, expression, variables: { x, y } });
      const { leaders, value: expanded } = leadAt(termsOf(solve(expression, semifield)), sign, [x, y]);
      const verdict = engine.check(posed(expression, semifield), [x, y]);
      assert.ok(expanded.equals(value), expression);
      assert.deepEqual(
        [verdict.value, verdict.feasible, verdict.leading.length],
        [value, leaders.length > 1, leaders.length],
      );
    }
  });
}

test("it is read as books, papers and programs write it", () => {
  const lines = [
    "x^2 + (-1/2)xy + 4",
    "4 + x x + -0.5 y x + 1 + eps y",
    "(0) * x^2 * y^0 + (-1/2) * x^1 * y^1 + (4)",
    "x**2 + (-.5)*x*y + 4",
    "X² ⊕ −0.5XY ⊕ 4",
    "p(x, y) = “x^2 + (-1/2)xy + 4”.",
    "$f_1(x,y) = x^{\\odot 2} \\oplus \\left(-\\frac{1}{2}\\right) \\odot x \\odot y \\oplus 4,$",
    "\\[ P(x, y) := {x}^{\\otimes 2} \\oplus -\\tfrac12\\,x\\cdot y\n \\oplus 4. \\]",
  ];
  for (const line of lines)
    assert.deepEqual(
      termsOf(solve(line)),
      [
        ["0", 2, 0],
        ["-0.5", 1, 1],
        ["4", 0, 0],
      ],
      line,
    );
  assert.deepEqual(termsOf(solve("(x + 1)(y + 2)")), [
    ["0", 1, 1],
    ["2", 1, 0],
    ["1", 0, 1],
    ["3", 0, 0],
  ]);
});

test("what is no polynomial is refused, with its cause and its place", () => {
  const cases = [
    ["x + y + z", "unknown-name", 9, /“z”.*third variable/],
    ["p(x) = x2 + 1", "unknown-name", 8, /x\^2/],
    ["max(2x, 4)", "unknown-name", 1, /in place of “max”/],
    ["x^2 - 3x", "syntax", 5, /no subtraction/],
    ["-x", "syntax", 1, /negative coefficient/],
    ["x/y", "syntax", 2, /y\^-1/],
    ["x^y", "syntax", 3, /whole number/],
    ["y = x + 1", "syntax", 3, /“=”/],
    ["x^(1/2)", "bad-exponent", 2, /whole number/],
    ["(x + 1)^-1", "bad-exponent", 8, /single term/],
    ["x^* + 1", "not-a-polynomial", 2, /only numbers/],
    ["[1 2] x", "not-a-polynomial", 1, /only numbers/],
    ["inf x", "not-in-semifield", 1, /max-plus/],
    ["x^10001", "too-large", 2, /10,000/],
    ["x^6000 x^6000", "too-large", 8, /10,000/],
    ["(x + y + 0)^31", "too-large", 12, /500 terms/],
    ["", "syntax", 1, /missing/],
  ];
  for (const [line, code, column, message] of cases)
    assert.throws(() => solve(line), { code, message, where: { field: "polynomial", column } }, line);
  assert.throws(() => solve("eps x"), { code: "zero-entry" });
  assert.throws(() => solve("x + 1", "max-times"), { where: { field: "semifield" } });
  assert.throws(() => solve(3), { code: "wrong-type" });
  assert.throws(() => engine.check(posed("x + y"), [1]), { code: "shape-mismatch" });
  assert.throws(() => engine.check(posed("x + 1"), [null]), TropicalError);
});

test("the most terms can be typed in full", () => {
  const terms = times(500, (k) => [k % 25, Math.floor(k / 25)]).map(([i, j]) => [
    -i * i - i * j - j * j,
    i,
    j,
  ]);
  assert.equal(solve(lineOf(terms)).vertices.length, 2 * 24 * 19);
});

test("the text form holds any line, and implies the kind", async () => {
  for (const line of ["x² ⊕ 3x ⊕ 4", "p(x, y) = x^{\\odot 2} \\oplus y", "(x + 1", "x +\n y"]) {
    const problem = posed(line, "min-plus");
    assert.deepEqual(await readProblem(writeTextForm(problem)), problem);
  }
  assert.match(writeTextForm(posed("(-1)x^2 ⊕ y")), /^polynomial = \(-1\)x\^2 ⊕ y$/m);
  for (const line of ["(x + 1)(y + 2)", "x^{2} \\oplus 3 \\odot x", "4"])
    assert.deepEqual(await readProblem(`polynomial = ${line}`), { problem: "polynomial", polynomial: line });
});
