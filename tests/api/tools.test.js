// The scripts that run the tests never take a misspelt name for a pass.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { root } from "../../wasm/tools/system.mjs";
import { nodeTests } from "../tools/suites.js";

for (const [script, args, message] of [
  ["kind.js", ["eigne"], /no kind called “eigne”.*eigen/],
  ["kind.js", [], /Name one kind/],
  ["run.js", ["api", "browsers"], /no suite called “browsers”.*native/],
]) {
  test(`${script} refuses [${args}]`, () => {
    const command = ["--import", "tsx", `tests/tools/${script}`, ...args];
    const { status, stderr } = spawnSync(process.execPath, command, { cwd: root, encoding: "utf8" });
    assert.equal(status, 2);
    assert.match(stderr, message);
  });
}

test("a folder with no tests is an error", () => {
  assert.throws(() => nodeTests("tests/support"), /no tests in tests\/support/);
});
