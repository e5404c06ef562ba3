// Excel workbooks. The archive is unpacked here, within limits, before read-excel-file parses it.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { limits, megabyte, requireAtMost } from "../common/limits.ts";
import type { Context, Source } from "../common/source.ts";
import { isBlank, rowOf, type Table } from "../common/table.ts";
import { holdsArcs, readArcTable } from "../event-graph/arc-table.ts";
import { fieldNamed, readMatrices, readNamedTables } from "../matrix/any-table.ts";
import { hasTaskHeader, readTaskTable } from "../plan/task-table.ts";
import { applyStyles, attribute, cellStyles, columnNumber, fillMerged, tagsNamed } from "./sheet-marks.ts";
import { cellAddress, keepFaults, unsaved, withAddresses } from "./sheet-repairs.ts";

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

/** A spreadsheet shows 15 digits; those beyond are the noise of binary arithmetic. */
function cellText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().replace(/T00:00:00|\.\d+Z/g, "");
  if (typeof value === "number" && !Number.isInteger(value)) return `${Number(value.toPrecision(15))}`;
  return `${value ?? ""}`;
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpack(bytes);
  const xmlOf = (name: string) => strFromU8(parts[`xl/${name}`] ?? new Uint8Array());
  // XlsxWriter leaves the first mark out if it is told to calculate by hand.
  const isStale = /\bfullCalcOnLoad=["'](?:1|true)|calcId="124519" calcMode="manual" calcOnSave="0"/.test(
    xmlOf("workbook.xml"),
  );
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const given = strFromU8(part);
    if (!given.includes("sheetData")) continue;
    const xml = withAddresses(given);
    cells += cellCount(xml);
    requireAtMost("entries", cells);
    parts[name] = strToU8(keepFaults(xml, isStale));
  }
  const tags = tagsNamed("sheet", xmlOf("workbook.xml"));
  const partNames = new Map(
    tagsNamed("Relationship", xmlOf("_rels/workbook.xml.rels")).map((tag) => [
      attribute("Id", tag),
      attribute("Target", tag).replace(/^\/xl\//, ""),
    ]),
  );
  const styles = cellStyles(xmlOf("styles.xml"));
  // Stored without compression, for the parser would inflate in blob workers, which a strict CSP forbids.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { trim: false });
  // A chart sheet has no data.
  return sheets.flatMap(({ sheet: name, data = [] }, index) => {
    const tag = tags[index] ?? "";
    const rows = data.map((row, at) => rowOf(row.map(cellText), at + 1));
    if (/hidden/i.test(attribute("state", tag)) || rows.every(isBlank)) return [];
    const sheet: Sheet = { name, separator: "sheet", rows };
    const xml = xmlOf(partNames.get(attribute("id", tag)) ?? "");
    if (hasTaskHeader(sheet)) applyStyles(rows, xml, styles);
    fillMerged(rows, xml);
    return [sheet];
  });
}

const numberCount = ({ rows }: Sheet) =>
  rows.slice(0, 100).flatMap(({ cells }) => cells.filter((cell) => /^-?[\d.]+$/.test(cell))).length;

/** Sheets named A, C and so on fill those fields. Otherwise one is read: a list of tasks or arcs, or the first with numbers. */
function chooseSheets(sheets: Sheet[], options: Context): Sheet[] {
  const arcs = sheets.find((sheet) => holdsArcs(sheet, options.problem));
  const records = sheets.find((sheet) => hasTaskHeader(sheet) && sheet !== arcs) ?? arcs;
  const named = sheets.filter(({ name }) => fieldNamed(name));
  const first = records ?? sheets.find((candidate) => numberCount(candidate) > 2) ?? sheets[0];
  if (!first) throw new TropicalError("empty-input", "The workbook is empty.");
  const used = records || named.length === 0 ? [first] : named;
  const others = sheets.filter((sheet) => !used.includes(sheet));
  const list = (chosen: Sheet[]) =>
    `sheet${chosen.length > 1 ? "s" : ""} ${chosen.map(({ name }) => quote(name)).join(", ")}`;
  const offered = others.filter((sheet) => numberCount(sheet) > 0).slice(0, 6);
  const read = (sheet: Sheet) => `Read the ${list([sheet])}`;
  const note = `Read the ${list(used)}${others.length > 0 ? `, and not the ${list(others)}` : ""}.`;
  const choice = options.guesses.evident(note, ...offered.map(read));
  return choice ? offered.filter((sheet) => read(sheet) === choice).slice(0, 1) : used;
}

function readChosen(sheets: Sheet[], options: Context): Source {
  const [sheet] = sheets as [Sheet];
  if (holdsArcs(sheet, options.problem)) return readArcTable(sheet);
  if (hasTaskHeader(sheet)) return readTaskTable(sheet, options);
  const source = fieldNamed(sheet.name)
    ? readNamedTables(
        sheets.map((own) => ({ ...own, name: fieldNamed(own.name) ?? "" })),
        options.guesses,
      )
    : readMatrices(sheet, options.guesses);
  const words = sheets.flatMap(({ name, rows }) => [
    name,
    ...rows.flatMap(({ cells }) => cells.filter((cell) => /[^-\d.]/.test(cell))),
  ]);
  return { ...source, texts: [words.join("\n")] };
}

function unsavedFormula(sheets: Sheet[]): TropicalError | undefined {
  for (const { name, rows } of sheets) {
    const row = rows.find(({ cells }) => cells.includes(unsaved));
    if (!row) continue;
    const place = `Sheet ${quote(name)}, cell ${cellAddress(row.line, row.cells.indexOf(unsaved))}`;
    const message = `${place}: its formula has no saved value, as a program wrote this file. Open the file in a spreadsheet and save it once.`;
    return new TropicalError("unsaved-formula", message, { line: row.line });
  }
  return undefined;
}

export async function readWorkbook(bytes: Uint8Array, options: Context): Promise<Source> {
  const sheets = await readSheets(bytes).catch((error: unknown) => {
    if (error instanceof TropicalError) throw error;
    throw new TropicalError(
      "damaged-file",
      "The workbook is damaged or cut off. Save it again, or save the sheet as CSV.",
    );
  });
  const used = chooseSheets(sheets, options);
  // A formula in a column that is not read does no harm.
  const fault = unsavedFormula(used);
  try {
    const source = readChosen(used, options);
    if (fault && JSON.stringify(source.fields).includes(unsaved)) throw fault;
    return source;
  } catch (error) {
    throw fault && error instanceof TropicalError ? fault : error;
  }
}
