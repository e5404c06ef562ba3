// An exception that no input explains must not pass for bad input or a bad connection.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cell, resultOf, useBrowser } from "../support/browser.js";

const { browser, site } = await useBrowser();

async function openWithBug(t) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(site.url);
  await resultOf(page);
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => {
      throw new RangeError("planted");
    };
  });
  return page;
}

async function assertShownAsBug(page, act) {
  const reported = page.waitForEvent("pageerror");
  await act();
  assert.match(await page.getByText("planted").first().innerText(), /This is a bug in tropical-solver/);
  assert.match((await reported).message, /planted/);
}

test("a bug in solving is called a bug, and the input is kept", async (t) => {
  const page = await openWithBug(t);
  await assertShownAsBug(page, () => cell(page, "A", 1, 1).fill("7"));
  assert.equal(await cell(page, "A", 1, 1).inputValue(), "7");
});

test("a bug in explaining an entry is called a bug", async (t) => {
  const page = await openWithBug(t);
  await assertShownAsBug(page, () => page.locator("[role=grid] td").first().click());
});
