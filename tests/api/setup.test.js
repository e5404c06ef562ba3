// What the set-up says on systems where it cannot install. The script is told that it runs there, with no PATH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { adviceFor } from "../../wasm/tools/advice.mjs";
import { root } from "../../wasm/tools/system.mjs";

function setUpOn(platform) {
  const pretence = `data:text/javascript,Object.defineProperty(process, "platform", { value: "${platform}" })`;
  const args = ["--import", pretence, "wasm/tools/setup.mjs", "build"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { PATH: "" },
    encoding: "utf8",
  });
  assert.equal(status, 1);
  assert.doesNotMatch(stdout + stderr, /apt-get|will be installed/);
  return stderr;
}

test("a Mac is sent to Homebrew", () => {
  assert.match(setUpOn("darwin"), /^ {2}brew install emscripten cmake\b/m);
  const advice = adviceFor(["libboost-dev", "make", "g++", "xvfb"], { platform: "darwin", hasApt: false });
  assert.match(advice, /^ {2}brew install boost\n {2}xcode-select --install\n\n.*needs Debian, for xvfb/m);
});

test("Windows is sent to WSL", () => {
  assert.match(setUpOn("win32"), /Use WSL/);
});

test("another Linux gets the list, and Debian without the right to install gets the command", () => {
  assert.match(setUpOn("linux"), /equivalents.*\n\n {2}emscripten cmake make/);
  assert.match(adviceFor(["cmake"], { platform: "linux", hasApt: true }), /sudo apt-get install .* cmake$/);
});
