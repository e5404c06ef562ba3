// The element's own contract: its sources, attributes, properties and event.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertFitsWidth, cell, phone, resultOf, useBrowser } from "../support/browser.js";
import {
  elementTag,
  firstExample,
  heldResponse,
  pageOf,
  scriptTag,
  serveHost,
  waitForDelta,
} from "../support/embedding.js";

const { open } = await useBrowser();
const openHost = async (t, body, options, context) =>
  open(t, (await serveHost(t, scriptTag + body, options)).url, context);
const recorder =
  '<script>solves = []; addEventListener("solve", (e) => solves.push(e.detail.delta))</script>';
const withDelta = (delta) => ({ problem: "finish-spread", A: [[delta], [0]] });

test("each source gives the problem, and the latest change wins", async (t) => {
  const files = { "/a.csv": "5,1\n0,1", "/b.txt": "problem = finish-spread\nA = [6; 0]" };
  const page = await openHost(t, recorder + elementTag(), { files });
  const element = page.locator("tropical-solver");
  await waitForDelta(page, "4");
  for (const [change, delta] of [
    [{ textContent: JSON.stringify(withDelta(8)) }, "8"],
    [{ example: "paper-2" }, "3"],
    [{ src: "a.csv" }, "5"],
    [{ src: "b.txt" }, "6"],
    [{ problem: withDelta(7) }, "7"],
    [{ problem: firstExample }, "4"],
    [{ src: "", example: "" }, "8"],
  ]) {
    const rightAfter = await element.evaluate((node, values) => Object.assign(node, values).result, change);
    assert.equal(rightAfter, undefined);
    await waitForDelta(page, delta);
  }
  assert.deepEqual(await page.evaluate("solves"), ["4", "8", "3", "5", "6", "7", "4", "8"]);
});

test("a problem set before the upgrade wins over the text, is copied, and may be a proxy", async (t) => {
  const early = `<script>
    given = new Proxy({ problem: "finish-spread", A: new Proxy([[7], [0]], {}) }, {});
    document.querySelector("tropical-solver").problem = given;
  </script>`;
  const page = await openHost(t, recorder + elementTag() + early);
  await cell(page, "A", 1, 1).fill("9");
  await waitForDelta(page, "9");
  assert.equal(await page.evaluate("given.A[0][0]"), 7);
  assert.equal(await page.evaluate('solves.includes("4")'), false);
  assert.equal(await page.locator("tropical-solver").evaluate(({ problem }) => `${problem.A[0][0]}`), "9");
});

test("text that is still arriving is not read", async (t) => {
  const held = heldResponse();
  const server = await serveHost(t, "", { files: { "/slow": held.hold } });
  const page = await open(t, server.url);
  const arrived = page.goto(`${server.url}slow`, { waitUntil: "commit" });
  const response = await held.asked;
  const [start, rest] = pageOf(scriptTag + recorder + elementTag()).split("; 0 1 3");
  response.writeHead(200, { "content-type": "text/html" }).write(start);
  await arrived;
  await page.locator(".frame").waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
  response.end(`; 0 1 3${rest}`);
  await waitForDelta(page, "4");
  assert.deepEqual(await page.evaluate("solves"), ["4"]);
});

test("a slow file never overtakes a later problem", async (t) => {
  const held = heldResponse();
  const page = await openHost(t, recorder + elementTag('src="slow.txt"', ""), {
    files: { "/slow.txt": held.hold },
  });
  const response = await held.asked;
  const abandoned = page.waitForEvent("requestfailed");
  await page
    .locator("tropical-solver")
    .evaluate((node, problem) => Object.assign(node, { problem }), withDelta(7));
  await abandoned;
  response.end(firstExample);
  await waitForDelta(page, "7");
  assert.deepEqual(await page.evaluate("solves"), ["7"]);
});

test("an author's mistakes show in place, with their line, and spare the other elements", async (t) => {
  const indented = (rows) =>
    `\n\n      problem = finish-spread\n      # Lags\n      A = [4 1\n           ${rows}]\n    `;
  const page = await openHost(
    t,
    elementTag('id="ragged"', indented("2")) +
      elementTag('id="entry"', indented("2 inf")) +
      elementTag('id="file" src="absent.csv"', "") +
      elementTag('id="name" example="paper1"', "") +
      elementTag('id="good"', indented("2 2").replaceAll("\n", "<br>\n")),
  );
  const alert = async (id) => {
    await page.locator(id).scrollIntoViewIfNeeded();
    return page.locator(id).getByRole("alert").innerText();
  };
  assert.match(await alert("#ragged"), /^Line 4, A, row 2/);
  assert.equal(
    await page.locator("#ragged textarea").inputValue(),
    "problem = finish-spread\n# Lags\nA = [4 1\n     2]",
  );
  assert.match(await alert("#entry"), /^Line 4, A, row 2, column 2/);
  assert.match(await alert("#file"), /absent\.csv.*404/);
  assert.match(await alert("#name"), /paper-1/);
  await waitForDelta(page, "2", "#good");
  assert.equal(await page.locator("#entry").evaluate(({ result }) => result), undefined);
});

test("steps and readonly apply, and can change", async (t) => {
  const page = await openHost(t, elementTag('steps="none" readonly'));
  await resultOf(page);
  assert.equal(await page.locator(".step").count(), 0);
  assert.equal(await page.locator(".problem input:read-write").count(), 0);
  await page.locator("tropical-solver").evaluate((element) => {
    element.setAttribute("steps", "one-by-one");
    element.removeAttribute("readonly");
  });
  await page.getByRole("button", { name: "Next step" }).click();
  assert.equal(await page.locator(".step").count(), 1);
  assert.ok(await cell(page, "A", 1, 1).isEditable());
});

test("a long derivation is folded until a reader wants it, unless the author asks for all steps", async (t) => {
  const page = await openHost(t, elementTag());
  await resultOf(page);
  const isWhole = () => page.locator(".steps").evaluate((list) => list.scrollHeight <= list.clientHeight + 1);
  assert.equal(await isWhole(), false);
  await page.emulateMedia({ media: "print" });
  assert.equal(await isWhole(), true);
  await page.emulateMedia({ media: "screen" });
  for (const unfold of [
    () => page.getByRole("button", { name: /Show all \d+ steps/ }).click(),
    () => page.locator(".step :is(button, [tabindex])").last().focus(),
    () => page.locator("tropical-solver").evaluate((element) => element.setAttribute("steps", "all")),
  ]) {
    await page.reload();
    await page.locator(".folded .step").first().waitFor();
    await unfold();
    await page.locator(".frame:not(.folded)").waitFor();
    assert.equal(await isWhole(), true);
  }
});

test("twenty share one solver; far ones solve, but draw only when near, focused or printed", async (t) => {
  const tags = Array.from({ length: 20 }, (_, index) =>
    elementTag(`id="e${index}"`, JSON.stringify(withDelta(index))),
  );
  const page = await openHost(t, recorder + tags.join(""));
  const drawn = () => page.locator("tropical-solver:has(.step)").count();
  await page.waitForFunction(() => window.solves.length === 20);
  await resultOf(page);
  assert.equal(page.workers().length, 1);
  const requests = () =>
    performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm")).length;
  assert.equal(await page.evaluate(requests), 1);
  assert.ok((await drawn()) <= 6);
  assert.match(await page.locator("#e19 .placeholder").innerText(), /19/);

  await page.locator("#e19 .placeholder").focus();
  await page.locator("#e19 .problem :focus").waitFor();
  await page.locator("#e12").scrollIntoViewIfNeeded();
  await resultOf(page, "#e12");
  assert.ok((await drawn()) < 20);

  const chartsWhenPrinting = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return [...document.querySelectorAll("tropical-solver")].filter((one) =>
      one.shadowRoot.querySelector(".chart svg"),
    ).length;
  });
  assert.equal(chartsWhenPrinting, 20);
});

test("an element that is moved mid-solve finishes; one that is removed gives way, and resumes on return", async (t) => {
  const page = await openHost(t, `${elementTag('id="a"')}${elementTag('id="b"')}<aside></aside>`);
  await waitForDelta(page, "4", "#b");
  const log = await page.evaluate(async (problems) => {
    const [a, b] = document.querySelectorAll("tropical-solver");
    const solved = (element) =>
      new Promise((resolve) => element.addEventListener("solve", (e) => resolve(e.detail.delta)));
    // The problem is with the worker once it has been posted.
    const posted = (element, problem) =>
      new Promise((resolve) => {
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (message) {
          Object.assign(Worker.prototype, { postMessage });
          resolve(this.postMessage(message));
        };
        element.problem = problem;
      });
    await posted(a, problems[0]);
    document.querySelector("aside").append(a);
    const moved = await solved(a);
    await posted(a, problems[1]);
    a.remove();
    b.problem = problems[2];
    const [other, whileAway] = [await solved(b), a.result];
    document.body.append(a);
    return [moved, other, whileAway, await solved(a)];
  }, [5, 6, 7].map(withDelta));
  assert.deepEqual(log, ["5", "7", undefined, "6"]);
});

test("Open in the full app carries the reader's edits", async (t) => {
  const page = await openHost(t, elementTag());
  await cell(page, "A", 1, 1).fill("9");
  await waitForDelta(page, "9");
  const [app] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open in the full app" }).click(),
  ]);
  await waitForDelta(app, "9");
  assert.equal(await app.getByRole("link", { name: "Open in the full app" }).count(), 0);
});

test("an embed is accessible and fits a phone", async (t) => {
  const page = await openHost(t, elementTag() + elementTag("", "") + elementTag(), {}, phone);
  await resultOf(page);
  await assertFitsWidth(page);
  await assertAccessible(page);
});

test("an embed names its semifield, and offers its other controls on request", async (t) => {
  const page = await open(t, (await serveHost(t, scriptTag + elementTag('example="max-times"', ""))).url);
  await page.getByText("Spread of start times, in max-times").waitFor();
  assert.equal(await page.getByRole("button", { name: "Undo" }).count(), 0);
  await page.getByRole("button", { name: "More controls" }).click();
  await page.locator("select:focus").waitFor();
  await page.getByRole("button", { name: "Undo" }).waitFor();
});

test("a plan shows its steps when asked, and its mistakes with their line", async (t) => {
  const plan = "problem = project\nactivities = [\nid | duration | predecessors\nA | 3\nB | 2 | Z\n]";
  const body = scriptTag + elementTag("", plan) + elementTag('steps="all"', plan.replace("Z", "A"));
  const page = await open(t, (await serveHost(t, body)).url);
  await page.getByText("Line 5, row 2, predecessors: no activity has the id “Z”.").waitFor();
  await page.locator('[data-step="star"]').waitFor();
});
