import assert from "node:assert/strict";
import { test } from "node:test";
import { read, withLine } from "../../../../web/formats/problem/read.ts";
import { writeTextForm } from "../../../../web/formats/problem/text-form.ts";
import { engine } from "../../../support/explained.js";
import { graph } from "./support.js";

const two = graph("1 2 3.5 0; 2 1 4 2");

test("a list of arcs reads the same in each of its forms", async () => {
  for (const text of [
    "from,to,time,tokens\n1,2,3.5,0\n2,1,4,2\n",
    "\ufeffTokens;Source;Target;Travel time (min)\r\n0;1;2;3,5\r\n\r\n2;2;1;4\r\n",
    "Line 4\n\n\tsrc\tdst\tweight\ttransit\n0\t1\t2\t3.5\t0\n1\t2\t1\t4\t2",
    "| From station | To station | Minutes | Trains |\n|---|---|---|---|\n| 1 | 2 | 3.5 | 0 |\n| 2 | 1 | 4 | 2 |",
    "from to duration pallets\n1 2 3.5min 0\n2 1 4min 2",
    "id,from,to,duration,tokens\na,1,2,3.5,0\nb,2,1,4,2",
    "c a ring\nc\n\np my ring 2 2\na 1 2 3.5 0\nc between\na 2 1 4 2\n",
    "problem = event-graph\narcs = [\n from | to | time | tokens\n 1 | 2 | 3.5 | 0 # none\n 2 | 1 | 4 | 2\n]",
    "arcs = [1 2 3.5 0; 2 1 4 2]",
    `arcs = ${JSON.stringify(two.arcs)}`,
    JSON.stringify({ arcs: two.arcs }),
  ]) {
    assert.deepEqual((await read(text)).problem, two, text);
  }
});

test("what a table leaves out or adds is said", async () => {
  const notes = async (text) => (await read(text)).notes.join(" ");
  assert.match(
    await notes("from,to,weight,colour\nA,A,2,red"),
    /each arc has one\. Ignored the column “colour”/,
  );
  assert.match(await notes("from,to,time,tokens\nA,A,2,"), /empty cell of tokens is read as 1, in 1 row/);
  assert.deepEqual((await read("from,to,headway\nA,A,1:30")).problem, graph("A A 90"));
  const aligned = await read("from       to         time\nOld Town   Main Gate  4");
  assert.deepEqual(aligned.problem.arcs, [{ from: "Old Town", to: "Main Gate", time: "4" }]);
});

test("matrices and plans that look a little like arcs stay what they are", async () => {
  for (const [text, kind] of [
    ["p 1 2 3\na 4 5 6\nb 7 8 9", "finish-spread"],
    ["from/to,A,B\nA,1,2\nB,3,4", "finish-spread"],
    ["Task,From,To,Duration\nDig,2026-03-02,2026-03-04,3", "project"],
    ["activities = [\nid | duration\nA | 1\n]\nlinks = [\nfrom | to | lag\nA | A | -1\n]", "project"],
  ]) {
    assert.equal((await read(text)).problem.problem, kind, text);
  }
});

test("a fault in a file is named by its line", async () => {
  for (const [text, message, line] of [
    ["p g 2 3\na 1 2 1\na 2 1 1", /promises 3 arcs, but the file has 2/, 1],
    ["p g 2 2\na 1 2 1\na 2 3 1", /“3” is not one of the 2 nodes/, 3],
    ["p g 2 2\na 1 2 1\na 2 1", /is not an arc/, 3],
    ["c\np g 2 2\na 1 2 1 1\na 2 1 1 -1", /row 2 .*tokens: -1 is not a whole number/, 4],
    ["from,to\nA,B", /no column of times/, 1],
    ["from,to,time,duration\nA,B,1,2", /both “time” and “duration”/, 1],
    ["from,to,time\nA,B,1\nB,A,2,5", /more cells than there are headings/, 3],
    ["from,to,time,tokens\nA,B,1,1\n\nB,A,2,0.5", /row 2 .*tokens: 0.5 is not a whole number/, 4],
    ["arcs = [\nfrom | to | tiem\nA | A | 1\n]", /Did you mean “time”/, 2],
  ]) {
    const error = await read(text).then(
      (reading) => {
        try {
          return engine.solve(reading.problem);
        } catch (fault) {
          return withLine(fault, reading);
        }
      },
      (fault) => fault,
    );
    assert.match(error.message ?? "", message, text);
    assert.equal(error.where.line, line, text);
  }
  await assert.rejects(read("p huge 9 2000001\na 1 2 3"), { code: "too-large" });
});

test("the text form gives back any names", async () => {
  const names = ["from", "a|b", 'say "hi"', "x; y", "# no", "[", " pad ", "1,5", "two\nlines", "a = b"];
  const arcs = names.map((from, index) => ({
    from,
    to: names.at(index - 1),
    time: "-7/3",
    ...(index % 2 && { tokens: "0" }),
  }));
  const problem = { problem: "event-graph", title: "Odd", semifield: "min-plus", arcs };
  assert.deepEqual((await read(writeTextForm(problem))).problem, problem);
});
