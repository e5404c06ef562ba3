import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { writeLatex } from "../../../../web/export/latex/report.ts";
import { writeText } from "../../../../web/export/text.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { draw, frameFor } from "../../../../web/kinds/polynomial/drawing/drawing.ts";
import { middle } from "../../../../web/kinds/polynomial/drawing/geometry.ts";
import { featureAt } from "../../../../web/kinds/polynomial/drawing/pointing.ts";
import { placeWords } from "../../../../web/kinds/polynomial/words/places.ts";
import { lineOf } from "../../../../web/kinds/polynomial/words/terms.ts";
import { svgMarkup } from "../../../../web/report/picture.ts";
import { plainText, texToPlain } from "../../../../web/report/plain.ts";
import { assertTopic, begin, submit } from "../../../support/exercises.js";
import { engine } from "../../../support/explained.js";
import { compileLatex } from "../../../support/latex.js";
import { allRoots, allVertices, exact, leadAt, weightOf } from "./definition.js";

const posed = (polynomial, semifield = "max-plus") => ({ problem: "polynomial", polynomial, semifield });
const report = (problem, display) => reportOn(problem, engine.solve(problem), display);
const termsOf = (problem) =>
  engine.solve(problem).terms.map(({ coefficient, exponents }) => [coefficient, ...exponents]);

const awkward = [
  "5",
  "3x^-2",
  "xy",
  "x + 0 y^0",
  "x^2 + 2x + 4",
  "(1/3)x^100 + x^-3 + 7",
  "x^2y^2 + 3xy + 0",
  "y + 1",
  "x^2 + y^2 + 0",
  "(x + y + 0)^3",
  "(x + 1)(y + 2)",
  "x^-1 + y^-1 + xy + (-2)",
  "x^10000 + y + 0",
  "1e-9x + y + 1e-8xy + 0",
].flatMap((line) => [posed(line), posed(line, "min-plus")]);

test("the answer is stated in words, with the line as it was read", async () => {
  const lines = async (line) => writeText(await report(posed(line)));
  assert.match(
    await lines("x^2 + 3*x + 4"),
    /The roots are 1 and 3\.\n +p\(x\) = x² ⊕ 3x ⊕ 4\n.*p\(x\) = \(x ⊕ 1\) ?\(x ⊕ 3\)/,
  );
  assert.match(
    await lines("2x^3 + 1x^2 + 6x"),
    /The root is 2, of multiplicity 2.*= 2x ?\(x ⊕ 2\)².*The term 1x² never leads/s,
  );
  assert.match(await lines("(x + 1)(y + 2)"), /1 vertex and 4 rays.*\(x ⊕ 1\)\(y ⊕ 2\) = xy ⊕ 2x ⊕ 1y ⊕ 3/s);
  assert.match(await lines("1x + 3y"), /The curve is the line x − y = 2/);
  const ordinary = await report(posed("2x^3 + 6x", "min-plus"), { notation: "ordinary", zero: "value" });
  assert.equal(texToPlain(ordinary.steps.at(-1).conclusion), "p(x) = 2 + x + 2min(x, 2)");
});

test("awkward polynomials are worded and drawn, and read back from their own line", async () => {
  for (const problem of awkward) {
    const result = engine.solve(problem);
    const { notation, steps, answer, pictures } = await report(problem);
    const places = draw(result, frameFor(result), 360).features.flatMap((place) =>
      placeWords(result, place, notation),
    );
    const formulas = [...places, ...answer]
      .map(({ tex }) => tex)
      .concat(steps.flatMap((step) => [step.formula, step.conclusion]));
    for (const formula of formulas.filter(Boolean)) katex.renderToString(formula, { strict: "error" });
    assert.doesNotMatch(
      svgMarkup(pictures()[0].shapes) + formulas.join(""),
      /NaN|undefined|Infinity/,
      problem.polynomial,
    );
    const again = engine.solve({ ...problem, polynomial: lineOf(result.terms, !result.roots) });
    assert.deepEqual([again.terms, again.ties], [result.terms, result.ties]);
  }
  for (const line of ["x + 1e400", "(x + 1e30)(y + 0)"])
    assert.deepEqual((await report(posed(line))).pictures(), []);
});

test("each region is drawn where its term leads, and pointing there finds it", () => {
  for (const [semifield, sign] of [
    ["max-plus", 1],
    ["min-plus", -1],
  ]) {
    const problem = posed(`(x + y + 0)(x + 3y + 2) + (${sign})x^-1`, semifield);
    const [result, terms] = [engine.solve(problem), termsOf(problem)];
    const canvas = draw(result, frameFor(result), 900);
    const dots = canvas.features
      .filter(({ list }) => list === "vertices")
      .map(({ outlines }) => outlines[1].at);
    const vertices = result.vertices.map((vertex) => vertex.map((value) => exact(value).valueOf()));
    const span = (points) => Math.hypot(...[0, 1].map((axis) => points.at(-1)[axis] - points[0][axis]));
    const scale = span(vertices) / span(dots);
    const regions = canvas.features.filter(({ list, outlines }) => list === "terms" && outlines[1]);
    assert.equal(regions.length, result.terms.filter(({ leads }) => leads === "alone").length);
    for (const region of regions) {
      const { at } = middle(region.outlines[1].points);
      const point = [1, -1].map((way, axis) =>
        (vertices[0][axis] + way * scale * (at[axis] - dots[0][axis])).toFixed(3),
      );
      assert.deepEqual(leadAt(terms, sign, point).leaders, [terms[region.index]]);
      assert.equal(featureAt(canvas, at, 1), region);
    }
  }
});

test("the LaTeX document holds the picture in TikZ, and compiles", async () => {
  const source = writeLatex(await report(posed("(x^2 + y^2 + 0)(x + 3y + (-1/2))")));
  assert.match(source, /\\begin\{tikzpicture\}.*\\path\[.*\\node.*\\end\{tikzpicture\}/s);
  assert.match(compileLatex(source).text, /The Newton polygon|needs the package TikZ/);
});

test("exercises on roots have simple or multiple roots, as asked", () =>
  assertTopic(
    "roots",
    (problem, { size }) => {
      const multiplicities = allRoots(termsOf(problem), 1).map(([, multiplicity]) => multiplicity);
      assert.equal(
        multiplicities.reduce((a, b) => a + b),
        size,
      );
      return multiplicities.length === size ? "plain" : "ties";
    },
    "35b2df9d852f0a5e",
  ));

test("exercises on curves have a heavy edge or none, as asked", () =>
  assertTopic(
    "curve",
    (problem, { size }) => {
      const terms = termsOf(problem);
      const cells = allVertices(terms, 1).map((vertex) => leadAt(terms, 1, vertex.split(" ")).leaders);
      assert.ok(terms.length === size + 1 && cells.length > 0);
      return cells.some((cell) => weightOf(cell) > 1) ? "ties" : "plain";
    },
    "ccaa0cfffc302a2f",
  ));

async function work(problem, turns) {
  const attempt = await begin(problem);
  for (const [answer, note] of turns) {
    const { progress, marking } = await submit(attempt, answer);
    assert.equal(progress.status, note ? "open" : "right", answer);
    if (note) assert.match(marking.notes.map(plainText).join(" "), note);
  }
  assert.ok(attempt.isFinished);
}

test("a student works out roots, and is told what is wrong", () =>
  work(posed("x^3 + 1x^2 + 4x + 3"), [
    ["1 2 3 4", /always below/],
    ["1 4", /not all/],
    ["1 3 4"],
    ["1", /^/],
    ["-1"],
    ["4/2"],
    ["1 2"],
  ]));

test("a student works out a curve", () =>
  work(posed("x^2 + 1y + 4"), [["1 2 3"], ["2 3"], ["0 1", /opposite way/], ["0 -1"], ["1", /^/], ["2"]]));
