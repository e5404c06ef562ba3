// A matrix in any notation, with any clutter round it, reads back the same or is refused.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { notations, written } from "./notations.js";
import { seeded } from "./support.js";

const runs = Number(process.env.RUNS ?? 60);
// Small numbers make rows and columns that count, as labels do.
const entry = fc.constantFrom(null, null, "0", "1", "2", "3", "1", "2", "-4", "12", "0.5", "-7/3");
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const side = fc.integer({ min: 2, max: 4 });
const matrix = fc
  .tuple(side, side, fc.boolean())
  .chain(([height, width, isSquare]) => list(list(entry, isSquare ? height : width), height));
const indices = fc.subarray([0, 1, 2, 3, 4, 5]);
const style = fc.record({ zero: fc.nat(11), above: indices, below: indices });

for (const [name, [, , , semifield = "max-plus"]] of Object.entries(notations)) {
  test(name, async () => {
    const refused = [];
    const zero = semifield === "min-plus" ? "inf" : "-inf";
    const readsBack = async (A, how) => {
      const text = written(name, A, how);
      const reading = await read(text).catch((error) => {
        if (!(error instanceof TropicalError)) throw error;
        refused.push(`${text}\n${error.message}`);
      });
      if (!reading) return;
      const { problem } = reading;
      const entries = problem.A.map((row) => row.map((value) => (value === zero ? null : value)));
      assert.deepEqual(
        [problem.problem, entries, problem.semifield ?? "max-plus"],
        ["finish-spread", A, semifield],
        text,
      );
    };
    await fc.assert(fc.asyncProperty(matrix, style, readsBack), seeded(runs));
    // A reader that refused everything would pass so far.
    assert.ok(refused.length <= runs / 10, `${refused.length} were refused, such as:\n${refused[0]}`);
  });
}
