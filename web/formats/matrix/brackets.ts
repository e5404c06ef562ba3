// Matrices in square brackets: [4 1; 2 0], [[4, 1], [2, 0]] and NumPy's [[4 1] [2 0]].
import { quote } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { type Entry, toEntry } from "../common/scalar.ts";
import { type Grid, type Passage, quoted, syntaxError, unquote } from "../common/source.ts";

const tokens = new RegExp(
  String.raw`${quoted}|[[\];,\n]|[^\s[\];,/]+(?:[ \t]*/+[ \t]*[^\s[\];,/]+)?|\S`,
  "g",
);

/** The text begins with "[" and has no comments. */
export function readBrackets({ text, line }: Passage): Grid {
  const grid: Grid = { rows: [], lines: [] };
  const nested = /^\[\s*\[/.test(text);
  const rowDepth = nested ? 2 : 1;
  let row: Entry[] | undefined;
  const firstLine = line;
  let depth = 0;
  let count = 0;
  let previous = "";
  const add = (entry: Entry) => {
    if (!row) {
      row = [];
      grid.rows.push(row);
      grid.lines.push(line);
    }
    row.push(entry);
    requireAtMost("entries", ++count);
  };
  if (/[\s[;]-?\d+,\d+[ \t]+-?\d|\d[ \t]+-?\d+,\d+[\s;\]]/.test(text)) {
    throw syntaxError(line, "both spaces and commas stand between digits. Write decimals with a point: 1.5.");
  }
  for (const [token] of text.matchAll(tokens)) {
    if (token === "\n") {
      line++;
      if (nested) continue;
      row = undefined;
    } else if (token === "=" && depth > 0) {
      throw syntaxError(firstLine, "this “[” is not closed.");
    } else if (depth === 0 && previous) {
      if (token === ";") continue;
      throw syntaxError(line, `${quote(token)} follows the end of the matrix.`);
    } else if (token === "[" || token === "]") {
      depth += token === "[" ? 1 : -1;
      if (depth > rowDepth)
        throw syntaxError(line, "a matrix has rows of numbers, with no further brackets.");
      if (nested && previous + token === "[]") throw syntaxError(line, "a row is empty.");
      row = undefined;
    } else if (token === ";") {
      if (depth === 2) throw syntaxError(line, "a row in brackets of its own cannot hold “;”.");
      row = undefined;
    } else if (token === ",") {
      if (depth === rowDepth && (!row || previous === ",")) add(null);
    } else {
      if (depth < rowDepth) throw syntaxError(line, `${quote(token)} stands outside the brackets of a row.`);
      add(toEntry(unquote(token)));
    }
    previous = token;
  }
  if (depth > 0) throw syntaxError(firstLine, "this “[” is not closed.");
  if (!nested && grid.rows.length < 2 && !/;\s*\][\s;]*$/.test(text)) grid.rank = 1;
  return grid;
}
