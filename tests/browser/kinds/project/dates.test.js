// A planner's own plan on the page: phases, a calendar, and MS Project's files.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readProblem } from "../../../../web/index.ts";
import { assertAccessible, assertFitsWidth, dropFile, phone, useBrowser } from "../../../support/browser.js";
import { after, msProjectFile } from "../../../support/ms-project.js";
import { field, headline, openerWith, press, saved } from "./support.js";

const openExample = openerWith((await useBrowser()).open);
const scheduleRow = (page, name) => page.locator("tropical-schedule-table tr", { hasText: name });
const shows = (page, name, date) => scheduleRow(page, name).filter({ hasText: date }).waitFor();

test("a summary folds in both tables and the chart, and a task can leave it", async (t) => {
  const page = await openExample(t, "cafe");
  const places = [
    field(page, "Name", 7),
    scheduleRow(page, "Plumbing"),
    page.locator(".gantt").getByText("Plumbing"),
  ];
  const fold = page.getByRole("button", { name: /Subtasks of .*Fit out/ }).first();
  await fold.click();
  for (const place of places) await place.first().waitFor({ state: "detached" });
  await fold.click();
  for (const place of places) await place.first().waitFor({ state: "attached" });

  await field(page, "Name", 12).click();
  await press(page, "Outdent");
  await page.waitForFunction(() => !document.querySelector("tropical-solver").problem.activities[11].parent);
});

test("on a phone, far from UTC, a plan is given a start and a holiday", async (t) => {
  const page = await openExample(t, "kitchen", { ...phone, timezoneId: "Pacific/Kiritimati" });
  await press(page, "Starts on…");
  await page.getByLabel("Starts on").fill("2028-02-28");
  await shows(page, "Strip out", "Mon 28 Feb 2028");
  await shows(page, "Strip out", "Tue 29 Feb 2028");
  await page.getByText("Working days and holidays").click();
  await page.getByLabel("Holiday", { exact: true }).fill("2028-02-29");
  await press(page, "Add");
  await shows(page, "Strip out", "Wed 1 Mar 2028");
  await assertFitsWidth(page);
  await assertAccessible(page);
  await press(page, "Turn dates off");
  await scheduleRow(page, "2028").first().waitFor({ state: "detached" });
});

test("a typed date is read in its usual spellings, and the schedule shows dates whole", async (t) => {
  const page = await openExample(t, "kitchen");
  await press(page, "Starts on…");
  await page.getByLabel("Starts on").fill("2027-05-24");
  const type = async (input, text) => {
    await input.fill(text);
    await input.blur();
  };
  await type(field(page, "Deadline", 1), "19.8.2027");
  await type(page.getByLabel("Horizon"), "26 August 2027");
  await page.waitForFunction(() => {
    const { horizon, activities } = document.querySelector("tropical-solver").problem;
    return horizon === "2027-08-26" && activities[0].deadline === "2027-08-19";
  });
  await shows(page, "Strip out", "Mon 24 May 2027");
  const spare = await page.locator("tropical-schedule-table td.column-date").evaluateAll((cells) =>
    cells.map((cell) => {
      const text = new Range();
      text.selectNodeContents(cell);
      const padding = 2 * Number.parseFloat(getComputedStyle(cell).paddingLeft);
      return cell.clientWidth - padding - text.getBoundingClientRect().width;
    }),
  );
  assert.ok(Math.min(...spare) >= 0);
  await type(field(page, "Deadline", 1), "09/08/2027");
  await page.getByText("Write 2027-08-09 or 2027-09-08").waitFor();
  await field(page, "Name", 4).click();
  await press(page, "Indent");
  await page.getByText("Removed 1 link between row 4 and its new summary.").waitFor();
});

test("an MS Project file opens with its dates compared, and goes back with its names as text", async (t) => {
  const page = await openExample(t, "kitchen");
  const xml = msProjectFile([
    { Name: "Dig &lt;b&gt;", days: 4, Start: "2026-03-02T08:00:00", Finish: "2026-03-05T17:00:00" },
    { Name: "Pour", days: 2, Start: "2026-03-06T08:00:00", Finish: "2026-03-09T17:00:00", ...after(1) },
  ]);
  await dropFile(field(page, "Name", 1), "plan.xml", xml);
  await page.getByText("All 2 tasks have the dates in your file.").waitFor();
  await field(page, "Duration", 1).fill("5");
  await headline(page, "7 days");
  const { activities } = await readProblem(await saved(page, "Save for MS Project"));
  assert.deepEqual(
    activities.map(({ name, storedFinish }) => [name, storedFinish.slice(0, 10)]),
    [
      ["Dig <b>", "2026-03-06"],
      ["Pour", "2026-03-10"],
    ],
  );
});
