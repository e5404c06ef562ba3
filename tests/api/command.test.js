// The built command, as a user runs it.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import writeXlsxFile from "write-excel-file/node";
import { root } from "../../wasm/tools/system.mjs";
import { createSolver } from "../../web/index.ts";
import { paperExamples } from "../support/paper.js";

const command = join(root, "dist/lib/cli.js");
const run = (args, input = "") =>
  spawnSync(process.execPath, [command, ...args], { input, encoding: "utf8" });
const solved = (input, ...flags) =>
  JSON.parse(run(["solve", "-", "--format", "json", ...flags], input).stdout);

test("JSON output is the API's result", async () => {
  const { problem } = paperExamples[2];
  assert.deepEqual(solved(JSON.stringify(problem)), (await createSolver()).solve(problem));
  assert.deepEqual(solved(JSON.stringify(problem), "--no-steps").steps, []);
});

test("text output gives the answer and then the derivation", () => {
  const { stdout, status } = run(["solve", "-"], "4 1 1\n2 2 0\n0 1 3\n");
  assert.equal(status, 0);
  assert.match(stdout, /spread by at most 4\.[\s\S]*x₂ ≤ α − ?1[\s\S]*AA⁻ = \[ 0 {2}2 {2}4 \]/);
});

test("each reader and writer that loads on first use is whole in the bundle", async () => {
  const inputs = [
    await writeXlsxFile([[7], [0]]).toBuffer(),
    Buffer.from("\ufeff7\n0", "utf16le"),
    "\\begin{pmatrix} 7 \\\\ 0 \\end{pmatrix}",
    "ID,Duration,Predecessors\na,3,\nb,4,a",
  ];
  for (const input of inputs) assert.equal(solved(input).delta, "7");
  for (const input of ["[7; 0]", inputs.at(-1), "problem = eigen\nA = [7]"]) {
    for (const format of ["text", "markdown", "latex", "html"]) {
      const { stdout, stderr, status } = run(["solve", "-", "--format", format], input);
      assert.equal(status, 0, stderr);
      assert.match(stdout, /Derivation/i);
    }
  }
});

test("in min-times, an objective without an optimum tends to 0", () => {
  const { stdout } = run(["solve", "-", "--semifield", "min-times"], "[1 inf; 3 2]");
  assert.match(stdout, /spread tends to 0[\s\S]*without\s+reaching\s+it/);
});

test("flags override the file", () => {
  assert.equal(solved("[4 1 1; 2 2 0; 0 1 3]", "--semifield", "min-plus").delta, "-4");
  assert.deepEqual(solved("[-5]", "--problem", "inequality").star, [["0"]]);
});

test("no solution is an answer, with status 0", () => {
  const { stdout, status } = run(["solve", "-", "--problem", "inequality"], "[1]");
  assert.equal(status, 0);
  assert.match(stdout, /No solution/);
});

test("bad input gives status 2 and a message on standard error", () => {
  const cases = [
    [["solve", "-"], "problem = finish-spread\nA = [1 2;\n-inf -inf]", /Line 3, A, row 2: every entry is 𝟘/],
    [["solve", "no-such-file.txt"], "", /no-such-file.txt: there is no such file/],
    [["solve", "-", "--format", "jsn"], "1", /Did you mean “json”/],
    [["solve", "-", "--steps"], "1", /--steps/],
    [["solve"], "", /one file/],
    [["solv"], "", /Did you mean “solve”/],
    [["serve", "--port", "http"], "", /not a port/],
  ];
  for (const [args, input, message] of cases) {
    const { stdout, stderr, status } = run(args, input);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

test("serve prints a loopback address, and serves the site there", async (t) => {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  t.after(() => server.kill());
  const [line] = await once(server.stdout, "data");
  const [address, port] = String(line).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  assert.match(await (await fetch(address)).text(), /<tropical-solver/);
  assert.equal((await fetch(`${address}missing`)).status, 404);
  assert.match(run(["serve", "--port", port]).stderr, /is in use/);
});
