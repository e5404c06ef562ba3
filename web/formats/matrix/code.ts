// Matrices as they are typed in Python, MATLAB, Julia, Mathematica, Maple, Maxima, R and Typst.
import { quote } from "../../../wasm/api/errors.ts";
import { requireNesting } from "../common/limits.ts";
import { canonicalScalar, isScalar } from "../common/scalar.ts";
import {
  type Grid,
  lineBreaks,
  type Passage,
  quoted,
  requireRectangle,
  syntaxError,
} from "../common/source.ts";
import { trimmed } from "../common/statements.ts";
import { readBrackets } from "./brackets.ts";

const entryCall = String.raw`\\\[Infinity\]|(?:\b[a-z]{1,9}\.)?\b(?:float|float64|int64|Decimal|Fraction|Rational|S)[([][^()[\]\n]{1,4100}[)\]]|\\[dt]?frac\{\d+\}\{\d+\}|\\mathbb\{0\}|'[^'\n,;[\] ]+'`;
const comment = String.raw`%(?!inf|nan|eps|[01]\b).*|(?<![^\s;\]])//(?! ?-?\d).*|\(\*.{0,500}?\*\)|/\*.{0,500}?\*/`;
const noise = new RegExp(`(${quoted})|(${entryCall})|${comment}|#(?![A-Z/0]{3,5}[!?]|N/A).*`, "g");

/** Functions that only hold their entries. Any other might change them, and is refused. */
const holders =
  /^(?:[a-z]+\.)?(?:as)?(?:array|mat|matrix|ImmutableMatrix|MatrixForm|TableForm|tensor|DataFrame|vector|MP|MI|maxplus|minplus|Tropical|sym|double|rbind|cbind|c|list|Float64|Int|Int64|Any|Rational)\.?\s*(?=[([])/i;

export function transposed(grid: Grid): Grid {
  requireRectangle(grid);
  const rows = (grid.rows[0] ?? []).map((_, column) => grid.rows.map((row) => row[column] ?? null));
  const { labels, rowLabels, rank, notes } = grid;
  return {
    rows,
    lines: rows.map(() => grid.lines[0] ?? 1),
    labels: rowLabels,
    rowLabels: labels,
    rank,
    notes,
  };
}

/** Without comments, and with entries such as float('-inf') in their plain spelling. */
function withoutNoise(text: string): string {
  return text.replace(noise, (_, string?: string, entry?: string) => {
    const spelled = entry?.replace(/^'(.*)'$/, "$1");
    return string ?? (spelled && isScalar(spelled) ? canonicalScalar(spelled) || "ε" : (entry ?? ""));
  });
}

/** R fills a matrix column by column, unless told otherwise. */
function readRMatrix(entries: Passage, settings: string): Grid {
  const flat = readList({ ...entries, text: `[${entries.text.replaceAll("\n", " ")}]` }).rows.flat();
  const given: Record<string, string> = {};
  const unnamed = ["nrow", "ncol", "byrow"].filter((name) => !settings.includes(name));
  for (const setting of settings.split(",").filter((part) => part.trim())) {
    const [, name = unnamed.shift(), value] =
      /^(?:(nrow|ncol|byrow) *= *)?(\d+|T|TRUE|F|FALSE)$/.exec(setting.trim()) ?? [];
    if (!name || !value)
      throw syntaxError(
        entries.line,
        `${quote(setting.trim())} is not understood. Give only nrow, ncol and byrow.`,
      );
    given[name] = value;
  }
  const height = Number(given.nrow ?? flat.length / Number(given.ncol ?? 1));
  const width = Number(given.ncol ?? flat.length / height);
  if (
    !Number.isInteger(height) ||
    !Number.isInteger(width) ||
    height * width !== flat.length ||
    flat.length === 0
  ) {
    throw syntaxError(
      entries.line,
      `${flat.length} entries do not fill the rows and columns that are asked for.`,
    );
  }
  const byRow = /^[T1]/.test(given.byrow ?? "");
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from(
      { length: width },
      (_, column) => flat[byRow ? row * width + column : column * height + row] ?? null,
    ),
  );
  return {
    rows,
    lines: rows.map(() => entries.line),
    notes: [`Filled by ${byRow ? "rows" : "columns"}, as R does.`],
  };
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
    .replace(/([[,;\n][ \t]*-|[−])[ \t]+(?=[\d∞iI])/g, "$1")
    .replace(/(?<=\d)L\b/g, "");
  return readBrackets({ text: joined, line });
}

function readCall(name: string, call: Passage): Grid | undefined {
  if (call.text.startsWith("["))
    return readExpression(
      /^(?:Matrix|Table)Form/.test(name) ? { ...call, text: call.text.slice(1, -1) } : call,
    );
  const close = call.text.lastIndexOf(")");
  if (close < 0) throw syntaxError(call.line, "a closing “)” is missing.");
  if (close < call.text.length - 1)
    throw syntaxError(
      call.line + lineBreaks(call.text),
      `${quote(call.text.slice(close + 1).trim())} follows the end of the matrix.`,
    );
  const inner = trimmed({
    text: call.text.slice(1, -1).replace(/,\s*(?:dtype *= *[\w.'"]+|shape=\([\d, ]+\))/g, ""),
    line: call.line,
  });
  const r = /^matrix/.test(name) && /^(?:data *= *)?c\(([^()]*)\)(.*)$/s.exec(inner.text);
  if (r) return readRMatrix({ ...inner, text: r[1] ?? "" }, r[2] ?? "");
  // Sage names a ring first, and Maple the size. NumPy takes MATLAB's notation in quotes.
  const text = inner.text
    .replace(/^(?:[A-Z]{2,3}|\d+, *\d+), *(?=\[\s*\[)/, "")
    .replace(/^(["'])(.*)\1$/s, "$2")
    .replace(/\bc\(/g, "(");
  const isOneArgument =
    holders.test(text) ||
    /^[[({]\s*[[({]/.test(text) ||
    (/^[[({][^[({]*$/.test(text) && !/^[rc]bind/.test(name));
  const grid = isOneArgument
    ? readExpression({ ...inner, text })
    : readList({ ...inner, text: `[${name === "c" ? text.replaceAll("\n", " ") : text}]` });
  if (grid && /^(?:np|numpy)\.(?:as)?array/.test(name) && grid.rows.length > 1 && /^\[[^[;]*$/.test(text)) {
    return { rows: [grid.rows.flat()], lines: [inner.line], rank: 1 };
  }
  return grid && name.startsWith("cbind") ? transposed(grid) : grid;
}

function readExpression({ text, line }: Passage, depth = 0): Grid | undefined {
  const turn = /(?<=[\])}])(?:\.?['’]|\.T|\.transpose\(\)|\^T|ᵀ)$/.exec(text);
  if (turn && depth === 0) {
    const grid = readExpression({ text: text.slice(0, turn.index), line }, 1);
    return grid && transposed(grid);
  }
  const [holder] = holders.exec(text) ?? [];
  if (holder) return readCall(holder, { text: text.slice(holder.length), line });
  if (/^<[<\s]*[-\d]/.test(text)) return readAngles({ text, line });
  if (/^[[({]/.test(text)) return readList({ text, line });
  const call = /^[-\w.*\s]{1,40}[([{][\s([{]*[-\d.]/.exec(text);
  if (!call || !/^\S+ ?\*? ?[([{]/.test(text) || !/[)\]}]$/.test(text)) return undefined;
  throw syntaxError(
    line,
    `${quote(text.split(/[([{]/, 1)[0]?.trim())} cannot be worked out here. Give the entries themselves.`,
  );
}

function requireShallow({ text, line }: Passage): void {
  let depth = 0;
  for (const [mark] of text.matchAll(/[[({]|[\])}]/g)) {
    depth = Math.max(0, depth + ("[({".includes(mark) ? 1 : -1));
    requireNesting(depth, line);
  }
}

/** Undefined if the text is not code, but a printout or a table. */
export function readCode(passage: Passage): Grid | undefined {
  const { text, line } = trimmed({ ...passage, text: withoutNoise(passage.text) });
  // R prints a vector with the index of each line's first entry.
  if (/^\[1\] +\S/.test(text)) return readList({ text: `[${text.replace(/\n|\[\d+\]/g, " ")}]`, line });
  // Rows each in brackets of their own, with none round the whole, and R's [,1] are printouts.
  if (/^\[,1\]|^[[(][^[\]()\n]*[\])][,;]? *\n\s*[[(]/.test(text)) return undefined;
  // So is a table whose title or first label begins with a bracket.
  if (/^[[(][^[\]()\n\d]*[\])][^\n\d]*\n/.test(text)) return undefined;
  requireShallow({ text, line });
  return readExpression({ text: text.replace(/(?<=[\])}])[.:]$/, ""), line });
}
