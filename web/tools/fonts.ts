// Cuts KaTeX's fonts into the faces that a page loads.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import type { Face } from "../assets/fonts.ts";
import { write } from "./files.ts";

/** The licence reserves KaTeX's names for unchanged fonts. A name of the same length moves nothing in the file. */
function renamed(font: Buffer): Buffer {
  const wide = (text: string) => text.replace(/./g, "\0$&");
  const bytes = font.toString("latin1").replaceAll(wide("KaTeX_"), wide("Tropic"));
  return Buffer.from(bytes, "latin1");
}

async function cut(whole: Buffer, { ranges }: Face): Promise<Buffer> {
  const { default: subsetFont } = await import("subset-font");
  let text = "";
  for (const [first, last] of ranges) {
    for (let code = first; code <= last; code++) text += String.fromCharCode(code);
  }
  const part = await subsetFont(whole, text, { targetFormat: "sfnt", noHinting: true });
  return subsetFont(renamed(part), text, { targetFormat: "woff2" });
}

/** The face as WOFF2. Cutting is slow, so the file is kept under the hash of all that went into it. */
export async function fontFile(face: Face): Promise<Buffer> {
  const whole = await readFile(join(root, `node_modules/katex/dist/fonts/KaTeX_${face.font}.woff2`));
  const recipe = await readFile(new URL(import.meta.url));
  const hash = createHash("sha256").update(whole).update(recipe).update(JSON.stringify(face)).digest("hex");
  const path = `build/fonts/${hash}.woff2`;
  return readFile(join(root, path)).catch(async () => {
    const bytes = await cut(whole, face);
    await write(path, bytes);
    return bytes;
  });
}
