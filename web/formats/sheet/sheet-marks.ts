// What a sheet shows beyond its cells' values, and the parser drops: merged cells, indents, and units in number formats.

import { requireAtMost } from "../common/limits.ts";
import { isScalar } from "../common/scalar.ts";
import type { Row } from "../common/table.ts";
import { unitNamed } from "../plan/durations.ts";

export const tagsNamed = (name: string, xml: string): string[] =>
  xml.match(new RegExp(String.raw`<(?:\w+:)?${name}\s[^<>]*>`, "g")) ?? [];

export const attribute = (name: string, tag: string): string =>
  new RegExp(String.raw`\s(?:\w+:)?${name}=(["'])(.*?)\1`).exec(tag)?.[2] ?? "";

export const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

/** "B3" as a row and a column, from 0. */
function placeOf(address = ""): [row: number, column: number] {
  const [, letters = "", digits] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  return [Number(digits) - 1, columnNumber(letters) - 1];
}

/** A merged cell speaks for each row that it spans. Across columns only a number does, for words there are a title. */
export function fillMerged(rows: Row[], xml: string): void {
  let filled = 0;
  for (const tag of tagsNamed("mergeCell", xml)) {
    const [from, to] = attribute("ref", tag).split(":");
    const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
    const value = rows[top]?.cells[left];
    if (!value || !(bottom >= top)) continue;
    for (const { cells } of rows.slice(top, bottom + 1)) {
      const end = Math.min(isScalar(value) ? right : left, cells.length - 1) + 1;
      filled += Math.max(end - left, 1);
      requireAtMost("entries", filled);
      cells.fill(value, left, end);
    }
  }
}

interface Style {
  /** The unit of time that it prints after a number, as the format `0 "wks"` does. */
  unit: string | undefined;
  /** In spaces. */
  indent: number;
}

export function cellStyles(styles: string): Style[] {
  const unitOf = (code: string) =>
    unitNamed(/[0#]\\? ?&quot; ?(\p{L}+)[.?]?&quot;(?:;|$)/u.exec(code.replaceAll('"', "&quot;"))?.[1] ?? "");
  const units = new Map(
    tagsNamed("numFmt", styles).map((tag) => [
      attribute("numFmtId", tag),
      unitOf(attribute("formatCode", tag)),
    ]),
  );
  const [, list = ""] = styles.split(/<\/?(?:\w+:)?cellXfs\b/);
  return list
    .split(/<(?:\w+:)?xf(?=[\s/>])/)
    .slice(1)
    .map((style) => ({
      unit: units.get(attribute("numFmtId", style)),
      indent: 2 * Number(attribute("indent", style)),
    }));
}

export function applyStyles(rows: Row[], xml: string, styles: Style[]): void {
  if (!styles.some(({ unit, indent }) => unit || indent)) return;
  for (const tag of tagsNamed("c", xml)) {
    const { unit, indent } = styles[Number(attribute("s", tag))] ?? {};
    const [at, column] = placeOf(attribute("r", tag));
    const row = rows[at];
    if (!row?.cells[column]) continue;
    if (unit && isScalar(row.cells[column])) row.cells[column] += ` ${unit}`;
    if (!indent) continue;
    row.indents ??= [];
    row.indents[column] = indent + (row.indents[column] ?? 0);
  }
}
