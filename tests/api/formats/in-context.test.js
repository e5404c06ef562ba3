// Matrices and arcs as they stand in papers, scripts and other programs' files.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { read } from "../../../web/formats/problem/read.ts";
import { problemOf, refuses, rows } from "./support.js";

const tex = String.raw;

/** Each text gives this matrix, with _ for 𝟘, and nothing else but a title. */
function allRead(matrix, texts, semifield = "max-plus") {
  for (const text of texts)
    test(JSON.stringify(text), async () => {
      const { problem, title, A, semifield: own = "max-plus", ...rest } = await problemOf(text);
      const entries = A.map((row) => row.map((entry) => (entry === "-inf" ? null : entry)));
      assert.deepEqual([entries, own, rest], [rows(matrix), semifield, {}]);
    });
}

function allRefused(message, texts) {
  for (const text of texts) test(JSON.stringify(text), () => refuses(text, message));
}

describe("text from a PDF", () => {
  allRead("5 8 _; 1 4 -2; _ 0 9", [
    "        5 8 ε\nLet A = 1 4 −2 be given.\n        ε 0 9",
    "    ⎛5 8 ε⎞\nTake A = ⎜1 4 −2⎟ as before\n    ⎝ε 0 9⎠",
    "5 8 ε\nA(k) = 1 4 −2 ; (3)\nε 0 9",
    "5 8 ε\nA′ = 1 4 −2 ∈ R3×3 max\nε 0 9",
    "5 8 ε\nx(k + 1) = 1 4 −2 ⊗ x(k)\nε 0 9",
    "( 5 8 ε )\nA = ( 1 4 −2 ) .\n( ε 0 9 )",
    "A =\n[\n5 8 ε\n1 4 −2\nε 0 9\n]\n. (12)",
    'A =\n0\nB\n@\n5 8 "\n1 4 −2\n" 0 9\n1\nC\nA',
    "A =\n2\n6\n4\n5 8 ε\n1 4 −2\nε 0 9\n3\n7\n5",
    "⎛\n5 8 ε\n1 4 −2\nε 0 9\n⎠ ( 2.1 ).",
    "5 8−∞\n1 4−2\n−∞ 0 9",
  ]);
  allRead("0 0 0; 1 4 2; _ 0 9", ["    e e e\nA = 1 4 2\n    ε 0 9"]);
  allRefused(/rows are lost/, [
    "A = 5 8 ε 1",
    "A = ( 5 8 ε 1 )",
    "A = ⎛⎝ 5 8 0 1 ⎞⎠",
    "A =\n[\n5\n8\nε\n1\n]",
    "A =\n(\n5\n8\n\nε\n1\n)",
    "⎛\n⎝\n1\n2\n3\n4\n5\n6\n⎞\n⎠",
  ]);
  allRead("5; 8; 0; 1", ["A = [\n5\n8\n0\n1\n]", "A =\n\n   5\n   8\n   0\n   1"]);

  test("a minus within a label parts nothing", async () => {
    assert.deepEqual((await problemOf("2026−27 3 4\n2027−28 5 6")).A, rows("3 4; 5 6"));
  });

  test("lost rows come back with a choice", async () => {
    const { A } = await problemOf("A = ⎛⎝ 1 2 3 4 5 6 ⎞⎠", { chosen: ["Fill 2 × 3 by rows"] });
    assert.deepEqual(A, rows("1 2 3; 4 5 6"));
  });
});

describe("scripts", () => {
  allRead("5 8; 1 _", [
    "A = np.array(\n  [[5, 8],\n   [1, -np.inf]]\n)",
    "A <- rbind(\n  c(5, 8),\n  c(1, -Inf)\n)",
    "A : matrix(\n [5, 8],\n [1, minf]\n)$",
    "A: list[list[float]] = [[5, 8], [1, -inf]]",
    "A::Matrix{Float64} = [5 8; 1 -Inf]",
    "A = @SMatrix [5 8; 1 -Inf]",
    "self.A = np.array([[5, 8], [1, -np.inf]]).astype(float)",
    "A = np.array([5, 8, 1, -np.inf]).reshape(2, 2)",
    "A = reshape([5, 1, 8, -Inf], 2, 2)",
    "A = [[5, 1];; [8, -Inf]]",
    "A = [[5, 1]\t[8, -Inf]]",
    "\tA: matrix([5, 8], [1, minf])$",
    "A = [5 8; 1 -Inf]\t(2.1)",
    "my.times <- matrix(c(5, 1, 8, -Inf), 2)",
    "matrix(c(5, 1, 8, -Inf), 2) -> A",
    "(A <- matrix(c(5, 1, 8, -Inf), 2))",
    "A = ( {\n {5, 8},\n {1, DirectedInfinity[-1]}\n} );",
    '$m = new Matrix<TropicalNumber<Max>>(<<".");\n5 8\n1 -inf\n.',
    "1;\npkg load io\nA = single([5 8; 1 -Inf]);",
    "e = z = -inf\nA = [[5, 8], [1, e]]",
    "A = [5 8; 1 -Inf]; horizon = 10; label = 'x';",
    'A = [[5, 8], [1, -inf]]\nlabel = "x"\nprint(label, A)',
    'A = [[5, 8], [1, -inf]]\nC = [[0] * 2 for i in A]\nC[0][0] = 1\np = [0] * 2\nd = {"a": 1}',
  ]);
  allRefused(/changes [AMx]/, [
    "A = [5 8; 1 0];\nif flip A = A'; end",
    "M = [5 8; 1 0]; M(1,1) = 4; A = MP(M);",
    "x <- c(5, 1, 8, 0); x[1] <- 4; A <- matrix(x, 2, 2)",
  ]);

  test("with no other commands, a slip is an error", () => refuses("titel = Plan\nA = [5 8]", /“title”/, 1));

  test("a constant that was changed is not put in", async () => {
    assert.deepEqual((await problemOf("a = 3; a += 1; A = [a 1]")).A, [["a", "1"]]);
  });
});

describe("names of min-plus", () =>
  allRead(
    "5 8; 1 0",
    [
      "⊕ = min, ⊗ = +\nA = [5 8; 1 0]",
      "A ∈ Rmin\n5 8\n1 0",
      tex`In $\Rmin^{2 \times 2}$ take $A = \begin{pmatrix} 5 & 8 \\ 1 & 0 \end{pmatrix}$`,
      "A = map(MI, [5 8; 1 0])",
      "A := Matrix(IsMinPlusMatrix, [[5, 8], [1, 0]]);",
      "pm::Matrix<pm::TropicalNumber<pm::Min, pm::Rational>>\n5 8\n1 0",
      "A = Polymake.Matrix{Polymake.TropicalNumber{Polymake.Min}}([5 8; 1 0])",
      "semifield = (min,+)\nA = [5 8; 1 0]",
    ],
    "min-plus",
  ));

describe("LaTeX", () => {
  const body = tex`5 & 8 \\ 1 & -\infty`;
  const matrix = tex`\begin{pmatrix} ${body} \end{pmatrix}`;
  allRead("5 8; 1 _", [
    `Let $d=3$ and $A = ${matrix}$.`,
    tex`x(k+1) = ${matrix} \otimes x(k)`,
    tex`$A = ${matrix}$, so $A^{\otimes 2} = ${matrix}$ and $A \otimes B = ${matrix}$`,
    tex`\newenvironment{m}{\left(\begin{array}{cc}}{\end{array}\right)} A = \begin{m} ${body} \end{m}`,
    tex`A = \mqty(${body})`,
    tex`\NewDocumentCommand{\no}{}{-\infty} \begin{pmatrix} 5 & 8 \\ 1 & \no \end{pmatrix}`,
    tex`\begin{pmatrix} \color{red}5 & \hfill 8 \\ {\bf 1} & \text{-}\infty. \end{pmatrix}`,
    `problem = finish-spread\n${tex`\def\no{-\infty}`}\nA = ${matrix.replace(tex`-\infty`, tex`\no`)}`,
  ]);
  allRefused(/cannot be worked out/, [tex`A = 3 \odot ${matrix}`, tex`A = I \oplus ${matrix}`]);

  test("a system with no names is the equation", async () => {
    const { problem, d } = await problemOf(tex`${matrix} \otimes x = \begin{pmatrix} 3 \\ 4 \end{pmatrix}`);
    assert.deepEqual([problem, d], ["equation", ["3", "4"]]);
  });
});

describe("lists of arcs", () => {
  for (const text of [
    "a b 3\nb a 4",
    "a -> b: 3\nb -> a: 4",
    "from,to,time\na,b,3\nb,a,4\nTotal,,7",
    "u,v,w\na,b,3\nb,a,4",
    "# FromNodeId\tToNodeId\tWeight\na\tb\t3\nb\ta\t4",
    "from,to,time\na,b,3 min\nb,a,4 mins",
    "Arcs = [\nFrom | To | Time\na | b | 3\nb | a | 4\n]",
    "arcs = [('a', 'b', 3), ('b', 'a', 4)]",
    "arcs = [a → b 3; b → a 4]",
    '{"Arcs": [{"From": "a", "To": "b", "TIME": "3"}, {"from": "b", "to": "a", "time": "4"}]}',
  ])
    test(JSON.stringify(text), async () => {
      const { arcs } = await problemOf(text);
      assert.deepEqual(arcs, [
        { from: "a", to: "b", time: "3" },
        { from: "b", to: "a", time: "4" },
      ]);
    });

  test("numbers alone are arcs only when an event graph is asked for, and that is said", async () => {
    const text = "1 2 3 0\n2 1 4 1";
    const { problem, doubts } = await read(text, { problem: "event-graph" });
    assert.deepEqual(problem.arcs[0], { from: "1", to: "2", time: "3", tokens: "0" });
    assert.match(doubts[0], /from, to, time, tokens/);
    assert.deepEqual((await problemOf(text)).A, rows("1 2 3 0; 2 1 4 1"));
  });

  test("DIMACS in capitals, with comments, or without its first line", async () => {
    assert.equal((await problemOf("C ring\nP SP 2 2\nA 1 2 3 # out\nA 2 1 4")).arcs.length, 2);
    await refuses("a 1 2 3\na 2 1 4", /begins with “p name/, 1);
  });
});

test("a polynomial may have only its name, or run over two lines", async () => {
  assert.equal((await problemOf("p(x) = 3 ⊕ x")).polynomial, "p(x) = 3 ⊕ x");
  assert.equal((await problemOf("polynomial = 3 ⊕\nx")).polynomial, "3 ⊕ x");
});

test("a stray quote that another closes rows later joins no cells", async () => {
  const { A, labels } = await problemOf('"Big\t1\t2\n5"\t3\t4');
  assert.deepEqual([A, labels], [rows("1 2; 3 4"), ['"Big', '5"']]);
});

test("R's quoted header may hold decimals, and stand under a title", async () => {
  for (const above of ["\n", "Lags\n", "# times\n"])
    assert.deepEqual((await problemOf(`${above}"1","2"\n5,8\n1,0`)).A, rows("5 8; 1 0"));
  assert.deepEqual((await problemOf('"0.5","1.5"\n5,8\n1,0')).labels, ["0.5", "1.5"]);
});

test("ε and ∞ in GBK and EUC-KR", async () => {
  const entries = { "\xa6\xc5": null, "\xa5\xe5": null, "-\xa1\xde": "-inf", "-\xa1\xc4": "-inf" };
  for (const [bytes, entry] of Object.entries(entries))
    assert.equal((await problemOf(Buffer.from(`5,8\n1,${bytes}`, "latin1"))).A[1][1], entry);
});
