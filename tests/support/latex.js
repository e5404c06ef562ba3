// Compiles LaTeX with the real pdflatex, and reads the PDF back.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Fails on an error, a missing character, a font without outlines, or anything that sticks out of the page. */
export function compileLatex(source) {
  const cwd = mkdtempSync(join(tmpdir(), "tropical-latex-"));
  const run = (program, ...args) => {
    const { error, status, stdout } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
    assert.ifError(error);
    assert.equal(status, 0, stdout.slice(-1500));
    return stdout;
  };
  try {
    writeFileSync(join(cwd, "document.tex"), source);
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex");
    const log = readFileSync(join(cwd, "document.log"), "latin1");
    assert.deepEqual(log.match(/Missing character.*|\S*\.\d+pk>|Overfull \\[hv]box \(\d{2,}.*\n.*/g), null);
    return { log, text: run("pdftotext", "-layout", "document.pdf", "-") };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
