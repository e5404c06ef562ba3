import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";

// All paths count from the project's root.

export const readText = (path: string) => readFile(join(root, path), "utf8");
export const copy = (from: string, to: string) => cp(join(root, from), join(root, to), { recursive: true });

export async function write(path: string, content: string | Buffer): Promise<void> {
  await mkdir(dirname(join(root, path)), { recursive: true });
  await writeFile(join(root, path), content);
}
