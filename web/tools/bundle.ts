// What all bundles have in common.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type BuildOptions, type BuildResult, build, type Plugin, transform } from "esbuild";
import { root } from "../../wasm/tools/system.mjs";

/** A style sheet is imported as its text. KaTeX's loses its fonts, which we register under our own names. */
const cssAsText: Plugin = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const source = (await readFile(path, "utf8"))
        .replace(/@font-face\s*{[^}]*}/g, "")
        .replaceAll("KaTeX_", "Tropical_");
      const { code } = await transform(source, { loader: "css", minify: true, target: "safari16.4" });
      return { contents: code, loader: "text" };
    });
  },
};

export function bundle(options: BuildOptions): Promise<BuildResult> {
  return build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    charset: "ascii",
    metafile: true,
    logLevel: "warning",
    ...options,
    alias: { "#assets": join(root, "web/assets/linked.ts"), ...options.alias },
    plugins: [cssAsText, ...(options.plugins ?? [])],
  });
}
