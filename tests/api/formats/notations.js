// Writers of a matrix in each notation, and the clutter that stands round it. None shares code with the readers.
const tex = String.raw;

const joined = (rows, cell, row) => rows.map((cells) => cells.join(cell)).join(row);
const nested = (rows, [open, close] = "[]", gap = ", ") =>
  rows.map((cells) => open + cells.join(", ") + close).join(gap);
const columns = (rows) => rows[0].map((_, index) => rows.map((row) => row[index]));
const lined = (rows, write) =>
  rows.map((cells, index) => write(cells.map((cell) => cell.padStart(6)).join(" "), index)).join("\n");
const size = (rows, between) => `${rows.length}${between}${rows[0].length}`;
const middle = (rows) => Math.floor(rows.length / 2);

const matlab = {
  above: [
    "clear all; clc;",
    "n = 3;",
    "% A = [9 9; 9 9]",
    "%{\nA = [9 9]\n9 9\n%}",
    "disp('times (in days')",
    "x0 = [0; 0];",
  ],
  below: [
    "k = 10",
    "lambda = mp_mcm(A)",
    "[l, v] = mp_ev(A);",
    "for k = 1:5\n  x = f(A, x);\nend",
    "plot([1 2], [3 4])",
  ],
};
const python = {
  above: [
    "import numpy as np",
    "n = 3  # size",
    '"""\nA = [[9, 9]]\n"""',
    "def f(x):\n    return max(x)",
    "x = [0, 0]",
  ],
  below: ["print(f(A))", "x = np.zeros((3, 1))", "for i in range(3):\n    print(i)", "B = A @ A"],
};
const r = {
  above: ["library(stats)", "n <- 3", "# 9 9"],
  below: ["print(A)", "x <- rep(0, 3)", "eigen(A)$values"],
};
const prose = {
  above: ["Example 3", "Consider the matrix", "Table 2: times in 2027", "Lags"],
  below: ["Source: site office", "where ε = −∞.", "Its eigenvalue is 3."],
};
const sheet = { above: ["Lags", "Works of 2027"], below: ["Source: site office"] };
const latex = {
  above: ["Let $n = 3$.", "% 9 & 9", tex`\newcommand{\R}{\mathbb{R}}`, tex`\begin{equation}\label{eq:1}`],
  below: [tex`, \tag{7}`, tex`\end{equation}`, "be given."],
};
const none = { above: [], below: [] };

/** By name: its writer, its spellings of 𝟘, its clutter, and the semifield that it names. */
export const notations = {
  MATLAB: [(A) => `A = [${joined(A, " ", "; ")}];`, ["-Inf", "mp_zero", "-1/0", "log(0)"], matlab],
  "MATLAB in lines": [(A) => `A = [${joined(A, ", ", "; ... next row\n")}] % times`, ["-Inf"], matlab],
  "MATLAB, transposed": [(A) => `A = [${joined(columns(A), " ", "\n")}]';`, ["-Inf"], matlab],
  "MATLAB's printout": [
    (A) => `>> A\n\nA =\n\n${lined(A, (row) => row)}\n`,
    ["-Inf"],
    { above: [">> n = 3\nn = 3"], below: [">> mp_mcm(A)\nans = 4", ">> "] },
  ],
  "a named zero": [(A) => `e = -Inf; A = [${joined(A, " ", ";")}];`, ["e"], matlab],
  Scilab: [(A) => `A = maxplus([${joined(A, ",", ";")}]) // times`, ["%0", "-%inf"], none, "max-plus"],
  "Octave's file": [
    (A) => `# name: A\n# type: matrix\n# rows: ${size(A, "\n# columns: ")}\n${joined(A, " ", "\n")}\n`,
    ["-Inf"],
    { above: ["# Created by Octave"], below: ["# name: n\n# type: scalar\n3\n"] },
  ],
  NumPy: [
    (A) => `A = np.array([${nested(A, "[]", ",\n  ")}], dtype=float)`,
    ["-np.inf", "float('-inf')", "None"],
    python,
  ],
  "NumPy's print": [
    (A) => `[${A.map((row) => `[${row.join(" ")}]`).join("\n ")}]`,
    ["-inf"],
    { above: ["Result:"], below: [] },
  ],
  Julia: [
    (A) => `A = MI([${joined(A, " ", "; ")}])`,
    ["Inf", "mi0", "ε"],
    { above: ["using MaxPlus"], below: ["λ, v = howard(A)"] },
    "min-plus",
  ],
  "Julia's columns": [(A) => `A = [${nested(columns(A), "[]", " ")}]`, ["-Inf"], none],
  "MaxPlus.jl's printout": [
    (A) => `${size(A, "×")} (min,+) dense matrix:\n${lined(A, (row) => row)}`,
    [".", "+Inf"],
    none,
    "min-plus",
  ],
  Sage: [
    (A) => `T = TropicalSemiring(QQ)\nA = matrix(T, ${size(A, ", ")}, [${A.flat()}])`,
    ["T.zero()", "oo"],
    python,
    "min-plus",
  ],
  Oscar: [
    (A) => `T = tropical_semiring(max)\nA = T[${joined(A, " ", "; ")}]`,
    ["zero(T)"],
    { above: ["using Oscar"], below: ["det(A)"] },
    "max-plus",
  ],
  "Oscar's printout": [
    (A) =>
      lined(
        A.map((row) => row.map((cell) => cell.replace(/^-?[\d./]+$/, "($&)"))),
        (row) => `[${row}]`,
      ),
    ["-infty"],
    none,
  ],
  polymake: [
    (A) => `$A = new Matrix<TropicalNumber<Min>>([${nested(A)}]);`,
    ['"inf"'],
    { above: ["application 'tropical';"], below: ["print tdet($A);"] },
    "min-plus",
  ],
  Maxima: [(A) => `A: matrix(${nested(A)})$`, ["minf"], { above: ["n: 3$", "/* 9 9 */"], below: ["A . A;"] }],
  Mathematica: [
    (A) => `A = {${nested(A, "{}")}};`,
    ["-Infinity"],
    { above: ["(* 9, 9 *)", "n = 3;"], below: ["MatrixForm[A]"] },
  ],
  R: [(A) => `A <- matrix(c(${A.flat()}), nrow = ${A.length}, byrow = TRUE)`, ["-Inf"], r],
  "R's dput": [
    (A) => `A <- structure(c(${nested(columns(A), ["", ""], ",\n")}), dim = c(${size(A, "L, ")}L))`,
    ["-Inf"],
    r,
  ],
  "R's CSV": [(A) => `${A[0].map((_, index) => `"${index + 1}"`)}\n${joined(A, ",", "\n")}`, ["-Inf"], none],
  "Matrix Market": [
    (A) =>
      `%%MatrixMarket matrix array real general\n% 9 9\n${size(A, " ")}\n${columns(A).flat().join("\n")}`,
    ["-inf"],
    none,
  ],
  LaTeX: [
    (A) => tex`A = \begin{pmatrix} ${joined(A, " & ", tex` \\ `)} \end{pmatrix}`,
    [tex`-\infty`, tex`\varepsilon`, tex`\cdot`],
    latex,
  ],
  "LaTeX's array": [
    (A) => tex`\def\z{\eps} \left(\begin{array}{ccc} ${joined(A, "&", "\\\\\n")} \end{array}\right)`,
    [tex`\z`, tex`\eps`],
    latex,
  ],
  "a PDF": [
    (A) => lined(A, (row, index) => (index === middle(A) ? `A = ${row} ,   (7)` : `    ${row}`)),
    ["ε", "−∞", "."],
    prose,
  ],
  "a PDF with brackets": [(A) => `A =\n⎛\n⎜\n⎝\n${joined(A, " ", "\n")}\n⎞\n⎟\n⎠ . (2.1)`, ["ε", "·"], prose],
  "a PDF with plain brackets": [(A) => `A = ( ${joined(A, " ", "\n      ")} ) .`, ["ε"], prose],
  "bare rows": [(A) => joined(A, " ", "\n"), ["ε", "-inf", ".", "𝟘"], prose],
  CSV: [(A) => joined(A, ",", "\r\n"), ["-inf", "ε"], sheet],
  cells: [(A) => joined(A, "\t", "\n"), ["−∞", "eps"], sheet],
  Markdown: [(A) => A.map((row) => `| ${row.join(" | ")} |`).join("\n"), ["-inf"], sheet],
};

/** A matrix has null for 𝟘. `above` and `below` pick lines of clutter by their indices. */
export function written(name, matrix, { zero = 0, above = [], below = [] } = {}) {
  const [write, zeros, clutter] = notations[name];
  const picked = (lines, indices) => lines.filter((_, index) => indices.includes(index));
  const text = write(matrix.map((row) => row.map((entry) => entry ?? zeros[zero % zeros.length])));
  return [...picked(clutter.above, above), text, ...picked(clutter.below, below)].join("\n");
}
