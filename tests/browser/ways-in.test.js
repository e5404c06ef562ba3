// The Embed dialog's snippets, the iframe page and the offline file.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { marked } from "marked";
import writeXlsxFile from "write-excel-file/node";
import {
  assertAccessible,
  chooseFromMenu,
  dropFile,
  resultOf,
  siteFolder,
  useBrowser,
} from "../support/browser.js";
import { assertLive, scratchFolder, serveHost, waitForDelta } from "../support/embedding.js";

const { open, site } = await useBrowser();

test("each of the Embed dialog's snippets shows the same problem on another site", async (t) => {
  const title = '<b>R&amp;D</b> "50%" </tropical-solver> ```';
  const app = await open(t);
  await resultOf(app);
  const problem = { problem: "finish-spread", title, A: [[7], [0]] };
  await app.locator("#workbench").evaluate((node, given) => Object.assign(node, { problem: given }), problem);
  await waitForDelta(app, "7");
  await chooseFromMenu(app, "Share", "Embed");
  const dialog = app.getByRole("dialog");
  await dialog.getByLabel("Steps").selectOption("none");
  await assertAccessible(app);

  for (const [form, mark] of [
    ["HTML", 'steps="none"'],
    ["Markdown", "```tropical"],
    ["Iframe", "<iframe"],
  ]) {
    await dialog.getByRole("button", { name: form }).click();
    await app.waitForFunction((text) => document.querySelector("dialog textarea").value.includes(text), mark);
    const snippet = await dialog.getByLabel("Snippet").inputValue();
    const body =
      form === "Markdown"
        ? (await dialog.locator("code", { hasText: "<script" }).textContent()) + marked.parse(snippet)
        : snippet;
    const page = await open(t, (await serveHost(t, body)).url);
    const shown = form === "Iframe" ? page.frameLocator("iframe") : page;
    assert.equal((await resultOf(shown)).delta, "7", form);
    assert.equal(await shown.locator(".title").textContent(), title);
    assert.equal((await shown.locator(".step").count()) > 0, form === "Markdown");
  }
});

test("the iframe page works in a sandbox, and explains a bad address", async (t) => {
  const frame = `<iframe sandbox="allow-scripts" width="800" height="600" src="${site.url}embed.html#example=paper-1&theme=dark"></iframe>`;
  const page = await open(t, (await serveHost(t, frame)).url);
  assert.equal((await resultOf(page.frameLocator("iframe"))).delta, "4");
  await page.frameLocator("iframe").locator(".frame.dark").waitFor();
  await page.goto(`${site.url}embed.html#v=1&data=eJyrVg`);
  assert.match(await page.getByRole("alert").innerText(), /cut off or damaged/);
});

test("offline.html alone is the whole app, from disk with no network", async (t) => {
  const file = join(
    scratchFolder((remove) => t.after(remove)),
    "offline.html",
  );
  copyFileSync(join(siteFolder, "offline.html"), file);
  const page = await open(t, "about:blank", { offline: true });
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await assertLive(page);
  assert.equal(page.workers().length, 1);

  const workbook = await writeXlsxFile([
    [11, 1],
    [0, 1],
  ]).toBuffer();
  await dropFile(page.locator(".frame"), "lags.xlsx", workbook);
  await waitForDelta(page, "11");
  assert.deepEqual(requests, [pathToFileURL(file).href]);
});
