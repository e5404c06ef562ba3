import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { canonicalScalar } from "../../../web/formats/common/scalar.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { problemOf, refuses, rows } from "./support.js";

const tex = String.raw;

describe("spellings of an entry", () => {
  const spellings = {
    "-inf": [
      "-Inf",
      "−∞",
      "– ∞",
      "-%inf",
      "-np.inf",
      "-math.inf",
      "np.NINF",
      "float('-inf')",
      '-float("inf")',
      "-Infinity",
      "-oo",
      tex`-\infty`,
      tex`$-\infty$`,
      tex`-\[Infinity]`,
    ],
    inf: ["Inf", "+∞", "%inf"],
    "": ["", " ", "ε", "𝟘", tex`\varepsilon`, tex`\mathbb{0}`, tex`\mathbb 0`, "eps", "null", "None"],
    4: ["4.", "+4", "\u00a04 ", "４", "np.float64(4)"],
    "-1/2": [
      tex`-\frac{1}{2}`,
      tex`\frac{-1}{2}`,
      tex`-\tfrac12`,
      "-1//2",
      "−½",
      "-1 / 2",
      "Fraction(-1, 2)",
      "Rational[-1, 2]",
    ],
    "1.5e3": ["1.5*^3", "1.5×10^3", tex`1.5 \cdot 10^{3}`],
    0.5: ["0,5", "0{,}5"],
  };
  for (const [expected, texts] of Object.entries(spellings)) {
    test(`“${expected}”`, () =>
      assert.deepEqual(
        texts.map(canonicalScalar),
        texts.map(() => expected),
      ));
  }
  test("what is unknown or ambiguous stays as it is", () => {
    for (const text of [
      "NaN",
      "1,234",
      "1½",
      "2²",
      "(2)",
      "1 2",
      "-",
      "+",
      ".",
      "1-2",
      "5%",
      "0x10",

      "-ε",
      "010",
      "1..2",
      tex`2\frac{1}{2}`,
    ]) {
      assert.equal(canonicalScalar(text), text);
    }
  });
});

describe("what people type and programs print", () => {
  const expected = rows("4 -1 2; 0 -inf 3");
  const forms = {
    MATLAB: "A = [4 -1 2; 0 -Inf 3];",
    "MATLAB with commas, comments and a continuation":
      "% times\nM = [4, -1, ...\n 2 % first [row\n 0, -Inf, 3];  % done",
    "MATLAB, transposed": "[4 0; -1 -Inf; 2 3]'",
    "MATLAB without brackets": "4 -1 2; 0 -Inf 3",
    "MATLAB without brackets, a row a line": "4, -1, 2;\n0, -Inf, 3;",
    "MATLAB with a named zero": "clear all; clc\ne = -Inf;\nA = [4 -1 2; 0 e 3];",
    "MATLAB's printout": ">> A*1\n\nans =\n\n     4    -1     2\n     0  -Inf     3\n\n>> ",
    "MATLAB's echo":
      ">> A = [4 -1 2; 0 -Inf 3]\n\nA =\n\n     4    -1     2\n     0  -Inf     3\n\n>> A\n\nA =\n\n  4 -1 2\n  0 -Inf 3",
    "MATLAB's columns": "A =\n\n  Columns 1 through 2\n\n  4  -1\n  0  -Inf\n\n  Column 3\n\n  2\n  3\n",
    "MATLAB's live script": "A = 2×3\n     4    -1     2\n     0  -Inf     3",
    "Octave's columns": "A =\n\n Columns 1 and 2:\n\n  4  -1\n  0  -Inf\n\n Column 3:\n\n  2\n  3\n",
    "Octave's file":
      "# Created by Octave 8.4.0\n# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 4 -1 2\n 0 -Inf 3\n\n",
    Scilab: "A = [4 -1 2; 0 -%inf 3] // times",
    "Scilab's printout": "--> A\n A  =\n\n    4.  - 1.    2.\n    0.  - Inf   3.",
    "old Scilab's printout": "!   4.  - 1.    2. !\n!   0.  - Inf   3. !",
    Julia: "A = Float64[4 -1 2\n 0 -Inf 3]",
    "Julia's printout": "julia> A\n2×3 Matrix{Float64}:\n 4   -1    2\n 0  -Inf  3",
    "TropicalNumbers.jl": "2×3 Matrix{Tropical{Int64}}:\n 4ₜ -1ₜ 2ₜ\n 0ₜ -Infₜ 3ₜ",
    "MATLAB's symbolic printout": "A =\n\n[4,   -1, 2]\n[0, -Inf, 3]",
    "MaxPlus.jl": "A = MP.([4 -1 2; 0 -Inf 3])",
    Python: "[[4, -1, 2],\n [0, float('-inf'), 3],\n]",
    "Python's tuples": "((4, -1, 2), (0, -math.inf, 3))",
    NumPy:
      "import numpy as np\nA = np.array([[4., -1, 2],  # first\n [0, -np.inf, 3]], dtype=float)\nprint(A)",
    "NumPy, transposed": "np.array([[4, 0], [-1, -np.inf], [2, 3]]).T",
    "NumPy's string": "np.matrix('4 -1 2; 0 -inf 3')",
    "NumPy's print, wrapped": "[[  4.  -1.\n    2.]\n [  0. -inf\n    3.]]",
    "NumPy's repr": ">>> A\narray([[  4.,  -1.,   2.],\n       [  0., -inf,   3.]])",
    IPython: "In [3]: A\nOut[3]: \narray([[4, -1, 2],\n       [0, -inf, 3]])",
    "NumPy's savetxt": "# times\n4 -1 2\n0 -inf 3\n",
    JavaScript: "const A = [[4, -1, 2], [0, -Infinity, 3]];",
    Mathematica: "{{4, -1, 2}, {0, -Infinity, 3}}",
    "Mathematica's notebook": "Out[2]= {{4, -1, 2}, (* second *) {0, -\\[Infinity], 3}} // MatrixForm",
    SymPy: "Matrix([\n[4,  -1, 2],\n[0, -oo, 3]])",
    "SymPy's pretty print": "⎡4  -1  2⎤\n⎢        ⎥\n⎣0  -∞  3⎦",
    "Sage's printout": "[   4   -1    2]\n[   0 -inf    3]",
    Sage: "matrix(QQ, [[4, -1, 2], [0, -oo, 3]])",
    Maple: "A := Matrix(2, 3, [[4, -1, 2], [0, -infinity, 3]]);",
    "Maple's rows": "<<4|-1|2>,<0|-infinity|3>>",
    "Maple's columns": "<<4,0>|<-1,-infinity>|<2,3>>",
    Maxima: "matrix([4, -1, 2], [0, -inf, 3])",
    "R, by columns": "A <- matrix(c(4, 0, -1, -Inf, 2, 3), nrow = 2)",
    "R, by rows": "A <- matrix(c(4, -1, 2,\n 0, -Inf, 3), 2, 3, byrow = TRUE)",
    "R's rbind": "rbind(c(4, -1, 2), c(0, -Inf, 3))",
    "R's cbind": "cbind(c(4, 0), c(-1, -Inf), c(2, 3))",
    "R's printout": "> A\n     [,1] [,2] [,3]\n[1,]    4   -1    2\n[2,]    0 -Inf    3",
    "R's printout, wrapped":
      "     [,1] [,2]\n[1,]    4   -1\n[2,]    0 -Inf\n     [,3]\n[1,]    2\n[2,]    3",
    Typst: "mat(4, -1, 2; 0, -oo, 3)",
    LaTeX: tex`\begin{pmatrix} 4 & -1 & 2 \\ 0 & -\infty & 3 \end{pmatrix}`,
    "LaTeX's array": tex`\[ \mathbf{A} = \left[\begin{array}{r@{\,}r|r} 4 & -1 & \phantom{-}2 \\[2pt] % one & two
      \hline 0 & {-\infty} & 3 \\ \end{array}\right]. \]`,
    "LaTeX, transposed": tex`$\begin{bmatrix} 4 & 0 \\ -1 & -\infty \\ 2 & 3 \end{bmatrix}^{\top}$`,
    "LaTeX's rows alone": tex`4 & -1 & 2 \\ 0 & -\infty & 3`,
    "plain TeX": tex`\pmatrix{4 & -1 & 2 \cr 0 & -\infty & 3}`,
    Word: "(■(4&-1&2@0&-∞&3))",
    PDF: "4\u00a0−1 2\n0 −∞\u20093",
    "PDF with loose signs": "4 − 1 2\n0 – ∞ 3",
    "PDF with tall brackets": "A =\n⎛\n⎝\n4 −1 2\n0 −∞ 3\n⎞\n⎠",
    "a fenced block": "```matlab\n[4 -1 2; 0 -Inf 3]\n```",
    "Markdown without a header": "| 4 | -1 | 2 |\n|---|---|---|\n| 0 | -inf | 3 |",
  };
  for (const [name, text] of Object.entries(forms)) {
    test(name, async () => {
      const { A, labels } = await problemOf(text);
      assert.deepEqual({ A, labels }, { A: expected, labels: undefined });
    });
  }

  test("fractions and zeros", async () => {
    const half = rows("4 1/2; _ _");
    assert.deepEqual(
      (await problemOf(tex`\begin{pmatrix} 4 & \frac{1}{2} \\ \varepsilon & \mathbb{0} \end{pmatrix}`)).A,
      half,
    );
    assert.deepEqual((await problemOf("[4 1//2; ε 𝟘]")).A, half);
    assert.deepEqual((await problemOf("[[4, Fraction(1, 2)], [None, null]]")).A, half);
    assert.deepEqual((await problemOf("2×2 Matrix{MP}:\n 4 1//2\n . .")).A, half);
  });

  test("a printed scale factor is applied, and said", async () => {
    const { problem, notes } = await read(
      "A =\n\n   1.0e+03 *\n\n    1.2000      -Inf\n    0.0010    2.0000\n",
    );
    assert.deepEqual(problem.A, rows("1.2000e3 -inf; 0.0010e3 2.0000e3"));
    assert.match(notes.join(), /factor 1e3/);
  });

  test("no digit is lost", async () => {
    assert.deepEqual(
      (await problemOf("[9007199254740993 0.1000000000000000001]")).A,
      rows("9007199254740993 0.1000000000000000001"),
    );
  });
});

describe("several names in one paste", () => {
  const forms = {
    MATLAB: "A = [1 2; 3 4]; B = [5 6], p = [7; 8];",
    "a console": ">> A\nA =\n  1 2\n  3 4\n>> B\nB =\n  5 6\n>> p\np =\n  7\n  8",
    Python: "A = np.array([[1, 2], [3, 4]])\nB = np.array([[5, 6]])\np = np.array([7,\n 8])",
    LaTeX: tex`For $n = 2$, let $$A = \begin{pmatrix}1&2\\3&4\end{pmatrix}, \quad \bm{B} = \begin{pmatrix}5&6\end{pmatrix}$$ and $p = (7, 8)^T$.`,
    "a sheet": "A,\n1,2\n3,4\n,\nB,\n5,6\n,\np,\n7,\n8,",
  };
  for (const [name, text] of Object.entries(forms)) {
    test(name, async () => {
      const { problem, shape } = await read(text);
      assert.deepEqual(problem, { problem: "general", A: rows("1 2; 3 4"), B: rows("5 6"), p: ["7", "8"] });
      assert.equal(shape, "named");
    });
  }
});

describe("what would be misread is refused", () => {
  const cases = [
    ["[[1 2 ... 8 9]\n [1 2 ... 8 9]]", /left out/, 1],
    ["[[1 2]\n [1 2]\n ...\n [1 2]]", /left out/, 3],
    ["9×9 Matrix{Int64}:\n 1 2 … 9\n 1 2 … 9", /left out/, 2],
    [tex`\begin{pmatrix}1 & \cdots & 2\end{pmatrix}`, /left out/, 1],
    ["3×2 Matrix{Int64}:\n 1 2\n 3 4", /said to be 3 × 2/, 1],
    ["  Columns 3 through 4\n 1 2\n 3 4", /column 1 should come next/, 1],
    ["  Columns 1 through 2\n 1 2\n 3 4\n  Column 3\n 5", /have 1 row/, 4],
    ["   (1,1)   4\n   (2,1)   2", /sparse/, 1],
    ["%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n2 2 5", /sparse/, 1],
    ["A = -[1 2; 3 4]", /cannot be worked out/, 1],
    ["A = 2*[1 2; 3 4]", /cannot be worked out/, 1],
    ["A = [1 2; 3 4] + 1", /follows the end/, 1],
    ["A = np.zeros((3, 3))", /cannot be worked out/, 1],
    ["np.array([1, 2, 3, 4]).reshape(2, 2, order='F')", /reshape/, 1],
    ["A = [1 2; 3 4];\nA(1,2) = 5;", /changes A/, 2],
    [tex`A = \frac{1}{2}\begin{pmatrix}1&2\end{pmatrix}`, /cannot be worked out/, 1],
    [tex`\begin{pmatrix}1&2\end{pmatrix}^{-}`, /cannot be worked out/, 1],
    [tex`\begin{pmatrix}1\end{pmatrix} \begin{pmatrix}2\end{pmatrix}`, /second matrix/, 1],
    ["[[1; 2]\n 5 [3; 4]]", /cannot hold/, 1],
    ["[1,5 2,5; 3,5 4,5]", /decimals with a point/, 1],
    ["   a  b  \\\n0  1  2\n\n   c\n0  5", /pandas has wrapped/, 1],
    ["problem: eigen\nA:\n  - [1, 2]", /Line/],
    ['[{"id": "A", "duration": 1}]', /list of objects/, 1],
    ["1,2;3,4", /mark decimals/, 1],
    ["1 2\n3 4\n\n5 6\n7 8", /one matrix or two/, 4],
    ["1 2\n3 4\nC = [1]", /no name/, 1],
    ["[1 2\n3]", /row 2: it has 1 entry, but row 1 has 2/, 2],
    ["1 2 3\n4 5\n6 7 8", /row 2: it has 2 entries/, 2],
    ["[1 2; 3 4", /not closed/, 1],
    ["Dear reader,\nhello", /does not begin a matrix/, 1],
    [" \n", /empty/],
    ["%PDF-1.7\n1 0 obj", /PDF files are not read/],
  ];
  for (const [text, message, line] of cases) test(JSON.stringify(text), () => refuses(text, message, line));
});

test("matrices that pdftotext takes from a displayed formula", async () => {
  const raw = "A =\n\uf8eb\n\uf8ed\n4 1\n2 0\n\uf8f6\n\uf8f8 ,\n\fC =\n⎛\n⎝\n−∞ −2\n0 −∞\n⎞\n⎠ .\n\f";
  const laidOut = "    ⎛     ⎞\n      4 1\nA = ⎝ 2 0 ⎠ ,\n\f   ⎛        ⎞\n     −∞ −2\nC= ⎝ 0  −∞ ⎠.\n";
  for (const text of [raw, laidOut]) {
    const { A, C } = await problemOf(text);
    assert.equal(`${A.join(";")} ${C.join(";")}`, "4,1;2,0 -inf,-2;0,-inf");
  }
  await refuses("    ⎛4 1⎞     ⎛1 2⎞\nA = ⎝2 0⎠, C = ⎝3 4⎠", /side by side/, 1);
});

test("A and b are the equation Ax = b", async () => {
  const { problem, d } = await problemOf("A = [2 3; 4 5]; b = [6; 8];");
  assert.deepEqual([problem, d], ["equation", ["6", "8"]]);
  await refuses("problem = equation\nA = [2 3; 4 5]\nb = [6 8]", /Did you mean “d”/);
});
