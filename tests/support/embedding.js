// Host pages and an installed package, for the tests of embedding.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import sirv from "sirv";
import { root } from "../../wasm/tools/system.mjs";
import { cell, resultOf, serve, siteFolder } from "./browser.js";

/** The paper's first example, whose Δ is 4. */
export const firstExample = "problem = finish-spread\nA = [4 1 1; 2 2 0; 0 1 3]";
export const scriptTag = '<script src="/tropical/tropical-solver.js"></script>';
export const elementTag = (attributes = "", text = firstExample) =>
  `<tropical-solver ${attributes}>${text}</tropical-solver>`;

/** It names no encoding, as careless pages do not. */
export const pageOf = (body) =>
  `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
  <title>Host</title><link rel="icon" href="/tropical/assets/icon.svg"><main><h1>Host</h1>${body}</main>`;

/** Serves a page at /, further `files` by their paths, and the built site under /tropical/, all with `headers`. */
export async function serveHost(t, body, { files = {}, headers = {} } = {}) {
  const site = sirv(siteFolder, { dev: true });
  const pages = { "/": pageOf(body), ...files };
  const server = await serve((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const page = pages[request.url];
    if (typeof page === "function") return page(response);
    if (page === undefined) return site(Object.assign(request, { url: request.url.slice(9) }), response);
    response.setHeader("content-type", request.url.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(page);
  });
  t.after(() => server.close());
  return server;
}

export async function waitForDelta(page, delta, selector = "tropical-solver") {
  const element = await page.locator(selector).first().elementHandle();
  await page.waitForFunction(([{ result }, wanted]) => result?.delta === wanted, [element, delta]);
}

/** The first example is solved and typeset in its own font, and an edit solves it again. */
export async function assertLive(page) {
  assert.equal((await resultOf(page)).delta, "4");
  const digit = page.locator("tropical-solver .headline .katex").first();
  assert.match(await digit.evaluate((node) => getComputedStyle(node).fontFamily), /^Tropical_Main/);
  await page.waitForFunction(() =>
    [...document.fonts].some(({ family, status }) => family === "Tropical_Main" && status === "loaded"),
  );
  // With no constraints, Δ is the widest gap within a column of A.
  await cell(page, "A", 1, 1).first().fill("9");
  await waitForDelta(page, "9");
}

/** `cleanUp` is given the way to remove the folder. */
export function scratchFolder(cleanUp) {
  const folder = mkdtempSync(join(tmpdir(), "tropical-"));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Runs shell commands with npm offline, and returns what they print. */
export async function shell(cwd, commands, env = {}) {
  const outside = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_TEST)/i.test(name));
  const settings = {
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  const options = { cwd, env: { ...Object.fromEntries(outside), ...settings, ...env } };
  const { stdout } = await promisify(execFile)("bash", ["-ec", commands], options).catch((error) =>
    assert.fail(`${error.message}\n${error.stdout}`),
  );
  return stdout;
}

/** Packs what is already built, and installs the tarball in an empty folder. */
export async function installPackage(folder) {
  writeFiles(folder, { "package.json": '{ "private": true, "type": "module" }' });
  // npm 10 runs "prepare" despite --ignore-scripts, which would rebuild dist under the other tests.
  const pack = 'npm pack --ignore-scripts --script-shell=true --silent --pack-destination "$FOLDER"';
  await shell(root, pack, { FOLDER: folder });
  await shell(folder, "npm install --silent ./tropical-solver-*.tgz");
}

/** Stands in for `npm install`, with this project's own copy of a tool. */
export function lendPackage(folder, name, command) {
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  for (const path of [name, ...(command ? [`.bin/${command}`] : [])]) {
    symlinkSync(join(root, "node_modules", path), join(folder, "node_modules", path));
  }
}

/** For a file that the test answers when it chooses: `hold` serves it, and `asked` gives the open response. */
export function heldResponse() {
  let hold;
  const asked = new Promise((resolve) => {
    hold = resolve;
  });
  return { hold, asked };
}
