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

test("the critical cycle is marked on the graph, and the plot shows the cycle times", async (t) => {
  const page = await showExample(await open(t, "", { ...phone, colorScheme: "dark" }), "Several eigenvalues");
  await page.locator("tropical-graph svg").waitFor();
  assert.deepEqual(await page.locator(".arc.chosen text title").allTextContents(), ["4", "3"]);
  assert.deepEqual(await page.locator(".limit").allTextContents(), ["χ = 1", "χ = 3.5"]);
  await assertFitsWidth(page);
  await assertAccessible(page);
});
