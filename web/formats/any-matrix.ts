import { readBrackets } from "./brackets.ts";
import { toEntry } from "./scalar.ts";
import type { Grid, Passage } from "./source.ts";
import { trimmed } from "./statements.ts";

export function readAnyMatrix(passage: Passage): Grid {
  const { text, line } = trimmed(passage);
  if (text.startsWith("[")) return readBrackets({ text, line });
  const rows = text.split("\n").map((row) => row.split(row.includes("\t") ? "\t" : /[ ,]+/).map(toEntry));
  return { rows, lines: rows.map((_, index) => line + index) };
}
