// One matrix, in whichever notation.
import { errorAt } from "../../../wasm/api/errors.ts";
import { firstLines } from "../common/delimited.ts";
import type { Guesses } from "../common/guesses.ts";
import { type Grid, lineBreaks, type Passage } from "../common/source.ts";
import { ambiguous, isEntryLike } from "../common/table.ts";
import { readBrackets } from "./brackets.ts";
import { readCode } from "./code.ts";
import { isLatex, readLatex } from "./latex.ts";
import { readPrintout } from "./printout.ts";
import { readSaved } from "./saved.ts";

const elided = "some entries are left out here. Print the whole matrix, or save it as CSV.";
const sparse =
  "this lists a sparse matrix entry by entry, and does not say whether the rest are 0 or 𝟘. Give the full matrix.";

/** Printouts that would pass for another matrix than they stand for. */
const refusals: [RegExp, string, string][] = [
  [
    /(?<![^\s,;&[{])(?<![a-eg-z] )(?:\.\.\.(?![ \t]*(?:%.*)?\n)|[…⋮⋯⋱]|\\[cvdl]?dots|<<\d+>>)(?![^\s,;&\]}\\])|^ *\.\.\.,?$|reached getOption/m,
    "elided",
    elided,
  ],
  [/^ *\(\d+, ?\d+\)\s+(?:-> )?-?[\dI]|SparseArray\[/m, "unknown-format", sparse],
  [
    /^[ \w]+ {2}\\\n/,
    "unknown-format",
    "pandas has wrapped this table. Print it with to_string(), or save it as CSV.",
  ],
  [
    /^\s*\[\s*\{\s*x\s*:/,
    "unknown-format",
    'a list of objects is no matrix. A plan in JSON is { "activities": [...], "links": [...] }.',
  ],
  [/^ *(?:problem|semifield) *: *[a-z"]/m, "syntax", "write each field as name = value."],
  [
    /\(:, ?:, ?\d+\) =|\[:, :, \d+\] =/,
    "unknown-format",
    "this array has three dimensions. Give one matrix.",
  ],
];

const label = /\\text\{(?:\\.|\{\}|[^{}\\]){0,500}\}|"[^"]{0,500}"|(?<![^\t\n])'[^\t\n]*/g;

function requireWholeMatrix(passage: Passage): void {
  const { line } = passage;
  const text = passage.text.replace(label, (found) => found.replace(/[^\n]+/g, "x"));
  for (const [pattern, code, cause] of refusals) {
    const found = pattern.exec(text);
    if (found) throw errorAt({ line: line + lineBreaks(text.slice(0, found.index)) }, code, cause);
  }
}

/** "4 1; 2 0": the inside of MATLAB's brackets, where a semicolon ends a row and not a cell. */
function hasRowSemicolons({ text, line }: Passage): boolean {
  const lines = firstLines(text.trim());
  const parts = lines
    .flatMap((row) => row.split(";"))
    .map((part) => part.trim())
    .filter(Boolean);
  if (
    !lines.some((row) => row.includes(";")) ||
    !parts.every((part) => part.split(/[\s,]+/).every(isEntryLike))
  )
    return false;
  const isInside = lines.some((row) => /;\s*\S/.test(row));
  if (lines.length > 1 && isInside)
    return parts.every((part) => /\s/.test(part) && !/^-?\d{1,3}\s\d{3}\b/.test(part));
  if (parts.every((part) => /^-?\d+,\d+$/.test(part))) {
    throw ambiguous(
      line,
      "the commas may part entries or mark decimals. Put brackets round a matrix, or write decimals with a point.",
    );
  }
  return parts.every((part) => /[\s,]/.test(part));
}

/** `keepMargins`: see `readMatrixTable`. */
export function readAnyMatrix(
  passage: Passage & { name?: string },
  guesses: Guesses,
  keepMargins = false,
): Grid {
  const { text, line } = passage;
  const saved = readSaved(passage);
  if (saved) return saved;
  requireWholeMatrix(passage);
  if (isLatex(text)) return readLatex(passage, guesses);
  // Word's equations, copied as text.
  const [, word] = /[■⒨ⓢ]\(([^()]*)\)/.exec(text) ?? [];
  if (word) return readLatex({ text: word.replaceAll("@", "\\\\"), line }, guesses);
  const code = readCode(passage, guesses);
  if (code) return code;
  const table = { text: text.replace(/^ *(?:%(?!inf)|\/\/)(?!.*\t).*/gm, ""), line };
  return hasRowSemicolons(table)
    ? readBrackets({ text: `[${table.text}]`, line })
    : readPrintout({ ...passage, ...table }, guesses, keepMargins);
}
