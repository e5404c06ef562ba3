import assert from "node:assert/strict";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { read } from "../../../web/formats/problem/read.ts";

/** "4 1; _ 0" as the reader gives it, with _ for null. */
export const rows = (text) =>
  text.split("; ").map((row) => row.split(" ").map((entry) => (entry === "_" ? null : entry)));

export const problemOf = async (input, options) => (await read(input, options)).problem;

/** The reader refuses the input with a message that matches, and at `line` if that is given. */
export function refuses(input, message, line, options) {
  return assert.rejects(read(input, options), (error) => {
    assert.ok(error instanceof TropicalError, error.stack);
    assert.match(error.message, message);
    if (line) assert.equal(error.where.line, line, error.message);
    return true;
  });
}

export const seeded = (numRuns) => ({ seed: 20_131, numRuns });
