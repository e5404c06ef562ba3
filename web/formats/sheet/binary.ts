// Bytes that are not plain UTF-8: workbooks, other encodings, and files that cannot be read.
import { errorAt, TropicalError } from "../../../wasm/api/errors.ts";
import { Guesses } from "../common/guesses.ts";
import type { Context } from "../common/source.ts";
import { lineBreaks, type Source } from "../common/source.ts";
import { mppRefusal } from "../plan/mpp.ts";

const refusals: [string, string][] = [
  [
    "\xd0\xcf\x11\xe0",
    "This is an old Office file, or one with a password. Save it as .xlsx or CSV, with no password.",
  ],
  ["%PDF", "PDF files are not read. Open the file, copy the matrix or the table, and paste it."],
  ["\x93NUMPY", "NumPy's .npy files are not read. Save the matrix with np.savetxt."],
  ["MATLAB ", "MATLAB's .mat files are not read. Save the matrix with writematrix."],
  ["\x1f\x8b", "This file is compressed. Unpack it first."],
];

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

/** Digits and separators have a zero byte in UTF-16, and its side gives the byte order. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : 0xfffd;
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}

export async function decode(
  bytes: Uint8Array,
  guesses = new Guesses(),
): Promise<{ text: string; encoding: string }> {
  if (startsWith(bytes, "\xff\xfe\0\0") || startsWith(bytes, "\0\0\xfe\xff"))
    return { text: decodeUtf32(bytes, bytes[0] === 0xff), encoding: "UTF-32" };
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), encoding: "UTF-16" };
  const content = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  const utf8 = new TextDecoder().decode(content);
  // A damaged UTF-8 file has a broken character among sound ones; a code page has next to none.
  const count = (pattern: RegExp) => utf8.slice(0, 1_000_000).split(pattern).length;
  if (
    startsWith(bytes, "\xef\xbb\xbf") ||
    !utf8.includes("\ufffd") ||
    count(/[\x80-\ufffc]/) >= 2 * count(/\ufffd/) - 2
  )
    return { text: utf8, encoding: "UTF-8" };
  const { decodeAs, likelyCodePages } = await import("./code-pages.ts");
  const [likeliest = "", ...others] = likelyCodePages(content);
  const note = `Read the text as ${likeliest}. If letters look wrong, save the file as UTF-8.`;
  const choice = guesses.evident(note, ...others.slice(0, 2).map((name) => `Read it as ${name}`));
  const encoding = others.find((name) => choice?.endsWith(name)) ?? likeliest;
  return { text: decodeAs(encoding, content), encoding };
}

export async function readBinary(
  bytes: Uint8Array,
  options: Context,
  readText: (text: string, options: Context) => Promise<Source>,
): Promise<Source> {
  if (startsWith(bytes, "PK\x03\x04")) return (await import("./workbook.ts")).readWorkbook(bytes, options);
  const refusal =
    mppRefusal(bytes, options.name) ?? refusals.find(([signature]) => startsWith(bytes, signature))?.[1];
  if (refusal) throw new TropicalError("unknown-format", refusal);
  const { text, encoding } = await decode(bytes, options.guesses);
  if (text.includes("\0"))
    throw new TropicalError("unknown-format", "This file is neither text nor an .xlsx workbook.");
  const broken = text.indexOf("\ufffd");
  if (broken >= 0)
    throw errorAt(
      { line: 1 + lineBreaks(text.slice(0, broken)) },
      "encoding",
      `a character is not valid ${encoding}. Save the file again as UTF-8.`,
    );
  const source = await readText(text, options);
  if (encoding.startsWith("UTF")) source.notes.push(`Read the text as ${encoding}.`);
  return source;
}
