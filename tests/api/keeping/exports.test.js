import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { marked } from "marked";
import { createSolver } from "../../../wasm/api/solver.ts";
import { fileNameFor } from "../../../web/export/download.ts";
import { latexBlocks } from "../../../web/export/latex/blocks.ts";
import { latexText } from "../../../web/export/latex/characters.ts";
import { latexDocument } from "../../../web/export/latex/document.ts";
import { writeLatex } from "../../../web/export/latex/report.ts";
import { writeMarkdown } from "../../../web/export/markdown.ts";
import { writeText } from "../../../web/export/text.ts";
import { reportOn } from "../../../web/kinds/catalogue.ts";
import { hostileMatrix, hostilePlan, hostileTexts, runCommand } from "../../support/documents.js";
import { examples } from "../../support/examples.js";
import { compileLatex } from "../../support/latex.js";
import { times } from "../../support/random.js";

const solver = await createSolver();
const report = (problem, display) => reportOn(problem, solver.solve(problem), display);
const firstExample = examples[0].problem;
const displays = [
  undefined,
  { notation: "ordinary", zero: "symbol" },
  { notation: "tropical", zero: "epsilon" },
];
const squeezed = (text) => text.replace(/\s/g, "");
const assertHolds = (text, part) => assert.ok(squeezed(text).includes(squeezed(part)), `${part} is missing`);

const mathPattern = /\$\$\n.+\n\$\$|\$[^$\n]+\$/g;
const named = { amp: "&", lt: "<", gt: ">", quot: '"' };
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(\d+)|(amp|lt|gt|quot));/g, (_, code, name) => named[name] ?? String.fromCharCode(code));

/** As GitHub does: Markdown first, which must leave each formula alone, and then TeX with no macros. */
function renderMarkdown(markdown) {
  const html = marked.parse(markdown);
  const text = textOf(html);
  for (const [formula] of markdown.matchAll(mathPattern)) {
    assert.ok(text.includes(formula), `Markdown changed ${formula}`);
    assert.doesNotMatch(formula, /^\$ | \$$/);
    katex.renderToString(formula.replaceAll("$", ""), {
      strict: false,
      displayMode: formula.startsWith("$$"),
    });
  }
  assert.doesNotMatch(markdown.replace(mathPattern, ""), /\$/);
  return { html, text };
}

for (const { id, problem } of examples) {
  test(`the example ${id} exports in every notation, with all its steps`, async () => {
    const reports = await Promise.all(displays.map((display) => report(problem, display)));
    // Sixty-six terms are too many to write out.
    assert.equal(reports[0].steps.length > 0, id !== "honeycomb");
    const bodies = reports.map(
      (each) => writeLatex(each).match(/\\begin\{document\}(.*)\\end\{document\}/s)[1],
    );
    const { text } = compileLatex(latexDocument(bodies.join("\\newpage\n")));
    for (const written of [text, ...reports.map((each) => renderMarkdown(writeMarkdown(each)).text)]) {
      for (const [index] of reports[0].steps.entries())
        assert.match(written, new RegExp(`^\\s*${index + 1}\\. `, "m"));
    }
  });
}

test("the command's LaTeX is a whole document with the paper's values", () => {
  const { text } = compileLatex(runCommand(firstExample, "latex"));
  assertHolds(text, "Finish times can be spread by at most 4.");
  assertHolds(text, "x1 = α, x2 ≤ α − 1, x3 ≤ α − 3");
});

test("titles and labels stay text", async () => {
  for (const problem of [hostileMatrix, hostilePlan]) {
    const worded = await report(problem);
    const { html, text } = renderMarkdown(writeMarkdown(worded));
    assert.doesNotMatch(html, /<(?:b|a|em|script|code|del)\b/);
    for (const written of [compileLatex(writeLatex(worded)).text, text, writeText(worded)]) {
      for (const part of [problem.title, ...hostileTexts]) assertHolds(written, part);
    }
  }
});

test("LaTeX takes any character, and draws Latin, Greek and Cyrillic ones", () => {
  const ranges = [
    [0, 0x530],
    [0x1e00, 0x2300],
    [0x3000, 0x3050],
    [0xd7fe, 0xd802],
    [0xfb00, 0xfb10],
    [0xfff0, 0x10002],
    [0x1f600, 0x1f604],
  ];
  const characters = ranges.flatMap(([from, to]) =>
    times(to - from, (index) => String.fromCodePoint(from + index)),
  );
  const { text } = compileLatex(latexDocument(latexText(`${characters.join(" ")} ${"x".repeat(3000)} 漢`)));
  assertHolds(text, "U+6F22");
  const drawn = latexDocument(
    latexText("Задача о расписании Їжак Ελληνικά Zażółć gęślą Straße Việt x² – “€5”"),
  );
  assert.doesNotMatch(drawn, /\{\\missingglyph\{/);
});

test("LaTeX cuts wide matrices and long numbers to the page, and drops no entry", async () => {
  const A = times(30, (i) => times(30, (j) => 10_000 + 30 * i + j));
  const { text } = compileLatex(writeLatex(await report({ problem: "finish-spread", A })));
  assert.equal(new Set(text.match(/\b10[0-8]\d\d\b/g)).size, 900);
  const long = `1${"23".repeat(100)}`;
  const digits = compileLatex(
    writeLatex(
      await report({
        problem: "finish-spread",
        A: [
          [long, 1],
          [2, `1/${long}`],
        ],
      }),
    ),
  );
  assertHolds(digits.text, long);
});

test("LaTeX allows as many columns as its widest matrix has, since each one more slows pdflatex", async () => {
  const columnsIn = (source) => Number(source.match(/\{MaxMatrixCols\}\{(\d+)\}/)[1]);
  assert.equal(columnsIn(writeLatex(await report(firstExample))), 10);
  const A = times(2, () => times(14, (j) => j % 10));
  const source = writeLatex(await report({ problem: "expression", expression: "A + A", variables: { A } }));
  assert.equal(columnsIn(source), 14);
  assertHolds(compileLatex(source).text, A[0].join(" "));
});

test("LaTeX runs a long table over pages, and cuts a wide one", () => {
  const table = (rows, columns, cell) => ({
    type: "table",
    head: times(columns, (j) => [`Head ${j}`]),
    rows: times(rows, (i) => times(columns, (j) => [cell(i, j)])),
  });
  const blocks = [
    table(300, 4, (i, j) => `r${i}c${j} ${j === 1 ? "WORDY name ".repeat(i % 12) : ""}`),
    table(2, 30, (i, j) => `r${300 + i}c${j}`),
  ];
  const { text } = compileLatex(latexDocument(latexBlocks(blocks)));
  assert.equal(new Set(text.match(/r\d+c\d+/g)).size, 1260);
});

test("column k and row s are marked", async () => {
  const worded = await report(firstExample);
  assertHolds(writeLatex(worded), String.raw`\bordermatrix{ & k & & \cr & \shaded{4} & 1 & 1 \cr`);
  assertHolds(writeLatex(worded), String.raw`s & \framed{0} & \shaded{1} & \shaded{3}`);
  assertHolds(
    runCommand(firstExample, "markdown"),
    String.raw`\overset{k \downarrow}{\underline{4}} & 1 & 1`,
  );
  assertHolds(
    writeMarkdown(worded),
    String.raw`\boxed{0} & \underline{1} & \underline{3} & \scriptstyle \leftarrow s`,
  );
  assert.match(writeText(worded), /^ {10}k\n {4}A = \[ 4 {2}1 {2}1 \]\n.*\n {8}\[ 0 {2}1 {2}3 \] s$/m);
});

test("𝟘 and 𝟙 are not written as 0 and 1", async () => {
  const worded = await report(
    {
      problem: "inequality",
      C: [
        [null, 0],
        [-1, null],
      ],
    },
    { notation: "tropical", zero: "symbol" },
  );
  assertHolds(writeMarkdown(worded), String.raw`{\text{𝟘}} & 0`);
  assertHolds(writeMarkdown(worded), String.raw`\le {\text{𝟙}}`);
  assertHolds(writeLatex(worded), String.raw`{\zero} & 0`);
  assert.match(
    squeezed(compileLatex(writeLatex(worded)).log),
    /cmssbx10\.pfb/,
    "the outlined digits have a font of their own",
  );
});

test("a title gives a harmless file name", () => {
  assert.equal(fileNameFor("../<b> 50% R&D_1: план", "tex"), "b-50-R-D-1-план.tex");
  assert.equal(fileNameFor("***", "md"), "problem.md");
});
