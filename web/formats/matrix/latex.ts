// Matrices in LaTeX: pmatrix and its kin, array, tabular, and the names before them.
import { quote } from "../../../wasm/api/errors.ts";
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import { cellText } from "../common/cells.ts";
import type { Guesses } from "../common/guesses.ts";
import { unescapeLatex } from "../common/latex-text.ts";
import { isScalar, toEntry } from "../common/scalar.ts";
import { type Grid, lineBreaks, type Passage, syntaxError } from "../common/source.ts";
import type { Statement } from "../common/statements.ts";
import { ambiguous, type Row } from "../common/table.ts";
import { transposed } from "./arranging.ts";
import { closingBrace, expandMacros } from "./macros.ts";
import { readMatrixTable } from "./matrix-table.ts";

const opening =
  /\\begin\s*\{((?:[pbBvV]?(?:small)?matrix|[pbBvV]?NiceMatrix|array|tabular)\*?)\}|\\(?:border|p)?matrix\s*\{/;
const spacing =
  /\\[,;:! ]|~|\\(?:q?quad|hfill?|(?:hspace\*?|(?:text|cell)?color)\{[^{}]*\}|displaystyle|textstyle|[hv]?phantom\{[^{}]*\}|hline|(?:top|mid|bottom)rule|cline\{[^{}]*\})/g;
const fences = /\\(?:left|right|[bB]igg?[lr]?)(?![a-z])\.?|\\[lr]brack/g;
const turned = /^[\s)\]]*\^\s*\{?\s*(?:\\(?:mathrm|mathsf|rm|text)\s*)?\{?(?:T|t|\\top|\\intercal)\}*/;

/** As in x(k + 1) = […] ⊗ x(k), where the matrix is the system's. */
const timesUnknown =
  /^\\(?:otimes|odot) *(?:\\[a-z]{2,10}\{x\}|x)(?:\(k(?: ?- ?1)?\)|_k|_\{k(?:-1)?\})?(?![\w^(])/;

export function isLatex(text: string): boolean {
  return opening.test(text) || /[\d}y] *&[^\n]{0,2000}\\\\/.test(text.slice(0, 5000));
}

const withoutComments = (text: string) =>
  text.replace(/\\.|%.*/g, (found) => (found[0] === "%" ? "" : found));

const equation = /^([^=]*\\end\{\w+\}(?:\s*\\right[)\]])?)( *\\(?:otimes|odot) *x *=)(?=\s*\\(?:begin|left))/;

/** Without comments, macros, and the labels and numbers of equations. */
export function tidyLatex(text: string): string {
  // […] ⊗ x = […] is the equation Ax = d.
  const [, left, right] = equation.exec(text.slice(0, 100_000)) ?? [];
  const source =
    left && right
      ? `${left.replace(/(?=\\(?:left|begin\{\w*(?:matrix|array)))/, "A = ")} d = ${text.slice(left.length + right.length)}`
      : text;
  return expandMacros(withoutComments(source)).replace(
    /\\(?:label|tag\*?)\{[^{}\n]*\}|\\(?:l?eqno ?\{?\([^()\n]*\)\}?|nonumber|notag)/g,
    "",
  );
}

function readCell(raw: string): string {
  // Outside formulas, authors write a minus as an en dash.
  const cell = raw
    .trim()
    .replace(/^--(?=[\d.$])/, "-")
    .replace(/^-\$/, "$$-")
    .replace(/^\$(.*)\$$/s, "$1");
  const [, words] = /^\\(?:text(?:rm|bf|it)?|mbox)\{(.*)\}$/s.exec(cell) ?? [];
  // The apostrophe marks a cell as text, as in a spreadsheet.
  if (words !== undefined && !words.startsWith("-}"))
    return cell.startsWith("\\textbf") && isScalar(words) ? words : `'${unescapeLatex(words)}`;
  const plain = cell
    .replace(spacing, "")
    .replace(/(?:\\text)?\{([-+])\}/, "$1")
    .replace(/^\{\\bf (?!0\})/, "{")
    .trim();
  // A bold 0 is left alone: many authors write 𝟘 so.
  const [, inner] =
    /^(?:\\(?:mathbf|bm|boldsymbol|mathrm|mathit|ensuremath|boxed|underline|num))?\{([^{}]*)\}$/.exec(
      plain,
    ) ?? [];
  return inner !== undefined && !(inner === "0" && /^\\(?:mathbf|b)/.test(plain)) ? inner.trim() : plain;
}

function readRows({ text, line }: Passage): Row[] {
  const rows = text.split(/\\\\\*?(?:\[[-\d.]+ ?[a-z]{2}\])?|\\cr\b/).map((source) => {
    const row = source.replace(/\\(?:hline|(?:top|mid|bottom)rule)/g, "");
    const start = line + lineBreaks(row.slice(0, row.length - row.trimStart().length));
    line += lineBreaks(row);
    return { cells: row.split(/(?<!\\)&/).map(readCell), line: start };
  });
  return rows.filter(({ cells }) => cells.length > 1 || cells[0]);
}

/** Where the rows begin and end, and where the text goes on. */
function findBody(text: string, match: RegExpExecArray, line: number): [number, number, number] {
  const [open, name] = match;
  let start = match.index + open.length;
  const close = name ? `\\end{${name}}` : "}";
  const end = name ? text.indexOf(close, start) : closingBrace(text, start);
  if (end < 0) throw syntaxError(line, `${quote(close)} is missing.`);
  start += (name && /^\[[a-z]\]/.exec(text.slice(start))?.[0].length) || 0;
  const columns = /^(?:array|tabular)/.test(name ?? "") && /^\s*\{/.exec(text.slice(start));
  if (columns) start = Math.max(start, closingBrace(text, start + columns[0].length) + 1);
  return [start, end, end + close.length];
}

/** A factor before the matrix or a power after it would change the entries. */
function requireNoOperation(before: string, after: string, line: number): void {
  const factor = /(?:[-−]|\d\}?|\\(?:cdot|otimes|odot|oplus|times))$/.exec(
    before.slice(-200).replace(/[([ \t]+$/, ""),
  );
  const rest = after.replace(/^[\s)\]]+/, "").replace(timesUnknown, "");
  const operation = factor ?? /^\s*(?:\^|[-+] ?[\d\\]|\\(?:otimes|odot|oplus|cdot|times)\b)/.exec(rest);
  if (operation)
    throw syntaxError(
      line,
      `${quote(operation[0].trim())} beside the matrix cannot be worked out here. Give the entries themselves.`,
    );
}

/** In a formula, labels are set as text, or apart by a rule or an empty corner. Any other symbol is an entry. */
function mayHaveLabels(source: string, rows: Row[]): boolean {
  const [open = ""] = opening.exec(source) ?? [];
  if (!/array/.test(open)) return /tabular|border|Nice/.test(open);
  return rows[0]?.cells[0] === "" || /\\(?:text|mbox|hline|midrule)|^[^&]*\{[lcr] ?\|/.test(source);
}

export function readLatex(passage: Passage, guesses: Guesses): Grid {
  const text = withoutComments(passage.text).replace(fences, "");
  const lineAt = (index: number) => passage.line + lineBreaks(text.slice(0, index));
  const match = opening.exec(text);
  const [start, end, next] = match
    ? findBody(text, match, lineAt(match.index))
    : [0, text.length, text.length];
  const turn = turned.exec(text.slice(next))?.[0] ?? "";
  const after = text.slice(next + turn.length);
  const second = opening.exec(after);
  if (second)
    throw ambiguous(lineAt(next + second.index), "a second matrix begins here. Name each one: A = …, C = ….");
  requireNoOperation(
    text.slice(0, match?.index ?? 0).replace(spacing, ""),
    after.replace(spacing, ""),
    lineAt(start),
  );
  // The sentence's punctuation may stand inside, after the last entry.
  const body = text
    .slice(start, end)
    .trimEnd()
    .replace(/(?<=[\d}]|\\[a-z]{1,20})[.,]$/, "");
  const rows = readRows({ text: body, line: lineAt(start) });
  const grid = mayHaveLabels(text.slice(match?.index, end), rows)
    ? readMatrixTable({ rows, separator: "&" }, guesses)
    : {
        rows: rows.map(({ cells }) => cells.map((cell) => toEntry(cellText(cell)))),
        lines: rows.map(({ line }) => line),
      };
  return turn ? transposed(grid) : grid;
}

const named =
  /(?<![\w\\^{])(?:\\(?:mathbf|bm|boldsymbol|mathbfit|mathit|mathrm|vec) ?\{?([A-Za-z])\}?|\{\\b[fm] ([A-Za-z])\}|((?:[A-Z] ?\\o(?:times|plus|dot) )?[A-Za-z]\w{0,20}(?:[\^_]\{[^{}=]{1,20}\}|\^(?:[*+\w]|\\ast|\\star))?))\s{0,20}&? ?:?=(?: ?&)?/g;

/** The named matrices and vectors among prose and formulas. */
export function latexStatements(text: string): Statement[] {
  const formulas = text.replace(/\\text\{(?:\\.|\{\}|[^{}\\]){0,500}\}/g, (words) =>
    "?".repeat(words.length),
  );
  const heads = [...formulas.matchAll(named)];
  const before = opening.exec(text.slice(0, heads[0]?.index));
  let [line, at] = [1, 0];
  const statements = heads.flatMap((head, index) => {
    const name = head[1] ?? head[2] ?? head[3] ?? "";
    const start = head.index + head[0].length;
    const value = text.slice(start, heads[index + 1]?.index);
    line += lineBreaks(text.slice(at, start));
    at = start;
    if (opening.test(value)) return [{ name, isVariable: false, text: value, line }];
    if (![...matrixFields, ...vectorFields].includes(name)) return [];
    const [formula = ""] = value.split(/\$|\\[\])\\]|\\q?quad|\\end/, 1);
    // In prose, "$d = 3$" is a dimension.
    if (isScalar(formula.trim().replace(/[,.]$/, "")) && /^\$/.test(value.slice(formula.length))) return [];
    const list = formula
      .replace(fences, "")
      .replace(spacing, "")
      .replace(/\^\{?(?:\\mathrm\{T\}|\\top|T)\}?/, "ᵀ");
    return [{ name, isVariable: false, text: list, line }];
  });
  if (before && statements.length > 0)
    throw ambiguous(
      1 + lineBreaks(text.slice(0, before.index)),
      "this matrix has no name, and others have. Name each one: A = …, C = ….",
    );
  return statements;
}
