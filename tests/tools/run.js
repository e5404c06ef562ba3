// Runs the tests: npx tsx tests/tools/run.js [native] [wasm] [library] [api] [browser]. With no argument, all of them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildTarget } from "../../wasm/tools/cmake.ts";
import { attempt, root } from "../../wasm/tools/system.mjs";

function nodeTests(folder, ...flags) {
  const files = readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name));
  return attempt(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...flags, ...files]);
}

const suites = {
  native() {
    buildTarget("native", "core_tests");
    return attempt("build/native/core_tests", []);
  },
  wasm() {
    buildTarget("wasm", "core_tests");
    return attempt(process.execPath, ["build/wasm/core_tests.cjs"]);
  },
  library: () => nodeTests("tests/library"),
  api: () => nodeTests("tests/api"),
  browser: () => nodeTests("tests/browser", "--test-concurrency=1"),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const failed = chosen.filter((name) => {
  console.log(`\n== ${name} tests`);
  return !suites[name]();
});
console.log(failed.length === 0 ? "\nAll suites passed." : `\nFailed: ${failed.join(", ")}`);
process.exit(failed.length === 0 ? 0 : 1);
