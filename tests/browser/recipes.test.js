// Builds each site in docs/hosts.md with the real tool, from the text of that page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { marked } from "marked";
import { findMkDocsMaterial, findPython } from "../../wasm/tools/programs.mjs";
import { root } from "../../wasm/tools/system.mjs";
import { cell, resultOf, serve, siteFolder, useBrowser } from "../support/browser.js";
import {
  assertLive,
  installPackage,
  lendPackage,
  scratchFolder,
  shell,
  waitForDelta,
  writeFiles,
} from "../support/embedding.js";

const { open } = await useBrowser();

function recipe(title) {
  const page = readFileSync(join(root, "docs/hosts.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith(`${title}\n`));
  const tokens = marked.lexer(section).filter(({ type }) => type !== "space");
  const files = tokens.flatMap(({ text }, index) => {
    const name = tokens[index - 1]?.text.match(/^`(.+)`:$/)?.[1];
    return name ? [[name, `${text}\n`]] : [];
  });
  return {
    files: Object.fromEntries(files),
    commands: tokens.find(({ lang }) => lang === "sh").text,
    output: section.match(/The site is in `(.+?)`/)[1],
  };
}

/** `prepare` installs the tool, and may return a shell function that stands for its command. */
async function openRecipe(t, title, prepare = () => "") {
  const folder = scratchFolder((remove) => t.after(remove));
  const { files, commands, output } = recipe(title);
  const prelude = await prepare(folder);
  writeFiles(folder, files);
  await shell(folder, `${prelude ?? ""}\n${commands}`, { TROPICAL: siteFolder });
  const server = await serve(join(folder, output));
  t.after(() => server.close());
  return { folder, page: await open(t, server.url) };
}

async function assertFollowsLinkInPlace(page) {
  await page.evaluate(() => {
    window.isSameDocument = true;
  });
  await page.getByRole("link", { name: "start times", exact: true }).click();
  await page.getByRole("heading", { name: "Start times" }).waitFor();
  await page.waitForFunction(() => document.querySelector("tropical-solver")?.problem?.C);
  assert.equal((await resultOf(page)).delta, "3");
  assert.equal(await page.locator("tropical-solver").count(), 1);
  assert.equal(await page.evaluate(() => window.isSameDocument), true);
}

async function assertTypingStaysInCell(page) {
  const entry = cell(page, "A", 1, 2);
  await entry.fill("");
  await entry.pressSequentially("-inf");
  assert.equal(await entry.inputValue(), "-inf");
  await entry.fill("");
  await entry.pressSequentially("1/2");
  assert.equal(await entry.inputValue(), "1/2");
}

test("plain HTML, served and from disk", async (t) => {
  const { page, folder } = await openRecipe(t, "Plain HTML");
  await assertLive(page);
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await assertLive(page);
});

test("Sphinx", async (t) => {
  const command = () => `sphinx-build() { ${findPython("sphinx")} -m sphinx "$@"; }`;
  const { page } = await openRecipe(t, "Sphinx", command);
  await assertLive(page);
  await assertTypingStaysInCell(page);
  assert.equal(await page.locator(".highlight pre").isVisible(), false);
});

test("MkDocs Material, with instant navigation, its shortcuts and its dark palette", async (t) => {
  const command = () => `mkdocs() { ${findMkDocsMaterial()} -m mkdocs "$@"; }`;
  const { page } = await openRecipe(t, "MkDocs Material", command);
  await assertLive(page);
  await assertTypingStaysInCell(page);
  await page.locator('label[title="Dark"]').click();
  await page.locator(".frame.dark").waitFor();
  await assertFollowsLinkInPlace(page);
});

test("VitePress, rendered on a server and then hydrated", async (t) => {
  const { page } = await openRecipe(t, "VitePress", async (folder) => {
    await installPackage(folder);
    lendPackage(folder, "vitepress", "vitepress");
  });
  await assertLive(page);
  await page.getByRole("switch").first().click();
  await page.locator(".frame.dark").waitFor();
  await assertFollowsLinkInPlace(page);
});

test("reveal.js, whose keys turn slides only from outside a cell", async (t) => {
  const { page } = await openRecipe(t, "reveal.js", (folder) => lendPackage(folder, "reveal.js"));
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("ArrowRight");
  await assertLive(page);
  await assertTypingStaysInCell(page);
  await waitForDelta(page, "9");
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("button", { name: "Next step" }).press("Space");
  await page.locator(".step").first().waitFor();
  assert.equal(await slide(), 1);
  await page.keyboard.press("PageDown");
  assert.equal(await slide(), 2);
});
