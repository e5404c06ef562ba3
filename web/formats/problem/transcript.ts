// Strips what consoles and scripts put round their matrices. Every line keeps its number.

import { quoted } from "../common/source.ts";

const prompt =
  /^ *(?:>{1,3}|-->|julia>|sage:|gap>|(?:tropical|polytope|common)(?: \(\d+\))? ?>|\(%i\d+\)|octave(?::\d+)?>|In ?\[\d+\]:=?)(?: |$)/;
const continuation = /^ *(?:\.\.\.:?|\+)(?: |$)/;
const outputMark = /^ *(?:Out ?\[\d+\](?:\/\/\w+)?[:=]|\(%o\d+\))/;
const assignment = /^\s*\$?([\p{L}_][\p{L}\p{N}_]*) *(?:[:=]|<-)/u;
const housekeeping =
  /^ *(?:import [\w.]+(?: as \w+)?|from [\w.]+ import .*|using [A-Z][\w, ]*|library\(\w+\)|(?:(?:clear|close)(?: all)?[;, ]*|clc[;, ]*)+|format (?:long|short|rat|compact)\w*;?|(?:print|disp|display|println)\(\w+\);?) *$/gm;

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
  return [/^\s*\w+ *=/.test(printed) ? "" : `${name ?? "ans"} =`, ...blank(typed.slice(1)), ...output];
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
  return withoutPrompts(uncommented(text)).replace(housekeeping, "");
}

const emptied = (found: string) => found.replace(/[^\n]+/g, "");
const blockComments =
  /^ *[%#]\{ *$.*?(?:^ *[%#]\} *$|$(?!.))|#=.{0,20000}?=#|\/\*.{0,20000}?\*\/|\(\*.{0,20000}?\*\)|""".{0,20000}?"""|'{3}.{0,20000}?'{3}/gms;
const textOrComment = new RegExp(
  String.raw`(^ *(?:title|labels|rowLabels) *=.*|${quoted})|(?<![\w\])}.'])('[^'\n]{0,500}')|(?<![^\s;,\])])(?:%(?!inf|nan|eps|[01]\b).*|//(?! ?-?\d).*)|(?<=\.\.\.)(?<![,[]\s*\.\.\.) +[%\p{L}].*`,
  "gmu",
);

/** Applied in order. Each makes some language's assignment read "name = value". */
const assignments: [RegExp, string | ((found: string) => string)][] = [
  [/^"?sep=.\x22?$/gm, ""],
  [/^\t+(?=(?:\w+ +)*\w+ *(?:[=:]|<-))/gm, " "],
  // Scilab's max-plus constructor, and Perl's variables.
  [/#(?<== *#)\(/g, "maxplus("],
  [/(?:\bmy +)?\$(?=[a-z]\w* *=)/gi, ""],
  [
    /^( *)(?:(?:const|static|final|let|mut|var|val|double|int|float|auto)(?:\[\])* +)+(\w+)(?:\[\w*\])*(?: *:[^=\n]{1,60})? *=/gm,
    "$1$2 =",
  ],
  // Types in Python and Julia, an object's field, and R's dots in names and its other ways to assign.
  [
    /^( *\w+) *::? *(?:list|tuple|np|numpy|ndarray|matrix|array|vector|float|int)[\w.[\]{}, ]{0,60}=/gim,
    "$1 =",
  ],
  [/^( *)(?:self|this|obj)\.(?=\w+ *=)/gm, "$1"],
  [/^ *\w+(?:\.\w+){1,5}(?= *(?:<-|= *matrix\())/gm, (name) => name.replaceAll(".", "_")],
  [/^ *\((\w+ *<-.*)\) *$/gm, "$1"],
  [/^ *(\w+\(.*\)) -> (\w+) *$/gm, "$2 = $1"],
  // polymake's rows in a here-document.
  [/\(<<"\."\);(\n[^<=]*?\n)\.$/gm, "([$1])"],
  // Octave's mark of a script file.
  [/^1;$(?=\s*^(?:function|pkg)\b)/m, ""],
  [/^( *(?:problem|semifield)) *: *(?=[a-z"])/gim, "$1 = "],
  // Maxima.
  [/(?<=^|[;$])( *\w+) *: *(?=matrix *\(|\[|m?inf *[;$]|-?\d+ *[;$])/gm, "$1 = "],
  [/\$(?<=(?:[\])]|= ?-?\w+)\$)(?=\s|$)/g, ";"],
  [/^( *)(\w+), *(\w+) *= *([^,;\n[]+), *([^,;\n[]+)$/gmu, "$1$2 = $4; $3 = $5"],
  [/^( *)(\w+) *= *(\w+) *= *([^,;\n[=]+)$/gm, "$1$2 = $4; $3 = $4"],
  // A sentence round a matrix: "Let A = […] and b = […]."
  [/(?<=[\])])[,.]? +(?=(?:and|is|be|where|with|has|then|which|over)\b)/gi, ";"],
  [/(?<=^|;)( *\p{L}[\p{L}\d ,.:()+-]{0,200} )(\p{L}\d? *=)(?= *(?:[[({\f]|$))/gmu, "$1;$2"],
];

/** Without comments, and with each assignment in one spelling. */
export function tidyScript(text: string): string {
  const plain = text
    .replace(blockComments, emptied)
    .replace(
      textOrComment,
      (_, kept?: string, string?: string) =>
        kept ??
        (/\p{L}{2}.*[\s=]|^'[[\]()]'$/u.test(string?.replace(/inf/gi, "") ?? "")
          ? string?.replace(/[[\](){}=;#]/g, " ")
          : string) ??
        "",
    );
  return assignments.reduce(
    (script, [pattern, replacement]) => script.replace(pattern, replacement as string),
    plain,
  );
}
