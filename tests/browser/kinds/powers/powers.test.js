import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  phone,
  showExample,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

test("the powers stand side by side with their settled entries, above the critical graph", async (t) => {
  const page = await showExample(await open(t, "", phone), "A very long transient");
  const settled = await page
    .locator("[part=chart] .figure")
    .evaluateAll((figures) => figures.map((figure) => figure.querySelectorAll(".settled").length));
  assert.deepEqual(settled, [3, 3, 3, 3, 3, 4, 4]);
  await page.locator("tropical-graph svg").waitFor();
  assert.deepEqual(await page.locator(".arc.chosen text title").allTextContents(), ["0"]);
  await assertFitsWidth(page);
  await assertAccessible(page);
});
