// The licence notices of all that the bundles hold.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { readText } from "./files.ts";

/** What npm does not describe: the libraries compiled into the WASM modules, and the fonts. */
const ownFolder = "web/tools/notices";

async function packageNotice(folder: string): Promise<string> {
  const { name, version, license, author } = JSON.parse(await readText(`${folder}/package.json`));
  const files = (await readdir(join(root, folder))).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const texts = await Promise.all(files.map((file) => readText(`${folder}/${file}`)));
  if (texts.length === 0) texts.push(`By ${author?.name ?? author}. The package has no licence file.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

export async function noticesFor(files: Iterable<string>): Promise<string> {
  const folders = Array.from(files, (file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const own = await readdir(join(root, ownFolder));
  const notices = await Promise.all([
    ...own.sort().map((file) => readText(`${ownFolder}/${file}`)),
    ...[...new Set(folders.flat())].sort().map(packageNotice),
  ]);
  const parts = ["tropical-solver includes the following works of others.", ...notices];
  return `${parts.map((part) => part.trim()).join(`\n\n${"=".repeat(79)}\n\n`)}\n`;
}
