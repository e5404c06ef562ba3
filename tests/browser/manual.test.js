// The manual as a reader meets it, under a path of its host's choosing.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { addressOf, readPages } from "../../web/tools/manual/pages.ts";
import {
  assertAccessible,
  assertFitsWidth,
  phone,
  resultOf,
  siteFolder,
  useBrowser,
} from "../support/browser.js";
import { needsBrowser, pagesWithExamples } from "../support/docs.js";
import { assertLive, elementTag, scriptTag, serveHost } from "../support/embedding.js";

const { open } = await useBrowser();

async function openManual(t, name, options) {
  const { url } = await serveHost(t, "");
  return open(t, `${url}tropical/manual/${name}`, options);
}

async function search(page, words) {
  await page.getByRole("searchbox").fill(words);
  await page.locator(".found a").first().waitFor();
  await page.keyboard.press("Enter");
}

const allAreSolved = () => [...document.querySelectorAll("tropical-solver")].every(({ result }) => result);

test("on a phone, Next leads through every page, each of which fits, loads whole and solves its examples", async (t) => {
  const page = await openManual(t, "index.html", phone);
  const [visited, missing] = [[], []];
  page.on("response", (response) => response.status() >= 400 && missing.push(response.url()));
  for (const next = page.locator("[rel=next]"); ; ) {
    visited.push(page.url().split("/").pop());
    await page.waitForFunction(allAreSolved);
    await page.evaluate(() =>
      Promise.all([...document.images].map((image) => Object.assign(image, { loading: "eager" }).decode())),
    );
    await assertFitsWidth(page);
    if ((await next.count()) === 0) break;
    await page.goto(await next.evaluate(({ href }) => href));
  }
  assert.deepEqual(missing, []);
  assert.deepEqual(visited.sort(), (await readPages()).map(({ file }) => addressOf(file)).sort());

  await page.getByRole("button", { name: "Pages" }).click();
  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Exercises" }).click();
  await page.getByRole("heading", { level: 1, name: "Exercises" }).waitFor();
});

test("search forgives a slip, formulas are typeset, and the theme is shared with the app", async (t) => {
  const page = await openManual(t, "index.html");
  await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === "loaded"));
  assert.match(await page.locator("main .katex-html").first().innerText(), /⊕/);
  await page.getByRole("searchbox").fill("<qqqq>");
  await page.getByText("Nothing found for “<qqqq>”.").waitFor();
  await search(page, "workshets");
  await page.waitForURL(/exercises\.html#worksheets$/);
  await assertAccessible(page);

  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await assertAccessible(page);
  await page.getByRole("link", { name: "Open the app" }).click();
  await page.locator("#workbench .frame.dark").waitFor();
});

test("search and live examples work from disk", async (t) => {
  const page = await open(t, pathToFileURL(join(siteFolder, "manual/index.html")).href);
  await search(page, "toolbox");
  await page.waitForURL(/calculator\.html#/);
  await page.waitForFunction(() => document.querySelector("tropical-solver").result?.status === "solved");
});

test("the examples of HTML, CSS and page scripts work in a host's page", async (t) => {
  const blocks = (await pagesWithExamples()).flatMap(({ blocks }) => blocks).filter(needsBrowser);
  const written = (wanted) => blocks.filter(({ language }) => language === wanted).map(({ text }) => text);
  const markup = written("html").join("\n").replaceAll("https://example.org/", "/");
  const styles = written("css").map((css) => `<style>${css}</style>`);
  const { url } = await serveHost(t, scriptTag + elementTag() + markup);
  const page = await open(t, url);
  await page.waitForFunction(allAreSolved);
  for (const frame of await page.locator("iframe").all()) {
    await frame.scrollIntoViewIfNeeded();
    assert.ok((await resultOf(frame.contentFrame())).status);
  }
  await page.locator("h1").scrollIntoViewIfNeeded();
  await assertLive(page);

  const look = () => page.locator("tropical-solver").first().screenshot({ caret: "hide" });
  for (const style of styles) {
    const before = await look();
    await page.evaluate((html) => document.head.insertAdjacentHTML("beforeend", html), style);
    assert.ok(!before.equals(await look()), style);
  }
  for (const script of written("js")) await page.evaluate(`(async () => {${script}\n})()`);
  await page.waitForFunction(allAreSolved);
});
