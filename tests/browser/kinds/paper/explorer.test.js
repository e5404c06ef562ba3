import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  chooseFromMenu,
  paste,
  phone,
  resultOf,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

async function explore(t, example, options) {
  const page = await open(t, "", options);
  await resultOf(page);
  assert.equal(await page.locator(".explorer").count(), 0);
  if (typeof example === "string") await chooseFromMenu(page, "Examples", example);
  else
    await page
      .locator("#workbench")
      .evaluate((element, problem) => Object.assign(element, { problem }), example);
  await resultOf(page);
  await page.locator("summary", { hasText: /Explore the complete solution|Try your own x/ }).click();
  await page.locator(".verdict").waitFor();
  return page;
}

/** x and the verdict, with each formula as its TeX, once the core has answered every move. */
async function standing(page) {
  await page.locator('.explorer[aria-busy="false"]').waitFor();
  return page.locator(".explorer").evaluate((explorer) => {
    const verdict = explorer.querySelector(".verdict-place").cloneNode(true);
    for (const formula of verdict.querySelectorAll(".katex")) {
      formula.replaceWith(formula.querySelector("annotation").textContent);
    }
    const x = [...explorer.querySelectorAll(".own-vector input")].map(({ value }) => value.replace("−", "-"));
    return { x, verdict: verdict.textContent.replace(/\s+/g, " ") };
  });
}

async function assertAt(page, x, verdict) {
  const found = await standing(page);
  assert.deepEqual(found.x, x.split(" "));
  assert.match(found.verdict, verdict);
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Example 1 starts at x = (0, −1, −3), so its first two starts are one unit apart. */
async function chartUnit(page) {
  const starts = page.locator(".explorer .start");
  await starts.first().scrollIntoViewIfNeeded();
  return (await centreOf(starts.nth(0))).x - (await centreOf(starts.nth(1))).x;
}

async function planeUnit(page) {
  await page.locator(".point").scrollIntoViewIfNeeded();
  const [first, second] = [0, 1].map((index) => page.locator(".plane .tick").nth(index));
  const value = async (tick) => Number((await tick.textContent()).replace("−", "-"));
  return (
    ((await centreOf(second)).x - (await centreOf(first)).x) / ((await value(second)) - (await value(first)))
  );
}

async function dragByMouse(page, locator, right, down = 0) {
  const { x, y } = await centreOf(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
  await page.mouse.up();
}

async function dragByFinger(page, locator, right, down = 0) {
  const { x, y } = await centreOf(locator);
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const part of [0.5, 0.75, 1]) await touch("touchMove", { x: x + right * part, y: y + down * part });
  await touch("touchEnd");
}

async function press(locator, key, count) {
  for (let i = 0; i < count; i++) await locator.press(key);
}

for (const [hand, drag, options] of [
  ["mouse", dragByMouse, {}],
  ["finger", dragByFinger, phone],
]) {
  test(`a ${hand} drags through the family of Example 1, and out of it`, async (t) => {
    const page = await explore(t, "Example 1", options);
    const start = (j) => page.locator(".explorer .start").nth(j - 1);
    const unit = await chartUnit(page);
    await drag(page, start(2), -2 * unit);
    await assertAt(page, "0 -3 -3", /optimal: \\Delta = 4.*\(1, 3\)/);
    await drag(page, start(1), unit);
    await assertAt(page, "1 -2 -2", /optimal: \\Delta = 4/);
    // Then y = (5, 3, 3).
    await drag(page, start(3), 2 * unit);
    await assertAt(page, "1 -2 0", /x_\{3\} is past its bound: the objective drops from \\Delta = 4 to 2,/);

    const side = await planeUnit(page);
    await drag(page, page.locator(".point"), side, 3 * side);
    await assertAt(page, "1 -1 -3", /optimal: \\Delta = 4/);
    await assertFitsWidth(page);
    await assertAccessible(page);
  });
}

test("the keyboard moves the sliders and the point, into another family", async (t) => {
  const page = await explore(t, "Ties");
  await assertAt(page, "-1 -3 -2", /lies in family \(k, s\) = \(1, 2\)/);
  await page.getByRole("slider").nth(0).press("End");
  await assertAt(page, "2 0 1", /optimal: \\Delta = 2/);
  await page.getByRole("button", { name: "Reset x" }).click();
  await standing(page);

  const point = page.getByRole("application");
  await press(point, "ArrowRight", 2);
  await assertAt(page, "-1 -2 -2", /past its bound: the objective drops/);
  await press(point, "ArrowDown", 2);
  await assertAt(page, "-1 -2 -3", /has entered family \(k, s\) = \(1, 3\)/);
  await page.getByRole("button", { name: "Explore family (1, 3)" }).click();
  await page.getByRole("radio", { name: "k = 1, s = 3", checked: true }).waitFor();
  await assertAt(page, "-1 -2 -3", /lies in family \(k, s\) = \(1, 3\)/);
});

test("an x of one's own is judged, mended, and refused where it is no vector", async (t) => {
  const page = await explore(t, "Example 3");
  await paste(cell(page, "x", 2), "[0, 0, 0]");
  await page.locator('.verdict[data-tone="infeasible"]').waitFor();
  await assertAt(page, "0 0 0", /Not feasible.*c_\{13\} \+ x_\{3\} \\le x_\{1\} fails.*at least 1.*c_\{23\}/);
  await assertAccessible(page);
  await page.getByRole("button", { name: "Make it feasible" }).click();
  await assertAt(page, "1 2 0", /families \(k, s\) = \(1, 3\) and \(3, 3\)/);

  await cell(page, "x", 2).fill("5/2");
  await assertAt(page, "1 5/2 0", /Feasible, with the value 1.5/);
  await cell(page, "x", 3).fill("soon");
  await assertAt(page, "1 5/2 soon", /x, entry 3/);
  assert.equal(await cell(page, "x", 3).getAttribute("aria-invalid"), "true");
});

test("problems with no families take an x too, and ratios get their own plane", async (t) => {
  const C = [
    [null, "1/2", "1/4"],
    ["3/2", null, "1/3"],
    [2, "3/2", null],
  ];
  const page = await explore(t, { problem: "inequality", semifield: "max-times", C });
  await assertAt(page, "1 1.5 2.25", /every constraint holds/);
  await page.locator(".plane text", { hasText: "x₂ / x₁" }).waitFor();
  await cell(page, "x", 3).fill("5");
  await assertAt(page, "1 1.5 5", /Not feasible.*at least 1.25/);

  for (const [example, verdict] of [
    ["Just in time", /optimal: \\Delta = 1/],
    ["No maximum", /no optimum/],
  ]) {
    await chooseFromMenu(page, "Examples", example);
    await resultOf(page);
    assert.match((await standing(page)).verdict, verdict);
  }
});
