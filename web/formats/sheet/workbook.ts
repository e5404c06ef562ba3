// Excel workbooks. The archive is unpacked here, within limits, before read-excel-file parses it.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { limits, megabyte, requireAtMost } from "../common/limits.ts";
import type { ReadOptions, Source } from "../common/source.ts";
import { isBlank, type Table } from "../common/table.ts";
import { fieldNamed, readMatrices, readNamedTables } from "../matrix/any-table.ts";
import { hasTaskHeader, readTaskTable } from "../plan/task-table.ts";
import { appendUnits, attribute, columnNumber, fillMerged, styleUnits, tagsNamed } from "./sheet-marks.ts";

type Sheet = Table & { name: string };

/** fflate makes no more room for a part than its stated size, so the sum of those bounds the memory. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const isNeeded = (name: string) => /^xl\/.*\.(?:xml|rels)$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (isNeeded(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > limits.unpackedBytes) {
    throw new TropicalError(
      "too-large",
      `The workbook unpacks to ${Math.ceil(total / megabyte)} MB. The limit is ${limits.unpackedBytes / megabyte} MB.`,
    );
  }
  const parts = unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
  if ("xl/workbook.xml" in parts) return parts;
  throw new TropicalError(
    "unknown-format",
    "This archive is not an .xlsx workbook. Save the sheet as .xlsx or CSV.",
  );
}

/** The rectangle that the parser would fill for this sheet, however few of its cells are used. */
function cellCount(xml: string): number {
  let [height, width] = [0, 1];
  for (const [, tag, letters = "", digits, end] of xml.matchAll(
    /<(?:\w+:)?(c|row)\s(?:[^<>]*?\s)?r=["']([^\d"']*)([^"']*)["'][^<>]*?(\/?)>/g,
  )) {
    height = Math.max(height, Number(digits));
    if (tag === "c" && !end) width = Math.max(width, columnNumber(letters));
  }
  requireAtMost("lines", height);
  return height * width;
}

/** The parser gives an empty cell, which would be 𝟘, for an error and for a formula that was never worked out. */
function keepFaults(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, "$1str")
    .replace(
      /<c\s([^<>]*)><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(<v ?\/>|<v><\/v>)?<\/c>/g,
      (whole, attributes: string, value?: string) => {
        if (value && /\bt="str"/.test(attributes)) return whole;
        return `<c ${/\br="\w+"/.exec(attributes)?.[0]} t="str"><v>${unsaved}</v></c>`;
      },
    );
}

const unsaved = "(a formula with no saved value)";

/** A spreadsheet shows 15 digits; those beyond are the noise of binary arithmetic. */
function cellText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().replace(/T00:00:00|\.\d+Z/g, "");
  if (typeof value === "number" && !Number.isInteger(value)) return `${Number(value.toPrecision(15))}`;
  return `${value ?? ""}`;
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpack(bytes);
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    cells += cellCount(xml);
    requireAtMost("entries", cells);
    parts[name] = strToU8(keepFaults(xml));
  }
  const xmlOf = (name: string) => strFromU8(parts[`xl/${name}`] ?? new Uint8Array());
  const tags = tagsNamed("sheet", xmlOf("workbook.xml"));
  const partNames = new Map(
    tagsNamed("Relationship", xmlOf("_rels/workbook.xml.rels")).map((tag) => [
      attribute("Id", tag),
      attribute("Target", tag).replace(/^\/xl\//, ""),
    ]),
  );
  const units = styleUnits(xmlOf("styles.xml"));
  // Stored without compression, for the parser would inflate in blob workers, which a strict CSP forbids.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  return sheets.flatMap(({ sheet: name, data }, index) => {
    const tag = tags[index] ?? "";
    const rows = data.map((row, at) => ({ cells: row.map(cellText), line: at + 1 }));
    if (/hidden/i.test(attribute("state", tag)) || rows.every(isBlank)) return [];
    const sheet: Sheet = { name, separator: "sheet", rows };
    const xml = xmlOf(partNames.get(attribute("id", tag)) ?? "");
    if (hasTaskHeader(sheet)) appendUnits(rows, xml, units);
    fillMerged(rows, xml);
    return [sheet];
  });
}

const numberCount = ({ rows }: Sheet) =>
  rows.slice(0, 100).flatMap(({ cells }) => cells.filter((cell) => /^-?[\d.]+$/.test(cell))).length;

/** Sheets named A, C and so on fill those fields. Otherwise one is read: a task table, or the first with numbers. */
function readChosen(sheets: Sheet[], options: ReadOptions): { source: Source; used: Sheet[] } {
  const tasks = sheets.find(hasTaskHeader);
  if (tasks) return { source: readTaskTable(tasks, options), used: [tasks] };
  const named = sheets.filter(({ name }) => fieldNamed(name));
  if (named.length > 0)
    return {
      source: readNamedTables(named.map((sheet) => ({ ...sheet, name: fieldNamed(sheet.name) ?? "" }))),
      used: named,
    };
  const sheet = sheets.find((candidate) => numberCount(candidate) > 2) ?? sheets[0];
  if (!sheet) throw new TropicalError("empty-input", "The workbook is empty.");
  return { source: readMatrices(sheet), used: [sheet] };
}

export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Source> {
  const sheets = await readSheets(bytes).catch((error: unknown) => {
    if (error instanceof TropicalError) throw error;
    throw new TropicalError(
      "damaged-file",
      "The workbook is damaged or cut off. Save it again, or save the sheet as CSV.",
    );
  });
  const { source, used } = readChosen(sheets, options);
  const list = (chosen: Sheet[]) =>
    `sheet${chosen.length > 1 ? "s" : ""} ${chosen.map(({ name }) => quote(name)).join(", ")}`;
  const others = sheets.filter((sheet) => !used.includes(sheet));
  source.notes.push(`Read the ${list(used)}${others.length > 0 ? `, and not the ${list(others)}` : ""}.`);
  return source;
}
