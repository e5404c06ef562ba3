// Builds dist from the TypeScript sources and the compiled core.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { prepareAssets } from "./assets.ts";
import { bundledFiles } from "./bundle.ts";
import { write } from "./files.ts";
import { buildLibrary } from "./library.ts";
import { noticesFor } from "./notices.ts";
import { offlineScript, writeOfflinePage } from "./offline.ts";
import { buildSite } from "./site.ts";

await rm(join(root, "dist"), { recursive: true, force: true });
const assets = await prepareAssets();
const [script] = await Promise.all([offlineScript(assets), buildSite(assets), buildLibrary(assets)]);
const notices = await noticesFor(bundledFiles);
await Promise.all([write("dist/site/NOTICES.txt", notices), writeOfflinePage(script, notices)]);
