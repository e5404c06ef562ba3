// The manual's list of pages, its links and its formulas.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../../wasm/tools/system.mjs";
import { allWithin } from "../../../web/teach/lesson/markup.ts";
import { contentOf } from "../../../web/tools/manual/content.ts";
import { contentsFile, groupsOf, pageFrom, readPages } from "../../../web/tools/manual/pages.ts";

const pages = await readPages();
const readme = pageFrom("../README.md", readFileSync(join(root, "README.md"), "utf8"));
const everyPage = [readme, ...pages];
const pathOf = (...parts) => posix.join("docs", ...parts);

function targetsOf({ file, tokens }) {
  return allWithin(tokens)
    .filter(({ type, href }) => (type === "link" || type === "image") && !/^https?:/.test(href))
    .map(({ href }) => {
      const [name, anchor] = decodeURI(href).split("#");
      return { href, anchor, path: name ? pathOf(file, "..", name) : pathOf(file) };
    });
}

function brokenLinks(page) {
  const exists = ({ path, anchor }) => {
    const target = everyPage.find(({ file }) => pathOf(file) === path);
    return anchor ? [...(target?.anchors.values() ?? [])].includes(anchor) : existsSync(join(root, path));
  };
  return targetsOf(page).flatMap((target) => (exists(target) ? [] : `${page.file}: ${target.href}`));
}

test("docs/README.md lists every page once", () => {
  const listed = groupsOf(pages).flatMap(({ links }) => links.map(({ file }) => file));
  assert.deepEqual(
    [contentsFile, ...listed].sort(),
    pages.map(({ file }) => file),
  );
});

test("every link leads to a file, and to a heading in it", () => {
  assert.deepEqual(everyPage.flatMap(brokenLinks), []);
});

test("a broken link would be noticed", () => {
  const text =
    "[a](api.md#errors) [b](api.md#erors) [c](apl.md) ![d](none.png) [e](#nowhere) [f](../README.md)";
  const broken = brokenLinks(pageFrom("api.md", text)).map((line) => line.split(" ")[1]);
  assert.deepEqual(broken, ["api.md#erors", "apl.md", "none.png", "#nowhere"]);
});

test("every source file that a page names is there", () => {
  const named = everyPage
    .flatMap(({ tokens }) => allWithin(tokens))
    .filter(({ type, text }) => type === "codespan" && /^(core|wasm|web|tests)\/[\w./-]+$/.test(text))
    .map(({ text }) => text)
    .filter((path) => !/\/name\b/.test(path));
  assert.ok(named.length > 10);
  const isThere = (path) => ["", ".hpp"].some((ending) => existsSync(join(root, path + ending)));
  assert.deepEqual(
    named.filter((path) => !isThere(path)),
    [],
  );
});

test("every picture is used", () => {
  const used = new Set(everyPage.flatMap(targetsOf).map(({ path }) => path));
  const pictures = readdirSync(join(root, "docs"), { recursive: true }).filter((name) =>
    /\.(png|svg|webp)$/.test(name),
  );
  assert.deepEqual(
    pictures.filter((name) => !used.has(pathOf(name))),
    [],
  );
});

test("anchors are spelled as on GitHub", () => {
  const { anchors } = pageFrom(
    "a.md",
    "# Ax = d\n## The `show` attribute, again\n## C++\n## Δ: it's\n## Ax = d",
  );
  assert.deepEqual([...anchors.values()], ["ax--d", "the-show-attribute-again", "c", "δ-its", "ax--d-1"]);
});

test("every formula is typeset", () => {
  const isFaulty = (page) => /katex-error|#cc0000/.test(contentOf(page));
  assert.deepEqual(
    pages.filter(isFaulty).map(({ file }) => file),
    [],
  );
  assert.deepEqual(
    ["$𝟘 \\oplus x$", "$\\oplsu$", "$x^$"].map((text) => isFaulty(pageFrom("a.md", text))),
    [false, true, true],
  );
});
