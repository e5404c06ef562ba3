// Links and files. The samples are frozen: every later release must read them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { createSolver } from "../../../wasm/api/solver.ts";
import { maxLinkBytes } from "../../../web/formats/common/link-packing.ts";
import { readLink, writeLink } from "../../../web/formats/problem/link.ts";
import { writeProblemFile } from "../../../web/formats/problem/problem-file.ts";
import { readProblem } from "../../../web/formats/problem/read-problem.ts";
import { examples } from "../../support/examples.js";
import { seeded } from "../../support/random.js";

const solver = await createSolver();
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8").trim();
const linkOf = (json) => `v=1&data=${deflateSync(json).toString("base64url")}`;
const frozenLink = sample("link-version-1.txt");

const frozen = {
  problem: "finish-spread",
  title: "Frozen – version 1",
  labels: ["Pour", "Cure", "Frame"],
  A: [
    [4, 1, 1],
    [2, 2, 0],
    [0, 1, 3],
  ],
  C: [
    [null, -2, 1],
    [0, null, 2],
    [-1, "-inf", "-7/3"],
  ],
};

test("the frozen link and file of version 1 open and solve", async () => {
  assert.deepEqual(await readLink(frozenLink), frozen);
  assert.deepEqual(await readProblem(sample("file-version-1.json")), { version: 1, ...frozen });
  assert.equal(solver.solve(await readLink(frozenLink)).delta, "2");
});

test("a link is the problem's JSON in zlib and base64url", async () => {
  const parameters = new URLSearchParams(await writeLink(frozen));
  assert.equal(parameters.get("v"), "1");
  assert.deepEqual(JSON.parse(inflateSync(Buffer.from(parameters.get("data"), "base64url"))), frozen);
});

test("problems read back from links and files, bad cells and ragged rows included", async () => {
  const text = fc.string({ unit: "binary" });
  const entry = fc.oneof(
    fc.integer(),
    fc.constantFrom(null, 0.1, "1/3", "-inf", "abc", "1/0", "4 4", "1234567890123456789012"),
  );
  const A = fc.array(fc.array(entry, { minLength: 1 }), { minLength: 1 });
  const problems = fc.record(
    { problem: fc.constant("eigen"), title: text, labels: fc.array(text), A },
    { noNullPrototype: true },
  );
  const readsBack = async (problem) => {
    const link = await writeLink(problem);
    assert.match(link, /^v=1&data=[\w-]*[a-zA-Z\d]$/);
    assert.deepEqual(await readLink(link), problem);
    assert.deepEqual(await readProblem(writeProblemFile(problem)), { version: 1, ...problem });
  };
  await fc.assert(fc.asyncProperty(problems, readsBack), { seed: 3, numRuns: 150 });
  for (const { problem } of examples) await readsBack(problem);
});

test("what JSON cannot hold does not turn into the semifield's zero", async () => {
  const problem = {
    problem: "equation",
    A: { rows: 1, cols: 2, data: Float64Array.of(Infinity, -Infinity) },
    d: [Number.NaN],
  };
  assert.deepEqual(await readLink(await writeLink(problem)), {
    problem: "equation",
    A: [["inf", "-inf"]],
    d: ["NaN"],
  });
});

test("a link survives further parameters, a line break and a full stop", async () => {
  const wrapped = `${frozenLink.slice(0, 60)}%0D%0A${frozenLink.slice(60)}`;
  for (const link of [`#${frozenLink}&exercise`, `steps=none&${frozenLink}`, wrapped, `${frozenLink}).`]) {
    assert.deepEqual(await readLink(link), frozen);
  }
});

test("other fragments are not links", async () => {
  for (const fragment of ["", "#", "lesson=star", "exercise=1&v=2", "%"])
    assert.equal(await readLink(fragment), undefined);
});

test("a link cut off anywhere says so", async () => {
  for (let length = 1; length < frozenLink.length; length++) {
    await assert.rejects(readLink(frozenLink.slice(0, length)), { code: "damaged-link", message: /cut off/ });
  }
});

test("a garbled link gives the right problem or a TropicalError", async () => {
  const random = seeded(5);
  assert.deepEqual(await readLink(frozenLink), frozen);
  for (let run = 0; run < 400; run++) {
    const at = random.between(9, frozenLink.length - 1);
    const link =
      frozenLink.slice(0, at) +
      random.pick([..."aZ09_-%&=é", ""]) +
      frozenLink.slice(at + random.between(0, 2));
    const outcome = await readLink(link).catch((error) => error);
    if (!(outcome instanceof TropicalError)) assert.deepEqual(outcome, frozen);
  }
  for (const json of ["", "7", "null", "{", '{"problem":"x"}', "[".repeat(100_000)]) {
    await assert.rejects(readLink(linkOf(json)), TropicalError);
  }
});

test("a newer version gets a plain message", async () => {
  const refusal = { code: "newer-version", message: /version 2, from a newer tropical-solver/ };
  await assert.rejects(readLink("v=2&other=form"), refusal);
  await assert.rejects(readProblem(JSON.stringify({ ...frozen, version: 2 })), refusal);
});

test("unpacking stops at the limit, before it comes to the end", async () => {
  const cutOff = linkOf(Buffer.alloc(4 * maxLinkBytes, " ")).slice(0, -100);
  await assert.rejects(readLink(cutOff), { code: "too-large", message: /16 MB/ });
  await assert.rejects(writeLink({ ...frozen, title: "x".repeat(maxLinkBytes) }), { code: "too-large" });
});
