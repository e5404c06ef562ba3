// What makes a page's download smaller.
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { root } from "../../wasm/tools/system.mjs";
import { faces } from "../assets/fonts.ts";
import { readText, write } from "./files.ts";

/**
 * esbuild makes a chunk for each set of lazy modules that share some code, and small chunks compress badly.
 * Told that every lazy module needs the entry, which has run by then, it keeps the entry's code in one.
 */
export function wholeEntry(entry: string): Plugin {
  return {
    name: "whole-entry",
    setup(bundler) {
      bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import" ? { path: join(resolveDir, path), suffix: "?lazy" } : undefined,
      );
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
        if (suffix !== "?lazy") return undefined;
        const [first, lazy] = [join(root, entry), path].map((file) => JSON.stringify(file));
        const hasDefault = /^export default /m.test(await readFile(path, "utf8"));
        const defaultExport = hasDefault ? `export { default } from ${lazy};` : "";
        return { contents: `import ${first}; export * from ${lazy}; ${defaultExport}` };
      });
    },
  };
}

/** Outlines of stretchy harpoons, hooks, tildes and the like. An embed typesets only our own TeX, which has none. */
const rareDrawings =
  /^ {2}\w*(?:harpoon|hook|group|segment|bracket|ToFrom|twohead|double|oii|tilde|check|bar)\w*: "M.*\n/gm;

/**
 * KaTeX carries measurements of fonts that we do not ship. A browser imitates those from our upright or italic
 * font, or takes one of its own, so ours measure them as well. Those stay whose own set of characters
 * decides what KaTeX draws: without its table, the typewriter font would turn -- into a dash.
 */
export const katexMetrics: Plugin = {
  name: "katex-metrics",
  setup(bundler) {
    const special = ["AMS", "Caligraphic", "Script", "Typewriter"].map((name) => `${name}-Regular`);
    const kept = new Set([...special, ...faces.map(({ font }) => font)]);
    bundler.onLoad({ filter: /katex\.mjs$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      const [table] = source.match(/^var fontMetricsData = \{$.*?^\};$/ms) ?? [];
      const aliases: string[] = [];
      const smaller = table?.replace(/^ {2}"([\w-]+)": \{$.*?^ {2}\},?$/gms, (entry, font: string) => {
        if (kept.has(font)) return entry;
        const nearest = font.startsWith("Math-") ? "Math-Italic" : "Main-Regular";
        aliases.push(`fontMetricsData["${font}"] = fontMetricsData["${nearest}"];`);
        return "";
      });
      if (!table || aliases.length === 0) throw new Error("KaTeX's font metrics are not where they were.");
      const contents = source.replace(table, () => smaller + aliases.join(""));
      const isEmbed = "element" in (bundler.initialOptions.entryPoints ?? {});
      return { contents: isEmbed ? contents.replace(rareDrawings, "") : contents };
    });
  },
};

/** Minifies an embed's scripts again with swc, which is slower than esbuild and saves 3% more. */
export async function squeezeEmbed(): Promise<void> {
  const { minify } = await import("@swc/core");
  const folder = "dist/site/assets";
  const scripts = (await readdir(join(root, folder))).filter((file) =>
    /^(?!app|standalone|frame).*\.js$/.test(file),
  );
  await Promise.all(
    scripts.map(async (file) => {
      const options = { module: file !== "worker.js", compress: true, mangle: true };
      await write(`${folder}/${file}`, (await minify(await readText(`${folder}/${file}`), options)).code);
    }),
  );
}
