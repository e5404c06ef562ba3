import { errorAt } from "../../../wasm/api/errors.ts";
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import { requireNesting } from "./limits.ts";
import { canonicalScalar } from "./scalar.ts";
import { emptySource, type Passage, quoted, type Source, unquote } from "./source.ts";

// Numbers that a double would change, and the infinities that Python writes.
const fragile = String.raw`(?<![\w.+-])-?(?:\d[\d.]{15,9999}(?:[eE][-+]?\d+)?|\d[\d.]*[eE][-+]?\d{3,9999}|Infinity|NaN)\d*`;
const tokens = new RegExp(String.raw`(${quoted})(\s*:)?|[[\]{}\n]|(${fragile})`, "g");

/** Notes the line of each field and of each of its rows, and puts fragile numbers in quotes. */
function survey({ text, line }: Passage, lines: Source["lines"]): string {
  const open: (Set<string> | undefined)[] = [];
  let rows: number[] = [];
  let rowDepth = -1;
  let owner = "";
  return text.replace(tokens, (token: string, string?: string, colon?: string, number?: string) => {
    if (number) return `"${number}"`;
    if (string && colon) {
      const field = unquote(string);
      if (open.at(-1)?.has(field)) throw errorAt({ line, field }, "repeated-field", "it is given twice.");
      open.at(-1)?.add(field);
      if (open.length === 1 || (open.length === 2 && open[1])) {
        rows = [];
        owner = field;
        rowDepth = open.length + 1;
        lines[field] = [line];
      }
    } else if (token === "\n") line++;
    else if (token === "]" || token === "}") open.pop();
    else if (!string) {
      if (open.length === rowDepth && rows.push(line) === 1) lines[owner] = rows;
      requireNesting(open.push(token === "{" ? new Set() : undefined), line);
    }
    return token;
  });
}

export async function parseJson(passage: Passage, lines: Source["lines"]): Promise<unknown> {
  const text = survey(passage, lines);
  try {
    return JSON.parse(text);
  } catch {
    throw (await import("./json-fault.ts")).jsonFault({ text, line: passage.line });
  }
}

function respelled(value: unknown): unknown {
  if (typeof value === "string") return canonicalScalar(value);
  return Array.isArray(value) ? value.map(respelled) : value;
}

/** The text begins with "{". */
export async function readJson(text: string): Promise<Source> {
  const source = emptySource();
  const fields = Object.assign(source.fields, await parseJson({ text, line: 1 }, source.lines));
  for (const name of [...matrixFields, ...vectorFields]) {
    if (name in fields) fields[name] = respelled(fields[name]);
  }
  return source;
}
