import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  chooseFromMenu,
  phone,
  resultOf,
  useBrowser,
} from "../support/browser.js";
import { examples } from "../support/examples.js";

const { open } = await useBrowser();

for (const [name, options] of [
  ["wide and light", {}],
  ["on a phone in the dark", { ...phone, colorScheme: "dark" }],
]) {
  test(`every example is solved, fits and is accessible, ${name}`, async (t) => {
    const page = await open(t, "", options);
    assert.ok(examples.length > 0);
    for (const { problem } of examples) {
      await chooseFromMenu(page, "Examples", problem.title);
      await page.locator(".title", { hasText: problem.title }).waitFor();
      await resultOf(page);
      assert.equal(await page.locator(".katex-error").count(), 0, problem.title);
      await assertFitsWidth(page);
      await assertAccessible(page);
    }
  });
}
