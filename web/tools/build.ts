// Builds dist from the TypeScript sources and the compiled core.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { buildLibrary } from "./library.ts";
import { buildSite } from "./site.ts";

await rm(join(root, "dist"), { recursive: true, force: true });
await Promise.all([buildSite(), buildLibrary()]);
