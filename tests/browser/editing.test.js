// The grid and the text editor: keys, pastes, errors, undo, and large matrices.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  cell,
  chooseFromMenu,
  dropFile,
  paste,
  resultOf,
  useBrowser,
} from "../support/browser.js";
import { show } from "../support/paper.js";
import { seeded, times } from "../support/random.js";

const { open } = await useBrowser();

const field = (page, name) =>
  page.locator("tropical-solver").evaluate(({ problem }, key) => problem[key], name);
const focused = (page) => page.locator("input:focus").getAttribute("aria-label");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const notice = (page, text) => page.locator(".notice", { hasText: text }).waitFor();

test("arrow keys, Enter and Tab move through the grid", async (t) => {
  const page = await open(t);
  await cell(page, "A", 1, 1).focus();
  const route = [
    ["ArrowRight", 1, 2],
    ["ArrowDown", 2, 2],
    ["Enter", 3, 2],
    ["ArrowLeft", 3, 1],
    ["Shift+Tab", 2, 3],
  ];
  for (const [key, row, column] of route) {
    await page.keyboard.press(key);
    assert.equal(await focused(page), `A, row ${row}, column ${column}`);
  }
});

test("a bad entry is named at its cell, stays as typed, and outdates the answer", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await cell(page, "A", 2, 3).fill("1x");
  await page
    .locator('[data-field="A"] [role="alert"]', { hasText: "A, row 2, column 3: “1x” is not a number" })
    .waitFor();
  assert.equal(await cell(page, "A", 2, 3).getAttribute("aria-invalid"), "true");
  assert.equal(await cell(page, "A", 2, 3).inputValue(), "1x");
  await page.getByText("Out of date").waitFor();
  await assertAccessible(page);
  await cell(page, "A", 2, 3).fill("−7/2");
  assert.equal((await resultOf(page)).delta, "6.5");
});

test("an empty row of A, and a zero in p, are errors in place", async (t) => {
  const page = await open(t);
  await chooseFromMenu(page, "Examples", "Weights");
  await cell(page, "p", 2).fill("-inf");
  await page.locator('[data-field="p"] [role="alert"]', { hasText: "p, entry 2" }).waitFor();
  assert.equal(await cell(page, "p", 2).getAttribute("aria-invalid"), "true");
  for (const column of [1, 2, 3]) await cell(page, "A", 1, column).fill("");
  await page.locator('[data-field="A"] [role="alert"]', { hasText: "A, row 1: every entry is 𝟘" }).waitFor();
});

test("text and grid edit the same problem, and a ragged row is named by its line", async (t) => {
  const page = await open(t);
  await press(page, "Text");
  const text = page.getByLabel("The problem as text");
  await text.fill("problem = finish-spread\nA = [1 2\n3]");
  await page
    .getByRole("alert")
    .filter({ hasText: /Line 3/ })
    .waitFor();
  assert.equal(await text.inputValue(), "problem = finish-spread\nA = [1 2\n3]");
  await text.fill("problem = finish-spread\nA = [1 2\n3 9]");
  assert.equal((await resultOf(page)).delta, "7");
  await press(page, "Grid");
  assert.equal(await cell(page, "A", 2, 2).inputValue(), "9");
});

test("resizing keeps the matrices in step, and undo and redo cover every kind of change", async (t) => {
  const page = await open(t);
  const states = [];
  const changes = [
    () => resultOf(page),
    () => chooseFromMenu(page, "Examples", "Example 3"),
    () => press(page, "Fewer columns of A"),
    () => cell(page, "A", 1, 1).fill("12"),
    () => paste(cell(page, "A", 3, 1), "5\t6\n7\t8").then(() => notice(page, "Pasted")),
  ];
  const state = async () =>
    `${(await resultOf(page)).status} ${show(await field(page, "A"))} | ${(await field(page, "C"))?.length}`;
  for (const change of changes) {
    await change();
    states.push(await state());
  }
  assert.equal(states.at(-1), "optimal 12 1; 2 2; 5 6; 7 8 | 2");
  for (const earlier of states.slice(0, -1).reverse()) {
    await press(page, "Undo");
    assert.equal(await state(), earlier);
  }
  await page.keyboard.press("Control+Shift+Z");
  assert.equal(await state(), states[1]);
});

test("named matrices in one paste fill their own fields", async (t) => {
  const page = await open(t);
  await paste(cell(page, "A", 2, 2), "A = [1 2; 3 4];\nC = [-Inf -1; -1 -Inf];");
  await cell(page, "C", 1, 2).waitFor();
  assert.equal(show(await field(page, "A")), "1 2; 3 4");
  assert.equal((await resultOf(page)).delta, "2");
});

test("a dropped table says how it was read, and its labels name the activities as text", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await dropFile(page.locator(".answer"), "lags.csv", ";<b>Pour</b>;Cure\n<b>Pour</b>;1,5;0\nCure;0;2\n");
  await notice(page, /lags\.csv.*2 × 2/);
  assert.equal((await resultOf(page)).delta, "2");
  assert.match(await page.getByRole("img", { name: "Gantt chart" }).textContent(), /<b>Pour<\/b>/);
});

test("a paste that cannot be read changes nothing", async (t) => {
  const page = await open(t);
  await paste(cell(page, "A", 1, 1), "[1 2; 3]");
  await notice(page, /was not read.*row 2/);
  assert.equal((await resultOf(page)).delta, "4");
});

test("a copied matrix pastes back unchanged", async (t) => {
  const page = await open(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  await chooseFromMenu(page, "Examples", "Example 2");
  await resultOf(page);
  await chooseFromMenu(page, "Copy C*", "LaTeX");
  await notice(page, "clipboard");
  await cell(page, "C", 1, 1).focus();
  await page.keyboard.press("Control+V");
  await notice(page, "Pasted");
  assert.equal(show(await field(page, "C")), "0 -2 1; 1 0 2; -1 -3 0");
});

test("changing the semifield keeps each zero a zero, and changing the problem keeps the matrices", async (t) => {
  const page = await open(t);
  await chooseFromMenu(page, "Examples", "Example 3");
  await cell(page, "C", 1, 1).fill("-inf");
  await page.getByLabel("Semifield").selectOption("min-plus");
  assert.equal((await resultOf(page)).status, "infeasible");
  const kind = page.getByRole("combobox", { name: "Problem" });
  await kind.selectOption("inequality");
  await cell(page, "A", 1, 1).waitFor({ state: "detached" });
  await kind.selectOption("finish-spread");
  assert.equal(await cell(page, "A", 1, 1).inputValue(), "4");
});

test("a visit to every semifield leaves the entries as they were", async (t) => {
  const page = await open(t);
  const before = await resultOf(page);
  for (const name of ["min-plus", "max-times", "min-times", "max-plus"])
    await page.getByLabel("Semifield").selectOption(name);
  assert.deepEqual((await resultOf(page)).given, before.given);
});

test("a paste with no cell in focus becomes the problem", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await paste(page.locator("body"), "[9 2; 3 4]");
  await notice(page, "2 × 2");
  assert.equal((await resultOf(page)).delta, "6");
});

test("a 1,000 × 1,000 matrix draws only what is in view", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const rows = times(1000, (i) => times(1000, (j) => (i === 999 && j === 999 ? 77 : (i + j) % 10)).join(","));
  await dropFile(page.locator(".answer"), "large.csv", rows.join("\n"));
  await notice(page, "large.csv");
  assert.equal((await resultOf(page)).delta, "77");
  assert.ok((await page.locator(".grid input").count()) < 500);
  await cell(page, "A", 1, 1).focus();
  await page.keyboard.press("Control+End");
  assert.equal(await cell(page, "A", 1000, 1000).inputValue(), "77");
  await page.keyboard.type("90");
  assert.equal((await resultOf(page)).delta, "90");
});

test("long work shows progress, can be cancelled, and is superseded by an edit", async (t) => {
  const page = await open(t);
  await resultOf(page);
  // Numbers too long for a double take the slow, rational path.
  const random = seeded(1);
  const C = times(300, () => times(300, () => `-${random.between(1e5, 1e6)}e400`));
  await page.locator("tropical-solver").evaluate(
    (element, json) => {
      element.problem = JSON.parse(json);
    },
    JSON.stringify({ problem: "inequality", C }),
  );
  await page.locator("progress[value]").waitFor();
  await press(page, "Cancel");
  await page.getByRole("alert").filter({ hasText: "cancelled" }).waitFor();
  assert.equal(await cell(page, "C", 1, 1).inputValue(), C[0][0]);
  await press(page, "Solve again");
  await page.locator("progress[value]").waitFor();
  await chooseFromMenu(page, "Examples", "Example 2");
  assert.equal((await resultOf(page)).delta, "3");
});

test("an answer that arrives late leaves a half-typed size alone", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const rows = page.getByLabel("Number of rows");
  await rows.fill("5");
  await page.locator("#workbench").evaluate((element) => {
    element.problem = { problem: "finish-spread", A: [[7], [0]] };
  });
  await page.locator(".headline", { hasText: "at most 7" }).waitFor();
  assert.equal(await rows.inputValue(), "5");
  await rows.press("Enter");
  await cell(page, "A", 5, 1).waitFor();
  await rows.fill("many");
  await rows.press("Enter");
  await page.waitForFunction((input) => input.value === "5", await rows.elementHandle());
});
