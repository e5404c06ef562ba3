// Files that state a matrix's type and size and then list its numbers: Octave's text files, and Matrix Market.
import Fraction from "fraction.js";
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { toEntry } from "../common/scalar.ts";
import { type Grid, lineBreaks, type Passage, syntaxError } from "../common/source.ts";
import type { Statement } from "../common/statements.ts";
import { filled, requireCount, tabulated } from "./arranging.ts";

interface Saved {
  numbers: string[];
  /** The number after a key, as in "# rows: 3". */
  stated(key: string): number;
  text: string;
  line: number;
}

const numbersIn = (text: string) => text.replace(/^[^\S\n]*[#%].*/gm, "").match(/\S+/g) ?? [];

const sparse = (line: number) =>
  errorAt(
    { line },
    "unknown-format",
    "this lists a sparse matrix entry by entry, and does not say whether the rest are 0 or 𝟘. Give the full matrix.",
  );

function full({ numbers, stated, line }: Saved): Grid {
  if (Number.isNaN(stated("ndims")))
    return filled(numbers.map(toEntry), [stated("rows"), stated("columns")], "rows", line);
  if (stated("ndims") !== 2) throw syntaxError(line, "this array has three dimensions. Give one matrix.");
  return filled(numbers.slice(2).map(toEntry), [Number(numbers[0]), Number(numbers[1])], "columns", line);
}

function diagonal({ numbers, stated, line }: Saved): Grid {
  requireCount(numbers, Math.min(stated("rows"), stated("columns")), line);
  const grid = tabulated(stated("rows"), stated("columns"), line, (row, column) =>
    row === column ? toEntry(numbers[row] ?? "") : "0",
  );
  return { ...grid, notes: ["Off the diagonal stands the number 0, as in Octave, and not 𝟘."] };
}

function permutation({ numbers, stated, text, line }: Saved): Grid {
  requireCount(numbers, stated("size"), line);
  const isByColumns = /^# orient: c/m.test(text);
  return tabulated(numbers.length, numbers.length, line, (row, column) =>
    (isByColumns ? numbers[column] === `${row + 1}` : numbers[row] === `${column + 1}`) ? "1" : "0",
  );
}

/** Octave saves 0.1 with 17 digits, and means the decimal that a double prints as. */
function range({ numbers, line }: Saved): Grid {
  const [base, limit, step] = numbers
    .map((text) => `${Number(text)}`)
    .filter((text) => /^-?[\d.]+$/.test(text))
    .map((text) => new Fraction(text));
  if (!base || !limit || !step || step.equals(0))
    throw syntaxError(line, "a range needs a base, a limit and an increment. Save full(x) instead.");
  const count = limit.sub(base).div(step).add(new Fraction(1, 1e9)).floor().valueOf() + 1;
  requireAtMost("lines", count);
  return {
    ...tabulated(1, Math.max(count, 0), line, (_, index) => base.add(step.mul(index)).toString(40)),
    rank: 1,
  };
}

const octaveTypes: [RegExp, (saved: Saved) => Grid][] = [
  [/^(?:float |bool |u?int\d+ )?matrix$/, full],
  [/^(?:float )?diagonal matrix$/, diagonal],
  [/^permutation matrix$/, permutation],
  [/^(?:double_)?range$/, range],
];

function readOctave({ text, line }: Passage, type: string): Grid {
  const stated = (key: string) => Number(new RegExp(`^# ${key}: (\\d+)`, "m").exec(text)?.[1]);
  const read = octaveTypes.find(([pattern]) => pattern.test(type))?.[1];
  if (read) return read({ numbers: numbersIn(text), stated, text, line });
  if (type.startsWith("sparse")) throw sparse(line);
  throw errorAt(
    { line },
    "unknown-format",
    `Octave's type ${quote(type)} is not read. Save a plain real matrix.`,
  );
}

/** A symmetric matrix is listed from the diagonal down, and a skew one from below it. */
function readMarket({ text, line }: Passage, banner: string): Grid {
  if (/coordinate/i.test(banner)) throw sparse(line);
  if (!/matrix\s+array\s+(?:real|integer|double)\s+(?:general|(?:skew-)?symmetric)/i.test(banner))
    throw errorAt(
      { line },
      "unknown-format",
      "of Matrix Market files, only arrays of real numbers are read.",
    );
  const [rows, columns, ...numbers] = numbersIn(text);
  const [height, width] = [Number(rows), Number(columns)];
  if (/general/i.test(banner)) return filled(numbers.map(toEntry), [height, width], "columns", line);
  const skew = Number(/skew/i.test(banner));
  const size = height - skew;
  requireCount(
    numbers,
    height === width && Number.isInteger(size) && size > 0 ? (size * (size + 1)) / 2 : 0,
    line,
  );
  const lower = (row: number, column: number) =>
    numbers[column * size - (column * (column + 1)) / 2 + row - skew] ?? "";
  return tabulated(height, width, line, (row, column) => {
    if (row === column && skew) return "0";
    return toEntry(
      row >= column
        ? lower(row, column)
        : `${skew ? "-" : ""}${lower(column, row)}`.replace(/^--|^-(?=0$)/, ""),
    );
  });
}

/** Undefined if the text is neither. */
export function readSaved(passage: Passage): Grid | undefined {
  const [banner] = /^\s*%%?MatrixMarket.*/i.exec(passage.text) ?? [];
  if (banner) return readMarket(passage, banner);
  const [, type] = /^\s*# type: (?:global )?(.*\S)/.exec(passage.text) ?? [];
  return type ? readOctave(passage, type) : undefined;
}

/** The variables of an Octave file. */
export function octaveVariables(text: string): Statement[] {
  const nested = /^# type: (?:cell|(?:scalar )?struct)/m.exec(text);
  if (nested) readOctave({ text, line: 1 + lineBreaks(text.slice(0, nested.index)) }, nested[0].slice(8));
  let line = 1;
  return text.split(/^(?=# name: .*\n# type: )/m).flatMap((part) => {
    const [head, name = ""] = /^# name: (.*)(?=\n# type: )/.exec(part) ?? [];
    const start = line;
    line += lineBreaks(part);
    if (!head) return [];
    return { name: name.trim(), isVariable: false, text: part.slice(head.length), line: start };
  });
}
