import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import katex from "katex";
import { kinds } from "../../web/kinds/index.ts";
import { katexOptions } from "../../web/report/katex-options.ts";
import { defaultDisplay } from "../../web/report/notation.ts";
import { plainText } from "../../web/report/plain.ts";
import { orderOf } from "../../web/teach/exercise/generator/order.ts";
import { compileLesson } from "../../web/teach/lesson/lesson.ts";
import { allWithin } from "../../web/teach/lesson/markup.ts";
import { topics } from "../support/examples.js";
import { engine } from "../support/exercises.js";

const folder = new URL("../../web/teach/lessons/", import.meta.url);
const files = readdirSync(folder);
const textOf = (file) => readFileSync(new URL(file, folder), "utf8");
const compile = (text) => compileLesson(text, { engine, display: defaultDisplay, kinds });
const piecesOf = async (text) => [...(await compile(text)).pieces.values()];
const ofKind = (pieces, wanted) => pieces.filter(({ kind }) => kind === wanted);
const block = (language, text) => `\n\`\`\`${language}\n${text}\n\`\`\`\n`;
const linksOf = ({ tokens }) =>
  allWithin(tokens).flatMap(({ type, href }) => (type === "link" ? [href] : []));

/** The numerals that an author typed, other than indices, references, and the neutral 0 and 1 in a formula. */
function typedNumbers(text) {
  return text
    .replace(/```(tropical|given).*?```|^answer:.*?$|\{\{.*?\}\}|\]\(.*?\)/gms, "")
    .replace(/\$\$[^$]+\$\$|\$[^$]+\$/g, (formula) => formula.replace(/[_^](\{.*?\}|\d)|\b[01]\b/g, ""))
    .replace(/\b(theorem|lemma|activity|node)\s\d|⊕ 0/gi, "")
    .match(/\S*\d\S*/g);
}

for (const file of files.filter((name) => name !== "contents.md")) {
  test(`the lesson ${file} is live, asks questions, and has no number but the solver's`, async () => {
    const lesson = await compile(textOf(file));
    const pieces = [...lesson.pieces.values()];
    assert.deepEqual(ofKind(pieces, "fault"), []);
    assert.equal(typedNumbers(textOf(file)), null);
    assert.ok(ofKind(pieces, "live").length > 0 && ofKind(pieces, "question").length > 0);

    const formulas = ofKind(pieces, "formula");
    for (const { question, why } of ofKind(pieces, "question")) {
      assert.equal((await question.mark(question.solution)).verdict, "right");
      const wrong = question.form.type === "entries" ? question.solution.map(() => "99") : ["1"];
      if (wrong.join() !== question.solution.join())
        assert.equal((await question.mark(wrong)).verdict, "wrong");
      const hint = (await question.hint()).flatMap((part) => part.text ?? part);
      formulas.push(...[...question.prompt, ...why, ...hint].filter(({ tex }) => tex));
    }
    assert.ok(formulas.length > 0);
    for (const { tex } of formulas) katex.renderToString(tex, { ...katexOptions(), throwOnError: true });

    for (const href of linksOf(lesson)) {
      if (href.startsWith("#exercise=")) orderOf(href.slice("#exercise=".length), topics);
      else assert.ok(files.includes(href), href);
    }
  });
}

test("a typed result would be noticed", () => {
  assert.deepEqual(typedNumbers("By Lemma 2, $x_1 = 4$ and the span is 7."), ["4$", "7."]);
});

test("the contents list every lesson", async () => {
  const listed = linksOf(await compile(textOf("contents.md"))).filter((href) => href.endsWith(".md"));
  assert.deepEqual([...listed, "contents.md"].sort(), files.sort());
});

const example = block("tropical", "problem = finish-spread\nA = [4 1 1; 2 2 0; 0 1 3]");

test("computed values are those of the paper's first example", async () => {
  const pieces = await piecesOf(
    `${example}{{delta}}, $a_{{s}}$, {{familyCount}}, {{y}}, {{norm(A A^-) = delta}} and {{A^-}}`,
  );
  assert.deepEqual(
    ofKind(pieces, "formula").map(({ tex }) => tex.replace(/\\allowbreak|\\,|\s/g, "")),
    [
      "{4}",
      "a_{3}",
      "{1}",
      "{(4,2,0)^{T}}",
      String.raw`\|A{}A^{-}\|=\mathrm{delta}`,
      String.raw`{\begin{pmatrix}-4&-2&0\\-1&-2&-1\\-1&0&-3\end{pmatrix}}`,
    ],
  );
});

test("given values keep their semifield, and prices and code are not formulas", async () => {
  const given = block("given", "semifield = min-times\na = 1/2");
  const pieces = await piecesOf(`${given}It costs $5 or $6, \\$x\\$, \`{{a}}\` and {{a a + 3}}.`);
  assert.deepEqual(pieces, [{ kind: "hidden" }, { kind: "formula", tex: "{0.25}", isDisplayed: false }]);
});

for (const [mistake, text, message] of [
  ["a false claim", "# T\r\n\r\n- a\r\n  {{3 + 5 = 8}}", /^Line 4: “3 \+ 5” and “8” are not equal/],
  ["an unknown name", "$x$\n\n$x$ {{Q}}", /^Line 3: .*Q/],
  ["a ragged matrix", `a\n${block("tropical", "problem = eigen\nA = [1 2\n3]")}`, /^Line 6/],
  ["a wrong infinity", block("given", "a = 1\nb = inf"), /^Line 4/],
  ["a diverging star", `${block("given", "A = [1]")}{{A^*}}`, /^Line 5: .*diverges/],
  ["an unknown option", example.replace("tropical", "tropical src=x"), /^Line 2: “src=x” is not an option/],
  ["a question with no answer", block("question", "Why?"), /^Line 2: the question needs/],
  ["a typed answer", block("question", "How many?\nanswer: 4"), /^Line 2: the answer must be computed/],
]) {
  test(`${mistake} is reported at its line, and the rest of the lesson works`, async () => {
    const pieces = await piecesOf(`${text}\n${example}{{delta}}`);
    assert.match(ofKind(pieces, "fault")[0].message, message);
    assert.equal(pieces.at(-1).tex, "{4}");
  });
}

test("a value is never taken from an earlier problem when its own has a mistake", async () => {
  const pieces = await piecesOf(`${example}${block("given", "A = [1 2; 3]")}{{delta}}`);
  assert.match(pieces.at(-1).message, /needs the problem above it/);
});

async function questionOn(problem, answer) {
  return (await piecesOf(problem + block("question", `Find it.\nanswer: ${answer}`))).at(-1).question;
}

test("any optimal x is right, and another is told its value", async () => {
  const question = await questionOn(example, "any solution");
  assert.equal((await question.mark(["10", "0", "-50"])).verdict, "right");
  const { verdict, notes } = await question.mark(["0", "0", "0"]);
  assert.equal(verdict, "wrong");
  assert.match(plainText(notes[0]), /value 2.*Δ = 4/);
});

test("a computed answer recognises the usual slips", async () => {
  const question = await questionOn(block("given", "A = [1 2; 3 4]"), "A^-");
  assert.match(plainText((await question.mark(["-1", "-2", "-3", "-4"])).notes[0]), /transpos/);
});

test("an overlong lesson is refused", async () => {
  await assert.rejects(compile("x".repeat(200_001)), { code: "too-large" });
});

test("any cycle that proves the point is right", async () => {
  const C = "C = [-inf 1 -inf -inf; 1 -inf -inf -inf; -inf -inf -inf 2; -inf -inf 1 -inf]";
  const question = await questionOn(block("given", `problem = start-spread\n${C}`), "cycle");
  for (const cycle of [
    ["1", "2"],
    ["4", "3"],
  ])
    assert.equal((await question.mark(cycle)).verdict, "right");
});

test("a slip is named only where the whole answer bears it out", async () => {
  const notes = async (problem, name, answer) =>
    (await (await questionOn(block("given", problem), name)).mark(answer.split(" "))).notes
      .map(plainText)
      .join();
  const constrained = "problem = finish-spread\nA = [5 1; 0 3]\nC = [-inf -1; -2 -inf]";
  assert.doesNotMatch(await notes(constrained, "D", "5 1 0 3"), /in place of/);
  assert.match(await notes(constrained, "D", "-1 1 0 -1"), /min in place of max/);
  assert.match(await notes("problem = eigen\nA = [3 7; 2 4]", "radius", "4"), /best loop/);
});
