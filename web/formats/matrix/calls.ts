// Calls that only hold or arrange their entries: np.array(…), matrix(T, 2, 2, […]), rbind(…), structure(…).
import { quote } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { splitOutside } from "../common/pieces.ts";
import { type Grid, type Passage, quoted, syntaxError, unquote } from "../common/source.ts";
import { trimmed } from "../common/statements.ts";
import { isEntry } from "../common/symbols.ts";
import { filled, sideBySide, stacked, transposed } from "./arranging.ts";

/** Functions and types, by how they put their lists together. Any other might change the entries, and is refused. */
const families = {
  rows: /(?:as)?(?:array|mat|matrix)|(?:Immutable|S)Matrix|(?:Matrix|Table)Form|tensor|DataFrame|structure|rbind|vcat|vstack|sym|double|single|full|MP|MI|(?:max|min)_?(?:plus|times)(?:_?matrix)?|Tropical(?:_?Matrix|Number|MaxPlus|MinPlus|MaxMul)?(?:F\d\d)?|(?:Float|Int)\d*|Any|Rational|QQ|ZZ/,
  columns: /cbind|hcat|column_stack|data\.frame/,
  list: /c|list|vector|vec/,
  turned: /t|transpose/,
};
const anyFamily = Object.entries(families).map(([family, { source }]) => `(?<${family}>${source})`);

/** The call up to its opening bracket, with any package before the name and any type after it. */
export const callHead = new RegExp(
  String.raw`^(?:new +)?(?:[a-z]+(?:\.|::)){0,2}?(?:${anyFamily.join("|")})(?:<[\w<>, ]{1,60}>|\{[\w.{}, ]{1,80}\})?\.?\s*(?=[([])`,
  "i",
);

const harmless =
  /^(?:dtype|datatype|shape|copy|sparse|immutable|(?:base_)?ring|class|row\.names|delim|device|requires_grad|stringsAsFactors)$/;
const synonyms: Record<string, string> = {
  nrows: "nrow",
  ncols: "ncol",
  ".Dim": "dim",
  ".Dimnames": "dimnames",
};
const settingNames = ["nrow", "ncol", "byrow", "dim", "dimnames", "columns", "index"];

interface Arguments {
  lists: (Passage & { name?: string })[];
  settings: Map<string, string>;
  /** R and Scilab, which fill by columns, give the size after the entries. Sage, Oscar, SymPy and Maple do not. */
  isSizeFirst: boolean;
}

const isList = (text: string) =>
  /^(?:[[({<]|-?\d+:-?\d+$|["'][^"']*[\s,;])/.test(text) || callHead.test(text);

function readArguments(inner: Passage): Arguments {
  const found: Arguments = { lists: [], settings: new Map(), isSizeFirst: false };
  const unnamed: string[] = [];
  for (const part of splitOutside(inner, ",")) {
    const [head = "", key] = /^([\w.]+|"[^"]*") *[=:](?!-?\d+$(?<=^\d.*))\s*/.exec(part.text) ?? [];
    const name = key && (Object.hasOwn(synonyms, key) ? synonyms[key] : key);
    const { text, line } = trimmed({ ...part, text: part.text.slice(head.length) });
    if (name && settingNames.includes(name)) found.settings.set(name, text);
    else if (name && harmless.test(name)) continue;
    else if (isList(text))
      found.lists.push({ text, line, ...(name && name !== "data" && { name: unquote(name) }) });
    else if (!name && (/^\d+$/.test(text) || (found.lists.length > 0 && /^(?:T|F|TRUE|FALSE)$/.test(text)))) {
      unnamed.push(text);
      found.isSizeFirst ||= found.lists.length === 0;
      // A ring or a type says nothing of the entries.
    } else if (name || isEntry(text) || !/^[a-z][\w.]*(?:\([\w=, ]*\))?$/i.test(text))
      throw syntaxError(line, `${quote(part.text)} is not understood. Give only the entries and the size.`);
  }
  const free = ["nrow", "ncol", "byrow"].filter((name) => !found.settings.has(name));
  for (const [index, text] of unnamed.entries()) found.settings.set(free[index] ?? "", text);
  return found;
}

/** R's 1:4, as dput writes it. */
function listText(text: string): string {
  const [, from, to] = /^(-?\d+):(-?\d+)$/.exec(text)?.map(Number) ?? [];
  if (from === undefined || to === undefined)
    return text
      .replace(/^(["'])(.*)\1$/s, "[$2]")
      .replace(/^\[(\[.*\])\]$/s, (whole, inner) => (/^["']/.test(text) ? inner : whole));
  requireAtMost("lines", Math.abs(to - from));
  return `[${Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => from + index * Math.sign(to - from)).join(" ")}]`;
}

function sized(grid: Grid, { settings, isSizeFirst }: Arguments, line: number): Grid {
  const dim = settings.get("dim")?.match(/\d+/g) ?? [];
  if (dim.length > 2) throw syntaxError(line, "this array has three dimensions. Give one matrix.");
  const [rows, columns] = [dim[0] ?? settings.get("nrow"), dim[1] ?? settings.get("ncol")];
  if (rows === undefined && columns === undefined) return grid;
  const entries = grid.rows.flat();
  const height = Number(rows ?? entries.length / Number(columns));
  const width = Number(columns ?? entries.length / height);
  if (grid.rows.length === height && grid.rows[0]?.length === width) return { ...grid, rank: undefined };
  if (grid.rows.length > 1 && grid.rows[0]?.length !== 1)
    throw syntaxError(line, `the matrix is said to be ${height} × ${width}, but its rows make another size.`);
  const by = isSizeFirst || /^[T1]/.test(settings.get("byrow") ?? "") ? "rows" : "columns";
  return { ...filled(entries, [height, width], by, line), notes: [`Filled by ${by}, as the call does.`] };
}

function labelled(grid: Grid, { settings }: Arguments): Grid {
  const dimnames = { text: settings.get("dimnames")?.replace(/^list\((.*)\)$/s, "$1") ?? "", line: 1 };
  const [side = settings.get("index"), top = settings.get("columns")] = Array.from(
    splitOutside(dimnames, ","),
    ({ text }) => text,
  );
  const names = (list = "") => list.match(new RegExp(`${quoted}|'[^']*'`, "g"))?.map(unquote);
  return { ...grid, labels: names(top) ?? grid.labels, rowLabels: names(side) ?? grid.rowLabels };
}

/** `inner` stands between the call's round brackets. `read` reads any matrix or list. */
export function readCall(head: RegExpExecArray, inner: Passage, read: (passage: Passage) => Grid): Grid {
  const { columns, list, turned } = head.groups ?? {};
  const [first] = splitOutside(inner, ",");
  // Typst's mat(4, 1; 2, 0) and R's c(4, 1) hold the entries themselves.
  if (
    /^mat\b/.test(head[0])
      ? !isList(first?.text ?? "")
      : list && !isList(first?.text.replace(/^[\w.]+ *= */, "") ?? "") && !/\[/.test(inner.text)
  )
    return read({ ...inner, text: `[${inner.text.replace(/^delim: *"[^"]*",/, "").replaceAll("\n", " ")}]` });
  const given = readArguments(inner);
  if (/^array/.test(head[0]) && given.lists.length === 2 && given.lists[1]?.text.startsWith("c("))
    given.settings.set("dim", given.lists.pop()?.text ?? "");
  const grids = given.lists.map(({ text, line }) => read({ text: listText(text), line }));
  const [only] = grids;
  if (!only)
    throw syntaxError(
      inner.line,
      `${quote(head[0].trim())} cannot be worked out here. Give the entries themselves.`,
    );
  if (turned) return transposed(only);
  const names = given.lists.flatMap(({ name }) => name ?? []);
  const own = names.length === grids.length ? names : undefined;
  // R's list with names is the columns of a data frame.
  if (columns || (list && own)) return { ...sideBySide(grids), labels: own };
  if (grids.length > 1) return labelled({ ...stacked(grids), rowLabels: own }, given);
  // A line break in Python's list ends no row.
  const isFlat = /^(?:np|numpy|torch)\./.test(head[0]) || given.settings.size > 0 || list;
  const grid =
    isFlat && /^\[[^[;]*,[^[;]*$/.test(given.lists[0]?.text ?? "")
      ? { rows: [only.rows.flat()], lines: [inner.line], rank: 1 as const }
      : only;
  return labelled(sized(grid, given, inner.line), given);
}
