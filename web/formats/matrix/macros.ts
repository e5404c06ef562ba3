// The macros that an author defines above a matrix: \newcommand, \def and \let. Each line keeps its number.
import { lineBreaks, syntaxError } from "../common/source.ts";
import { isEntry, symbolMeaning } from "../common/symbols.ts";

const definition =
  /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|DeclareRobustCommand|NewDocumentCommand)\*?\s*\{?(\\(?:[a-zA-Z]+|\d))\}?(?:\{\}(?=\{))?\s*(?:\[(\d)\])?\s*(?=[{\\])|\\(?:[ge]?def|let)\s*(\\(?:[a-zA-Z]+|\d))((?:#\d)*)\s*=?\s*(?=[{\\])/g;
const command = /\\(?:[a-zA-Z]+|.)/g;
const deepest = 8;

/** The index of the brace that closes the group whose text begins at `start`, or -1. */
export function closingBrace(text: string, start: number): number {
  let depth = 1;
  for (let at = start; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

/** A group in braces or a single token, and where the text goes on. */
function argumentAt(text: string, at: number): [string, number] {
  const [token = ""] = /^\s*(?:\\[a-zA-Z]+|.)/.exec(text.slice(at, at + 100)) ?? [];
  const start = at + token.length;
  if (token.trim() !== "{") return [token.trim(), start];
  const end = closingBrace(text, start);
  if (end < 0) throw syntaxError(1 + lineBreaks(text.slice(0, at)), "a “{” is not closed.");
  return [text.slice(start, end), end + 1];
}

/** Puts what `replace` returns in the place of each match and of the text that it takes after it. */
function rewritten(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray, end: number) => [string, number] | undefined,
): string {
  let [result, at] = ["", 0];
  for (const match of text.matchAll(pattern)) {
    const [piece, end] = (match.index >= at && replace(match, match.index + match[0].length)) || [];
    if (piece === undefined || end === undefined) continue;
    result += text.slice(at, match.index) + piece;
    at = end;
    if (result.length > 10 * text.length + 100_000)
      throw syntaxError(1, "the macros grow without end. Give the entries themselves.");
  }
  return result + text.slice(at);
}

/** An environment is a pair of macros, and the physics package's \mqty a matrix. */
function withoutEnvironments(source: string): string {
  const ends = new Map<string, string>();
  const text = rewritten(source, /\\(?:re)?newenvironment\{(\w+)\}\s*(?=\{)/g, ([, name], start) => {
    const [opening, middle] = argumentAt(source, start);
    const [closing, end] = argumentAt(source, middle);
    if (opening.length + closing.length > 200) return undefined;
    ends.set(`\\begin{${name}}`, opening).set(`\\end{${name}}`, closing);
    return ["\n".repeat(lineBreaks(source.slice(start, end))), end];
  });
  return text
    .replace(/\\(?:begin|end)\{\w+\}/g, (mark) => ends.get(mark)?.replaceAll("\n", " ") ?? mark)
    .replace(/\\[pb]?mqty[([]([^()[\]]*)[)\]]/g, "\\pmatrix{$1}");
}

export function expandMacros(given: string): string {
  const source = withoutEnvironments(given);
  const macros = new Map<string, { body: string; count: number }>();
  let text = rewritten(source, definition, (match, start) => {
    const [raw, end] = argumentAt(source, start);
    const name = match[1] ?? match[3] ?? "";
    const body = raw
      .replace(/\s+/g, " ")
      .replace(/\\xspace\b/g, "")
      .trim()
      .replace(/^\\(?:ensuremath|mathord)\{(.*)\}$/, "$1");
    // However \zero is drawn, its name says what it is.
    if (!symbolMeaning(name) || isEntry(body) || name === "\\e")
      macros.set(name, { body, count: Number(match[2] ?? (match[4]?.length ?? 0) / 2) });
    return ["\n".repeat(lineBreaks(source.slice(match.index, end))), end];
  });
  for (
    let depth = 0;
    depth < deepest && macros.size > 0 && text.length < 10 * source.length + 100_000;
    depth++
  ) {
    const before = text;
    text = rewritten(before, command, ([name], start) => {
      const macro = macros.get(name);
      if (!macro) return undefined;
      let end = macro.count === 0 && before.startsWith("{}", start) ? start + 2 : start;
      const values = Array.from({ length: macro.count }, () => {
        const [value, next] = argumentAt(before, end);
        end = next;
        return value;
      });
      return [macro.body.replace(/#(\d)/g, (_, index) => values[index - 1] ?? ""), end];
    });
    if (text === before) break;
  }
  return text;
}
