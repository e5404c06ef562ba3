// What a cold page downloads before its first typeset answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { resultOf, siteFolder, useBrowser } from "../support/browser.js";
import { elementTag, scriptTag, serveHost } from "../support/embedding.js";

const budget = 400_000;
const { open } = await useBrowser();

const problems = {
  "finish-spread": "A = [4 1 1; 2 2 0; 0 1 3]\nC = [-inf -2 1; 0 -inf 2; -1 -inf -inf]",
  eigen: "A = [1 2; 3 1/2]",
  project: "objective = min-makespan\nactivities = [\nid | duration | predecessors\na | 2\nb | 3 | a\n]",
};

for (const [kind, fields] of Object.entries(problems)) {
  test(`an embedded ${kind} problem weighs at most 400 KB gzipped`, async (t) => {
    const server = await serveHost(t, scriptTag + elementTag("", `problem = ${kind}\n${fields}`));
    const paths = [];
    server.prependListener("request", ({ url }) => url.startsWith("/tropical/") && paths.push(url.slice(10)));
    const page = await open(t, server.url);
    await resultOf(page);
    await page.evaluate(() => document.fonts.ready);
    const bytes = paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(siteFolder, path))).length, 0);
    t.diagnostic(`${bytes} bytes in ${paths.length} files`);
    for (const ending of [".wasm", ".woff2", "worker.js"])
      assert.ok(paths.some((path) => path.endsWith(ending)));
    assert.ok(bytes <= budget, `${bytes} bytes:\n${paths.join("\n")}`);
  });
}
