import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  chooseFromMenu,
  phone,
  resultOf,
  useBrowser,
} from "../support/browser.js";
import { elementTag, scriptTag, serveHost } from "../support/embedding.js";
import { paperExamples } from "../support/paper.js";

const { open, site } = await useBrowser();

const step = (page, id, state = "open") => page.locator(`[data-question="${id}"][data-state="${state}"]`);
const press = (scope, name) => scope.getByRole("button", { name, exact: true });
const says = (page, words) => page.locator(".feedback", { hasText: words }).waitFor();
const entriesOf = (text) => text.split(/[ ;]+/);

async function fillIn(page, id, answer) {
  for (const [index, entry] of entriesOf(answer).entries())
    await step(page, id).locator("input").nth(index).fill(entry);
  await press(step(page, id), "Check").click();
}

test("a student finishes an exercise by keyboard, with wrong answers and a reload on the way", async (t) => {
  // A = [4 0 0; 4 1 1; 1 4 3]
  const page = await open(t, "#exercise=1.finish-spread.7.3aa");
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const type = (answer) => page.keyboard.type(`${entriesOf(answer).join("\n")}\n`);
  const arrive = (id) => step(page, id).locator("form:focus").waitFor();

  await step(page, "conjugate").locator("input").first().focus();
  assert.equal(await page.locator("#page .answer, #page .headline, #page .chosen").count(), 0);
  await type("-4 0 0; -4 -1 -1; -1 -4 -3");
  await says(page, "negated but not transposed");
  assert.equal(await page.locator('#page [aria-invalid="true"]').count(), 6);
  await assertAccessible(page);
  await keys("ArrowUp", "ArrowUp", "ArrowLeft");
  await type("-4 -1 0 −4.0 0 -2/2");

  await arrive("product");
  await keys("Tab");
  await type("-16 -16 -4; -16 -18 -11; -4 -11 -26");
  await says(page, "ordinary matrix product");
  assert.equal(await press(page, "Show the answer").count(), 0);
  await keys("Control+A");
  await type("7");
  await page.locator(".advice", { hasText: "add in pairs" }).waitFor();

  await page.reload();
  await step(page, "conjugate", "right").waitFor();
  assert.equal(await step(page, "product").locator("input").last().inputValue(), "7");
  await press(page, "Show the answer").press("Enter");

  for (const [id, answer] of [
    ["delta", "4"],
    ["scores", "3 4 3"],
  ]) {
    await arrive(id);
    await keys("Tab");
    await type(answer);
  }
  await arrive("k");
  await keys("Tab", "Space", "Tab", "Tab", "Tab", "Enter");
  await says(page, "score of that column");
  await keys("Shift+Tab", "Shift+Tab", "Space", "Tab", "Tab", "Enter");
  await arrive("s");
  await keys("Tab", "Space", "Tab", "Tab", "Tab", "Enter");
  for (const [id, answer] of [
    ["bounds", "-4 0 0"],
    ["x", "0 10 2"],
    ["y", "10 11 14"],
  ]) {
    await arrive(id);
    await keys("Tab");
    await type(answer);
  }
  const end = await page.locator(".exercise-end:focus").innerText();
  assert.match(end, /9 steps: 6 right at once, 2 right after a correction or a hint, 1 shown/);
  await keys("Tab", "Enter");
  assert.equal((await resultOf(page, "#page tropical-solver")).delta, "4");
  await assertAccessible(page);

  await press(page, "Start again").click();
  await press(page, "Erase my answers").click();
  await arrive("conjugate");
  assert.equal(await page.locator("#page .answer").count(), 0);
  await page.reload();
  await step(page, "conjugate").waitFor();
});

test("on a phone, a student proves by touch that there is no solution", async (t) => {
  // C = [𝟘 2 3; −2 𝟘 0; 0 −1 𝟘]
  const page = await open(t, "#exercise=1.star.7.3ac", { ...phone, colorScheme: "dark" });
  const choose = async (id, ...names) => {
    for (const name of [...names, "Check"]) await press(step(page, id), name).tap();
  };
  await step(page, "power-2").locator("input").first().tap();
  await press(page, "Insert −∞").tap();
  assert.equal(await step(page, "power-2").locator("input").first().inputValue(), "−∞");
  await fillIn(page, "power-2", "3 2 2; 0 0 1; -3 2 3");
  await step(page, "power-2", "right").waitFor();
  await press(page, "max, +").tap();
  for (const name of ["Hint", "Show the answer"]) await press(step(page, "power-3"), name).tap();
  await fillIn(page, "trace", "3");
  await choose("feasible", "Yes");
  await says(page, "Not yet");
  await choose("feasible", "No");
  await choose("cycle", "1", "2");
  await says(page, "That cycle weighs");
  await assertFitsWidth(page);
  await assertAccessible(page);
  await choose("cycle", "2", "3");
  assert.match(await step(page, "cycle", "right").innerText(), /1 → 3 → 1/);
  await page.locator(".exercise-end", { hasText: "No solution" }).waitFor();
});

test("a teacher sets up an exercise, and takes its link, a worksheet and the key", async (t) => {
  const page = await open(t, "", { ...phone, permissions: ["clipboard-read", "clipboard-write"] });
  await chooseFromMenu(page, "Learn", "Practise");
  await page.getByLabel("Topic").selectOption("eigen");
  await page.getByLabel("Kind of answer").selectOption("ties");
  for (const name of ["5", "Hard"]) await press(page, name).tap();
  await page.getByLabel("Seed").fill("42");
  await page.getByLabel("Variants").fill("3");
  await page.getByLabel("Variants").blur();
  await press(page, "Copy link").tap();
  await page.getByText("The link is on the clipboard").waitFor();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    `${site.url}#exercise=1.eigen.42.5cb`,
  );
  await assertFitsWidth(page);
  await assertAccessible(page);

  for (const [name, answers] of [
    ["Worksheet", 0],
    ["Worked key", 3],
  ]) {
    await page.getByRole("link", { name }).tap();
    await page.getByRole("heading", { name }).waitFor();
    assert.equal(await page.locator(".variant").count(), 3);
    assert.equal(await page.locator(".variant", { hasText: "The spectral radius is" }).count(), answers);
    await assertFitsWidth(page);
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as LaTeX").tap()]);
    assert.equal(readFileSync(await download.path(), "utf8").match(/ariant \d/g).length, 3);
  }
  const problem = await page.locator(".variant .givens").last().innerText();
  await page.locator(".variant").last().getByRole("link").tap();
  assert.equal(await page.locator(".exercise .givens").innerText(), problem);

  await page.goto(`${site.url}#exercise=1.eigen.42.5c`);
  await page.getByRole("alert").getByText("cut off").waitFor();
});

test("the present problem can be handed out as an exercise", async (t) => {
  const page = await open(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  await resultOf(page);
  await chooseFromMenu(page, "Learn", "Set this problem");
  await page.getByText("is on the clipboard").waitFor();
  const student = await open(t, await page.evaluate(() => navigator.clipboard.readText()));
  await fillIn(student, "conjugate", paperExamples[0].steps.conjugate);
  await step(student, "product").waitFor();
  await student.reload();
  await step(student, "product").waitFor();
  assert.equal(await student.locator(".answer").count(), 0);
});

test("an embedded exercise stores nothing, and keeps its progress when it is moved", async (t) => {
  const problem = "problem = inequality\nsemifield = max-times\nC = [0 1/2; 2 0]";
  const host = await serveHost(t, scriptTag + elementTag("exercise", problem));
  const page = await open(t, host.url);
  await fillIn(page, "power-2", "1 0; 0 2/2");
  await step(page, "trace").waitFor();
  await page.evaluate(() =>
    document.querySelector("main").prepend(document.querySelector("tropical-solver")),
  );
  await fillIn(page, "trace", "1");
  await step(page, "feasible").waitFor();
  assert.deepEqual(await page.evaluate(() => [localStorage.length, sessionStorage.length, location.hash]), [
    0,
    0,
    "",
  ]);
});
