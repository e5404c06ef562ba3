// What host pages do that has broken other embeds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cell, paste, resultOf, serve, siteFolder, useBrowser } from "../support/browser.js";
import {
  assertLive,
  elementTag,
  firstExample,
  heldResponse,
  scriptTag,
  serveHost,
  waitForDelta,
} from "../support/embedding.js";

const { open } = await useBrowser();
const openHost = async (t, body, options) => open(t, (await serveHost(t, body, options)).url);
const usual = scriptTag + elementTag();
const fence = (text) => `<pre><code class="language-tropical">${text}</code></pre>`;

test("a host that swaps its content gets new live problems", async (t) => {
  const page = await openHost(t, `${scriptTag}<article>${fence(firstExample)}</article>`);
  await assertLive(page);
  const swap = (markup) => page.locator("article").evaluate((node, text) => node.setHTMLUnsafe(text), markup);
  await swap(elementTag("", "problem = finish-spread\nA = [7; 0]"));
  await waitForDelta(page, "7");
  await swap(fence("problem = finish-spread\nA = [8; 0]"));
  await waitForDelta(page, "8");

  const code = page.locator("code");
  await code.evaluate((node) => {
    node.firstChild.data = "problem = finish-spread\nA = [6; 0]";
  });
  await waitForDelta(page, "6");
  await code.evaluate((node) => {
    node.className = "language-js";
    node.textContent = "let x;";
  });
  await code.waitFor();
  assert.equal(await page.locator("tropical-solver").count(), 0);
});

test("blocks come alive as each generator writes them, and no others", async (t) => {
  const [first, second] = firstExample.split("\n");
  const blocks = [
    `<pre class="tropical">${firstExample}</pre>`,
    `<pre><code class="tropical">${firstExample}</code></pre>`,
    `<pre lang="tropical"><code>${firstExample}</code></pre>`,
    `<div class="highlight-tropical"><table><tr><td class="linenos"><pre>1\n2</pre><td><pre>${firstExample}</pre></table></div>`,
    `<div class="highlight-tropical"><pre><span class="linenos">1</span>${first}\n<span class="linenos">2</span>${second}</pre></div>`,
    `<div class="language-tropical"><pre class="language-tropical"><code><span>${first}<br></span><span>${second}<br></span></code></pre><button>Copy</button></div>`,
    `<pre data-language="tropical" class="tropical-no-steps"><code><div>${first}</div><div>${second}</div></code></pre>`,
  ];
  const others =
    '<div class="tropical"><p>Fruit</p><pre>mango</pre></div><code class="tropical">inline</code>';
  const page = await openHost(t, scriptTag + others + blocks.join(""));
  await resultOf(page);
  const texts = await page.locator("tropical-solver").evaluateAll((all) => all.map((one) => one.textContent));
  assert.deepEqual(texts, Array(blocks.length).fill(firstExample));
  assert.equal(await page.locator("tropical-solver").last().getAttribute("steps"), "none");
  assert.equal(
    await page
      .locator("main")
      .innerText()
      .then((text) => text.includes("problem =")),
    false,
  );
  assert.ok(await page.getByText("mango").isVisible());
});

test("a host's shortcuts never fire from typing, and still fire from elsewhere", async (t) => {
  const listeners = `<script>
    window.heard = [];
    for (const type of ["keydown", "keypress", "keyup"]) document.addEventListener(type, (e) => heard.push(e.key));
    document.addEventListener("keydown", (e) => { if (e.key === "f") { heard.push("captured"); e.preventDefault(); } }, true);
  </script>`;
  const page = await openHost(t, listeners + usual);
  const heard = () => page.evaluate(() => [...new Set(window.heard.splice(0))]);
  await cell(page, "A", 1, 2).fill("");
  await page.keyboard.type("-inf");
  await page.keyboard.press("ArrowDown");
  assert.equal(await cell(page, "A", 1, 2).inputValue(), "−∞");
  assert.deepEqual(await heard(), []);
  await page.keyboard.press("Control+k");
  assert.ok((await heard()).includes("k"));
  await page.getByRole("button", { name: "More controls" }).press("s");
  assert.deepEqual(await heard(), ["s"]);
});

test("under a strict content security policy it works, styled, with no violation", async (t) => {
  const headers = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const files = {
    "/watch.js":
      'seen = []; addEventListener("securitypolicyviolation", (e) => seen.push(e.sourceFile + e.violatedDirective))',
  };
  const body = `<script src="/watch.js"></script>${scriptTag}${fence(firstExample)}${elementTag('example="paper-3"', "")}`;
  const page = await openHost(t, body, { headers, files });
  assert.equal((await resultOf(page)).delta, "4");
  await page.locator("tropical-solver").last().scrollIntoViewIfNeeded();
  await resultOf(page, "main > tropical-solver");
  assert.equal(
    await page
      .locator(".frame")
      .first()
      .evaluate((node) => getComputedStyle(node).borderRadius),
    "10px",
  );
  assert.equal(await page.locator("code").isVisible(), false);
  assert.equal(page.workers().length, 1);
  assert.deepEqual(await page.evaluate("seen"), []);
});

for (const [title, headers, fallsBack] of [
  ["with CORS", { "access-control-allow-origin": "*" }, false],
  ["without CORS", {}, true],
]) {
  test(`the script works from another origin ${title}, in a worker`, async (t) => {
    const other = await serveHost(t, "", { headers });
    const page = await openHost(t, usual.replace("/tropical/", `${other.url}tropical/`));
    await assertLive(page);
    assert.equal(page.workers().length, 1);
    assert.equal(await page.locator('script[src$="standalone.js"]').count(), Number(fallsBack));
    const link = page.getByRole("link", { name: "Open in the full app" });
    assert.ok((await link.getAttribute("href")).startsWith(`${other.url}tropical/index.html`));
  });
}

test("where no worker is allowed, it solves on the page's thread", async (t) => {
  const page = await openHost(t, usual, { headers: { "content-security-policy": "worker-src 'none'" } });
  await assertLive(page);
  assert.equal(page.workers().length, 0);
});

test("WASM served as application/octet-stream works", async (t) => {
  let wasAsked = false;
  const core = (response) => {
    wasAsked = true;
    response.setHeader("content-type", "application/octet-stream");
    response.end(readFileSync(join(siteFolder, "assets/paper.wasm")));
  };
  await assertLive(await openHost(t, usual, { files: { "/tropical/assets/paper.wasm": core } }));
  assert.ok(wasAsked);
});

test("with an AMD loader present it works, lazily loaded libraries too", async (t) => {
  const loader = `<script>
    window.define = Object.assign(() => { throw new Error("Mismatched anonymous define()"); }, { amd: {} });
    window.require = window.requirejs = () => { throw new Error("Module has not been loaded"); };
  </script>`;
  const page = await openHost(t, loader + usual);
  await assertLive(page);
  await paste(cell(page, "A", 1, 1), '"12","1","1"\n"2","2","0"');
  await waitForDelta(page, "12");
});

test("it follows the host into the dark and back, however the host switches", async (t) => {
  const page = await openHost(
    t,
    `<style>.night { color: oklch(90% 0 0) } .ground { background: #111 }
      @media (prefers-color-scheme: dark) { body { color: white; background: black } }</style>${usual}`,
  );
  await resultOf(page);
  const toggle = (selector, name) =>
    page.locator(selector).evaluate((node, c) => node.classList.toggle(c), name);
  for (const flip of [
    () => toggle("html", "night"),
    () => toggle("main", "night"),
    () => toggle("body", "ground"),
    (theme) => page.emulateMedia({ colorScheme: theme }),
  ]) {
    for (const theme of ["dark", "light"]) {
      await flip(theme);
      await page.locator(`.frame.${theme}`).waitFor();
    }
  }
  await page.locator("tropical-solver").evaluate((element) => element.setAttribute("theme", "dark"));
  await page.locator(".frame.dark").waitFor();
});

test("a script included twice, and from two places, loads once", async (t) => {
  const other = await serve();
  const page = await openHost(
    t,
    `${scriptTag}${scriptTag}<script src="${other.url}tropical-solver.js"></script>${fence(firstExample)}`,
  );
  await assertLive(page);
  assert.equal(await page.locator("tropical-solver").count(), 1);
  assert.equal(page.workers().length, 1);
});

test("the problem's text is hidden while the element loads, and shown if it cannot", async (t) => {
  const held = heldResponse();
  const missing = (response) => response.writeHead(404).end();
  const files = { "/tropical/assets/element.js": held.hold, "/tropical/assets/standalone.js": missing };
  const page = await openHost(t, usual, { files });
  const response = await held.asked;
  assert.equal(await page.locator("tropical-solver").isVisible(), false);
  missing(response);
  await page.getByText("problem = finish-spread").waitFor();
});

test("no style leaks in or out, and the variables and parts theme it", async (t) => {
  const page = await openHost(t, `${usual}<p class="headline katex">Text</p>`);
  await resultOf(page);
  const look = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { font, color, letterSpacing, textAlign, textTransform, whiteSpace, margin } =
          getComputedStyle(node);
        return { font, color, letterSpacing, textAlign, textTransform, whiteSpace, margin };
      });
  assert.match((await look("main > p")).font, /^16px "?Times/);
  const inner = () => Promise.all([".why", ".answer .headline", ".problem input"].map(look));
  const before = await inner();
  await page.addStyleTag({
    content: `* { font: italic 40px/3 cursive !important; color: navy !important; letter-spacing: 4px; --ink: red;
      text-align: center; text-transform: uppercase; white-space: nowrap; margin: 0 } p, input { margin: 3em }`,
  });
  assert.deepEqual(await inner(), before);
  await page.addStyleTag({
    content:
      "html { --tropical-accent: rgb(1, 2, 3) } tropical-solver::part(headline) { letter-spacing: 2px }",
  });
  assert.equal((await look(".answer .headline .katex")).color, "rgb(1, 2, 3)");
  assert.equal((await look(".answer .headline")).letterSpacing, "2px");
});

test("it keeps a usable width where the host sizes it by its content", async (t) => {
  const page = await openHost(t, `<div style="display: flex">${usual}</div>`);
  await resultOf(page);
  assert.ok((await page.locator(".frame").boundingBox()).width > 600);
});

test("it leaves the host's address, history, storage, focus and globals alone", async (t) => {
  const page = await openHost(t, `<script>const known = Object.keys(window)</script>${usual}`);
  await resultOf(page);
  assert.equal(await page.evaluate(() => document.activeElement.localName), "body");
  const state = () => page.evaluate(() => [location.href, history.length]);
  const before = await state();
  await assertLive(page);
  await page.getByRole("button", { name: "max, +" }).click();
  assert.deepEqual(await state(), before);
  const stored = () => [localStorage.length, sessionStorage.length, document.cookie.length];
  assert.deepEqual(await page.evaluate(stored), [0, 0, 0]);
  assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);
  // Lit keeps its versions and metadata on the window.
  const added = await page.evaluate("Object.keys(window).filter((name) => !known.includes(name))");
  assert.deepEqual(
    added.filter((name) => !/^(lit|reactiveElement)[A-Z]|^__playwright/.test(name)),
    [],
  );
});

test("a link to a heading below several blocks lands on it, and the reader can then scroll away", async (t) => {
  const sections = [1, 2, 3, 4, 5].map((n) => `<h2 id="part-${n}">Part ${n}</h2>${fence(firstExample)}`);
  const page = await open(t, `${(await serveHost(t, scriptTag + sections.join(""))).url}#part-4`);
  await page.locator("tropical-solver").nth(2).locator(".answer").waitFor();
  await page.waitForFunction(
    () => Math.abs(document.getElementById("part-4").getBoundingClientRect().top) < 200,
  );
  await page.mouse.wheel(0, -100_000);
  await assertLive(page);
  await page.waitForFunction(() => scrollY === 0);
});

test("a block that its host hides stays hidden", async (t) => {
  const page = await openHost(
    t,
    scriptTag + fence(firstExample) + fence(firstExample).replace("<pre", "<pre hidden"),
  );
  await assertLive(page);
  assert.deepEqual(
    await page.locator("tropical-solver").evaluateAll((all) => all.map((each) => each.checkVisibility())),
    [true, false],
  );
});
