import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  chooseFromMenu,
  phone,
  resultOf,
  siteFolder,
  useBrowser,
} from "../support/browser.js";

const { open } = await useBrowser();
const live = ".live tropical-solver";
const heading = (page, name) => page.getByRole("heading", { level: 2, name }).waitFor();
const press = (within, name) => within.getByRole("button", { name, exact: true });

async function openFile(page, name, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Open a lesson file…").click();
  await (await chooser).setFiles({ name, mimeType: "text/markdown", buffer });
}

test("on a phone, the lessons follow one another, fit, and are accessible", async (t) => {
  const page = await open(t, "", { ...phone, colorScheme: "dark" });
  await chooseFromMenu(page, "Learn", "Lessons");
  await heading(page, "Lessons");
  await assertAccessible(page);
  const titles = await page.locator(".lesson li a").allTextContents();
  assert.equal(
    titles.length,
    readdirSync("web/teach/lessons").filter((name) => name.endsWith(".md")).length - 1,
  );
  await page.getByRole("link", { name: titles[0] }).tap();
  for (const title of titles) {
    if (title !== titles[0]) await page.getByRole("link", { name: `Next ${title}` }).tap();
    await heading(page, title);
    await page.locator(live).first().waitFor();
    for (const element of await page.locator(live).all()) {
      await element.scrollIntoViewIfNeeded();
      await element.locator(".answer").waitFor();
    }
    assert.equal(await page.locator(".lesson :is(.message.error, .katex-error)").count(), 0);
    await assertFitsWidth(page);
    await assertAccessible(page);
  }
});

test("a question is answered by keyboard, with a slip and a hint on the way", async (t) => {
  const page = await open(t, "#lesson=span");
  const question = page.locator('[data-question="question-1"]');
  const answer = async (entries) => {
    await question.locator("input").first().focus();
    for (const entry of entries) {
      await page.keyboard.type(entry);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
  };
  await answer(["-3", "-1", "0", "0", "-4", "2"]);
  await question.getByText("5 of 6 entries are right.").waitFor();
  await press(question, "Hint").click();
  await question.getByText("Turn rows into columns").waitFor();
  await answer(["-3", "-1", "0", "ε", "-8/2", "2"]);
  await question.getByText("✓ Right").waitFor();
  assert.equal(await question.locator(":focus").count(), 1);
});

test("a lesson's problem can be changed, projected and put back", async (t) => {
  const page = await open(t, "#lesson=theorem");
  const first = page.locator(".live").first();
  await first.scrollIntoViewIfNeeded();
  await cell(first, "A", 1, 1).fill("9");
  await first.getByText("at most 9").first().waitFor();
  await press(first, "Lecture mode").click();
  await first.locator(".lecture").waitFor();
  while (await first.locator(".lecture").count()) await page.keyboard.press("Escape");
  await press(first, "Put the numbers back").click();
  assert.equal((await resultOf(page, live)).delta, "4");
});

test("a teacher's changed copy opens, survives a reload, and keeps its markup as text", async (t) => {
  const page = await open(t, "#lesson=theorem");
  const saving = page.waitForEvent("download");
  await press(page, "Save this page's file").click();
  const original = readFileSync(await (await saving).path(), "utf8");
  const additions = [
    "# Mein Kurs über Max-Plus",
    '<img src="missing.png"> R&amp;D [x](javascript:void(0)) ![plot](plot.png) $\\htmlClass{lecture}{x}$',
    "{{3 + 5 = 8}}",
  ];
  const changed = original.replace(/^#.*/, () => additions.join("\n\n")).replace("[4 1 1;", "[7 1 1;");
  await openFile(page, "mine.md", Buffer.from(`\ufeff${changed.replaceAll("\n", "\r\n")}`, "utf16le"));
  await heading(page, "Mein Kurs über Max-Plus");
  await page.reload();
  await page.getByText('<img src="missing.png"> R&D x plot').waitFor();
  assert.equal(await page.locator('.lesson :is(img, a[href^="javascript"], .lecture)').count(), 0);
  assert.match(await page.getByRole("alert").first().textContent(), /^Line 5: .* are not equal/);
  assert.equal(await page.locator("annotation", { hasText: String.raw`\Delta = {7}` }).count(), 1);

  await openFile(page, "slides.pptx", Buffer.from("PK\x03\x04\0\0\x08\0\0\0abcdefgh"));
  await page.getByText("“slides.pptx” is not text.").waitFor();
});

test("a link of format version 1 opens, and a cut-off, newer or unknown one is explained", async (t) => {
  const link = readFileSync(new URL("samples/lesson-link-version-1.txt", import.meta.url), "utf8").trim();
  const page = await open(t, link);
  await heading(page, "A frozen lesson");
  assert.equal((await resultOf(page, live)).delta, "4");
  assert.equal(await page.locator(".asked").count(), 3);
  assert.equal(await page.locator(".lesson .message.error").count(), 0);
  for (const [hash, message] of [
    [link.slice(0, -9), "cut off or damaged"],
    [link.replace("=1.", "=2."), "newer version"],
    ["#lesson=missing", "no lesson called “missing”"],
  ]) {
    await page.goto(new URL(hash, page.url()).href);
    await page.getByRole("alert").getByText(message).waitFor();
  }
});

test("the offline file has the lessons", async (t) => {
  const page = await open(t, `${pathToFileURL(join(siteFolder, "offline.html"))}#lesson=star`);
  await heading(page, "The star and its constraints");
  await page.locator(live).scrollIntoViewIfNeeded();
  assert.equal((await resultOf(page, live)).status, "solved");
});

test("a lesson has a graph, an answer that explains itself, and the menu's lecture", async (t) => {
  const page = await open(t, "#lesson=graphs");
  await page.locator("tropical-graph .arc").first().waitFor();
  await page.locator(live).first().scrollIntoViewIfNeeded();
  await page.locator(`${live} .answer td`).first().click();
  await page.locator(`${live} .answer .explanation`).waitFor();
  await chooseFromMenu(page, "Learn", "Lecture mode");
  await page.locator(`${live} .lecture`).waitFor();
});
