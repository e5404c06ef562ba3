// Runs every example in the README and the manual. docs/writing.md says how a block is marked.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { createSolver, readProblem } from "tropical-solver";
import { findPython } from "../../../wasm/tools/programs.mjs";
import { root } from "../../../wasm/tools/system.mjs";
import { readLink } from "../../../web/formats/problem/link.ts";
import { kinds } from "../../../web/kinds/index.ts";
import { defaultDisplay } from "../../../web/report/notation.ts";
import { compileLesson } from "../../../web/teach/lesson/lesson.ts";
import { pageFrom } from "../../../web/tools/manual/pages.ts";
import { blocksOf, claims, needsBrowser, pagesWithExamples, programOf } from "../../support/docs.js";
import { scratchFolder, shell, writeFiles } from "../../support/embedding.js";
import { engine } from "../../support/exercises.js";

const solver = await createSolver();
const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const scratch = scratchFolder(after);
mkdirSync(join(scratch, "node_modules"));
symlinkSync(root, join(scratch, "node_modules/tropical-solver"));
symlinkSync(join(root, "dist"), join(scratch, "dist"));
process.chdir(scratch);

async function solve({ text, name }) {
  assert.ok(solver.solve(await readProblem(text, { name })).status);
}

/** Builds, installs and servers are not started from a test, so their names alone are checked. */
function isOnlyNamed(line) {
  const script = line.match(/^npm (?:run )?(?!install|pack)([\w:]+)/)?.[1];
  if (script) assert.ok(script in scripts, `There is no script for “${line}”.`);
  return /^(npm|git|cd|brew|sudo|wsl|xcode-select) |^tropical-solver serve/.test(line);
}

function runCommands(text) {
  const command = `tropical-solver() { "${process.execPath}" dist/lib/cli.js "$@"; }`;
  const lines = text
    .replace(/^npx /gm, "")
    .split("\n")
    .filter((line) => !isOnlyNamed(line));
  return lines.length > 0 ? shell(scratch, ["set -o pipefail", command, ...lines].join("\n")) : "";
}

/** Commands after "$ ", each followed by lines that it prints, in order. "…" stands for lines left out. */
async function runTranscript({ text }) {
  for (const part of text.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = part.trimEnd().split("\n");
    const printed = await runCommands(`exec 2>&1\n${command}`);
    let at = 0;
    for (const line of shown.filter((line) => line.trim() !== "…")) {
      at = printed.indexOf(line, at);
      assert.ok(at >= 0, `${command} does not print “${line}”, but:\n${printed}`);
    }
  }
}

const runners = {
  tropical: solve,
  csv: solve,
  tsv: solve,
  xml: solve,
  sh: ({ text }) => runCommands(text),
  console: runTranscript,
  "": (block) =>
    /^(npm|npx|tropical-solver|echo) /.test(block.text) ? runCommands(block.text) : solve(block),
  // Diagrams, synopses and output.
  text: () => {},
  json(block) {
    const { problem, draft } = JSON.parse(block.text);
    if (problem) return solve(block);
    if (draft) assert.ok(solver.solve(draft.problem).status);
  },
  async markdown({ text }) {
    const { pieces } = await compileLesson(text, { engine, display: defaultDisplay, kinds });
    assert.deepEqual(
      [...pieces.values()].filter(({ kind }) => kind === "fault"),
      [],
    );
    await runPage(blocksOf(pageFrom("", text)).filter(({ language }) => language === "tropical"));
  },
  /** A program that prints a link to a problem. */
  async python({ text }) {
    writeFiles(scratch, { "example.py": text });
    const address = await shell(scratch, `${findPython("zlib")} example.py`);
    assert.ok(solver.solve(await readLink(new URL(address).hash)).status);
  },
};

async function runPage(blocks) {
  writeFiles(
    scratch,
    Object.fromEntries(blocks.flatMap(({ name, text }) => (name ? [[name, `${text}\n`]] : []))),
  );
  const here = blocks.filter((block) => !needsBrowser(block));
  for (const block of here.filter(({ language }) => language !== "js")) {
    assert.ok(block.language in runners, `Nothing runs a block marked “${block.language}”.`);
    try {
      await runners[block.language](block);
    } catch (cause) {
      throw new Error(`${cause.message}\nin this example:\n${block.text}`, { cause });
    }
  }
  const code = here.filter(({ language }) => language === "js").map(({ text }) => text);
  if (code.length === 0) return;
  const file = `${randomUUID()}.mjs`;
  writeFiles(scratch, { [file]: programOf(code) });
  const { default: program } = await import(pathToFileURL(join(scratch, file)));
  await program(solver, claims, { log() {}, error() {}, table() {} });
}

for (const { file, blocks } of await pagesWithExamples()) {
  test(`the examples in ${file} run`, () => runPage(blocks));
}

const eigen = 'solver.solve({\n  problem: "eigen",\n  A: [[2]],\n})';
for (const [language, text, message] of [
  ["tropical", "problem = eigen\nA = [1 2]", /square/],
  ["", "problem = eigne", /eigne/],
  ["js", `${eigen}.radius; // "3", the mean`, /radius is "2"/],
  ["js", `const result = ${eigen};\nresult.spectrum;\n// [{ value: "3" }]`, /spectrum is/],
  ["js", `${eigen}; // throws`, /Missing expected rejection/],
  ["js", "solver.slove();", /not a function/],
  ["sh", "npm run biuld", /no script/],
  ["console", '$ echo "[4 1; 0 3]" | tropical-solver solve -\nat most 5', /does not print/],
  ["ruby", "1", /Nothing runs/],
]) {
  test(`a wrong example is noticed: ${message.source}`, () =>
    assert.rejects(runPage([{ language, text }]), message));
}
