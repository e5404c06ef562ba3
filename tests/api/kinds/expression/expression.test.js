import assert from "node:assert/strict";
import { test } from "node:test";
import { TropicalError } from "../../../../web/index.ts";
import { assertExplained, engine } from "../../../support/explained.js";
import { paperExamples } from "../../../support/paper.js";
import { seeded, times } from "../../../support/random.js";
import { mapEntries, rationalSemifields } from "../../../support/rational-semifields.js";

const { A, C } = paperExamples[2].problem;
const paper = { A, C, x: [0, -1, -3], λ: 2 };

const solve = (expression, variables = paper, semifield = "max-plus") =>
  engine.solve({ problem: "expression", expression, variables, semifield });

/** The value as text, once every step has explained itself. */
function value(...line) {
  const result = solve(...line);
  assertExplained({ problem: "expression" }, result);
  return typeof result.value === "string"
    ? result.value
    : `[${result.value.map((row) => row.map(String).join(" ")).join("; ")}]`;
}

function reading(expression) {
  const texts = new Map();
  for (const { id, operator, operands, exponent = [] } of solve(expression).reading) {
    texts.set(
      id,
      operands.length ? `${operator}(${operands.map((name) => texts.get(name)).concat(exponent)})` : id,
    );
  }
  return [...texts.values()].at(-1);
}

test("the star of [1] diverges, with the cycle (1) of weight 1", () => {
  const { status, cycle, cycleWeight, diverges } = solve("[1]^*");
  assert.deepEqual([status, cycle, cycleWeight, diverges], ["infeasible", [1], "1", "step-1"]);
});

test("the star of [-5] is [0], and the input is unchanged", () => {
  const A = [[-5]];
  assert.equal(value("A^*", { A }), "[0]");
  assert.deepEqual(A, [[-5]]);
});

test("a cycle of −0.1, −0.7 and 0.8 weighs exactly 0", () => {
  const C = [
    [null, null, 0.8],
    [-0.1, null, null],
    [null, -0.7, null],
  ];
  assert.equal(value("Tr(C)", { C }), "0");
  assert.equal(value("C^*", { C }), "[0 0.1 0.8; -0.1 0 0.7; -0.8 -0.7 0]");
});

test("an arc of weight 0 is an arc", () => {
  assert.equal(value("[ε ε ε; 0 ε ε; ε 0 ε]^+"), "[-inf -inf -inf; 0 -inf -inf; 0 0 -inf]");
});

test("AᵀA with infinite entries is never NaN", () => {
  assert.equal(
    value("A^T A", {
      A: [
        ["-inf", 2],
        [-2, "-inf"],
      ],
    }),
    "[-4 -inf; -inf 4]",
  );
});

test("−∞ ⊗ −1 does not wrap round, in a scalar or in a large product", () => {
  assert.equal(value("-inf ⊗ -1"), "-inf");
  const filled = (entry) => times(70, () => times(70, () => entry));
  assert.deepEqual(solve("Z M", { Z: filled(null), M: filled(-1) }).value, filled("-inf"));
});

test("A⁰ is the identity", () => {
  assert.equal(value("A⁰"), "[0 -inf -inf; -inf 0 -inf; -inf -inf 0]");
});

test("the paper's first example can be typed as it is printed", () => {
  assert.equal(value("‖AA⁻‖"), "4");
  assert.equal(value("‖Ax‖‖(Ax)⁻‖"), "4");
  assert.equal(value("ones(3)^- A A^- ones(3)"), "4");
  assert.equal(value("I ⊕ C ⊕ C²"), "[0 -2 1; 1 0 2; -1 -3 0]");
  assert.equal(value("A \\ (A x)"), "[0; -1; -3]");
});

test("each operation has its spellings", () => {
  const spellings = {
    "sum(A,C)": ["A+C", "A ⊕ C", "A \\oplus C", " (A)\u00a0+\n(C) "],
    "product(A,x)": ["A*x", "A ⊗ x", "A x", "Ax", "A(x)", "A·x", "A × x"],
    "star(C)": ["C^*", "C^{*}", "C^(*)", "C⋆"],
    "plus(C)": ["C^+", "C⁺"],
    "conjugate(A)": ["A^-", "A⁻", "A^{−}"],
    "transpose(A)": ["A^T", "Aᵀ", "A'", "A^\\top"],
    "power(A,1234567890)": ["A^1234567890", "A¹²³⁴⁵⁶⁷⁸⁹⁰", "A^{⊗1234567890}"],
    "power(A,2)": ["A^λ", "A ^ 2"],
    "power(λ,-1)": ["λ^-1", "λ⁻¹", "λ^(-1)"],
    "norm(A)": ["norm(A)", "||A||"],
    "sum(A,product(product(λ,A),conjugate(A)))": ["A + λAA^-"],
    "product(residual(A,C),x)": ["A \\ C * x"],
    "product(transpose(A),x)": ["A^Tx"],
  };
  for (const [expected, lines] of Object.entries(spellings)) {
    for (const line of lines) assert.equal(reading(line), expected, line);
  }
  for (const line of [
    "[1 -2; 1/2 -inf]",
    "[1, −2\n .5, ε]",
    "[[1, -2],\n [5e-1, -Infinity]]",
    "[+1 -2; 0.5 𝟘;]",
  ]) {
    assert.equal(value(line), "[1 -2; 0.5 -inf]", line);
  }
});

test("LaTeX, and the literature's signs, read as the plain line does", () => {
  const plain = {
    "A^2": [
      "A^{\\otimes 2}",
      "A⊗²",
      "A^{\\odot 2}",
      "A^⊙2",
      "A^{⊗ λ}",
      "A**2",
      "$A^{2}$",
      "\\(A^2\\)",
      "\\[ {A}^2 \\]",
    ],
    "A x": ["A ⊙ x", "A \\odot x", "A\\cdot x", "A \\times x", "A\\,x", "\\mathbf{A}~\\bm x"],
    "(A + C)^T": ["\\left(A \\oplus C\\right)^{\\mathrm{T}}", "\\bigl(A ⨁ C\\bigr)^\\intercal"],
    "C^*": ["C^{\\ast}", "C^\\star"],
    "(-1/2) A": ["-\\frac{1}{2} A", "\\tfrac{-1}{2}A", "-\\frac12A"],
    "A λ^-1": ["A\\lambda^{-1}", "A\\lambda^{\\otimes -1}"],
    "A eps": ["A\\varepsilon", "A \\mathbb{0}", "A(-\\infty)"],
    "norm(x) tr(A) det(A)": ["\\|x\\| \\operatorname{tr}(A) \\det(A)"],
    "A \\ x": ["A \\backslash x", "A\\x", "A\\(x)"],
  };
  for (const [line, others] of Object.entries(plain)) {
    for (const other of others)
      assert.deepEqual([reading(other), value(other)], [reading(line), value(line)], other);
  }
  assert.equal(value("A\\beta", { A: 1, beta: 5 }), "4");
  assert.equal(value("x_{1}", { x_1: 5 }), "5");
  for (const line of ["2\\frac{1}{2}", "x-\\frac{1}{2}"])
    assert.throws(() => solve(line), { code: "syntax" }, line);
  assert.throws(() => solve("\\left(A \\oplus x\\right)"), { where: { field: "expression", column: 9 } });
});

test("det is the best of all permutations", () => {
  assert.equal(value("det(A)"), "9");
  assert.throws(() => solve("det(x)"), { code: "shape-mismatch", message: /determinant needs a square/ });
  const random = seeded(8);
  for (const field of rationalSemifields) {
    for (let n = 1; n <= 6; n++) {
      const M = mapEntries(field.randomMatrix(random, n, n, 0.4), field.write);
      const variables = Object.fromEntries(
        M.flatMap((row, i) => row.map((entry, j) => [`m${i}${j}`, entry])),
      );
      // Laplace's expansion along the first row, with the minors' values as further variables.
      const laplace = M[0].map((_, j) => {
        const minor = M.slice(1).map((row) => row.toSpliced(j, 1));
        variables[`M${j}`] = n > 1 ? minor : field.name.endsWith("plus") ? 0 : 1;
        return `m0${j} det(M${j})`;
      });
      assert.equal(value("det(M)", { M }, field.name), value(laplace.join(" + "), variables, field.name));
    }
  }
});

test("a variable hides a built-in word, and its name is never a step's", () => {
  assert.equal(value("I eps step tr", { I: 1, eps: 2, step: 3, tr: 4 }), "10");
  assert.throws(() => solve("1", { "step-1": 1 }), { code: "bad-name", where: { field: "step-1" } });
});

test("a power is found by squaring", () => {
  const { steps } = solve("A^100");
  assert.deepEqual(
    steps.map(({ exponent }) => exponent),
    ["2", "3", "6", "12", "24", "25", "50", "100"],
  );
  assert.equal(value("[2 2; ε 3]^1e18 [0; 0]"), "[2999999999999999999; 3000000000000000000]");
});

test("scalars have negative and fractional powers", () => {
  assert.equal(value("9^(1/2) 1^-3"), "1.5");
  assert.equal(value("(8/27)^(-2/3)", {}, "max-times"), "2.25");
  assert.equal(value("2^1.5", {}, "min-times"), "8^(1/2)");
  assert.deepEqual(solve("2^0.5", {}, "max-times").decimals, { "2^(1/2)": "1.414213562" });
  assert.deepEqual(
    ["𝟘^0", "𝟘^(1/2)"].map((line) => value(line)),
    ["0", "-inf"],
  );
});

test("a column of 𝟘 leaves a component of A \\ b without a bound", () => {
  assert.equal(value("[1 ε] \\ 3"), "[2; null]");
});

test("a minus in an exponent's brackets negates it, and one outside them conjugates", () => {
  const values = ["a^(-n)", "a^{-n}", "a^- n", "x^-x", "x^-(n x)"].map(
    (line) => solve(line, { a: 4, n: 3, x: [1, 2] }).value,
  );
  assert.deepEqual(values, ["-12", "-12", "-1", "0", "3"]);
});

test("an error names its cause, and its place in characters", () => {
  const cases = [
    ["", "syntax", 1, /missing/],
    ["𝟘 ⊕ ⊕ A", "syntax", 5, /found “⊕”/],
    ["A (x", "syntax", 3, /never closed/],
    ["λ^-λ", "syntax", 3, /power or a product/],
    ["λ^-(1/2)", "syntax", 3, /power or a product/],
    ["A^(λ+1)", "syntax", 5, /one number or one scalar/],
    ["ones(2,2)", "syntax", 7, /size is one number/],
    ["A x)", "syntax", 4, /closes no bracket/],
    ["A - C", "syntax", 3, /no subtraction/],
    ["(C*) x", "syntax", 3, /A\^\*/],
    ["1 000", "syntax", 3, /operator is missing/],
    ["1.2.3", "syntax", 4, /decimal point/],
    ["λ^1/2", "syntax", 4, /needs brackets/],
    ["A^", "syntax", 3, /after “\^”/],
    ["[1-2]", "syntax", 3, /only numbers/],
    ["[1,,2]", "syntax", 4, /missing/],
    ["[1 2; 3]", "ragged-matrix", 8, /row 2/],
    ["A + inf", "not-in-semifield", 5, /max-plus/],
    ["1/0", "not-a-number", 1, /divides by zero/],
    ["A + c", "unknown-name", 5, /“c”.*Did you mean “C”/],
    ["x A", "shape-mismatch", 3, /3 × 1.*3 × 3/],
    ["A + 1", "shape-mismatch", 3, /3 × 3.*a scalar/],
    ["x^*", "shape-mismatch", 2, /3 × 1/],
    ["I x", "shape-mismatch", 1, /eye\(n\)/],
    ["A^-1", "bad-exponent", 2, /conjugate/],
    ["ε^-1", "bad-exponent", 2, /no inverse/],
    ["A^1e19", "too-large", 2, /10\^18/],
    ["([1 ε] \\ 3)^T", "no-bound", 8, /column of 𝟘/],
    [`${"(".repeat(101)}A${")".repeat(101)}`, "too-deep", 102, /100/],
    [`A${"'".repeat(1000)}`, "too-large", 1002, /1,000/],
  ];
  for (const [line, code, column, message] of cases) {
    assert.throws(() => solve(line), { code, message, where: { field: "expression", column } }, line);
  }
  assert.throws(() => solve("2^1000000", {}, "max-times"), { code: "number-too-large" });
  assert.throws(() => solve("2^0.5 + 1", {}, "max-times"), { code: "irrational" });
  assert.throws(() => solve("B", { B: [[1, "one"]] }), { where: { field: "B", row: 1, column: 2 } });
});

test("any jumble of symbols gives a result or a TropicalError", () => {
  const random = seeded(3);
  const pieces = [..."ACxλI()[]{};,^^*+-\\/.'‖⁻²ε𝟘 019e\0\ud800", "Tr(", "eye(", "inf", "^*"];
  let solved = 0;
  for (let round = 0; round < 5000; round++) {
    const line = times(random.between(1, 7), () => random.pick(pieces)).join("");
    try {
      solve(line);
      solved++;
    } catch (error) {
      assert.ok(error instanceof TropicalError, `${line}: ${error}`);
    }
  }
  assert.ok(solved > 100);
});

const laws = [
  ["A + B", "B + A"],
  ["A + A", "A"],
  ["(A + B) + C", "A + (B + C)"],
  ["(A B) C", "A (B C)"],
  ["A (B + C)", "A B + A C"],
  ["(A + B) C", "A C + B C"],
  ["A + 𝟘 B", "𝟙 A"],
  ["I A", "A I"],
  ["(A B)^T", "B^T A^T"],
  ["A^-^-", "A"],
  ["A^7", "A A A A A A A"],
  ["tr(A B)", "tr(B A)"],
  ["Tr(A)", "tr(A (I + A)^k)"],
  ["(‖A‖^- A)^*", "(I + ‖A‖^- A)^k"],
  ["(‖A‖^- A)^+", "(‖A‖^- A) (‖A‖^- A)^*"],
  ["R (R \\ (R B))", "R B"],
];

for (const field of rationalSemifields) {
  test(`${field.name}: the semiring laws hold, and a product is its definition`, () => {
    const random = seeded(5);
    for (let round = 0; round < 12; round++) {
      const n = random.between(2, 4);
      const [a, b, c, r] = [0.3, 0.3, 0.3, 0].map((zeros) => field.randomMatrix(random, n, n, zeros));
      const [A, B, C, R] = [a, b, c, r].map((matrix) => mapEntries(matrix, field.write));
      const k = n - 1;
      const of = (line) => value(line, { A, B, C, R, k }, field.name);
      for (const [left, right] of laws) assert.equal(of(left), of(right), `${left} = ${right}`);
      assert.deepEqual(mapEntries(solve("A B", { A, B }, field.name).value, field.read), field.product(a, b));
    }
  });
}
