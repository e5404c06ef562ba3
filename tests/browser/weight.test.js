// All that a cold page downloads for one embedded problem, with what it fetches once idle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import metrics from "katex/src/fontMetricsData.js";
import { kinds } from "../../wasm/api/kinds/index.ts";
import { root } from "../../wasm/tools/system.mjs";
import { faces } from "../../web/assets/fonts.ts";
import { writeTextForm } from "../../web/formats/problem/text-form.ts";
import { resultOf, siteFolder, useBrowser } from "../support/browser.js";
import { elementTag, scriptTag, serveHost } from "../support/embedding.js";
import { examples } from "../support/examples.js";

const budget = 300_000;
/** A plan also has its calendar, its outline and its table. */
const budgets = { project: 335_000 };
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
  assert.deepEqual(
    paths.filter((path) => path.endsWith("-rest.woff2")),
    [],
    "A formula of ours has a character that web/assets/fonts.ts does not list as common.",
  );
  const sizes = paths.map((path) => gzipSync(readFileSync(join(siteFolder, path))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${bytes} bytes in ${paths.length} files`);
  return {
    bytes,
    list: `${bytes} bytes:\n${paths.map((path, index) => `${sizes[index]} ${path}`).join("\n")}`,
  };
}

test(`the first example weighs at most ${budget} bytes gzipped`, async (t) => {
  const { bytes, list } = await weigh(t, elementTag('example="paper-1"', ""), "finish-spread");
  assert.ok(bytes <= budget, list);
});

for (const kind of Object.keys(kinds)) {
  const most = budgets[kind] ?? budget;
  test(`an embedded ${kind} problem loads its own module alone, and at most ${most} bytes`, async (t) => {
    const problem = examples.find(({ problem }) => problem.problem === kind)?.problem;
    assert.ok(problem, `The kind ${kind} has no example to weigh.`);
    const text = writeTextForm(problem).replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`);
    const { bytes, list } = await weigh(t, elementTag("", text), kind);
    assert.ok(bytes <= most, list);
  });
}

test("the parts of a font draw every character as KaTeX's whole font does", async (t) => {
  const fonts = [...new Map(faces.map((face) => [face.font, face])).values()].map((face) => ({
    ...face,
    characters: Object.keys(metrics[face.font]).map((code) => String.fromCharCode(code)),
    whole: [...readFileSync(join(root, `node_modules/katex/dist/fonts/KaTeX_${face.font}.woff2`))],
  }));
  const page = await open(t, (await serveHost(t, scriptTag + elementTag())).url);
  await resultOf(page);
  for (const font of fonts) {
    const { drawn, different } = await page.evaluate(async ({ font, family, style, whole, characters }) => {
      document.fonts.add(new FontFace(font, new Uint8Array(whole), { style }));
      await Promise.all([...document.fonts].map((face) => face.load()));
      const context = document.createElement("canvas").getContext("2d");
      // Geometric precision turns hinting off, which the parts leave out.
      context.textRendering = "geometricPrecision";
      const measure = (name) => {
        context.font = `${style} 1000px "${name}", monospace`;
        return characters.map((character) => context.measureText(character));
      };
      const [ours, theirs, none] = [family, font, "none"].map(measure);
      const differ = (a, b) =>
        ["width", "actualBoundingBoxAscent", "actualBoundingBoxRight"].some(
          (key) => Math.abs(a[key] - b[key]) > 8,
        );
      return {
        drawn: characters.filter((_, index) => differ(theirs[index], none[index])).length,
        different: characters.filter((_, index) => differ(theirs[index], ours[index])),
      };
    }, font);
    assert.ok(drawn > 10, font.font);
    assert.deepEqual(different, [], font.font);
  }
});
