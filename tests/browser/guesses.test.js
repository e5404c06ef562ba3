// What the reader guesses is told on the page, and one click has the other reading.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  paste,
  phone,
  resultOf,
  useBrowser,
} from "../support/browser.js";

const { open } = await useBrowser();

const press = (page, name) => page.locator(".notice").getByRole("button", { name }).click();
const told = (page, words) => page.locator(".notice", { hasText: words }).waitFor();

async function assertProblem(page, expected) {
  await page.waitForFunction((fields) => {
    const { problem } = document.querySelector("#workbench");
    return Object.entries(fields).every(
      ([name, value]) => JSON.stringify(problem[name]) === JSON.stringify(value),
    );
  }, expected);
}

test("a guess at the size or the semifield is overruled with one click, and a question answered", async (t) => {
  const page = await open(t, undefined, phone);
  await resultOf(page);
  await paste(page.locator("body"), "Costs (min,+)\nx,y\n2,5\n1,7");
  await told(page, "The semifield is min-plus");
  await assertProblem(page, {
    A: [
      ["2", "5"],
      ["1", "7"],
    ],
    semifield: "min-plus",
  });
  await assertAccessible(page);
  await assertFitsWidth(page);
  await press(page, "Use max-plus");
  await assertProblem(page, { semifield: "max-plus" });
  await press(page, "Read the first row as entries");
  await assertProblem(page, {
    A: [
      ["x", "y"],
      ["2", "5"],
      ["1", "7"],
    ],
    semifield: "max-plus",
  });
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal((await resultOf(page)).delta, "4");

  await paste(cell(page, "A", 1, 1), "e 5\n6 7");
  await told(page, "both for 𝟙 and for 𝟘");
  await press(page, "Read e as 𝟙");
  await told(page, "Pasted into A");
  assert.equal(await cell(page, "A", 1, 1).inputValue(), "0");
});

test("a stray quote in pasted tasks merges no rows", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await paste(page.locator("body"), "ID,Name,Duration\n1,Dig,2");
  await told(page, "1 task");
  await paste(page.getByLabel(/^Name/).first(), '"Big" launch\t3\nParty\t4\n');
  await told(page, "Pasted 2 rows");
  const { activities } = await page.locator("#workbench").evaluate(({ problem }) => problem);
  assert.deepEqual(
    activities.map(({ name }) => name),
    ['"Big" launch', "Party"],
  );
});

test("the text editor tells what it skips", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await page.getByRole("button", { name: "Text", exact: true }).click();
  await page.getByLabel("The problem as text").fill("n = 2;\nA = [1 6; 2 0];\nM = [3 4; 5 6];");
  await told(page, "Skipped what holds no matrix: “n = 2”");
  await press(page, "Use M of line 3 as A");
  await assertProblem(page, {
    A: [
      ["3", "4"],
      ["5", "6"],
    ],
  });
});
