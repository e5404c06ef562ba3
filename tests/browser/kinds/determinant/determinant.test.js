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

test("the rows keep their own names", async (t) => {
  const page = await showExample(await open(t), "Picking a relay team");
  assert.match(await page.locator("tropical-grid").first().innerText(), /Back.*Ada.*Dee/s);
});

test("a singular matrix is shown with both of its best assignments", async (t) => {
  const page = await showExample(await open(t, "", phone), "A singular matrix");
  const marked = await page
    .locator("[part=chart] .figure")
    .evaluateAll((figures) =>
      figures.map((figure) => [...figure.querySelectorAll(".winner")].map((cell) => cell.textContent).join()),
    );
  assert.deepEqual(marked.sort(), ["3,4,4", "5,2,4"]);
  await assertFitsWidth(page);
  await assertAccessible(page);
});
