import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  phone,
  resultOf,
  showExample,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const coefficient = (page, name) =>
  page.getByRole("spinbutton", { name: `Coefficient of ${name}`, exact: true });
const says = (page, text) => page.locator(".readout", { hasText: text }).waitFor();
const leadsOf = async (page, exponents) =>
  (await resultOf(page)).terms.find((term) => term.exponents.join() === exponents).leads;

test("a curve is pointed at, dragged, steered by keys and saved", async (t) => {
  const page = await showExample(await open(t), "A cubic curve");
  const line = page.getByRole("textbox", { name: "Polynomial" });
  const before = await line.inputValue();
  const [a, b, c] = await Promise.all(["xy", "x", "y"].map((name) => centreOf(coefficient(page, name))));
  await page.mouse.move((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3);
  await says(page, /At the vertex .*balance/s);
  await page.mouse.move((a.x + b.x) / 2, (a.y + b.y) / 2);
  await says(page, "Along this edge");
  assert.equal(await page.locator(".lit polyline").count(), 2);

  await page.mouse.move(a.x, a.y);
  await says(page, "leads in this region");
  await page.mouse.down();
  await page.mouse.move(a.x, a.y + 200, { steps: 5 });
  await says(page, "never leads");
  await page.mouse.up();
  assert.equal(await leadsOf(page, "1,1"), "never");
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal(await line.inputValue(), before);

  await line.fill("(x + 1)(y + 2)");
  assert.deepEqual((await resultOf(page)).vertices, [["1", "2"]]);
  await coefficient(page, "xy").focus();
  for (const key of ["ArrowUp", "ArrowUp", "Shift+ArrowDown"]) await page.keyboard.press(key);
  await page.locator('.handle[aria-valuenow="1.9"]').waitFor();
  assert.equal(await line.inputValue(), "1.9xy ⊕ 2x ⊕ 1y ⊕ 3");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowLeft");
  await says(page, "Along this ray");
  await assertAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as SVG" }).click(),
  ]);
  const saved = readFileSync(await download.path(), "utf8");
  assert.match(saved, /<polygon.*The Newton polygon/);
  assert.doesNotMatch(saved, /var\(--/);

  await line.fill("x + y + z");
  await page.getByRole("alert").filter({ hasText: "third variable" }).waitFor();
});

test("on a phone, a finger drags a coefficient of degree ten, and the curve follows before it lifts", async (t) => {
  const page = await showExample(await open(t, "", phone), "A honeycomb of degree ten");
  await assertFitsWidth(page);
  const { x, y } = await centreOf(coefficient(page, "x³y³"));
  const finger = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => finger.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const down of [20, 40, 60]) await touch("touchMove", { x, y: y + down });
  await says(page, "never leads");
  await page.getByRole("group", { name: "The curve has 95 vertices" }).waitFor();
  await touch("touchEnd");
  await page.locator(".headline", { hasText: "95 vertices" }).waitFor();
  assert.equal(await leadsOf(page, "3,3"), "never");

  await showExample(page, "Roots of a polynomial");
  await coefficient(page, "x²").tap();
  for (let press = 0; press < 3; press++)
    await page.getByRole("button", { name: "Raise the coefficient" }).tap();
  await says(page, "leads on this stretch");
  assert.equal((await resultOf(page)).roots.length, 4);
});
