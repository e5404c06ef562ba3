// What a stranger meets: on a wide screen, on a phone, and in a browser that lacks something.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { kinds } from "../../web/kinds/index.ts";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  chooseFromMenu,
  phone,
  resultOf,
  showExample,
  siteFolder,
  useBrowser,
} from "../support/browser.js";
import { elementTag, scriptTag, serveHost, waitForDelta } from "../support/embedding.js";
import { examples } from "../support/examples.js";

const { open, site } = await useBrowser();
const smallPhone = { ...phone, viewport: { width: 390, height: 664 } };
const paper = "https://doi.org/10.15388/Informatica.2016.101";
const link = (page, name) => page.getByRole("link", { name });

async function assertInView(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const screen = locator.page().viewportSize();
  assert.ok(
    x >= 0 && y >= 0 && x + width <= screen.width + 1 && y + height <= screen.height + 1,
    `${locator} is at ${x}, ${y}`,
  );
}

/** Opens a page in a browser from which `remove` has taken something. */
async function openWithout(t, remove, address, options) {
  const page = await open(t, "NOTICES.txt", options);
  await page.addInitScript(remove);
  await page.goto(address);
  return page;
}

test("the first screen says what this is, and a story, a cell and a lemma explain themselves", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await assertInView(page.getByText("max-plus algebra, where"));
  assert.equal(await link(page, "A Maximization Problem").getAttribute("href"), paper);
  assert.equal(await link(page, "Manual").getAttribute("href"), "manual/index.html");
  const story = page.getByText(examples[0].story);
  await assertInView(story);

  await cell(page, "A", 3, 2).click();
  await page.getByText("Activity 3 finishes at least 1 after activity 2 starts.").waitFor();
  await page.keyboard.type("-2");
  await page.getByText("Activity 3 finishes at most 2 before activity 2 starts.").waitFor();
  assert.ok(await story.isVisible());

  await page.getByRole("button", { name: "Lemma 2" }).first().click();
  const statement = page.getByRole("note", { name: "Lemma 2" });
  assert.match(await statement.innerText(), /can be spread by at most/);
  assert.equal(await statement.getByRole("link").getAttribute("href"), paper);
  await assertAccessible(page);

  await page.getByRole("button", { name: "Tightest spread" }).click();
  await story.waitFor({ state: "detached" });
  await link(page, "Lesson 1").click();
  await page.getByRole("heading", { name: "Max-plus arithmetic" }).waitFor();
  assert.ok(await page.locator("#welcome").isHidden());
});

test("on a phone, each question opens a solved example, with no field that would make iOS zoom", async (t) => {
  const page = await open(t, "#problems", smallPhone);
  await page.locator(".offers").waitFor();
  await assertAccessible(page);
  for (const [name, kind] of Object.entries(kinds)) {
    const { question } = await kind.guide();
    await page.getByRole("button", { name: question }).click();
    await page.waitForFunction((wanted) => {
      const { problem, result, hidden } = document.querySelector("#workbench");
      return problem.problem === wanted && result && !hidden;
    }, name);
    await page.locator("optgroup > option:checked", { hasText: question }).waitFor({ state: "attached" });
    const small = await page
      .locator("input:not([type=checkbox], [type=radio], [type=range]), select, textarea")
      .evaluateAll((fields) =>
        fields
          .filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16)
          .map(({ outerHTML }) => outerHTML),
      );
    assert.deepEqual(small, [], name);
    await assertFitsWidth(page);
    await link(page, "All problems").click();
  }
});

test("on a phone the headline is in view with the matrix, and a plan's last columns can be reached", async (t) => {
  const page = await open(t, "", smallPhone);
  const bar = page.locator(".headline-bar button");
  await page.locator(".story").waitFor();
  await bar.filter({ hasText: /at most 4/ }).waitFor();
  await assertInView(cell(page, "A", 1, 1));
  await cell(page, "A", 1, 1).fill("9");
  await bar.filter({ hasText: /at most 9/ }).waitFor();
  await assertInView(bar);
  await cell(page, "A", 1, 1).fill("x");
  await bar.filter({ hasText: "No answer" }).waitFor();
  await cell(page, "A", 1, 1).fill("4");
  await bar.click();
  await bar.waitFor({ state: "detached" });
  await assertInView(page.locator(".headline"));

  await showExample(page, "Refitting a kitchen");
  await page.getByRole("button", { name: /Release, Deadline/ }).click();
  await page.getByRole("button", { name: "First columns" }).waitFor();
  for (const name of ["Release", "Deadline"]) {
    await assertInView(page.locator("tropical-task-table th", { hasText: name }));
  }
});

test("File › Open uses an input that is in the document", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    chooseFromMenu(page, "File", "Open"),
  ]);
  assert.ok(await chooser.element().evaluate(({ isConnected }) => isConnected));
  await chooser.setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("7 1\n0 2") });
  await waitForDelta(page, "7");
  assert.equal(await page.locator("input[type=file]").count(), 0);
});

test("without popovers, as in Safari 16, a menu opens by its button", async (t) => {
  const remove = () => {
    for (const name of ["popover", "togglePopover", "showPopover"]) delete HTMLElement.prototype[name];
  };
  const page = await showExample(await openWithout(t, remove, site.url), "Ties");
  // There, a container is the origin of what is fixed inside it.
  await page.locator(".frame").evaluate(({ style }) => style.setProperty("contain", "layout"));
  const opener = page.locator('summary[aria-label="Copy A"]');
  await opener.click();
  const list = page.locator(".menu[open] .menu-list[style]");
  const [from, at] = [await list.waitFor().then(() => opener.boundingBox()), await list.boundingBox()];
  assert.ok(Math.abs(at.x - from.x) < 2);
  assert.ok(Math.min(Math.abs(at.y - from.y - from.height), Math.abs(at.y + at.height - from.y)) < 6);
  await list.getByRole("button", { name: "LaTeX" }).click();
  await page.locator(".notice", { hasText: "clipboard" }).waitFor();
});

test("a browser that is too old, or has no WebAssembly, is told so", async (t) => {
  const host = await serveHost(t, scriptTag + elementTag());
  const offline = pathToFileURL(join(siteFolder, "offline.html")).href;
  const age = () => {
    CSS.supports = () => false;
  };
  for (const address of [site.url, offline, host.url, `${site.url}embed.html#example=paper-1`]) {
    const page = await openWithout(t, age, address);
    await page
      .getByRole("alert")
      .filter({ hasText: /too old.*Safari or iOS 16\.4/ })
      .waitFor();
  }
  const page = await openWithout(t, () => delete window.WebAssembly, host.url);
  await page.getByRole("alert").filter({ hasText: "needs WebAssembly" }).waitFor();
  assert.match(await page.locator("tropical-solver").innerText(), /A = \[4 1 1/);
});

test("a lesson keeps its answers until they are cleared, and does not jump to them", async (t) => {
  const page = await open(t, "#lesson=arithmetic");
  const question = page.locator(".asked").first();
  await question.getByRole("button", { name: /hint/i }).click();
  await question.getByRole("button", { name: /show/i }).click();
  const answered = question.locator('[data-state="shown"]');
  await answered.waitFor();
  await page.reload();
  await answered.waitFor();
  assert.equal(await page.locator(".asked :focus").count(), 0);
  await page.getByRole("button", { name: "Clear my answers" }).click();
  await question.locator(".blanks").waitFor();
  await page.reload();
  await question.locator(".blanks").waitFor();
  assert.equal(await answered.count(), 0);
});

test("in a lecture the explorer fills the screen, and its labels stand apart", async (t) => {
  const page = await showExample(await open(t, "", { viewport: { width: 1280, height: 720 } }), "Ties");
  await chooseFromMenu(page, "Learn", "Lecture");
  await page.locator(".lecture").press("End");
  await page.getByText("Explore the complete solution").click();
  const plane = page.locator(".plane");
  await page.waitForFunction(
    (node) => node.getBoundingClientRect().height > 450,
    await plane.elementHandle(),
  );
  await assertInView(plane);
  const boxes = await page
    .locator(".region-name")
    .evaluateAll((names) => names.map((name) => name.getBoundingClientRect().toJSON()));
  assert.equal(boxes.length, 3);
  for (const [index, a] of boxes.entries()) {
    for (const b of boxes.slice(index + 1)) {
      assert.ok(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top);
    }
  }
});
