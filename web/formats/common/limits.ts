import { errorAt, TropicalError } from "../../../wasm/api/errors.ts";
import { maxRows } from "../../../wasm/api/kinds/project/request.ts";
import { maxEntries } from "../../../wasm/api/tables.ts";

export const megabyte = 2 ** 20;

export const limits = {
  /** Room for 2,048 × 2,048 entries as NumPy saves them, 26 characters each. */
  fileBytes: 128 * megabyte,
  unpackedBytes: 256 * megabyte,
  entries: maxEntries,
  ...maxRows,
  lines: 5_000_000,
  nesting: 32,
} as const;

/** Takes a size, so that a file can be refused before it is loaded. */
export function requireFileSize(bytes: number): void {
  if (bytes <= limits.fileBytes) return;
  const message = `The input is ${Math.ceil(bytes / megabyte)} MB. The limit is ${limits.fileBytes / megabyte} MB.`;
  throw new TropicalError("too-large", message);
}

export function requireAtMost(what: "entries" | "activities" | "links" | "lines", count: number): void {
  if (count <= limits[what]) return;
  const message = `The input has too many ${what}. The limit is ${limits[what].toLocaleString("en")}.`;
  throw new TropicalError("too-large", message);
}

export function requireNesting(depth: number, line: number): void {
  if (depth <= limits.nesting) return;
  throw errorAt({ line }, "too-large", `brackets are nested more than ${limits.nesting} deep.`);
}
