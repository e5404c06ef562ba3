// Strips what consoles and scripts put round their matrices. Every line keeps its number.

import { canonicalScalar, isScalar } from "../common/scalar.ts";
import { type Statement, trimmed } from "../common/statements.ts";
import { knownFields } from "./named-fields.ts";

const prompt = /^ *(?:>{1,3}|-->|julia>|sage:|octave(?::\d+)?>|In ?\[\d+\]:=?)(?: |$)/;
const continuation = /^ *(?:\.\.\.:?|\+)(?: |$)/;
const outputMark = /^ *Out ?\[\d+\](?:\/\/\w+)?[:=]/;
const assignment = /^\s*([\p{L}_][\p{L}\p{N}_]*) *(?::?=|<-)/u;
const housekeeping =
  /^ *(?:import [\w.]+(?: as \w+)?|from [\w.]+ import .*|using [A-Z][\w, ]*|library\(\w+\)|(?:(?:clear|close)(?: all)?[;, ]*|clc[;, ]*)+|format (?:long|short|rat|compact)\w*;?|(?:print|disp|display|println)\(\w+\);?) *$/gm;
const declaration = /^( *)(?:const|let|var|double|int|float|auto) (\w+)(?:\[\d*\])* *=/gm;

/** One command with its output: the command if it spells out a matrix, and else the output. */
function tidyExchange([command = "", ...rest]: string[], seen: Set<string>): string[] {
  const lines = [command.replace(prompt, ""), ...rest];
  let [end, depth] = [0, 0];
  do {
    const line = (lines[end] ?? "").replace(end > 0 ? continuation : /^$/, "");
    depth += line.split(/[[({]/).length - line.split(/[\])}]/).length;
    lines[end++] = line;
  } while (depth > 0 && end < lines.length);
  const [typed, output] = [lines.slice(0, end), lines.slice(end).map((line) => line.replace(outputMark, ""))];
  const blank = (part: string[]) => part.map(() => "");
  const [first = ""] = typed;
  const target = assignment.exec(first)?.[1];
  const name = target ?? /^\s*(?:\w+\()?(\w+)\)?;?\s*$/.exec(first)?.[1];
  if (name && !target && seen.has(name)) return blank(lines);
  if (name) seen.add(name);
  const printed = output.find((line) => line.trim());
  if (printed === undefined) return lines;
  if (target && /^[^=]*(?:=|<-) *[[{][^[\]{}]*[\]}];?\s*$/.test(typed.join(" ")))
    return [...typed, ...blank(output)];
  return [name && !assignment.test(printed) ? `${name} =` : "", ...blank(typed.slice(1)), ...output];
}

function withoutPrompts(text: string): string {
  if (!new RegExp(prompt.source, "m").test(text)) return text.replace(outputMark, "");
  const exchanges: string[][] = [[]];
  for (const line of text.split("\n")) {
    if (prompt.test(line)) exchanges.push([]);
    exchanges.at(-1)?.push(line);
  }
  const seen = new Set<string>();
  return exchanges.flatMap((lines, index) => (index === 0 ? lines : tidyExchange(lines, seen))).join("\n");
}

/** R Markdown sets its output as comments. */
function uncommented(text: string): string {
  return /^(?!#[#>](?: |$))[^\S\n]*\S/m.test(text) ? text : text.replace(/^#[#>] ?/gm, "");
}

export function tidySession(text: string): string {
  return withoutPrompts(uncommented(text))
    .replace(housekeeping, "")
    .replace(declaration, "$1$2 =")
    .replace(/^# name: (\w+)$/gm, "$1 =");
}

/** Scripts often name the zero first: e = -Inf; A = [e 1; 2 e]. Puts such constants in their places. */
export function inlineConstants(statements: Statement[]): Statement[] {
  const isField = (name: string) => knownFields.includes(name);
  const word = /(?<![\w.\\%])[\p{L}_][\p{L}\p{N}_]*/gu;
  const values = new Map<string, string>();
  for (const statement of statements) {
    const { text } = trimmed({ ...statement, text: statement.text.replace(/\s(?:%|\/\/) .*/, "") });
    if ((!isField(statement.name) || statement.name.length === 1) && text && isScalar(text))
      values.set(statement.name, canonicalScalar(text) || "ε");
  }
  const used = new Set<string>();
  const inline = (name: string) => (values.has(name) && used.add(name) && values.get(name)) || name;
  const inlined = statements.map((statement) => {
    const isMatrix = !values.has(statement.name) && (!isField(statement.name) || statement.name.length === 1);
    return isMatrix && values.size > 0
      ? { ...statement, text: statement.text.replace(word, inline) }
      : statement;
  });
  // So too n = 3, which only says the size.
  return inlined.filter(({ name }) => !used.has(name) && !(values.has(name) && /^[mn]$/i.test(name)));
}
