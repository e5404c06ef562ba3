// A list of records in the text form: a table, or objects as in JSON. The solver checks the values, so a draft reads back.
import { suggestion } from "../../../wasm/api/choices.ts";
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { type List, requireRowCount } from "../../../wasm/api/rows.ts";
import { parseJson } from "./json.ts";
import { canonicalScalar, isScalar } from "./scalar.ts";
import { type Passage, quoted, type Source, syntaxError, unquote } from "./source.ts";
import { trimmed } from "./statements.ts";

const everyQuoted = new RegExp(quoted, "g");
const rowPattern = new RegExp(`(?:${quoted}|[^;])+`, "g");

function splitCells(text: string, separator: string): string[] {
  const cell =
    separator === " "
      ? `${quoted}(?!\\S)|\\S+`
      : `(?<=^|[${separator}])(?: *${quoted} *(?![^${separator}])|[^${separator}]*)`;
  return (text.match(new RegExp(cell, "g")) ?? []).map((found) => found.trim());
}

/** "A -> B: 3" as three cells, parted as the rest of the row is. */
export function withoutArrow(row: string): string {
  const [head, from, to] = /^\s*([^\s,|]{1,100}?) ?(?:-{1,2}>|→) ?([^\s,|:]{1,100}):?/.exec(row) ?? [];
  const rest = row.slice(head?.length);
  return head ? `${from}${/[|\t,]/.exec(rest.slice(0, 2))?.[0] ?? " "}${to}${rest}` : row;
}

/** Python's list of tuples, or of lists, as rows of cells. */
const withoutTuples = (text: string) =>
  /^\s*[[(]/.test(text) ? text.replace(/[[(]([^()[\]]*)[)\]] *,?/g, "$1;").replaceAll("'", '"') : text;

/** Rows end at a line's end or at a semicolon, as a matrix's do. */
function rowsIn({ text, line }: Passage): Passage[] {
  return text
    .split("\n")
    .flatMap((whole, index) =>
      (whole.includes(";") ? (whole.match(rowPattern) ?? []) : [whole]).map((row) => ({
        text: withoutArrow(row.trim()),
        line: line + index,
      })),
    )
    .filter((row) => row.text);
}

function readHeader(cells: string[], { name: field, fields }: List, line: number): string[] {
  return cells.map((cell, index) => {
    const column = fields.find((name) => name.toLowerCase() === cell.toLowerCase());
    if (cells.findIndex((other) => other.toLowerCase() === cell.toLowerCase()) < index)
      throw errorAt({ line, field }, "repeated-field", `${quote(cell)} heads two columns.`);
    if (column) return column;
    const cause = `the first row names the columns, and ${quote(cell)} is not one. ${suggestion(cell, fields)}`;
    throw errorAt({ line, field }, "unknown-field", cause);
  });
}

/** With no row of headings, the columns are the list's fields in order. */
export async function addRecords(source: Source, statement: Passage, list: List): Promise<void> {
  const { name: field, fields, namedBy } = list;
  const { text, line } = trimmed(statement);
  if (/^\[\s*\{/.test(text)) {
    source.fields[field] = await parseJson({ text, line }, {});
    return;
  }
  if (text.startsWith("[") && !text.endsWith("]"))
    throw syntaxError(line, `the “[” of ${field} is not closed.`);
  const rows = rowsIn({ text: withoutTuples(text.replace(/^\[(.*)\]$/s, "$1")), line });
  const top = rows[0] ?? { text: "", line };
  const separator = ["|", "\t", ","].find((mark) => top.text.replace(everyQuoted, "").includes(mark)) ?? " ";
  const first = splitCells(top.text, separator);
  const isHeader =
    first.some((cell) => fields.includes(cell.toLowerCase())) &&
    !first.some((cell) => cell && isScalar(cell));
  const columns = isHeader ? readHeader(first, list, top.line) : fields;
  const body = rows.slice(isHeader ? 1 : 0);
  requireRowCount(list, body.length);
  if (body.length > 0) source.lines[field] = body.map((row) => row.line);
  source.fields[field] = body.map((row, index) => {
    const record: Record<string, string> = {};
    for (const [at, cell] of splitCells(row.text, separator).entries()) {
      const [column, value] = [columns[at], unquote(cell)];
      if (!cell) continue;
      if (!column)
        throw errorAt(
          { line: row.line, field, row: index + 1 },
          "syntax",
          "it has more cells than there are columns.",
        );
      record[column] = (!namedBy.includes(column) && canonicalScalar(value)) || value;
    }
    return record;
  });
}
