// Rewrites a sheet's XML where the parser would fail on it, or lose something.
import { attribute, columnNumber } from "./sheet-marks.ts";

/** Stands in a cell whose formula was never worked out. It has the shape of a spreadsheet's errors. */
export const unsaved = "#UNSAVED!";

const columnLetters = (column: number): string =>
  column > 0
    ? columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26))
    : "";

/** A row or a cell with no address follows the one before. */
export function withAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(
    /<((?:\w+:)?(row|c))(?=[\s/>])([^<>]*)>/g,
    (tag, name: string, kind: string, rest: string) => {
      const given = attribute("r", rest);
      if (kind === "row") [row, column] = [Number(given) || row + 1, 0];
      else column = given ? columnNumber(given.slice(0, 4).replace(/\d+/, "")) : column + 1;
      return given ? tag : `<${name} r="${kind === "c" ? columnLetters(column) : ""}${row}"${rest}>`;
    },
  );
}

/**
 * The parser gives an empty cell, which would be 𝟘, for an error and for a formula that was never worked out.
 * A library that cannot work formulas out may store 0 for each, and then marks the workbook as `isStale`.
 */
export function keepFaults(xml: string, isStale: boolean): string {
  const formula =
    /<((?:\w+:)?)c\s([^<>]*)>\s*<\1f\b[^<>]*(?:\/>|>[^<]*<\/\1f>)\s*(<\1v ?\/>|<\1v>(0?)<\/\1v>)?\s*<\/\1c>/g;
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, "$1str")
    .replace(formula, (whole, prefix: string, attributes: string, value?: string, zero?: string) => {
      const isSaved = zero ? !isStale : value && attribute("t", ` ${attributes}`) === "str";
      if (isSaved) return whole;
      return `<${prefix}c r="${attribute("r", ` ${attributes}`)}" t="str"><${prefix}v>${unsaved}</${prefix}v></${prefix}c>`;
    });
}

export const cellAddress = (row: number, index: number): string => `${columnLetters(index + 1)}${row}`;
