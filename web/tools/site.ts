// Writes the static site to dist/site.
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { fonts } from "../assets/fonts.ts";
import { bundle } from "./bundle.ts";

const copy = (from: string, to: string) => cp(join(root, from), join(root, "dist/site", to));

export async function buildSite(): Promise<void> {
  await Promise.all([
    bundle({
      entryPoints: { app: "web/app/main.ts", element: "web/components/element.ts" },
      outdir: "dist/site/assets",
      splitting: true,
      minify: true,
    }),
    bundle({
      entryPoints: { "tropical-solver": "web/embed/loader.ts", "assets/worker": "wasm/worker/worker.ts" },
      outdir: "dist/site",
      format: "iife",
      minify: true,
    }),
    copy("web/app/index.html", "index.html"),
    copy("web/app/app.css", "assets/app.css"),
    copy("web/app/icon.svg", "assets/icon.svg"),
    copy("build/wasm/core.wasm", "assets/core.wasm"),
    ...fonts.map(({ file }) =>
      copy(`node_modules/katex/dist/fonts/${file}.woff2`, `assets/fonts/${file}.woff2`),
    ),
  ]);
}
