// Runs the tests of one kind on the last build: npm run test:kind eigen
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { nodeTests, testFilesIn, wasmTests } from "./suites.js";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const kinds = readdirSync(join(root, "core/tropical/kinds"));
const [kind, ...others] = process.argv.slice(2);
const choice = `The kinds' folders are: ${kinds.join(", ")}.`;
if (kind === undefined || others.length > 0) refuse(`Name one kind. ${choice}`);
if (!kinds.includes(kind)) refuse(`There is no kind called “${kind}”. ${choice}`);
if (!existsSync(join(root, "dist/site"))) refuse("There is no build to test. Run npm run build first.");

// As WASM, because the build has already compiled the core that way.
const hasCoreTests = testFilesIn(`tests/core/kinds/${kind}`, ".cpp").length > 0;
const outcomes = [
  !hasCoreTests || wasmTests(`${kind}_tests`),
  nodeTests(`tests/api/kinds/${kind}`, `tests/browser/kinds/${kind}`),
];
const passed = outcomes.every(Boolean);
console.log(`\n${kind}: ${passed ? "passed" : "FAILED"}`);
process.exitCode = passed ? 0 : 1;
