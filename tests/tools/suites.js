// The suites. Each runs in view, and says whether it passed.
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildTarget } from "../../wasm/tools/cmake.ts";
import { attempt, root } from "../../wasm/tools/system.mjs";

export function testFilesIn(folder, ending = ".test.js") {
  const names = existsSync(join(root, folder)) ? readdirSync(join(root, folder), { recursive: true }) : [];
  return names.filter((name) => name.endsWith(ending)).map((name) => join(folder, name));
}

export function nodeTests(...folders) {
  const files = folders.flatMap((folder) => testFilesIn(folder));
  if (files.length === 0) throw new Error(`There are no tests in ${folders.join(" or ")}.`);
  // Node's default leaves a core free, which on two cores means one file at a time.
  const flags = ["--test-reporter=spec", `--test-concurrency=${availableParallelism()}`];
  return attempt(process.execPath, ["--import", "tsx", "--test", ...flags, ...files]);
}

export function wasmTests(target) {
  buildTarget("wasm", target);
  return attempt(process.execPath, [`build/wasm/${target}.cjs`]);
}

/** The longest come first, so that none is left to run alone at the end. */
export const suites = {
  browser: () => nodeTests("tests/browser"),
  native() {
    buildTarget("native", "core_tests");
    return attempt("build/native/core_tests", []);
  },
  wasm: () => wasmTests("core_tests"),
  library: () => nodeTests("tests/library"),
  api: () => nodeTests("tests/api"),
};
