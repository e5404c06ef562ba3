// The main path in Firefox, which Playwright cannot drive as Debian builds it.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../wasm/tools/programs.mjs";
import { siteFolder } from "../support/browser.js";
import { firstExample, scriptTag, serveHost } from "../support/embedding.js";

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  timeout: 120_000,
});
after(() => browser.close());

// Puppeteer's waitForSelector looks again only when the document changes, and so misses changes in a shadow root.
const waitInside = (page, selector) =>
  page.waitForFunction(
    (wanted) => document.querySelector("tropical-solver")?.shadowRoot?.querySelector(wanted),
    { polling: 50 },
    selector,
  );

async function solveAndEdit(t, address) {
  const page = await browser.newPage();
  t.after(() => page.close());
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const waitForDelta = (delta) =>
    page.waitForFunction(
      (wanted) => document.querySelector("tropical-solver")?.result?.delta === wanted,
      {},
      delta,
    );

  await page.goto(address);
  await waitForDelta("4");
  await waitInside(page, ".step .katex");
  await page.waitForFunction(() =>
    [...document.fonts].some(({ family, status }) => family.includes("Tropical_Main") && status === "loaded"),
  );
  const entry = await waitInside(page, 'input[aria-label="A, row 1, column 1"]');
  await entry.evaluate((input) => {
    input.focus();
    input.select();
  });
  await page.keyboard.type("9.5");
  await waitForDelta("9.5");
  assert.deepEqual(faults, []);
  return page;
}

test("an embed solves, takes an edit and follows the theme", async (t) => {
  const { url } = await serveHost(
    t,
    `${scriptTag}<pre><code class="language-tropical">${firstExample}</code></pre>`,
  );
  const page = await solveAndEdit(t, url);
  await waitInside(page, ".frame.light");
  await page.$eval("main", ({ style }) => style.setProperty("color", "white"));
  await waitInside(page, ".frame.dark");
});

test("the app solves and takes an edit", async (t) => {
  await solveAndEdit(t, `${(await serveHost(t, "")).url}tropical/index.html`);
});

test("so does the offline file", async (t) => {
  await solveAndEdit(t, pathToFileURL(join(siteFolder, "offline.html")).href);
});
