// The worker, the fonts and the lessons, which the site has as files and other bundles carry inside them.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { root } from "../../wasm/tools/system.mjs";
import { faces } from "../assets/fonts.ts";
import { classicScript } from "./bundle.ts";
import { readText } from "./files.ts";
import { fontFile } from "./fonts.ts";

export interface Assets {
  worker: string;
  fonts: [file: string, bytes: Buffer][];
  lessons: [name: string, text: string][];
}

async function readLessons(): Promise<Assets["lessons"]> {
  const folder = "web/teach/lessons";
  const files = await readdir(join(root, folder));
  return Promise.all(
    files.map(async (file) => [file.replace(/\.md$/, ""), await readText(`${folder}/${file}`)]),
  );
}

export async function prepareAssets(): Promise<Assets> {
  return {
    worker: await classicScript("wasm/worker/worker.ts"),
    fonts: await Promise.all(faces.map(async (face) => [face.file, await fontFile(face)])),
    lessons: await readLessons(),
  };
}

/** The options for a bundle that needs no file beside it. */
export function inlined(assets: Assets): BuildOptions {
  const values: Record<string, unknown> = {
    "#worker-script": assets.worker,
    "#lesson-files": Object.fromEntries(assets.lessons),
    "#font-files": Object.fromEntries(assets.fonts.map(([file, bytes]) => [file, bytes.toString("base64")])),
  };
  const plugin: Plugin = {
    name: "inline",
    setup(bundler) {
      const filter = /^#(worker-script|font-files|lesson-files)$/;
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "inline" }));
      bundler.onLoad({ filter, namespace: "inline" }, ({ path }) => ({
        contents: `export default ${JSON.stringify(values[path])}`,
      }));
    },
  };
  return { alias: { "#assets": join(root, "web/assets/inline.ts") }, plugins: [plugin] };
}
