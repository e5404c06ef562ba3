// Compiles the modules to build/wasm, and writes core.wasm, which has every kind, again as JavaScript.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildTarget } from "./cmake.ts";
import { root } from "./system.mjs";

buildTarget("wasm", "modules");

const base64 = readFileSync(join(root, "build/wasm/core.wasm")).toString("base64");
writeFileSync(join(root, "build/wasm/core-base64.mjs"), `export default "${base64}";\n`);
