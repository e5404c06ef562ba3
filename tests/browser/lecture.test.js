import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, cell, chooseFromMenu, phone, resultOf, useBrowser } from "../support/browser.js";

const { open } = await useBrowser();
const projector = { viewport: { width: 1280, height: 720 } };

async function startLecture(t, options, problem) {
  const page = await open(t, "", options);
  await resultOf(page);
  if (problem) {
    await page
      .locator("#workbench")
      .evaluate((element, given) => Object.assign(element, { problem: given }), problem);
    await resultOf(page);
  }
  await chooseFromMenu(page, "Learn", "Lecture mode");
  await page.locator(".lecture .stage:focus").waitFor();
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const reaches = (page, text) => page.locator(".turning [role=status]", { hasText: text }).waitFor();
const entries = (page, step, which = "") =>
  page.locator(`.lecture [data-step="${step}"] .step-maths td${which}`).allTextContents();

/** The panes that scroll, and the smallest type among the entries, once the slide has been fitted. */
function legibility(page) {
  return page.locator(".lecture").evaluate(async (lecture) => {
    await document.fonts.ready;
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const panes = [...lecture.querySelectorAll(".board, .stage")];
    const numbers = [...lecture.querySelectorAll(".grid input, .figure td")].filter((each) =>
      each.checkVisibility(),
    );
    return {
      scrolling: panes
        .filter((pane) => pane.scrollHeight > pane.clientHeight + 1)
        .map((pane) => pane.className),
      smallest: Math.min(...numbers.map((each) => Number.parseFloat(getComputedStyle(each).fontSize))),
    };
  });
}

test("a lecture on Example 1 is given by keyboard alone", async (t) => {
  const page = await startLecture(t, projector);
  await reaches(page, "Problem");
  assert.equal(await page.locator(".lecture :is(.step, .answer, .chosen)").count(), 0);

  await press(page, "ArrowRight");
  await reaches(page, "Step 1 of");
  assert.deepEqual(await entries(page, "conjugate"), "−4 −2 0 −1 −2 −1 −1 0 −3".split(" "));

  await press(page, "Space", "e", "PageDown", "ArrowDown", "ArrowRight");
  await reaches(page, "entry 3 of 9");
  assert.deepEqual(await entries(page, "product"), "0 2 4 ? ? ? ? ? ?".split(" "));
  await page
    .locator(".explanation annotation", { hasText: /_\{13\}.*boxed\{4 \+ 0\}.*1 - 1.*1 - 3.*= 4$/ })
    .waitFor({
      state: "attached",
    });
  await assertAccessible(page);

  await press(page, "PageUp");
  await reaches(page, "entry 2 of 9");
  await press(page, "e");
  assert.deepEqual(await entries(page, "product"), "0 2 4 1 0 2 2 3 0".split(" "));

  await press(page, "End");
  await page.locator(".lecture .headline", { hasText: /spread by at most 4/ }).waitFor();
  assert.ok((await page.locator(".board .chosen").count()) > 0);
  await press(page, "ArrowLeft");
  assert.deepEqual(await entries(page, "y"), ["4", "2", "0"]);

  await press(page, "b");
  await page.locator(".blank").waitFor();
  await press(page, "PageDown");
  assert.equal(await page.locator(".blank").count(), 0);
  assert.deepEqual(await entries(page, "y"), ["4", "2", "0"]);

  await press(page, "Escape");
  await page.locator(".panels").waitFor();
  await page.locator('summary[aria-label="Learn"]:focus').waitFor();
  await page.waitForFunction(() => document.fullscreenElement === null);
});

test("a change is answered and marked at once, and the clicker still works", async (t) => {
  const page = await startLecture(t, projector);
  await press(page, "PageDown", "PageDown");
  await cell(page, "A", 1, 1).fill("5");
  await page.locator(".what-if", { hasText: /at most 5/ }).waitFor();
  assert.deepEqual(await entries(page, "product"), "0 3 5 1 0 2 2 3 0".split(" "));
  assert.deepEqual(await entries(page, "product", ".changed"), ["3", "5"]);
  assert.equal(await page.locator(".board .changed input").inputValue(), "5");

  await press(page, "ArrowRight");
  await reaches(page, "Step 3 of");
  assert.deepEqual(await entries(page, "delta", ".changed"), ["5"]);
  assert.deepEqual(await page.locator(".former td").allTextContents(), ["4"]);
  await assertAccessible(page);

  await cell(page, "A", 1, 1).fill("five");
  await page.getByRole("alert").waitFor();
  await press(page, "PageUp");
  await reaches(page, "Step 2 of");
  await page.getByRole("button", { name: "Put back" }).click();
  await page.locator(".what-if").waitFor({ state: "detached" });
  assert.equal(await cell(page, "A", 1, 1).inputValue(), "4");
  assert.equal(await page.locator(".lecture .changed").count(), 0);
  await page.locator(".lecture .stage:focus").waitFor();
  await press(page, "Space");
  await reaches(page, "Step 3 of");
});

test("every step of a 5 × 5 problem fits a projector in large type", async (t) => {
  const square = (entry) => [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => entry(i, j)));
  const A = square((i, j) => (7 * i + 3 * j * j + i * j) % 12);
  const C = square((i, j) => (i === j ? null : -((3 * i + 5 * j) % 11)));
  const page = await startLecture(t, projector, { problem: "finish-spread", A, C });
  const { steps } = await page.locator("#workbench").evaluate(({ result }) => result);
  assert.ok(steps.some(({ id }) => id === "product"));
  for (const [index, { id }] of steps.entries()) {
    await press(page, "PageDown");
    await reaches(page, `Step ${index + 1} of`);
    if (id === "product") {
      await press(page, "e", "PageDown");
      await page.locator(".explanation").waitFor();
    }
    const { scrolling, smallest } = await legibility(page);
    assert.deepEqual(scrolling, [], id);
    assert.ok(Number.isFinite(smallest) && smallest >= 20, `${id} is set in ${smallest} px`);
    if (id === "product") await press(page, "e");
  }
});

test("a clicker scrolls through a slide that is too tall before it leaves it", async (t) => {
  const A = Array.from({ length: 24 }, (_, i) => [i, 2 * i]);
  const page = await startLecture(t, projector, { problem: "finish-spread", A });
  await press(page, "PageDown", "PageDown");
  await reaches(page, "Step 2 of");
  assert.ok((await legibility(page)).scrolling.some((pane) => pane.includes("stage")));
  const scrolled = () => page.locator(".stage").evaluate((stage) => stage.scrollTop);
  await press(page, "PageDown");
  assert.ok((await scrolled()) > 0);
  await press(page, "PageUp");
  assert.equal(await scrolled(), 0);
  await reaches(page, "Step 2 of");
  await page.getByRole("button", { name: "Next", exact: true }).click();
  await reaches(page, "Step 3 of");
});

test("a lecture is given by touch on a phone", async (t) => {
  const page = await startLecture(t, phone);
  const tap = (name) => page.locator(".lecture").getByRole("button", { name, exact: true }).tap();
  for (const name of ["Next", "Next", "Entry by entry", "Next", "Next"]) await tap(name);
  await reaches(page, "entry 2 of 9");
  assert.deepEqual(await entries(page, "product"), "0 2 ? ? ? ? ? ? ?".split(" "));
  await page.locator(".explanation").waitFor();
  assert.equal(await page.locator(".screen").evaluate((screen) => screen.scrollWidth), 390);
  await assertAccessible(page);
  await tap("End the lecture");
  assert.equal((await resultOf(page)).delta, "4");
});

test("on the full screen, a cell keeps the focus while a longer number is typed", async (t) => {
  const page = await startLecture(t, projector);
  await page.waitForFunction(() => document.fullscreenElement);
  await cell(page, "A", 1, 1).click();
  for (const key of "12.5") {
    await press(page, key);
    await legibility(page);
  }
  assert.equal(await cell(page, "A", 1, 1).inputValue(), "12.5");
});
