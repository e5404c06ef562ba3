// Compiles the core to build/wasm: core.wasm, its loader core.cjs, and the same bytes as a module.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildTarget } from "./cmake.ts";
import { root } from "./system.mjs";

buildTarget("wasm", "core");

const base64 = readFileSync(join(root, "build/wasm/core.wasm")).toString("base64");
writeFileSync(join(root, "build/wasm/core-base64.mjs"), `export default "${base64}";\n`);
