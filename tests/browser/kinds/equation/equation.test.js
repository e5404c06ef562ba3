import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  chooseFromMenu,
  resultOf,
  showExample,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

test("an equation's families can be chosen, and an unsolvable one mended", async (t) => {
  const page = await showExample(await open(t), "An equation with no solution");
  assert.deepEqual((await resultOf(page)).unmet, [3]);
  await page.locator(".repairs button").click();
  assert.equal((await resultOf(page)).status, "solved");

  await chooseFromMenu(page, "Examples", "Meeting three due dates");
  await page.getByRole("radio", { name: "Family 2" }).check();
  assert.deepEqual((await resultOf(page)).steps.at(-1).value, [1, 3]);
  await assertAccessible(page);
});
