import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  phone,
  resultOf,
  showExample,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

test("parts are added one by one, and bounds that conflict are mended", async (t) => {
  const page = await showExample(await open(t), "Least flow time");
  assert.match(
    await page.locator(".chart svg").getAttribute("aria-label"),
    /Activity 2 starts at 2 finishes at 4/,
  );

  await page.getByRole("button", { name: /^Add p/ }).click();
  await page.getByRole("button", { name: /^Add r/ }).click();
  assert.equal((await resultOf(page)).delta, "4");
  await cell(page, "r", 1).fill("9/2");
  assert.equal((await resultOf(page)).delta, "4.5");
  await page.getByRole("button", { name: "Remove r" }).click();

  await cell(page, "h", 2).fill("1");
  assert.equal((await resultOf(page)).status, "infeasible");
  await page.locator(".repairs button", { hasText: "h" }).last().click();
  assert.deepEqual((await resultOf(page)).given.h.flat(), ["5", "2", "5"]);

  await page.getByText("Try your own x").click();
  await page.getByText("Feasible and optimal").waitFor();
  await cell(page, "x", 3).fill("-1");
  await page.getByText("is below its bound").waitFor();
  await assertAccessible(page);
});

test("on a phone, the depot's optimal set is an upright segment, and the ranking is in order", async (t) => {
  const page = await showExample(await open(t, "", phone), "Placing a depot");
  const width = await page.locator(".optimal-set").evaluate((shape) => shape.getBBox().width);
  assert.ok(width < 0.1);
  // The segment runs from 1 to 7, and the box from 2 to 6.
  const ratio = await page.locator(".chart svg").evaluate((chart) => {
    const [segment, box] = [".optimal-set", ".target-box"].map(
      (shape) => chart.querySelector(shape).getBBox().height,
    );
    return segment / box;
  });
  assert.equal(ratio.toFixed(2), "1.50");
  await assertFitsWidth(page);

  await showExample(page, "Ranking four options");
  assert.match(
    await page.locator(".chart svg").getAttribute("aria-label"),
    /Coast .*City .*Village .*Suburb/,
  );
  await assertFitsWidth(page);
});
