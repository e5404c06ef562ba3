// Valid inputs, damaged at random: each is read or refused, and no reader crashes.
// RUNS=20000 makes a long run of it, which also names the slowest input of each form.
import assert from "node:assert/strict";
import { test } from "node:test";
import writeXlsxFile from "write-excel-file/node";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { writeTextForm } from "../../../web/formats/problem/text-form.ts";
import { createSolver } from "../../../web/index.ts";
import { examples } from "../../support/examples.js";
import { after, msProjectFile } from "../../support/ms-project.js";
import { seeded, times } from "../../support/random.js";
import { notations, written } from "./notations.js";
import { rows } from "./support.js";

const runs = Number(process.env.RUNS ?? 300);
const solver = await createSolver();
const tasks = "ID,Name,Duration,Predecessors,Outline Level,Start,Deadline";
const cells = rows("ID Duration Predecessors; 1 3 _; 2 4 1").map((row) =>
  row.map((value) => value && { value }),
);

const forms = {
  matrices: Object.keys(notations).map((name) =>
    written(name, rows("4 _ 1; 2 0.5 0; 0 -7/3 3"), { above: [0, 3], below: [1] }),
  ),
  "the text form": examples.map(({ problem }) => writeTextForm(problem)),
  JSON: examples.map(({ problem }) => JSON.stringify(problem)),
  "task tables": [
    `${tasks}\n1,Roof,,,1,2026-03-02,\n2,"Beams, oak",3 days,,2,2026-03-02,\n3,Tiles,2 wks,2FS+50%,2,,2026-04-17`,
    "Task;Needs;Optimistic;Most likely;Pessimistic\nA;-;1;2,5;3\nB;A;2;4;6",
    "Task\tStart node\tEnd node\tDuration\nA\t1\t2\t3\nB\t2\t3\t4",
    "1 1 0 0\n0 1 1 1 [0]\n1 1 1 2 [3]\n2 1 0\n0 1 0 0\n1 1 3 1\n2 1 0 0\n5",
  ],
  arcs: ["from,to,time,tokens\na,b,3,1\nb,a,1:30,0", "c two\np ring 2 2\na 1 2 3 1\na 2 1 4 0"],
  "MS Project XML": [
    msProjectFile([{ Name: "Dig", days: 4 }, after(1, { LinkLag: 4800 }), { OutlineLevel: 2 }]),
  ],
  workbooks: [await writeXlsxFile(cells).toBuffer()],
};

const splinters = [
  ..."\n\t ,;|\"'[]{}()<>&\\=%#/-.09eε\0",
  "1e999",
  "99999999",
  "-inf",
  "...",
  "\r\n",
  "__proto__",
];

function mutated(random, input) {
  let bytes = Buffer.from(input);
  times(random.between(1, 4), () => {
    const from = random.between(0, bytes.length);
    const to = Math.min(bytes.length, from + random.pick([0, 1, 1, 5, 40]));
    const piece = random.pick([
      () => "",
      () => random.pick(splinters),
      () => random.pick(splinters).repeat(random.pick([2, 50, 3000])),
      () =>
        bytes
          .subarray(from, to)
          .toString()
          .repeat(random.pick([2, 200])),
      () => [random.between(0, 255)],
    ])();
    bytes = Buffer.concat([bytes.subarray(0, from), Buffer.from(piece), bytes.subarray(to)]);
  });
  return bytes;
}

for (const [name, inputs] of Object.entries(forms)) {
  test(`damaged input is read or refused: ${name}`, async (t) => {
    const random = seeded(13);
    const slowest = { time: 0, run: 0 };
    let refused = 0;
    for (let run = 0; run < runs; run++) {
      const input = mutated(random, random.pick(inputs));
      const start = performance.now();
      try {
        solver.solve((await read(input)).problem, { steps: false });
      } catch (error) {
        const isRefusal = error instanceof TropicalError && error.code !== "internal-error";
        assert.ok(isRefusal, `${error.stack}\n${JSON.stringify(`${input}`.slice(0, 2000))}`);
        refused++;
      }
      const time = performance.now() - start;
      if (time > slowest.time) Object.assign(slowest, { time, run });
    }
    t.diagnostic(
      `${refused} of ${runs} refused; the slowest was run ${slowest.run}, in ${Math.round(slowest.time)} ms`,
    );
    assert.ok(refused > 0 && refused < runs, "The damage should matter in some runs, and not in all.");
  });
}
