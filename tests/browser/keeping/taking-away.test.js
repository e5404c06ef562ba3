import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { writeLink } from "../../../web/formats/problem/link.ts";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  chooseFromMenu,
  phone,
  resultOf,
  useBrowser,
} from "../../support/browser.js";
import { hostileMatrix, hostilePlan, hostileTexts, runCommand } from "../../support/documents.js";
import { examples } from "../../support/examples.js";
import { seeded, times } from "../../support/random.js";

const { open } = await useBrowser();
const openProblem = async (t, problem, options) => open(t, `#${await writeLink(problem)}`, options);
const notice = (page, hasText) => page.locator(".notice", { hasText }).waitFor();

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

const fromMenu = (page, item) => downloaded(page, () => chooseFromMenu(page, "File", item));

async function saveAndReopen(page) {
  const file = await fromMenu(page, "Save");
  await chooseFromMenu(page, "File", "New");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    chooseFromMenu(page, "File", "Open"),
  ]);
  await chooser.setFiles({ ...file, mimeType: "text/plain" });
  return file.name;
}

test("a saved file opens again whole, with a bad cell or unreadable text", async (t) => {
  const page = await openProblem(t, hostileMatrix);
  await cell(page, "A", 1, 2).fill("oops");
  const problem = () => page.locator("#workbench").evaluate((element) => element.problem);
  const before = await problem();
  await chooseFromMenu(page, "File", "Export as LaTeX");
  await notice(page, "no answer to export");
  assert.match(await saveAndReopen(page), /^b-50-R-D-1.*\.json$/);
  await notice(page, "Opened");
  assert.deepEqual(await problem(), { version: 1, ...before });

  await page.getByRole("button", { name: "Text", exact: true }).click();
  await page.locator("textarea").fill("A = [1 2; half");
  await saveAndReopen(page);
  await page.locator('textarea[aria-invalid="true"]').waitFor();
  assert.equal(await page.locator("textarea").inputValue(), "A = [1 2; half");
});

test("Copy link carries the problem, and says when the link is long", async (t) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await open(t, "", { permissions });
  await cell(page, "A", 1, 1).fill("9");
  await chooseFromMenu(page, "Share", "Copy link");
  await notice(page, /The link is on the clipboard\.\s*×/);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(new URL(link).search, "");
  assert.equal((await resultOf(await open(t, link))).delta, "9");

  const random = seeded(1);
  const A = times(40, () => times(40, () => random.between(0, 9999)));
  const large = await openProblem(t, { problem: "finish-spread", A }, { permissions });
  await resultOf(large);
  await chooseFromMenu(large, "Share", "Copy link");
  await notice(large, "cut such long links");
});

test("the app exports what the command does", async (t) => {
  const page = await openProblem(t, hostileMatrix);
  await resultOf(page);
  for (const [item, format, extension] of [
    ["LaTeX", "latex", "tex"],
    ["Markdown", "markdown", "md"],
    ["HTML", "html", "html"],
  ]) {
    const { name, buffer } = await fromMenu(page, `Export as ${item}`);
    assert.ok(name.endsWith(`.${extension}`));
    assert.equal(buffer.toString(), runCommand(hostileMatrix, format));
  }
});

test("exported HTML is typeset with no script and no request, and keeps text as text", async (t) => {
  const page = await open(t, "assets/icon.svg", phone);
  await page.goto("about:blank");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const show = async (problem) => {
    await page.setContent(runCommand(problem, "html"));
    assert.equal(await page.locator("script, b, .katex-error").count(), 0);
    await assertFitsWidth(page);
  };
  for (const problem of [hostileMatrix, hostilePlan]) {
    await show(problem);
    assert.equal(await page.title(), problem.title);
    const text = await page.locator("main").innerText();
    for (const part of hostileTexts) assert.ok(text.includes(part), part);
  }
  const oneOfEachKind = new Map(examples.map(({ problem }) => [problem.problem, problem]));
  for (const problem of [...oneOfEachKind.values(), examples[2].problem]) await show(problem);
  await assertAccessible(page);
  assert.ok(await page.evaluate(() => [...document.fonts].some(({ status }) => status === "loaded")));
  assert.deepEqual(await page.locator('.matrix [data-above="k"]').allInnerTexts(), ["4", "5"]);
  assert.deepEqual(await page.locator('.matrix [data-beside="s"]').allInnerTexts(), ["3"]);
  assert.equal(await page.locator(".outlined").first().innerText(), "1");
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("data:")),
    [],
  );
});

test("a chart saves as well-formed SVG whose labels are text", async (t) => {
  const labels = ["<b>", "50% R&D_1", "a\u0001\uffff-->"];
  const page = await openProblem(t, { ...examples[0].problem, labels });
  const { buffer } = await downloaded(page, () =>
    page.getByRole("button", { name: "Save as SVG" }).first().click(),
  );
  const chart = await page.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, "image/svg+xml");
    return {
      faults: parsed.querySelectorAll("parsererror, b").length,
      text: parsed.documentElement.textContent,
    };
  }, buffer.toString());
  assert.equal(chart.faults, 0);
  for (const label of ["<b>", "50% R&D_1", "-->"]) assert.ok(chart.text.includes(label), label);
  assert.doesNotMatch(buffer.toString(), /var\(|color\(/);
});

test("printing gives a light handout with every step whole and no controls", async (t) => {
  const page = await openProblem(t, examples[2].problem, { colorScheme: "dark" });
  await resultOf(page);
  const whys = await page.locator(".step .why").count();
  await page.emulateMedia({ media: "print" });
  // A citation is a button on the screen, and stays as text.
  assert.equal(await page.locator(":is(button:not(.basis), .menu):visible").count(), 0);
  const ground = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor);
  for (const part of ["body", ".frame"]) assert.equal(await ground(page.locator(part)), "rgb(255, 255, 255)");
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], {
    input: await page.pdf({ format: "A4" }),
    encoding: "utf8",
  });
  assert.match(text, new RegExp(`${whys}\\s+Its outcome`));
  const [, ...later] = text.split("\f").filter((sheet) => sheet.trim());
  assert.ok(later.length > 0);
  for (const sheet of later)
    assert.match(sheet, /^\s*(?:D ?E ?R ?I|\d+\s+[A-Z])/, "a page begins with a step");
});
