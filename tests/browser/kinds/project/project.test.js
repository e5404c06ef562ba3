import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  dropFile,
  paste,
  phone,
  resultOf,
  useBrowser,
} from "../../../support/browser.js";
import { times } from "../../../support/random.js";
import { field, headline, openerWith, press, saved } from "./support.js";

const { open } = await useBrowser();

const openExample = openerWith(open);
const focused = (page, row, column) => page.locator(`[data-cell="${row - 1},${column - 1}"]:focus`);

test("the task table edits like a spreadsheet, and a fault stays in its cell", async (t) => {
  const page = await openExample(t, "kitchen");
  await field(page, "Duration", 2).fill("2 wks");
  await page.keyboard.press("Enter");
  assert.equal(await field(page, "Duration", 2).inputValue(), "10");
  await page.keyboard.type("4");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1FS+");
  await page.getByRole("alert").getByText("Row 3, predecessors: “1FS+” is not a predecessor").waitFor();
  assert.equal(await field(page, "Predecessors", 3).getAttribute("aria-invalid"), "true");
  await page.keyboard.type("1");
  await headline(page, /makespan is 20/);

  await field(page, "ID", 7).fill("cab");
  await page.keyboard.press("Enter");
  assert.equal(await field(page, "Predecessors", 8).inputValue(), "cab FS+2");
  await page.keyboard.type("cab");
  await page.keyboard.press("Enter");
  await page.getByText("Another task has the id “cab” already.").waitFor();
  assert.equal(await field(page, "ID", 8).inputValue(), "8");

  await field(page, "Name", 6).click();
  await press(page, "Delete row 6");
  assert.equal(await field(page, "Predecessors", 6).inputValue(), "2");
  await press(page, "Undo");
  assert.equal(await field(page, "Predecessors", 7).inputValue(), "2, 6");
  await press(page, "+ Add task");
  await focused(page, 11, 2).waitFor();
});

test("pasted cells grow the plan, and names stay text in the chart and the CSV", async (t) => {
  const page = await openExample(t, "kitchen");
  await paste(field(page, "Name", 10), "<b>Clean</b>\t1\t8, 9\r\n=1+1\t1/2\t10SS+4\r\n");
  await headline(page, /makespan is 22\.5/);
  assert.equal(await page.locator(".gantt .name").nth(9).textContent(), "10  <b>Clean</b>");
  assert.match(await saved(page, "Save as SVG"), /&lt;b&gt;Clean/);
  const csv = (await saved(page, "Save as CSV")).split("\n");
  assert.equal(csv[0], "\ufeffID,Name,Start,Finish,Slack");
  assert.equal(csv[11], "11,'=1+1,22,22.5,0");
  await field(page, "Duration", 11).fill("1/3");
  await headline(page, /makespan is (?!22\.5)/);
  assert.match(await saved(page, "Save as CSV"), /^11,'=1\+1,22,67⁄3,0$/m);

  await paste(field(page, "ID", 1), "Task\tDuration\tPredecessors\nA\t2\t\nB\t3\tA\n");
  await headline(page, /makespan is 5/);
});

test("an impossible plan marks its loop, and an unbounded one offers a horizon", async (t) => {
  const page = await openExample(t, "kitchen-late", { ...phone, colorScheme: "dark" });
  await headline(page, /6 tasks and a deadline need 3 more days than they have/);
  assert.equal(await field(page, "Deadline", 8).getAttribute("aria-description"), "In the impossible loop");
  await page.locator("tropical-graph svg").waitFor();
  assert.equal(await page.locator("tropical-graph .arc.fault").count(), 7);
  await assertAccessible(page);
  await assertFitsWidth(page);
  await press(page, "Set the deadline to 18");
  await headline(page, /makespan is 18/);

  await page.getByLabel("Goal").selectOption("max-finish-spread");
  await page.getByText("No deadline holds back “Lay floor” and “Hand over”.").waitFor();
  await press(page, "Set a horizon of 18 days");
  await headline(page, /spread by at most 16/);
  assert.equal(await page.getByLabel("Horizon", { exact: true }).inputValue(), "18");
});

test("families can be stepped through, and the plan shown as a graph and as matrices", async (t) => {
  const page = await openExample(t, "dock");
  const tagged = (tag) => page.locator(`.gantt .name:has(.tag:text-is("${tag}"))`).textContent();
  assert.match(await tagged("s"), /Bakery van/);
  assert.match(await tagged("k"), /Dry goods/);
  await press(page, "Next family");
  await page.getByText("schedule of family 2").waitFor();
  assert.match(await tagged("k"), /Collect empties/);

  await page.getByText("Precedence graph", { exact: true }).click();
  await page.locator("tropical-graph svg").waitFor();
  assert.equal(await page.locator("tropical-graph .arc").count(), 5);
  await page.getByText("Show as matrices").click();
  await page.locator('[data-step="bounds"]', { hasText: /\(6, ?1\)/ }).waitFor();
  await assertAccessible(page);
});

test("a plan of 50,000 tasks draws only the rows in view, down to the last", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const rows = times(50_000, (row) => `T${row + 1},2,${row > 0 ? `T${row}` : ""}`);
  await dropFile(
    page.locator("tropical-solver .frame"),
    "plan.csv",
    `id,duration,predecessors\n${rows.join("\n")}`,
  );
  await headline(page, /makespan is 100000/);
  for (const selector of [".gantt", "tropical-schedule-table .rows"]) {
    await page.locator(selector).evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await page.locator(selector).getByText("T50000", { exact: true }).waitFor();
  }
  await field(page, "Duration", 1).press("Control+End");
  await focused(page, 50_000, 3).fill("7");
  await page.keyboard.press("Enter");
  await headline(page, /makespan is 100005/);
  assert.ok((await page.locator("tropical-solver tr, .gantt .name").count()) < 100);
});

test("the graph of a matrix marks the cycle at fault, loops included", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await page.locator("tropical-solver").evaluate((element) => {
    element.problem = {
      problem: "inequality",
      labels: ["a", "b"],
      C: [
        [-1, 2],
        [0, null],
      ],
    };
  });
  await headline(page, /No solution/);
  await page.getByText("Constraint graph").click();
  assert.equal(
    await page.locator("tropical-graph svg").getAttribute("aria-label"),
    "The graph of C. 2 nodes. a to a, −1; a to b, 0, marked; b to a, 2, marked",
  );
});

test("a table with a bad cell opens to be mended, and a deleted task's links are owned up to", async (t) => {
  const page = await openExample(t, "kitchen");
  await dropFile(page.locator(".answer"), "plan.csv", "ID,Duration,Predecessors\nA1000,soon,\nA1010,2,A1000");
  await page.getByText(/It has a mistake to mend\. Line 2/).waitFor();
  assert.ok(await field(page, "ID", 1).evaluate((input) => input.scrollWidth <= input.clientWidth));
  await field(page, "Duration", 1).fill("3");
  await headline(page, "makespan is 5");
  await press(page, "Delete row 1");
  await page.getByText("Deleted row 1 and its 1 link.").waitFor();
});

test("a long plan prints whole", async (t) => {
  const page = await openExample(t, "kitchen");
  const rows = times(70, (i) => `${i + 1},Task${i + 1}x,1,${i || ""}`);
  await dropFile(page.locator(".answer"), "plan.csv", `ID,Name,Duration,Predecessors\n${rows.join("\n")}`);
  await headline(page, "makespan is 70");
  const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf(), encoding: "utf8" });
  // In the task table, the chart and the schedule.
  assert.ok(text.match(/Task50x/g).length >= 3);
});
