// All that a cold page downloads for one embedded problem, with what it fetches once idle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { kinds } from "../../wasm/api/kinds/index.ts";
import { writeTextForm } from "../../web/formats/problem/text-form.ts";
import { resultOf, siteFolder, useBrowser } from "../support/browser.js";
import { elementTag, scriptTag, serveHost } from "../support/embedding.js";
import { examples } from "../support/examples.js";

const budgets = { first: 330_000, any: 350_000 };
const { open } = await useBrowser();

async function weigh(t, element, kind) {
  const server = await serveHost(t, scriptTag + element);
  const paths = [];
  server.prependListener("request", ({ url }) => url.startsWith("/tropical/") && paths.push(url.slice(10)));
  const page = await open(t, server.url);
  await resultOf(page);
  await page.evaluate(() => document.fonts.ready);
  await page.waitForLoadState("networkidle");
  assert.deepEqual(
    paths.filter((path) => path.endsWith(".wasm")),
    [`assets/${kinds[kind].module}.wasm`],
  );
  for (const ending of [".woff2", "worker.js"]) assert.ok(paths.some((path) => path.endsWith(ending)));
  const sizes = paths.map((path) => gzipSync(readFileSync(join(siteFolder, path))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${bytes} bytes in ${paths.length} files`);
  return {
    bytes,
    list: `${bytes} bytes:\n${paths.map((path, index) => `${sizes[index]} ${path}`).join("\n")}`,
  };
}

test(`the first example weighs at most ${budgets.first} bytes gzipped`, async (t) => {
  const { bytes, list } = await weigh(t, elementTag('example="paper-1"', ""), "finish-spread");
  assert.ok(bytes <= budgets.first, list);
});

for (const kind of Object.keys(kinds)) {
  test(`an embedded ${kind} problem loads its own module alone, and at most ${budgets.any} bytes`, async (t) => {
    const { problem } = examples.find(({ problem }) => problem.problem === kind) ?? {
      problem: { problem: kind, C: [[0]] },
    };
    const text = writeTextForm(problem).replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`);
    const { bytes, list } = await weigh(t, elementTag("", text), kind);
    assert.ok(bytes <= budgets.any, list);
  });
}
