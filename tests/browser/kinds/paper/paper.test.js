// The paper's examples typed into the page, and what the page then shows.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, cell, chooseFromMenu, resultOf, useBrowser } from "../../../support/browser.js";
import { paperExamples } from "../../../support/paper.js";

const { open } = await useBrowser();

/** A step's value as it is drawn, in the short form of the expected values. */
function shownValue(page, id) {
  return page.locator(`[data-step="${id}"] .step-maths`).evaluate((step) => {
    const conclusion = step.querySelector(".conclusion .katex-html");
    if (conclusion) return conclusion.textContent.match(/\d+/g).join(" ");
    const rows = [...step.querySelectorAll("tr")].map((row) =>
      [...row.cells].map((entry) => entry.textContent).join(" "),
    );
    return rows.join("; ").replaceAll("−", "-").replaceAll("∞", "inf");
  });
}

for (const [index, { problem, steps, pairs }] of paperExamples.entries()) {
  test(`Example ${index + 1}, typed in, shows every value of the paper`, async (t) => {
    const page = await open(t);
    await resultOf(page);
    await chooseFromMenu(page, "Examples", "Ties");
    await page.getByRole("combobox", { name: "Problem" }).selectOption(problem.problem);
    if (problem.A && problem.C) await page.getByRole("button", { name: "Add C" }).click();
    for (const field of ["A", "C"].filter((name) => problem[name])) {
      await cell(page, field, 1, 1).focus();
      for (const entry of problem[field].flat()) {
        await page.keyboard.type(String(entry ?? "-inf"));
        await page.keyboard.press("Tab");
      }
    }
    assert.equal((await resultOf(page)).delta, steps.delta);
    for (const [id, value] of Object.entries(steps)) assert.equal(await shownValue(page, id), value, id);
    assert.equal(await page.locator(".family").count(), pairs.length);
    assert.match(
      await page.getByRole("img", { name: "Gantt chart" }).textContent(),
      new RegExp(`Δ = ${steps.delta}`),
    );
  });
}

const workings = (page) => page.locator(".explanation .formula .katex-html");

test("an entry explains itself on a click, and its neighbour on an arrow key", async (t) => {
  const page = await open(t);
  await page.locator('[data-step="product"] [role="grid"] td').nth(2).click();
  await workings(page)
    .filter({ hasText: /max\(4\+0.?,\s*1−1,\s*1−3\)=4/ })
    .waitFor();
  assert.equal(await page.locator('[data-field="A"] td:is(.source, .winner)').count(), 3);
  assert.equal(await page.locator('[data-step="conjugate"] td:is(.source, .winner)').count(), 3);
  await assertAccessible(page);
  await page.keyboard.press("ArrowDown");
  await workings(page)
    .filter({ hasText: /max\(2\+0.?,\s*2−1,\s*0−3\)=2/ })
    .waitFor();
});

test("an entry of the star shows its heaviest path", async (t) => {
  const page = await open(t);
  await chooseFromMenu(page, "Examples", "Example 2");
  await resultOf(page);
  await page.locator('[data-step="star"] [role="grid"] td').nth(7).focus();
  await page.locator(".explanation .katex-html", { hasText: "2→1→3" }).waitFor();
});

test("the notation switches to max and +, and the zero to ε", async (t) => {
  const page = await open(t);
  await chooseFromMenu(page, "Examples", "Example 2");
  await page.locator(".steps .katex-html", { hasText: "⊕" }).first().waitFor();
  await page.getByRole("button", { name: "max, +" }).click();
  await page.getByLabel("Zero as").selectOption("epsilon");
  assert.equal(await page.locator(".katex-html", { hasText: /[⊕⊗⨁]/ }).count(), 0);
  assert.equal(await cell(page, "C", 1, 1).getAttribute("placeholder"), "ε");
});

test("choosing a family moves the end of the derivation to it", async (t) => {
  const page = await open(t);
  await chooseFromMenu(page, "Examples", "Ties");
  const { families } = await resultOf(page);
  await page.getByRole("radio", { name: "Family 3" }).check();
  await resultOf(page);
  assert.equal(await shownValue(page, "x"), families[2].x.join(" "));
  assert.notDeepEqual(families[2].x, families[0].x);
});

for (const [example, status, marked] of [
  ["No solution", "infeasible", 3],
  ["No maximum", "unbounded", 1],
]) {
  test(`an ${status} problem marks the entries at fault, and offers what mends it`, async (t) => {
    const page = await open(t);
    await chooseFromMenu(page, "Examples", example);
    assert.equal((await resultOf(page)).status, status);
    assert.equal(await page.locator('[data-field="C"] td.fault').count(), marked);
    // Each repair closes one gap, and the example has at most two.
    for (let repairs = 0; repairs < 2 && (await resultOf(page)).status !== "optimal"; repairs++) {
      await page.locator(".repairs button").first().click();
    }
    assert.equal((await resultOf(page)).status, "optimal");
  });
}
