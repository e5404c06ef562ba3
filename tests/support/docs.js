// The examples in the README and the manual, as things to run.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { allWithin } from "../../web/teach/lesson/markup.ts";
import { pageFrom, readPages } from "../../web/tools/manual/pages.ts";

/** The tests of recipes and of the C++ library build these pages' examples with the real tools. */
const builtElsewhere = ["hosts.md", "cpp.md"];

/** Each block of code, with its `language`, and the `name` of its file if the words before it end in `NAME.EXT`: */
export function blocksOf({ tokens }) {
  const parts = allWithin(tokens).filter(({ type }) => type === "code" || type === "paragraph");
  return parts.flatMap((block, index) => {
    const name = parts[index - 1]?.text.match(/`([\w-]+\.\w+)`:$/)?.[1];
    return block.type === "code" ? { ...block, name, language: (block.lang ?? "").split(" ")[0] } : [];
  });
}

export async function pagesWithExamples() {
  const readme = pageFrom("../README.md", readFileSync(join(root, "README.md"), "utf8"));
  return [readme, ...(await readPages())]
    .filter(({ file }) => !builtElsewhere.includes(file))
    .map((page) => ({ file: page.file, blocks: blocksOf(page) }))
    .filter(({ blocks }) => blocks.length > 0);
}

export const needsBrowser = ({ language, text }) =>
  ["html", "css"].includes(language) || (language === "js" && /\bdocument\./.test(text));

function isExpression(text) {
  try {
    return Boolean(new Function(`return (${text}\n)`));
  } catch {
    return false;
  }
}

/** The value that a comment begins with, as code. Words may follow it after a comma or a colon. */
function valueIn(comment) {
  if (!/^(["[{]|-?\d|-?Infinity|true\b|false\b|null\b|undefined\b)/.test(comment)) return undefined;
  const ends = [...comment.matchAll(/[,:;] |$/g)].map(({ index }) => index);
  const value = ends.map((end) => comment.slice(0, end)).find(isExpression);
  assert.ok(value, `This comment begins like a value, but is not JavaScript: ${comment}`);
  return value;
}

/** Turns `expression; // value` and `expression; // throws` into checks. The comment may be on the next lines. */
function withChecks(code) {
  const statement =
    /^(?![\s/]|(?:const|let|import|for|if)\b|[)\]}])(.*(?:\n[ )\]}].*)*?);\s*\/\/ (.*(?:\n\/\/.*)*)/gm;
  return code.replace(statement, (whole, expression, lines) => {
    const comment = lines.replaceAll("\n//", "");
    if (!isExpression(`async () => (${expression})`)) return whole;
    if (comment.startsWith("throws")) return `await claims.throws(async () => (${expression}));`;
    const value = valueIn(comment);
    const [, logged = expression] = expression.match(/^console\.log\((.*)\)$/s) ?? [];
    return value ? `claims.equal((${logged}), (${value}), ${JSON.stringify(expression)});` : whole;
  });
}

/** One module for a page's blocks of JavaScript. Each sees the names of those before it, and may hide them. */
export function programOf(blocks) {
  const bodies = blocks.map((code) =>
    withChecks(code)
      .replace(/^import (\{[^}]*\}) from (".*");/gm, "const $1 = await import($2);")
      .replace(/^import (".*");/gm, "await import($1);"),
  );
  return `import { createSolver, readProblem, TropicalError } from "tropical-solver";
    export default async (solver, claims, console) => {{${bodies.join("\n{\n")}\n${"}".repeat(bodies.length)}}`;
}

/** What an example shows of a value: an object may leave fields out. */
function shownPart(actual, shown) {
  if (typeof shown !== "object" || !shown || typeof actual !== "object" || !actual) return actual;
  if (Array.isArray(shown)) return Array.from(actual, (item, index) => shownPart(item, shown[index]));
  return Object.fromEntries(Object.keys(shown).map((key) => [key, shownPart(actual[key], shown[key])]));
}

export const claims = {
  equal(actual, shown, expression) {
    assert.deepEqual(shownPart(actual, shown), shown, `${expression} is ${JSON.stringify(actual)}`);
  },
  throws: (run) => assert.rejects(run, { name: "TropicalError" }),
};
