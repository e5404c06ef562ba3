// Chromium and a loopback server for the built site, for browser tests.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findChromium, root } from "../../wasm/tools/system.mjs";

export const siteFolder = join(root, "dist/site");
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export function launchChromium() {
  const quiet = ["background-networking", "component-update", "sync", "quic"].map(
    (name) => `--disable-${name}`,
  );
  return chromium.launch({
    executablePath: findChromium(),
    args: [...quiet, "--no-first-run", "--disable-gpu"],
  });
}

/** Serves a folder, or answers with a handler. Returns the server, with its `url`. */
export async function serve(content = siteFolder) {
  const server = createServer(typeof content === "string" ? sirv(content, { dev: true }) : content);
  await once(server.listen(0, "127.0.0.1"), "listening");
  server.unref();
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}/` });
}

/**
 * Call once at the top of a test file. `open(t, path, options)` gives a page in a fresh profile, and fails
 * the test if the page throws, or asks any host but loopback for anything.
 */
export async function useBrowser() {
  const [browser, site] = await Promise.all([launchChromium(), serve()]);
  after(() => browser.close());

  async function open(t, path = "", options = {}) {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    const faults = [];
    context.setDefaultTimeout(120_000);
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== "127.0.0.1")
        faults.push(`A request to ${request.url()}`);
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    const page = await context.newPage();
    await page.goto(new URL(path, site.url).href);
    return page;
  }

  return { browser, site, open };
}

/** Waits until an element has solved its present problem, and returns its result. */
export async function resultOf(page, selector = "tropical-solver") {
  const element = page.locator(selector).first();
  await element.locator('.solution[aria-busy="false"] .results:not(.stale) .answer').waitFor();
  return element.evaluate(({ result }) => result);
}

export async function chooseFromMenu(page, menu, item) {
  await page.locator(`summary[aria-label="${menu}"]`).first().click();
  await page.locator(".menu[open]").getByRole("button", { name: item }).first().click();
}

export const cell = (page, field, row, column) =>
  page.getByLabel(column ? `${field}, row ${row}, column ${column}` : `${field}, entry ${row}`, {
    exact: true,
  });

/** Pastes text into whatever a locator finds. */
export async function paste(locator, text) {
  await locator.focus();
  await locator.evaluate((target, data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", data);
    target.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true, composed: true }),
    );
  }, text);
}

/** Drops a file, given as text or bytes, on whatever a locator finds. */
export function dropFile(locator, name, content) {
  return locator.evaluate(
    (target, file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(file.base64), (c) => c.charCodeAt(0))], file.name),
      );
      target.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true, composed: true }),
      );
    },
    { name, base64: Buffer.from(content).toString("base64") },
  );
}

export async function assertAccessible(page) {
  if (!(await page.evaluate(() => "axe" in globalThis)))
    await page.evaluate(readFileSync(join(root, "node_modules/axe-core/axe.min.js"), "utf8"));
  const faults = await page.evaluate(async () => {
    // Every rule runs, but axe does not spend its time describing each element that passes.
    const { violations } = await globalThis.axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
  });
  assert.deepEqual(faults, []);
}

export async function assertFitsWidth(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `The page is ${width} px wide.`);
}

export async function showExample(page, title) {
  await resultOf(page);
  await chooseFromMenu(page, "Examples", title);
  await page.locator(".title", { hasText: title }).waitFor();
  await resultOf(page);
  return page;
}
