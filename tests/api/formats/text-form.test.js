import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { read, withLine } from "../../../web/formats/problem/read.ts";
import { readProblem } from "../../../web/formats/problem/read-problem.ts";
import { createSolver } from "../../../web/index.ts";
import { problemOf, refuses, rows } from "./support.js";

const solver = await createSolver();

async function faultOf(text) {
  const reading = await read(text);
  try {
    solver.solve(reading.problem);
  } catch (error) {
    return withLine(error, reading);
  }
  assert.fail("The problem was solved.");
}

test("the text form, indented and with comments", async () => {
  const reading = await read(`
    # The paper's third example [
    problem = finish-spread  # the kind
    title = Plan #3 (50% R&D  # a remark
    labels = Dig, "Pour, level", Bo's fence
    A = [4 1 1; 2 2 0; 0 1 3]
    C = [ ε -2 1   # row ]
          0  ε 2
         -1  ε ε ]
  `);
  assert.deepEqual(reading.problem, {
    problem: "finish-spread",
    title: "Plan #3 (50% R&D",
    labels: ["Dig", "Pour, level", "Bo's fence"],
    A: rows("4 1 1; 2 2 0; 0 1 3"),
    C: rows("_ -2 1; 0 _ 2; -1 _ _"),
  });
  assert.deepEqual([reading.shape, reading.lines.C], ["whole", [7, 8, 9]]);
  assert.equal(solver.solve(reading.problem).delta, "2");
});

test("in an expression every other name is a variable", async () => {
  const { variables } = await problemOf("A = [1 2;]\nx = [3 4]\nunit = -1/2\nexpression = unit A x");
  assert.deepEqual(variables, { A: rows("1 2"), x: ["3", "4"], unit: "-1/2" });
});

test("a project by hand", async () => {
  const text =
    "problem = project\nhorizon = 20\nactivities = [\n id | duration | predecessors\n A | 3\n B | 1 wk | A SS+1..4\n]\nlinks = [\n from, to, type\n A, B, FF\n]";
  const { problem, lines } = await read(text);
  assert.deepEqual(problem.activities, [
    { id: "A", duration: "3" },
    { id: "B", duration: "5" },
  ]);
  assert.deepEqual(problem.links, [
    { from: "A", to: "B", type: "SS", lag: "1", maxLag: "4" },
    { from: "A", to: "B", type: "FF" },
  ]);
  assert.deepEqual(
    [lines.activities, lines.links],
    [
      [5, 6],
      [6, 10],
    ],
  );
});

test("a value may be written as in JSON", async () => {
  const { activities, links } = await problemOf('activities = [{"id": "A", "duration": 1}]\nlinks = []');
  assert.deepEqual([activities, links], [[{ id: "A", duration: 1 }], []]);
  assert.deepEqual((await problemOf('expression = x\nvariables = {"x": [1, null]}')).variables, {
    x: [1, null],
  });
});

test("the kind follows from the names", async () => {
  const kinds = {
    "A = [1]": "finish-spread",
    "C = [0]": "start-spread",
    "A = [1]\nd = 2": "equation",
    "A = [1]\nB = [1]": "general",
    '{"A": [[1]]}': "finish-spread",
  };
  for (const [text, kind] of Object.entries(kinds)) assert.equal((await problemOf(text)).problem, kind);
  await refuses("B = [1]", /needs A/);
  assert.deepEqual(await problemOf("p = [1 2]", { partial: true }), { problem: "general", p: ["1", "2"] });
});

test("options override the input", async () => {
  assert.deepEqual(await readProblem("0 1\n-1 0", { problem: "inequality", semifield: "min-plus" }), {
    problem: "inequality",
    C: rows("0 1; -1 0"),
    semifield: "min-plus",
  });
  const notes = [];
  const eigen = await readProblem("problem = finish-spread\nA = [1]\nC = [0]", {
    problem: "eigen",
    onNote: (note) => notes.push(note),
  });
  assert.deepEqual(eigen, { problem: "eigen", A: [["1"]] });
  assert.match(notes.at(-1), /Left out C/);
  const project = await readProblem("id,duration\nA,1", { objective: "max-start-spread", horizon: 9 });
  assert.deepEqual([project.objective, project.horizon], ["max-start-spread", "9"]);
});

test("JSON keeps digits that a double would lose", async () => {
  const { A } = await problemOf(
    '{"problem": "eigen", "title": "12345678901234567890", "A": [[9007199254740993, 1e-400], [-Infinity, 0.1]]}',
  );
  assert.deepEqual(A, [
    ["9007199254740993", "1e-400"],
    ["-inf", 0.1],
  ]);
});

test("mistakes name their line", async () => {
  await refuses("problem = eigen\nA = [1]\nsemifeld = min-plus", /Did you mean “semifield”/, 3);
  await refuses("problem = eigne\nA = [1]", /Did you mean “eigen”/, 1);
  await refuses("problem = eigen\nA = [1]\n\nA = [2]", /already given on line 2/, 4);
  await refuses("problem = eigen\n\nA [1]", /not of the form name = value/, 3);
  await refuses("problem = finish-spread\nA = [1 2\nC = [1]", /“\[” is not closed/, 2);
  await refuses("problem = eigen\nA =\n", /no entries/, 2);
  await refuses("problem = eigen\nversion = 2\nA = tomorrow's notation", /newer/, 2);
  await refuses('{"problem": "eigen",\n "A": [[1]],\n "A": [[2]]}', /given twice/, 3);
  await refuses('{"problem": "eigen",\n "A": [[1],]}', /“\]” where a value should be/, 2);
  await refuses('{"problem": "eigen",\n "A": [[1', /cut off/, 2);
  await refuses("{'problem': 'eigen'}", /double quotes/, 1);
});

test("bad entries are errors at their cell and line", async () => {
  const entries = {
    NaN: "not-a-number",
    "1/0": "not-a-number",
    inf: "not-in-semifield",
    "1e999999999": "number-too-large",
  };
  for (const [entry, code] of Object.entries(entries)) {
    for (const text of [
      `\nA = [1 2\n3 ${entry}]`,
      `a,b\n1,2\n3,${entry}`,
      `{"A": [\n[1, 2],\n[3, "${entry}"]]}`,
    ]) {
      const error = await faultOf(text);
      assert.deepEqual([error.code, error.where], [code, { field: "A", row: 2, column: 2, line: 3 }]);
      assert.match(error.message, /^Line 3, A, row 2, column 2: /);
    }
  }
  assert.equal((await faultOf("semifield = max-times\nA = [-1]")).code, "not-in-semifield");
});

test("010 is ten, 0 is a number, and an empty cell is 𝟘", async () => {
  const { A } = await problemOf("010,0\n,1");
  assert.deepEqual(A, rows("010 0; _ 1"));
  assert.deepEqual(
    solver.solve({
      problem: "start-spread",
      C: [
        [null, null],
        [A[0][0], null],
      ],
      sense: "min",
    }).delta,
    "10",
  );
});

test("the examples in the manual are solved", async () => {
  const manual = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8");
  const blocks = [...manual.matchAll(/^```(\w*)\n(.*?)^```/gms)].filter(([, language]) => language !== "js");
  const statuses = [];
  for (const [, , text] of blocks) statuses.push(solver.solve(await problemOf(text)).status);
  assert.deepEqual(statuses, ["optimal", "solved", "optimal", "solved"]);
});
