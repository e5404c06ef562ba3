// What all bundles have in common.
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type BuildOptions, type BuildResult, build, type Plugin, transform } from "esbuild";
import { root } from "../../wasm/tools/system.mjs";
import { katexMetrics } from "./slimming.ts";

/** Every source file that has gone into a bundle so far. */
export const bundledFiles = new Set<string>();

/** A style sheet, minified. KaTeX's loses its fonts, which we register under our own names. */
export async function styleSheet(path: string): Promise<string> {
  const source = (await readFile(resolve(root, path), "utf8"))
    .replace(/@font-face\s*{[^}]*}/g, "")
    .replaceAll("KaTeX_", "Tropical_");
  return (await transform(source, { loader: "css", minify: true, target: "safari16.4" })).code;
}

/** A style sheet is imported as its text. */
const cssAsText: Plugin = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await styleSheet(path),
      loader: "text",
    }));
  },
};

export async function bundle(options: BuildOptions): Promise<BuildResult> {
  const result = await build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    charset: "ascii",
    logLevel: "warning",
    // A library that saw a host's RequireJS would register with it, and export nothing to us.
    define: { define: "undefined" },
    ...options,
    metafile: true,
    alias: { "#assets": join(root, "web/assets/linked.ts"), ...options.alias },
    plugins: [cssAsText, katexMetrics, ...(options.plugins ?? [])],
  });
  for (const { inputs } of Object.values(result.metafile.outputs)) {
    for (const [file, { bytesInOutput }] of Object.entries(inputs)) if (bytesInOutput) bundledFiles.add(file);
  }
  return result;
}

/** One entry and all that it may ever load, as the text of a classic script. */
export async function classicScript(entry: string, options: BuildOptions = {}): Promise<string> {
  const settings: BuildOptions = { entryPoints: [entry], format: "iife", minify: true, write: false };
  const { outputFiles } = await bundle({ ...settings, ...options });
  return outputFiles?.[0]?.text ?? "";
}
