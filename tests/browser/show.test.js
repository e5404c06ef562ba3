// The attribute "show", by every way in, and the heights that it is for.
import assert from "node:assert/strict";
import { test } from "node:test";
import { kinds } from "../../web/kinds/index.ts";
import { assertAccessible, cell, chooseFromMenu, resultOf, useBrowser } from "../support/browser.js";
import { elementTag, firstExample, scriptTag, serveHost, waitForDelta } from "../support/embedding.js";
import { examples } from "../support/examples.js";

const { open } = await useBrowser();
const marks = { problem: ".problem", answer: ".headline", chart: '[part~="chart"]', steps: ".derivation" };

async function openColumn(t, body) {
  const page = await open(t, (await serveHost(t, `${scriptTag}<div style="width: 720px">${body}</div>`)).url);
  return { page, element: page.locator("tropical-solver").first() };
}

async function drawnParts(element) {
  await element.scrollIntoViewIfNeeded();
  await element.locator(".panels").waitFor();
  await element.evaluate(async (node) => {
    while (!node.result) await new Promise(requestAnimationFrame);
    await node.updateComplete;
    await document.fonts.ready;
  });
  const counts = await Promise.all(
    Object.values(marks).map((mark) => element.locator(`${mark}:visible`).count()),
  );
  return Object.keys(marks)
    .filter((_, index) => counts[index] > 0)
    .join(" ");
}

const show = (element, words) => element.evaluate((node, value) => node.setAttribute("show", value), words);

test("each choice of parts draws just those, and the first example fits a paragraph", async (t) => {
  const { page, element } = await openColumn(t, elementTag('example="paper-1"', ""));
  const tallest = { "problem answer chart steps": 880, answer: 320, "problem answer": 560 };
  assert.equal(await drawnParts(element), "problem answer chart steps");
  for (let choice = 1; choice < 16; choice++) {
    const words = Object.keys(marks).filter((_, index) => choice & (1 << index));
    await show(element, words.toReversed().join(" "));
    assert.equal(await drawnParts(element), words.join(" "));
    const { height } = await element.boundingBox();
    assert.ok(height <= (tallest[words.join(" ")] ?? 880), `${words}: ${height} px`);
    assert.match(await element.getByRole("link", { name: "Krivulin" }).getAttribute("href"), /doi\.org/);
  }
  await show(element, "problem");
  await drawnParts(element);
  assert.equal(await element.locator(".grid .chosen").count(), 0, "The marks would give the answer away.");
  await cell(page, "A", 1, 1).fill("9");
  await waitForDelta(page, "9");
  await element.getByText("Activity 1 finishes at least 9 after it starts.").waitFor();
  await assertAccessible(page);
});

test("every kind can leave out its chart, and has something to show for one", async (t) => {
  const { element } = await openColumn(t, elementTag());
  for (const kind of Object.keys(kinds)) {
    const { problem } = examples.find((example) => example.problem.problem === kind);
    await element.evaluate((node, given) => Object.assign(node, { problem: given, show: "answer" }), problem);
    assert.equal(await drawnParts(element), "answer", kind);
    await show(element, "chart");
    assert.match(await drawnParts(element), /^(chart|answer)$/, kind);
  }
});

test("a mistake is reported, whether it is in the attribute or in a problem that is not shown", async (t) => {
  const { page, element } = await openColumn(
    t,
    elementTag('show="anwser"') + elementTag('show="answer"', "A = [1 x; 2 3]"),
  );
  assert.match(await element.getByRole("alert").innerText(), /show.*Did you mean “answer”\?/is);
  assert.equal(await drawnParts(element), "problem answer chart steps");
  const second = page.locator("tropical-solver").last();
  await second.scrollIntoViewIfNeeded();
  assert.match(await second.getByRole("alert").innerText(), /“x”/);
});

test("a code block asks for parts by a comment, by classes or by an attribute", async (t) => {
  const blocks = [
    `<pre><code class="language-tropical"># show: answer chart\n${firstExample}</code></pre>`,
    `<pre><code class="language-tropical"># show: answer chart\n{"A": [[4, 1], [0, 3]]}</code></pre>`,
    `<div class="highlight-tropical tropical-show-answer tropical-show-chart"><pre>${firstExample}</pre></div>`,
    `<pre data-show="answer chart"><code class="language-tropical">${firstExample}</code></pre>`,
  ];
  const { page } = await openColumn(t, blocks.join(""));
  for (const index of blocks.keys()) {
    assert.equal(await drawnParts(page.locator("tropical-solver").nth(index)), "answer chart", blocks[index]);
  }
});

test("each snippet of the Embed dialog shows the parts that were ticked", async (t) => {
  const app = await open(t);
  await resultOf(app);
  await chooseFromMenu(app, "Share", "Embed");
  for (const name of ["Problem", "Chart", "Derivation"]) await app.getByRole("checkbox", { name }).uncheck();
  assert.ok(await app.getByRole("checkbox", { name: "Answer" }).isDisabled());
  const snippet = async (form, start) => {
    await app.getByRole("button", { name: form, exact: true }).click();
    const box = await app.getByLabel("Snippet").elementHandle();
    await app.waitForFunction(([{ value }, wanted]) => value.startsWith(wanted), [box, start]);
    return box.inputValue();
  };
  assert.match(await snippet("Markdown", "```"), /^```tropical\n# show: answer\n/);
  assert.match(await snippet("HTML", "<script"), /<tropical-solver show="answer">/);
  const { page } = await openColumn(t, await snippet("Iframe", "<iframe"));
  const framed = page.frameLocator("iframe").locator("tropical-solver");
  assert.equal(await drawnParts(framed), "answer");
  assert.ok(
    await framed.evaluate(() => document.documentElement.scrollHeight <= innerHeight && innerHeight <= 320),
  );
});
