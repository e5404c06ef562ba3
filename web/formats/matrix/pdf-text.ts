// A displayed matrix as it comes out of a PDF: tall brackets in pieces, its name beside the middle row, and the
// sentence's punctuation and the equation's number after it. Each line keeps its place.
import { quote } from "../../../wasm/api/errors.ts";
import type { Guesses } from "../common/guesses.ts";
import { ambiguous, isEntryLike } from "../common/table.ts";

// TeX's fonts have the pieces at private code points, and two-row brackets among the control characters.
const controls = (...codes: number[]) => String.fromCharCode(...codes);
const pieces = new RegExp(`[⎛-⎭\uf8eb-\uf8fe${controls(16, 17, 18, 19, 20, 21)}]`, "g");
const tops = new RegExp(`[⎛⎡⎧\uf8eb\uf8ee\uf8f1${controls(16, 18, 20)}]`, "g");
const bottoms = new RegExp(`[⎠⎦⎭\uf8f8\uf8fb\uf8fe${controls(17, 19, 21)}]`);
const head = /^\s*(\p{L}\w{0,9}) ?:?=/u;
const tag = String.raw`\( ?(?:[A-Z]\.?)?\d{1,3}(?:[.-]\d{1,3}){0,2}[a-z]? ?\)`;
const numbered = new RegExp(
  String.raw`(?:(?<=[\])\f\dε∞e,.;])\s+|(?<==) {3,})${tag}[.,]? *$|^ *${tag}(?= *$| +\p{L}\w* ?=)`,
  "u",
);

/** More than a page can show. */
const longest = 200_000;

/** Older fonts give a tall bracket's pieces as the characters at their codes, one to a line, and ε as a quote. */
const codedBrackets = [
  /(?<=^|=) ?0\s{1,2}(?:B\s{0,2}){0,40}@([^@=]{3,5000}?)^1\s{1,2}(?:C\s{0,2}){0,40}A(?= *[,.;:]?(?: *\(.{1,9}\))?$)/gm,
  /(?<==\s{1,2})2\n(?:6+\n){0,40}4\s(\S+ \S[^=]{3,5000}?)^3\n(?:7+\n){0,40}5(?= *[,.;:]?(?: *\(.{1,9}\))?$)/gm,
];
/** Plain brackets round entries whose rows are lost: one to a line, or all in one. */
const plainBrackets = [
  /(?:^\[|(?<=^|=) ?\() *(\n(?:\n?[^\s,;()[\]]{1,40}\n){4,1000})\n?[\])]/gm,
  /(?<=(?:^|\s)\p{Lu} ?=) ?\( ?((?:[^\s,;()]{1,40} ){3,1000}[^\s,;()]{1,40}) ?\)/gmu,
];

function withPieces(text: string): string {
  const framed = (whole: string, inner: string) => {
    const entries = inner.replaceAll('"', "ε");
    if (!entries.match(/\S+/g)?.every(isEntryLike)) return whole;
    const [before = "", after = ""] = whole.split(inner).map((part) => part.replace(/[^\n]/g, ""));
    return `⎛${before}${entries}${after}⎠`;
  };
  return [...codedBrackets, ...plainBrackets].reduce((all, pattern) => all.replace(pattern, framed), text);
}

/** How many entries the line has, if it has nothing else but a name and brackets. */
function entryCount(line = ""): number {
  const bare = line.replace(head, "").replace(/^\s*[[(|│]|(?:[\])|│]|(?<![\s,]))[\s,]*$/g, "");
  const words = bare.replace(/[−–] +/g, "-").match(/\S+/g) ?? [];
  return !/[\t;]|,\s/.test(bare) && words.every(isEntryLike) ? words.length : 0;
}

/** Typeset entries may touch, with only a minus between them. Another row must bear that out, for 2026−27 is a label. */
function partEntries(lines: string[]): void {
  const widths = new Set(lines.map((line) => (line.length < 500 ? entryCount(line) : 0)));
  for (const [index, line] of lines.entries()) {
    const parted = line.replace(/(?<=[\dε∞])(?=−[\d∞])/g, " ");
    const width = parted !== line && line.length < 500 ? entryCount(parted) : 0;
    if (width > 0 && (widths.has(width) || line.includes("∞"))) lines[index] = parted;
  }
}

const inSentence =
  /^(\s*\p{L}[\p{L} ,:]{0,200} )?\s*(\p{L}\w{0,9})(?:[′’]|\([\w +−-]{1,7}\))? ?:?=([^=]*?)(?: ?;|[,.]? (∈[^=]*|⊗ ?x\([^=⊕]*|(?!inf|eps)\p{L}{2}[^=]*))?$/iu;

/** "Let A(k) = 2 4 1 be given": the sentence runs through the middle row. */
function dropSentences(lines: string[], guesses: Guesses): void {
  for (const [index, line] of lines.entries()) {
    const width = line.length < 300 && line.includes("=") ? entryCount(lines[index - 1]) : 0;
    const [, before, name, row, after] = (width > 1 && inSentence.exec(line)) || [];
    if (entryCount(row) !== width || !name) continue;
    for (const words of [before, after]) if (words) guesses.evident(`Skipped ${quote(words.trim())}.`);
    // In x(k + 1) = … ⊗ x(k), the matrix is the system's.
    lines[index] = `${after?.startsWith("⊗") ? "A" : name} =${row}`;
  }
}

/** Tabs part cells, but after a bracket they set off a word processor's equation number. */
const isCells = (line: string) => line.includes("\t") && !/[\]\f][\s,.]*\(/.test(line);

function dropEquationNumbers(lines: string[], guesses: Guesses): void {
  const found = lines.map((line) => line.length < 500 && !isCells(line) && numbered.exec(line));
  for (const [index, match] of found.entries()) {
    const rest = lines[index]?.replace(numbered, "") ?? "";
    // Oscar prints each entry in brackets, and accountants each negative one.
    if (!match || found[index - 1] || found[index + 1] || /\(-?\d+\)/.test(rest)) continue;
    const fits = [lines[index - 1], lines[index + 1]].some(
      (line) => entryCount(line) === entryCount(rest) + 1,
    );
    if (fits && /[\dε∞]\s*$/.test(rest)) continue;
    guesses.evident(`Skipped the equation's number, ${match[0].trim()}.`);
    lines[index] = rest;
  }
}

/** A full stop after a row is no entry if the row is long enough without it. */
function dropPunctuation(lines: string[]): void {
  const widths = lines.map((line) => (/[,;]\s*$|\s\.\s*$|^\.$/.test(line) ? 0 : entryCount(line)));
  for (const [index, line] of lines.entries()) {
    const rest = line.trimEnd().replace(/(?<=^|[\s\dε∞e])[,.]$/, "");
    if (rest === line.trimEnd()) continue;
    const usual = widths.slice(Math.max(index - 3, 0), index + 3).find((width) => width > 1);
    const isAlone = !rest.replace(head, "").trim();
    const isInList = /[[(]/.test(lines.slice(0, index + 1).join(""));
    const isAfterBracket =
      /\f\s*[,.]$|[\])]\s+\.$/.test(line.trimEnd()) ||
      (isAlone && /[\f\])]\s*$/.test(lines[index - 1] ?? ""));
    if (isAfterBracket || (usual && !isInList && (isAlone || entryCount(rest) === usual)))
      lines[index] = rest;
  }
}

function moveName(lines: string[], from: number, to: number): void {
  const [whole = "", name] = head.exec(lines[from] ?? "") ?? [];
  lines[from] = lines[from]?.slice(whole.length) ?? "";
  // Prose may run into the line of the brackets' tops.
  lines[to] =
    lines[to]?.replace(/^(?:[^\f]*\p{L}{3}[^\f]*(?=\f))?/u, (prose) => `${prose && `${prose};`}${name} = `) ??
    "";
}

/** The lines from `start` on, up or down, that are rows of this width. */
function rowsFrom(lines: string[], start: number, step: 1 | -1, width: number, overGaps: boolean): number[] {
  const rows: number[] = [];
  for (let at = start; at >= 0 && at < lines.length && !head.test(lines[at] ?? ""); at += step) {
    if (entryCount(lines[at]) === width) rows.push(at);
    else if (lines[at]?.trim() || !overGaps) break;
  }
  return rows;
}

/** With no brackets to show where a matrix begins, its name has as many rows above it as below. */
function raiseNames(lines: string[]): void {
  let previous: { at: number; lacks?: number } | undefined;
  for (const [at, line] of lines.entries()) {
    if (!head.test(line)) continue;
    const own = entryCount(line);
    const width = own || (line.replace(head, "").trim() ? 0 : entryCount(lines[at + 1]));
    const run = width
      ? rowsFrom(lines, at - 1, -1, width, !previous).filter((row) => row > (previous?.at ?? -1))
      : [];
    const start = run.at(-1) ?? at;
    // Rows that run on from the matrix before are its own, as far as it lacks them.
    const before = lines.slice(previous?.at, start).join("").replace(head, "");
    const isOwnRun =
      !previous ||
      (before.trim() !== "" && !entryCount(lines[start - 1]) && !head.test(lines[start - 1] ?? ""));
    const above = isOwnRun ? run : run.slice(0, Math.max(run.length - (previous?.lacks ?? run.length), 0));
    const below = rowsFrom(lines, at + 1, 1, width, !previous).length;
    const lacks = width - above.length - Math.sign(own);
    const isCentred = own > 0 && Math.abs(above.length - below) <= 1;
    const top = above.at(-1);
    const isRaised =
      top !== undefined && (isCentred || (lacks <= below && Math.abs(lacks - above.length) <= 1));
    if (isRaised) moveName(lines, at, top);
    else if (previous?.lacks !== undefined && run.length > Math.max(previous.lacks, 0) && !isOwnRun)
      throw ambiguous(
        at + 1,
        "it is not clear where this matrix begins. Put an empty line before its first row.",
      );
    previous = { at, ...(isRaised && { lacks }) };
  }
}

/** A form feed, which counts as a space, is left where a piece of a bracket stood. */
export function tidyPdfText(text: string, guesses: Guesses): string {
  if (text.length > longest) return text;
  const given = withPieces(text.replaceAll("\f", " ")).split("\n");
  const lines = given.map((line) => line.replace(pieces, "\f"));
  if (text.includes("−")) partEntries(lines);
  if (text.includes("(")) dropEquationNumbers(lines, guesses);
  if (lines.length < 1000) {
    dropSentences(lines, guesses);
    dropPunctuation(lines);
  }
  let top: number | undefined;
  for (const [index, line] of given.entries()) {
    const opened = line.match(tops)?.length ?? 0;
    if (opened > 1)
      throw ambiguous(index + 1, "several matrices stand side by side here. Copy one at a time.");
    if (top !== undefined && head.test(lines[index] ?? "") && !lines[top]?.includes("="))
      moveName(lines, index, top);
    if (opened > 0) top = index;
    if (bottoms.test(line) && (opened === 0 || /[⎠⎦⎭\uf8f8\uf8fb\uf8fe]/.test(line))) top = undefined;
  }
  if (given.every((line) => line.search(tops) < 0) && lines.length < 1000) raiseNames(lines);
  return lines.join("\n");
}
