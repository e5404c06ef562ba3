// Writes the static site to dist/site.
import { kinds } from "../../wasm/api/kinds/index.ts";
import { type Assets, inlined } from "./assets.ts";
import { bundle } from "./bundle.ts";
import { copy, write } from "./files.ts";
import { buildManual } from "./manual/build.ts";
import { wholeEntry } from "./slimming.ts";

const site = "dist/site";

const copies = {
  "web/app/index.html": "index.html",
  "web/app/app.css": "assets/app.css",
  "web/app/icon.svg": "assets/icon.svg",
  "web/embed/embed.html": "embed.html",
  "web/embed/frame.css": "assets/frame.css",
  ...Object.fromEntries(
    Object.values(kinds).map(({ module }) => [`build/wasm/${module}.wasm`, `assets/${module}.wasm`]),
  ),
};

const classic = { outdir: site, format: "iife", minify: true } as const;

const modules = (name: string, entry: string) => ({
  entryPoints: { [name]: entry },
  outdir: `${site}/assets`,
  splitting: true,
  // A module is read as UTF-8 whatever its host says.
  charset: "utf8" as const,
  minify: true,
  plugins: [wholeEntry(entry)],
});

export async function buildSite(assets: Assets): Promise<void> {
  await Promise.all([
    // Apart, so that the app's needs do not cut the embed into more and smaller pieces.
    bundle({ ...modules("app", "web/app/main.ts"), chunkNames: "app-[name]-[hash]" }),
    bundle(modules("element", "web/embed/main.ts")),
    bundle({
      ...classic,
      // Old browsers must be able to read these, to be told that they are too old.
      target: "es2017",
      supported: { "dynamic-import": true },
      entryPoints: { "tropical-solver": "web/embed/loader.ts", "assets/check": "web/app/check.ts" },
    }),
    buildManual(),
    bundle({ ...classic, entryPoints: { "assets/frame": "web/embed/frame.ts" } }),
    write(`${site}/assets/worker.js`, assets.worker),
    ...assets.fonts.map(([file, bytes]) => write(`${site}/assets/fonts/${file}.woff2`, bytes)),
    // Not plain ".md", which a documentation generator that holds this folder would build as its own pages.
    ...assets.lessons.map(([name, text]) => write(`${site}/lessons/${name}.md.txt`, text)),
    ...Object.entries(copies).map(([from, to]) => copy(from, `${site}/${to}`)),
  ]);
}

export async function buildStandalone(assets: Assets): Promise<void> {
  await bundle({
    ...classic,
    ...inlined(assets),
    entryPoints: { "assets/standalone": "web/embed/main.ts" },
    // Without a byte-order mark, a classic script is read in the encoding of its host's page.
    banner: { js: "\ufeff" },
  });
}
