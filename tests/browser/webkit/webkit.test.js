// The main flows in WebKit, the engine of Safari and of every browser on an iPhone, with real clicks and keys.
import assert from "node:assert/strict";
import { join } from "node:path";
import nodeTest from "node:test";
import { pathToFileURL } from "node:url";
import { serve, siteFolder } from "../../support/browser.js";
import { firstExample, scriptTag, serveHost } from "../../support/embedding.js";
import { keys, useWebKit } from "./driver.js";

// WebKitGTK is for Linux alone.
const isLinux = process.platform === "linux";
const test = isLinux ? nodeTest : nodeTest.skip;
const page = isLinux && (await useWebKit());
const field = (label) => `input[aria-label="${label}"]`;
const corner = field("A, row 1, column 1");
const waitForDelta = (delta) =>
  page.until((wanted) => document.querySelector("tropical-solver")?.result?.delta === wanted, delta);
const textOf = (selector) => page.run((wanted) => find(wanted).value, selector);

/** On a port of its own, and so with no saved work. */
async function openApp(t, path = "") {
  const site = await serve();
  t.after(() => site.close());
  await page.open(site.url + path);
}

async function solveAndEdit() {
  await waitForDelta("4");
  await page.see(".headline .katex", "4");
  await page.click(corner);
  await page.type("9");
  assert.equal(await textOf(corner), "9");
  await waitForDelta("9");
}

/** What a paste gives. */
async function clipboard() {
  await page.run(() =>
    document.body.prepend(Object.assign(document.createElement("textarea"), { id: "pad" })),
  );
  await page.click("#pad");
  await page.type("v", keys.control);
  const text = await page.until(() => find("#pad").value);
  await page.run(() => find("#pad").remove());
  return text;
}

test("the app solves, a click and a key replace an entry, and its link opens the same problem", async (t) => {
  await openApp(t);
  await solveAndEdit();
  await page.see(".meaning", "Activity 1 finishes at least 9 after it starts.");
  await page.choose("Share", "Copy link");
  await page.see(".notice", "The link is on the clipboard.");
  const link = await clipboard();
  await openApp(t, new URL(link).hash);
  await waitForDelta("9");
});

test("the first copy of a matrix reaches the clipboard, and can be pasted into the grid", async (t) => {
  await openApp(t);
  await waitForDelta("4");
  await page.choose("Copy A", "MATLAB");
  await page.see(".notice", "A is on the clipboard.");
  assert.match(await clipboard(), /4 1 1\W+2 2 0\W+0 1 3/);
  await solveAndEdit();
  await page.type("v", keys.control);
  await waitForDelta("4");
});

test("a click and a key replace a task's duration", async (t) => {
  await openApp(t, "#problems");
  await page.click(".offers button", "When can my project be finished?");
  await waitForDelta("18");
  await page.click(field("Duration, row 1"));
  await page.type("3");
  assert.equal(await textOf(field("Duration, row 1")), "3");
  await waitForDelta("19");
});

test("a lesson marks an answer that was corrected with a click, and keeps it", async (t) => {
  await openApp(t, "#lesson=arithmetic");
  const entry = ".asked .blanks input";
  await page.click(entry);
  await page.type("4");
  await page.click(".lesson h2");
  await page.click(entry);
  await page.type(`77${keys.enter}`);
  await page.see('.asked [data-mark="wrong"]');
  assert.equal(await textOf(entry), "77");
  await page.send("refresh", {});
  await page.until((wanted) => find(wanted)?.value === "77", entry);
});

test("a code block on another page solves and takes an edit", async (t) => {
  const block = `<pre><code class="language-tropical"># show: problem answer\n${firstExample}</code></pre>`;
  await page.open((await serveHost(t, scriptTag + block)).url);
  await solveAndEdit();
  assert.equal(await page.run(() => Boolean(find("figure"))), false);
});

test("so does the offline file", async () => {
  await page.open(pathToFileURL(join(siteFolder, "offline.html")).href);
  await solveAndEdit();
});
