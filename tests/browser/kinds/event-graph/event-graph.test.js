import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  dropFile,
  paste,
  phone,
  resultOf,
  showExample,
  useBrowser,
} from "../../../support/browser.js";
import { times } from "../../../support/random.js";

const { open } = await useBrowser();
const arcCell = (page, heading, row) => page.getByLabel(`${heading}, row ${row}`, { exact: true });
const headline = (page, text) => page.locator(".results:not(.stale) .headline", { hasText: text }).waitFor();

test("the bottleneck is lit, a token can be tried, and a bad count or a deadlock shows its cells", async (t) => {
  const page = await showExample(await open(t, "", phone), "A small railway");
  await page.locator("tropical-graph svg").waitFor();
  assert.deepEqual(await page.locator(".arc.chosen text title").allTextContents(), ["24", "36"]);
  assert.equal(await page.locator("tropical-timetable-chart .firing").count(), 12);
  await assertFitsWidth(page);
  await assertAccessible(page);

  await page.getByRole("button", { name: "Add a token to arc 4" }).click();
  await headline(page, "23");
  assert.equal(await arcCell(page, "Tokens", 4).inputValue(), "2");

  await arcCell(page, "Tokens", 1).fill("1.5");
  await page.locator(".message.error", { hasText: "1.5 is not a whole number" }).waitFor();
  assert.equal(await arcCell(page, "Tokens", 1).getAttribute("aria-invalid"), "true");

  await paste(arcCell(page, "Tokens", 1), "0\n0");
  await headline(page, "deadlock");
  assert.deepEqual((await resultOf(page)).cycle, ["Harbour", "Junction"]);
  assert.equal(await page.locator("tropical-arc-table td.fault").count(), 2);
});

test("a DIMACS file of 35,000 arcs is drawn in part, and can be edited to its last row", async (t) => {
  const page = await showExample(await open(t), "A small railway");
  const arcs = times(
    35_000,
    (arc) => `a ${1 + (arc % 17_500)} ${1 + ((arc * 7 + (arc >> 3)) % 17_500)} ${arc % 90} 2`,
  );
  await dropFile(page.locator(".problem"), "circuit.d", `p circuit 17500 35000\n${arcs.join("\n")}`);
  await page.locator("tropical-graph", { hasText: "17,500 nodes" }).waitFor();
  assert.ok((await page.locator("tr").count()) < 150);

  await arcCell(page, "From", 1).press("Control+End");
  await paste(arcCell(page, "From", 35_000), "<b>X</b>\t<b>X</b>\t1001\t2");
  await headline(page, "500.5");
  assert.deepEqual((await resultOf(page)).criticalCycle, ["<b>X</b>"]);
  assert.equal(await page.locator(".answer b").count(), 0);
});

test("a slip in an event's name is pointed out", async (t) => {
  const page = await showExample(await open(t), "A small railway");
  await arcCell(page, "To", 6).fill("castle");
  await page.keyboard.press("Enter");
  await page.getByText("“Castle” and “castle” are two events").waitFor();
});

test("a graph that was made from a matrix follows that matrix", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const ask = (kind) => page.getByRole("combobox", { name: "Problem" }).selectOption(kind);
  await ask("event-graph");
  await headline(page, "every 4");
  await ask("eigen");
  await cell(page, "A", 1, 1).fill("40");
  await headline(page, "40");
  await ask("event-graph");
  await headline(page, "every 40");
});
