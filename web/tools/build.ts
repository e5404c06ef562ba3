// Builds dist from the TypeScript sources and the compiled core.
// With --pages it renews only what a served page loads, and leaves the rest of the last build as it is.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../wasm/tools/system.mjs";
import { prepareAssets } from "./assets.ts";
import { bundledFiles } from "./bundle.ts";
import { write } from "./files.ts";
import { buildLibrary, writeTypes } from "./library.ts";
import { noticesFor } from "./notices.ts";
import { offlineScript, writeOfflinePage } from "./offline.ts";
import { buildSite, buildStandalone } from "./site.ts";
import { squeezeEmbed } from "./slimming.ts";

async function buildAll(): Promise<void> {
  await rm(join(root, "dist"), { recursive: true, force: true });
  const assets = await prepareAssets();
  const [script] = await Promise.all([
    offlineScript(assets),
    buildSite(assets).then(squeezeEmbed),
    buildStandalone(assets),
    buildLibrary(assets),
    writeTypes(),
  ]);
  const notices = await noticesFor(bundledFiles);
  await Promise.all([write("dist/site/NOTICES.txt", notices), writeOfflinePage(script, notices)]);
}

const { values } = parseArgs({ options: { pages: { type: "boolean" } } });
try {
  await (values.pages ? buildSite(await prepareAssets()) : buildAll());
} catch (error) {
  // esbuild has shown its errors already, each with its line of source.
  if (!(error instanceof Error && "warnings" in error)) throw error;
  process.exit(1);
}
