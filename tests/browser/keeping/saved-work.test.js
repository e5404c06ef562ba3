import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { writeLink } from "../../../web/formats/problem/link.ts";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  chooseFromMenu,
  dropFile,
  phone,
  resultOf,
  useBrowser,
} from "../../support/browser.js";
import { times } from "../../support/random.js";

const { open, site } = await useBrowser();
const frozen = readFileSync(new URL("samples/work-version-1.json", import.meta.url), "utf8");
const key = "tropical-solver:work:sample";
const linked = `#${await writeLink({
  problem: "finish-spread",
  title: "Linked",
  A: [
    [77, 1],
    [2, 0],
  ],
})}`;

const corner = (page) => cell(page, "A", 1, 1);
const notice = (page, hasText) => page.locator(".notice", { hasText }).waitFor();
const stored = (page) =>
  page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([name]) => name.includes(":work:"))),
  );
const storedCorners = async (page) =>
  Object.values(await stored(page))
    .map((raw) => String(JSON.parse(raw).draft.problem.A[0][0]))
    .sort();

async function reloadedCorner(page) {
  await page.reload();
  return corner(page).inputValue();
}

async function newTab(page, fragment = "") {
  const tab = await page.context().newPage();
  await tab.goto(site.url + fragment);
  return tab;
}

async function openWithStored(t, raw) {
  const page = await open(t);
  await page.evaluate(([name, value]) => localStorage.setItem(name, value), [key, raw]);
  return newTab(page);
}

test("the first visit stores nothing; then a bad cell and unreadable text survive a reload and a closed tab", async (t) => {
  const page = await open(t);
  assert.equal((await resultOf(page)).delta, "4");
  assert.deepEqual(await stored(page), {});
  await corner(page).fill("oops");
  assert.equal(await reloadedCorner(page), "oops");
  await page.getByRole("button", { name: "Text", exact: true }).click();
  await page.locator("textarea").fill("A = [1 2; # half");
  await page.close();
  const tab = await newTab(page);
  assert.equal(await tab.locator("textarea").inputValue(), "A = [1 2; # half");
  assert.equal(Object.keys(await stored(tab)).length, 1);
});

test("a second tab and a duplicated tab never overwrite the first", async (t) => {
  const first = await open(t);
  await corner(first).fill("11");
  const second = await newTab(first);
  // A window opened by a page starts with a copy of its sessionStorage, as a duplicated tab does.
  const [duplicate] = await Promise.all([
    first.waitForEvent("popup"),
    first.evaluate(() => void window.open(location.href)),
  ]);
  assert.equal(await corner(duplicate).inputValue(), "11");
  await corner(second).fill("22");
  await corner(duplicate).fill("33");
  for (const [tab, value] of [
    [first, "11"],
    [second, "22"],
    [duplicate, "33"],
  ])
    assert.equal(await reloadedCorner(tab), value);
  assert.deepEqual(await storedCorners(first), ["11", "22", "33"]);
});

test("a tab that was away while another went on from its work still has its own", async (t) => {
  const first = await open(t);
  await corner(first).fill("11");
  await first.goto(`${site.url}assets/icon.svg`);
  await corner(await newTab(first)).fill("22");
  await first.goto(site.url);
  assert.equal(await corner(first).inputValue(), "11");
  assert.deepEqual(await storedCorners(first), ["11", "22"]);
});

test("links and examples leave saved work alone", async (t) => {
  const page = await open(t);
  await corner(page).fill("11");
  const tab = await newTab(page, linked);
  assert.equal(await reloadedCorner(tab), "77");
  assert.deepEqual(await storedCorners(tab), ["11"]);
  await corner(tab).fill("78");
  assert.equal(await tab.evaluate(() => location.hash), "");
  assert.equal(await reloadedCorner(tab), "78");

  await page.goto(site.url + linked);
  await page.getByText("Linked").waitFor();
  await page.goBack();
  await page.getByText("Linked").waitFor({ state: "detached" });
  assert.equal(await corner(page).inputValue(), "11");
  await chooseFromMenu(page, "Examples", "Example 1");
  await corner(page).fill("5");
  assert.deepEqual(await storedCorners(page), ["11", "5", "78"]);
});

test("a link may ask for an exercise, and a cut-off one gets a message over the saved work", async (t) => {
  const page = await open(t, `${linked}&exercise`);
  await page.locator("#workbench[exercise]").waitFor();
  await chooseFromMenu(page, "File", "New");
  await page.locator("#workbench:not([exercise])").waitFor();
  await corner(page).fill("11");
  const tab = await newTab(page, linked.slice(0, -9));
  await notice(tab, "cut off");
  assert.equal(await corner(tab).inputValue(), "11");
});

test("Recent work renames, opens and deletes, on a phone", async (t) => {
  const page = await open(t, "", phone);
  await corner(page).fill("11");
  await chooseFromMenu(page, "File", "Rename");
  await page.getByRole("textbox", { name: "Title" }).fill("<b>Mine");
  await page.keyboard.press("Enter");
  await chooseFromMenu(page, "File", "New");
  await corner(page).fill("22");
  await chooseFromMenu(page, "File", "Recent work");
  await page.getByRole("button", { name: "Delete: Untitled" }).tap();
  await assertAccessible(page);
  await assertFitsWidth(page);
  assert.deepEqual(await storedCorners(page), ["11", "22"]);
  await page.getByRole("button", { name: "Delete for good" }).tap();
  await page.getByRole("button", { name: /^<b>Mine/ }).tap();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await corner(page).inputValue(), "11");
  assert.deepEqual(await storedCorners(page), ["11"]);
});

test("a problem too large for localStorage survives, with its last change", async (t) => {
  const page = await open(t);
  await resultOf(page);
  const A = times(120, (i) => times(120, (j) => (i * j) % 97));
  await dropFile(page.locator(".frame"), "large.json", JSON.stringify({ problem: "finish-spread", A }));
  await notice(page, "Opened large.json");
  await corner(page).fill("123");
  // Opening the list saves at once, and opening the piece from it waits for the database.
  await chooseFromMenu(page, "File", "Recent work");
  await page.getByRole("button", { name: "120 × 120" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  const tab = await newTab(page);
  assert.equal(await corner(tab).inputValue(), "123");
  assert.deepEqual(
    await tab.evaluate(() => document.querySelector("#workbench").problem.A.slice(1)),
    A.slice(1),
  );
  assert.ok(JSON.stringify(await stored(tab)).length < 500);
});

test("the frozen saved work of version 1 opens", async (t) => {
  const page = await openWithStored(t, frozen);
  assert.equal(await cell(page, "A", 3, 3).inputValue(), "7/2");
  assert.equal((await resultOf(page)).delta, "4");
});

for (const [name, raw, message] of [
  ["cut-off", frozen.slice(0, 90), "damaged"],
  ["misshapen", frozen.replace('"draft"', '"drift"'), "damaged"],
  ["half-missing", frozen.replace('"draft"', '"large":true,"drift"'), "damaged"],
  ["newer", frozen.replace('"version":1', '"version":2'), "newer tropical-solver"],
]) {
  test(`${name} saved work gets a message and stays as it is`, async (t) => {
    const page = await openWithStored(t, raw);
    await notice(page, message);
    await corner(page).fill("11");
    assert.equal(await reloadedCorner(page), "11");
    assert.equal((await stored(page))[key], raw);
  });
}

test("full storage gets a message, and what was stored stays", async (t) => {
  const page = await open(t);
  await corner(page).fill("11");
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(`${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await corner(page).fill("1".repeat(30));
  await notice(page, "storage is full");
  assert.deepEqual(await storedCorners(page), ["11"]);
  assert.equal(await reloadedCorner(page), "1".repeat(30));
});

test("blocked storage gets a message, and the solver works", async (t) => {
  const page = await open(t);
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get });
  });
  await page.reload();
  await corner(page).fill("9");
  await notice(page, "does not let this page store");
  assert.equal((await resultOf(page)).delta, "9");
});
