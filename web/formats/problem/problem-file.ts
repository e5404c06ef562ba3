// A problem as JSON of format version 1, for files and links.
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { isDense } from "../../../wasm/api/tables.ts";

export const formatVersion = 1;

/** JSON would write both infinities and NaN as null, which is the semifield's zero. */
function plain(_name: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return `${value}`.replace("Infinity", "inf");
  if (typeof value === "bigint") return `${value}`;
  if (value instanceof Float64Array) return [...value];
  if (!isDense(value)) return value;
  const { rows, cols, data } = value;
  return Array.from({ length: rows }, (_, row) => data.subarray(row * cols, (row + 1) * cols));
}

export const compactJson = (value: unknown): string => JSON.stringify(value, plain);

/** A field to a line, and a line for each row, activity or link. Entries stay as they were typed. */
export function writeProblemFile(problem: Problem): string {
  const fields = Object.entries({ version: formatVersion, ...problem }).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const isTable = Array.isArray(value) && typeof value[0] === "object" && value[0] !== null;
    const json = isTable ? `[\n    ${value.map(compactJson).join(",\n    ")}\n  ]` : compactJson(value);
    return [`  ${JSON.stringify(name)}: ${json}`];
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
