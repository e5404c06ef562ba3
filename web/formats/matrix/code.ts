// Matrices as they are typed in programs: lists in brackets of any shape, with calls round them.
import { quote } from "../../../wasm/api/errors.ts";
import type { Guesses } from "../common/guesses.ts";
import { requireNesting } from "../common/limits.ts";
import { splitOutside } from "../common/pieces.ts";
import { type Grid, lineBreaks, type Passage, quoted, syntaxError } from "../common/source.ts";
import { trimmed } from "../common/statements.ts";
import { plainEntry } from "../common/symbols.ts";
import { sideBySide, stacked, transposed } from "./arranging.ts";
import { readBrackets } from "./brackets.ts";
import { callHead, readCall } from "./calls.ts";

/** What may be one entry, for all its brackets. */
const entryCall = [
  String.raw`\\\[[A-Za-z]+\]|\\[dt]?frac\{\d+\}\{\d+\}|DirectedInfinity\[-1\]|\\math[a-z]+\{[01]\}|'[^'\n,;[\] ]+'`,
  String.raw`\b(?:Fraction|Rational)\[[^()[\]\n]{1,4100}\]`,
  String.raw`(?<![\w.>}])(?:[A-Za-z][\w.]{0,30})?\([^()[\]\n]{0,4100}\)`,
].join("|");
const comment = String.raw`%(?!inf|nan|eps|[01]\b).*|(?<![^\s;\]])//(?! ?-?\d).*|\(\*.{0,500}?\*\)|/\*.{0,500}?\*/|#(?![A-Z/0]{3,5}[!?]|N/A).*`;
const comments = new RegExp(`(${quoted})|${comment}`, "g");
const entryCalls = new RegExp(`${quoted}|${entryCall}`, "g");

/** Without comments, and with entries such as float('-inf') in their plain spelling. */
function withoutNoise(text: string): string {
  return text
    .replace(comments, "$1")
    .replace(/(?<=\d)L\b/g, "")
    .replace(entryCalls, (call, at: number, all: string) => {
      // (4,1) and R(4,1) are lists, and no decimals.
      const isKept =
        call[0] === '"' || (call.includes(",") && !/Fraction|Rational/.test(call)) || all.trim() === call;
      return (!isKept && at > 0 && plainEntry(call)) || call;
    });
}

/** Maple's <<1|2>,<3|4>> lists rows, and its <<1,3>|<2,4>> columns. */
function readAngles({ text, line }: Passage): Grid {
  const grid = readList({ text: text.replace(/</g, "[").replace(/>/g, "]").replaceAll("|", ","), line });
  return />\s*\|/.test(text) || (!text.includes("|") && !text.includes(";")) ? transposed(grid) : grid;
}

function readList({ text, line }: Passage): Grid {
  const square = text.replace(new RegExp(`${quoted}|[({})]`, "g"), (mark) =>
    mark.length > 1 ? mark : "({".includes(mark) ? "[" : "]",
  );
  const joined = square
    .replace(/(?:\.\.\.?|\\)[ \t]*\n/g, " ")
    .replace(/([[,;\n][ \t]*-|[−])[ \t]+(?=[\d∞iI])/g, "$1");
  return readBrackets({ text: joined, line });
}

/** Julia's [[1, 2] [3, 4]] and [1; 2;; 3; 4], and MATLAB's [[1; 2] [3; 4]], set columns side by side. */
function readColumns({ text, line }: Passage, guesses: Guesses): Grid | undefined {
  const inner = /^\[(.*)\]$/s.exec(text)?.[1]?.trim() ?? "";
  if (/^\[[^[\]]*\]\s*;;\s*\[/.test(inner))
    return sideBySide(inner.split(";;").map((part) => readList({ text: part.trim(), line })));
  if (/^[^[;]+;[^[]*;;|^[^[;\s,]+ *;;/.test(inner) && !/;;\s*\n/.test(inner))
    return sideBySide(
      inner
        .split(";;")
        .filter((part) => part.trim())
        .map((part) => readList({ text: `[${part};]`, line })),
    );
  if (!/^\[[^[\]]*[,;][^[\]]*\](?:[ \t]*\[[^[\]]*\]|(?<=;[^[]*), *\[[^[\]]*\]){1,5000}$/.test(inner))
    return undefined;
  const grids = (inner.match(/\[[^[\]]*\]/g) ?? []).map((part) => readList({ text: part, line }));
  const note = "Lists side by side with no comma between them are columns, as in Julia.";
  return !inner.includes(";") && guesses.doubtful(note, "Read the lists as rows")
    ? stacked(grids)
    : sideBySide(grids);
}

const cannotWorkOut = ({ text, line }: Passage) =>
  syntaxError(
    line,
    `${quote(text.split(/[([{]/, 1)[0]?.trim())} cannot be worked out here. Give the entries themselves.`,
  );

function readHeld(head: RegExpExecArray, call: Passage, read: (passage: Passage) => Grid): Grid {
  // A type before the brackets, or one of Mathematica's calls.
  if (call.text.startsWith("[")) {
    if (!/^\[\s*\{/.test(call.text)) return read(call);
    const grid = read(trimmed({ ...call, text: call.text.slice(1, -1) }));
    return head.groups?.turned ? transposed(grid) : grid;
  }
  const [whole] = splitOutside(call, ")");
  const rest = call.text.slice(whole?.text.length).trimStart().slice(1).trim();
  if (!call.text.endsWith(")") && !rest) throw syntaxError(call.line, "a closing “)” is missing.");
  if (rest)
    throw syntaxError(
      call.line + lineBreaks(whole?.text ?? ""),
      `${quote(rest)} follows the end of the matrix.`,
    );
  return readCall(head, trimmed({ text: call.text.slice(1, -1), line: call.line }), read);
}

/** Other ways to hold a matrix, each with the plain one. */
const wrappers: [RegExp, string][] = [
  // Sage's MatrixSpace(T, 2, 2) is called in its turn.
  [/^matrix_?space\(([^()]*)\)\(/i, "matrix($1, "],
  // Mathematica copies a typeset matrix with its round brackets.
  [/^\((\s*\{.*\})\s*\)$/s, "$1"],
  [/^@[SM]Matrix *|\.astype\((?:np\.)?float\d*\)$|\.tolist\(\)$/, ""],
  [/^map\((M[PI]),/, "$1("],
  // MATLAB and Julia fill by columns, as R does, and NumPy by rows.
  [/^reshape\((\[[^;]*\]), *[[(]?(\d+)[, ]+(\d+)[)\]]?\)$/, "matrix($1, $2, $3)"],
  [/^(?:np|numpy)\.array\((\[[^[\]]*\])\)\.reshape\(\(?(\d+), *(\d+)\)?\)$/, "matrix($1, $2, $3, TRUE)"],
];

function readExpression(passage: Passage, guesses: Guesses, isTurned = false): Grid {
  const text = wrappers.reduce((code, [pattern, plain]) => code.replace(pattern, plain), passage.text);
  const { line } = passage;
  const turn = /(?<=[\])}])(?:\.?['’]|\.T|\.transpose\(\)|\^T|ᵀ)$/.exec(text);
  if (turn && !isTurned)
    return transposed(readExpression({ text: text.slice(0, turn.index), line }, guesses, true));
  const head = callHead.exec(text);
  if (head)
    return readHeld(head, { text: text.slice(head[0].length), line }, (part) =>
      readExpression(part, guesses),
    );
  if (text.startsWith("<")) return readAngles({ text, line });
  const list = trimmed({ text, line });
  if (/^[[({]/.test(list.text)) return readColumns(list, guesses) ?? readList(list);
  throw cannotWorkOut({ text, line });
}

function requireShallow({ text, line }: Passage): void {
  let depth = 0;
  for (const [mark] of text.matchAll(/[[({]|[\])}]/g)) {
    depth = Math.max(0, depth + ("[({".includes(mark) ? 1 : -1));
    requireNesting(depth, line);
  }
}

/** Whether the text begins as a matrix in a program does. */
export const isCode = (text: string): boolean =>
  /^(?:[[({]|<[<\s]*[-\d]|matrix_?space\(|@[SM]Matrix|reshape\(\[|map\(M[PI],)/i.test(text) ||
  callHead.test(text);

const printouts = [
  // R's [,1], and rows each in brackets of their own with none round the whole.
  /^\[,1\]|^[[(](?:[^[\]()\n]|\([^()\n]*\))*[\])][,;]? *\n\s*[[(]/,
  // A table whose title or first label begins with a bracket.
  /^[[(][^[\]()\n\d]*[\])][^\n\d]*\n/,
];

/** Undefined if the text is not code, but a printout or a table. */
export function readCode(passage: Passage, guesses: Guesses): Grid | undefined {
  if (!/[[({<]/.test(passage.text)) return undefined;
  const { text, line } = trimmed({ ...passage, text: withoutNoise(passage.text) });
  // R prints a vector with the index of each line's first entry.
  if (/^\[1\] +[^\s[]/.test(text)) return readList({ text: `[${text.replace(/\n|\[\d+\]/g, " ")}]`, line });
  if (printouts.some((start) => start.test(text.slice(0, 100_000)))) return undefined;
  requireShallow({ text, line });
  const code = { text: text.replace(/(?<=[\])}])\s*[.:]$/, ""), line };
  if (isCode(code.text)) return readExpression(code, guesses);
  const isCall = /^[-\w.*\s]{1,40}[([{][\s([{]*[-\d.]/.test(text) && /^\S+ ?\*? ?[([{]/.test(text);
  if ((isCall || /^[\w.]+\(.*$/.test(text)) && /[)\]}]$/.test(text)) throw cannotWorkOut(code);
  return undefined;
}
