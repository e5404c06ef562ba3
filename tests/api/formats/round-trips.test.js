// Whatever is written reads back the same, and no damage to an input gets past the readers as a crash.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import writeXlsxFile from "write-excel-file/node";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { linkTypes, objectives } from "../../../wasm/api/kinds/project/types.ts";
import { semifields } from "../../../wasm/api/problems.ts";
import { textCell, writeCells } from "../../../web/formats/common/cells.ts";
import { canonicalScalar } from "../../../web/formats/common/scalar.ts";
import { matrixFormats, writeMatrix } from "../../../web/formats/matrix/writers.ts";
import { readPredecessors } from "../../../web/formats/plan/predecessors.ts";
import { writePredecessors } from "../../../web/formats/plan/write-predecessors.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { writeTextForm } from "../../../web/formats/problem/text-form.ts";
import { problemOf, seeded } from "./support.js";

const pieces = [
  "<b>",
  "50% R&D_1",
  "\\input",
  "=1+1",
  "#",
  '"',
  "'",
  "[",
  "]",
  "(",
  "{",
  ",",
  ";",
  "|",
  " ",
  "\n",
  "\t",
  "\\",
  "é",
  "𝟘",
  "ε",
  "-",
  "+",
  "...",
  "a",
  "A",
  "B",
  "0",
  "1",
  "2",
  "FS",
  "A = ",
  "$",
  "^",
  "Total",
  "id",
];
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(""));
const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }).map(String),
  fc.bigInt().map(String),
  fc
    .tuple(
      fc.integer({ min: -999, max: 999 }),
      fc.constantFrom(".", "/", "e-"),
      fc.integer({ min: 1, max: 999 }),
    )
    .map((parts) => parts.join("")),
);
const entry = fc.oneof(number, number, fc.constantFrom(null, "-inf", "inf"));
const draftEntry = fc.oneof(
  entry,
  entry,
  text.map((typed) => canonicalScalar(typed) || null),
);
const size = fc.integer({ min: 1, max: 4 });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const matrixOf = (item) => fc.tuple(size, size).chain(([height, width]) => list(list(item, width), height));
const record = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });

const matrix = matrixOf(draftEntry);
const vector = fc.array(draftEntry, { minLength: 1, maxLength: 4 });
const common = { version: fc.constant(1), title: text, semifield: fc.constantFrom(...semifields) };
const labelled = { ...common, labels: fc.array(fc.oneof(text, fc.constant(""))), rowLabels: fc.array(text) };
const sense = fc.constantFrom("max", "min");
const kind = (problem, required, optional) =>
  record({ problem: fc.constant(problem), ...required }, optional);

const time = fc.integer({ min: -9, max: 9 }).filter(Boolean).map(String);
const relation = { type: fc.constantFrom(...linkTypes.slice(1)), lag: time, maxLag: time };
const project = fc
  .uniqueArray(fc.oneof(text, fc.constantFrom("1", "2.10", "A", "B")), { minLength: 1, maxLength: 4 })
  .chain((ids) => {
    const id = fc.constantFrom(...ids);
    const activities = fc.tuple(
      ...ids.map((own) =>
        record(
          { id: fc.constant(own), duration: fc.oneof(number, fc.constantFrom("", "soon")) },
          { name: text, release: time, deadline: number, dummy: fc.boolean() },
        ),
      ),
    );
    const links = fc.array(record({ from: fc.oneof(id, id, id, text), to: id }, relation), { maxLength: 3 });
    return kind(
      "project",
      { objective: fc.constantFrom(...objectives), activities, links },
      { title: text, horizon: number, unit: text, ignored: fc.array(text) },
    );
  });

const variables = fc.dictionary(
  fc.oneof(fc.constantFrom("A", "x", "title", "labels", "activities", "version", "λ"), text),
  fc.oneof(draftEntry, vector, matrix),
  { minKeys: 1, noNullPrototype: true },
);
const problem = fc.oneof(
  kind("general", { A: matrix, B: matrix }, { p: vector, q: vector, C: matrix, ...labelled }),
  kind("finish-spread", { A: matrix }, { C: matrix, sense, ...labelled }),
  kind("start-spread", { C: matrix }, { sense, ...labelled }),
  kind("inequality", { C: matrix }, labelled),
  kind("equation", { A: matrix, d: vector }, labelled),
  kind("eigen", { A: matrix }, labelled),
  kind("expression", { expression: fc.oneof(text, fc.constant("")) }, { variables, ...common }),
  project,
  project,
);

const holds = (arbitraries, check, runs = 500) =>
  fc.assert(fc.asyncProperty(...arbitraries, check), seeded(runs));

test("the text form", () =>
  holds([problem], async (given) => assert.deepEqual(await problemOf(writeTextForm(given)), given), 1500));

test("JSON", () =>
  holds([problem, fc.nat(2)], async (given, indent) =>
    assert.deepEqual(await problemOf(JSON.stringify(given, null, indent)), given),
  ));

const zeros = { "max-plus": "-inf", "min-plus": "inf", "max-times": "0", "min-times": "inf" };
for (const format of matrixFormats) {
  test(`a matrix as ${format}`, () =>
    holds([matrixOf(entry), common.semifield], async (A, semifield) => {
      const expected = A.map((row) => row.map((value) => value ?? zeros[semifield]));
      assert.deepEqual((await problemOf(writeMatrix(A, format, { semifield }))).A, expected);
    }));
}

for (const format of ["latex", "cells"]) {
  test(`labels as ${format}`, () => {
    // LaTeX has one kind of space.
    const label = format === "latex" ? text.map((typed) => typed.replace(/\s+/g, " ")) : text;
    const sample = matrixOf(number).chain((A) =>
      fc.tuple(fc.constant(A), list(label, A[0].length), list(label, A.length)),
    );
    return holds([sample], async ([A, labels, rowLabels]) => {
      // Rows that bear the columns' labels in another order are put in the columns' order.
      fc.pre(`${labels}` === `${rowLabels}` || `${labels.toSorted()}` !== `${rowLabels.toSorted()}`);
      const back = await problemOf(writeMatrix(A, format, { labels, rowLabels }));
      assert.deepEqual([back.A, back.labels, back.rowLabels ?? back.labels], [A, labels, rowLabels]);
    });
  });
}

test("labels stay text", () => {
  const options = { labels: ["<b>", "50% R&D_1", "\\input", "=1+1"] };
  assert.match(
    writeMatrix([[1, 2, 3, 4]], "latex", options),
    /\\text\{\\textless\{\}b\\textgreater\{\}\} & \\text\{50\\% R\\&D\\_1\} & \\text\{\\textbackslash\{\}input\}/,
  );
  assert.equal(
    writeMatrix([[1, null, "1/2", -4]], "cells", options),
    "'<b>\t'50% R&D_1\t'\\input\t'=1+1\n1\t−∞\t1⁄2\t-4\n",
  );
  assert.equal(writeCells([["=1+1", "@x", 'a, "b"'].map(textCell)], ","), `'=1+1,'@x,"a, ""b"""\n`);
});

test("predecessors", () =>
  holds(
    [fc.array(record({ from: text, to: fc.constant("Z") }, relation), { maxLength: 3 })],
    async (links) => {
      assert.deepEqual(
        readPredecessors(writePredecessors(links), "Z", { ids: new Set(links.map(({ from }) => from)) }),
        links,
      );
    },
  ));

const sound = [
  'problem = general\ntitle = "T" # c\nA = [1 2; 3 4]\nB = [[1, 2]]\np = [1 2]\nlabels = [a, b]',
  "expression = A x\nA = [1 2;]\nx = [1 2]",
  "problem = project\nactivities = [\nid | duration | predecessors\nA | 1\nB | 2d | A SS+1..2\n]\nlinks = [\nfrom, to\nA, B\n]",
  '{"problem": "eigen", "A": [[1, null], ["1/2", 1e400]], "labels": ["a", "b"]}',
  ">> A\nA =\n 1.0e+03 *\n Columns 1 through 2\n 1 2\n Column 3\n 3",
  "2×2 Matrix{Int64}:\n 1 - 2\n 3 4",
  "e = -Inf; A = np.array([[e, float('inf')], [1, 2]], dtype=float).T",
  "matrix(c(1, 2, 3, 4), nrow = 2, byrow = TRUE)",
  "<<1|2>,<3|4>>",
  "$A = \\left(\\begin{array}{cc} \\text{a} & b \\\\ \\frac{1}{2} & -\\infty \\end{array}\\right)^T, d = (1, 2)$",
  'Title;;\n;a;b\na;1,5;"2"\n\nb;;1.000,5\nTotal;1;2',
  "A\n1,2\n\nC\n,\n1,",
  "| | a |\n|--|--|\n| a | 1 |",
  'id,name,duration (h),predecessors,deadline\n1,a,2d,,1/2/2027\n2,b,3,"1FS+2,1SS",9',
  "ID  Duration  Predecessors\n1   3\n2   4         1",
  "1 1 0 0\n0 1 1 1 [0]\n1 1 1 2 [3]\n2 1 0\n0 1 0 0\n1 1 3 1\n2 1 0 0\n4",
  "PROJECT INFORMATION:\n1 1 0\n***\nPRECEDENCE RELATIONS:\n1 1 1 2\n2 1 0\n***\nREQUESTS/DURATIONS:\n1 1 0 0\n2 1 0 0\n***",
];
const edits = (insert) => fc.array(fc.tuple(fc.nat(), fc.nat(6), insert), { minLength: 1, maxLength: 4 });

async function readsOrRefuses(input) {
  try {
    assert.equal(typeof (await read(input)).problem.problem, "string");
  } catch (error) {
    if (!(error instanceof TropicalError)) throw error;
    assert.doesNotMatch(error.message, /undefined|\[object/);
  }
}

test("damaged text gives a problem or a TropicalError", async () => {
  for (const sample of sound) await read(sample);
  const insert = fc.constantFrom(
    "",
    "",
    ...pieces,
    "}",
    ")",
    "&",
    "__proto__",
    "constructor",
    "9999999999",
    "\0",
  );
  await holds(
    [fc.constantFrom(...sound), edits(insert)],
    (sample, changes) =>
      readsOrRefuses(
        changes.reduce(
          (damaged, [at, cut, piece]) =>
            damaged.slice(0, at % (damaged.length + 1)) +
            piece +
            damaged.slice((at % (damaged.length + 1)) + cut),
          sample,
        ),
      ),
    5000,
  );
});

test("damaged bytes give a problem or a TropicalError", async () => {
  const files = [
    await writeXlsxFile([
      ["a", "b"],
      [1, 2],
    ]).toBuffer(),
    Buffer.from("\ufeffa,b\n1,2", "utf16le"),
  ];
  await holds([fc.constantFrom(...files), edits(fc.nat(255))], (file, changes) => {
    const bytes = Uint8Array.from(file);
    for (const [at, , byte] of changes) bytes[at % bytes.length] = byte;
    return readsOrRefuses(bytes);
  });
});
