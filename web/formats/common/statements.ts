// Splits the text form into its `name = value` statements.
import { lineFields } from "../../../wasm/api/fields.ts";
import { requireNesting } from "./limits.ts";
import { lineBreaks, type Passage, quoted, unquote } from "./source.ts";

export interface Statement extends Passage {
  name: string;
  /** A name in quotes is a variable, even where it spells a field. */
  isVariable: boolean;
}

const head = new RegExp(
  String.raw`[^\S\n]*([\p{L}_][\p{L}\p{N}_]{0,99}|${quoted})[^\S\n]*(?::?=|<-)[^\S\n]*`,
  "uy",
);
// A spreadsheet's #NAME? or #N/A is a bad entry, and no comment.
const comment = "#(?!(?:NAME|VALUE|REF|NUM|DIV/0)[!?]|N/A).*";
const marks = new RegExp(String.raw`${quoted}|${comment}|[[\]{}()\n;,]`, "g");
const freeText = new RegExp(String.raw`(${quoted})[^\S\n]*(?:#.*)?$|(.*?)(?:(?<!\S)#(?!\S).*)?$`, "my");

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The text from `start` to the next statement, without comments, and where that statement begins. */
function valueAt(text: string, start: number, line: number): [string, number] {
  let value = "";
  let depth = 0;
  marks.lastIndex = start;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark] = match;
    if (mark[0] === "#") {
      value += text.slice(start, match.index);
      start = marks.lastIndex;
    } else if ("[{(".includes(mark)) requireNesting(++depth, line);
    else if ("]})".includes(mark)) depth--;
    else if (depth <= 0 && "\n;,".includes(mark) && matchAt(head, text, marks.lastIndex)) {
      return [value + text.slice(start, match.index), marks.lastIndex];
    }
  }
  return [value + text.slice(start), text.length];
}

/** `preamble` is what stands before the first name, without comments. */
export function splitStatements(text: string): { preamble: string; statements: Statement[] } {
  const statements: Statement[] = [];
  let [preamble, at] = matchAt(head, text, 0) ? ["", 0] : valueAt(text, 0, 1);
  let line = 1 + lineBreaks(text.slice(0, at));
  for (let match = matchAt(head, text, at); match; match = matchAt(head, text, at)) {
    const [whole, name = ""] = match;
    // A title or an expression runs to the end of its line, whatever brackets it holds.
    const free = lineFields.includes(name.toLowerCase()) ? matchAt(freeText, text, at + whole.length) : null;
    const [rest, end] = valueAt(text, at + whole.length + (free?.[0].length ?? 0), line);
    const value = (free?.[1] ?? free?.[2] ?? "") + rest;
    statements.push({ name: unquote(name), isVariable: name[0] === '"', text: value, line });
    line += lineBreaks(text.slice(at, end));
    at = end;
  }
  return { preamble, statements };
}

/** Without the space around it, and without the semicolon that ends a statement. */
export function trimmed({ text, line }: Passage): Passage {
  const rest = text.trimStart();
  return {
    text: rest.trimEnd().replace(/[;,]$/, "").trimEnd(),
    line: line + lineBreaks(text.slice(0, text.length - rest.length)),
  };
}
