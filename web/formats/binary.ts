import { TropicalError } from "../../wasm/api/errors.ts";
import type { ReadOptions } from "./read.ts";
import type { Source } from "./source.ts";

export async function readBinary(
  _bytes: Uint8Array,
  _options: ReadOptions,
  _readText: (text: string, options: ReadOptions) => Promise<Source>,
): Promise<Source> {
  throw new TropicalError("unknown-format", "The file is not UTF-8 text.");
}
