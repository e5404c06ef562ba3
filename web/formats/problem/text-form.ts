// Writes the text form. Whatever would not read back as it stands goes in quotes.

import { isRecord } from "../../../wasm/api/choices.ts";
import {
  commonFields,
  lineFields,
  listNamed,
  matrixFields,
  scalarFields,
  vectorFields,
} from "../../../wasm/api/fields.ts";
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import type { Link, ProjectProblem } from "../../../wasm/api/kinds/project/types.ts";
import type { Matrix, Scalar, Vector } from "../../../wasm/api/problems.ts";
import { isDense } from "../../../wasm/api/tables.ts";
import { columnWidths } from "../common/column-widths.ts";
import { canonicalScalar, isScalar } from "../common/scalar.ts";
import { writeCalendar } from "../plan/write-calendar.ts";
import { activityColumns, writePredecessors } from "../plan/write-predecessors.ts";

/** Wider tables are not aligned, so that one long cell does not pad every row. */
const widestColumn = 40;

function inQuotes(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

function writeText(text: string, plain = /^[\p{L}\p{N}_][\p{L}\p{N}_ .+/-]*$/u): string {
  return plain.test(text) && text === text.trim() ? text : inQuotes(text);
}

function writeEntry(entry: Scalar): string {
  const text = canonicalScalar(`${entry ?? ""}`);
  if (text === "") return "𝟘";
  return isScalar(text) ? text : inQuotes(text);
}

const widthsOf = (rows: string[][]) => columnWidths(rows, (cell) => Math.min([...cell].length, widestColumn));

export function matrixRows(matrix: Matrix): readonly (readonly Scalar[])[] {
  if (!isDense(matrix)) return matrix;
  const { rows, cols, data } = matrix;
  return Array.from({ length: rows }, (_, row) => [...data.subarray(row * cols, (row + 1) * cols)]);
}

function writeNumbers(value: Scalar | Vector | Matrix): string {
  if (typeof value !== "object" || value === null) return writeEntry(value);
  if (!isDense(value) && typeof (value[0] ?? 0) !== "object")
    return `[${Array.from(value as Vector, writeEntry).join(" ")}]`;
  const rows = matrixRows(value as Matrix).map((row) => Array.from(row, writeEntry));
  // The semicolon tells a matrix of one row from a vector.
  if (rows.length === 1) return `[${rows[0]?.join(" ")};]`;
  const line = rows.map((row) => row.join(" ")).join("; ");
  if (line.length <= 60) return `[${line}]`;
  const widths = widthsOf(rows);
  const pad = (cell: string, index: number) =>
    " ".repeat(Math.max(0, (widths[index] ?? 0) - [...cell].length)) + cell;
  return `[\n${rows.map((row) => `  ${row.map(pad).join(" ")}\n`).join("")}]`;
}

function writeTable(items: readonly object[], required: string[], optional: string[]): string {
  const records = items as readonly Record<string, unknown>[];
  const cell = (value: unknown) =>
    value === undefined || value === null
      ? ""
      : writeText(`${value}`, /^[\p{L}\p{N}_-][\p{L}\p{N}_ .,+/-]*$/u);
  const columns = [...required, ...optional].filter(
    (name) =>
      name === "id" ||
      name === "duration" ||
      records.some((item) => cell(item[name])) ||
      (name !== "name" && required.includes(name)),
  );
  const rows = [columns, ...records.map((item) => columns.map((name) => cell(item[name])))];
  const widths = widthsOf(rows);
  const lines = rows.map((row) =>
    row.slice(0, row.findLastIndex(Boolean) + 1).map((text, index) => text.padEnd(widths[index] ?? 0)),
  );
  return `[\n${lines.map((row) => `  ${row.join(" | ").trimEnd()}\n`).join("")}]`;
}

/** Each activity's predecessors, if that column can hold all the links, and in their order. */
function predecessorCells({ activities, links = [] }: ProjectProblem): string[] | undefined {
  const ids = new Set(activities.map(({ id }) => id));
  const isPlain = ({ from, type = "FS", lag, maxLag }: Link) =>
    ids.has(from) &&
    /^(FS|SS|FF|SF)$/.test(type) &&
    [lag, maxLag].every((time) => /^(-?\d{1,20}([./]\d{1,20})?)?$/.test(`${time ?? ""}`));
  const isClear = (link: Link, text = writePredecessors([link])) =>
    text === link.from || !(ids.has(text) || /"|\.\./.test(text.replace(/\.\.[-\d./]+$/, "")));
  if (
    [...ids].some((id) => /[\d ](FS|SS|FF|SF)/i.test(id)) ||
    !links.every((link) => isPlain(link) && isClear(link))
  )
    return undefined;
  let next = 0;
  const cells = activities.map(({ id }) => {
    const first = next;
    while (links[next]?.to === id) next++;
    return writePredecessors(links.slice(first, next));
  });
  return next === links.length ? cells : undefined;
}

function projectTables(project: ProjectProblem): string[] {
  const cells = predecessorCells(project);
  const activities = project.activities.map((activity, index) => ({
    ...activity,
    predecessors: cells?.[index] || undefined,
  }));
  return [
    `activities = ${writeTable(activities, ["id", "name", "duration"], activityColumns)}`,
    ...(cells
      ? []
      : [`links = ${writeTable(project.links ?? [], ["from", "to"], ["type", "lag", "maxLag"])}`]),
  ];
}

function writeField(name: string, value: unknown): string {
  const list = listNamed(name);
  if (list) {
    const isTable = Array.isArray(value) && value.every(isRecord);
    return isTable ? writeTable(value, [...list.fields], []) : JSON.stringify(value);
  }
  if (name === "calendar") return writeCalendar(value, writeText);
  if (matrixFields.includes(name)) return writeNumbers(value as Matrix).replace(/;\]$/, "]");
  if (vectorFields.includes(name) || scalarFields.includes(name)) return writeNumbers(value as Vector);
  if (Array.isArray(value))
    return `[${value.map((label) => writeText(label, value.length > 1 ? undefined : /^\w+$/)).join(", ")}]`;
  return writeText(
    `${value}`,
    lineFields.includes(name) ? /^[^"'“#\p{C}\p{Zl}\p{Zp}][^#\p{C}\p{Zl}\p{Zp}]*$/u : undefined,
  );
}

function writeVariable([name, value]: [string, Scalar | Vector | Matrix]): string {
  const isField = name === "expression" || commonFields.includes(name);
  return `${isField ? inQuotes(name) : writeText(name, /^[\p{L}_][\p{L}\p{N}_]{0,99}$/u)} = ${writeNumbers(value)}`;
}

export function writeTextForm(problem: Problem): string {
  const { required, optional } = kindNamed(problem.problem);
  const given: Record<string, unknown> = { ...problem, variables: null, activities: null, links: null };
  const lines = [...commonFields, ...required, ...optional]
    .filter((name) => given[name] !== undefined && given[name] !== null)
    .map((name) => `${name} = ${writeField(name, given[name])}`);
  if (problem.problem === "expression")
    lines.push(...Object.entries(problem.variables ?? {}).map(writeVariable));
  if (problem.problem === "project") lines.push(...projectTables(problem));
  return `${lines.join("\n")}\n`;
}
