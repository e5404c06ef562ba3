// Cuts a script into its commands, and tells those that spell out a matrix from the rest.
import { distance } from "fastest-levenshtein";
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { splitOutside } from "../common/pieces.ts";
import { constructors, semifieldsNamed } from "../common/semifield-names.ts";
import { lineBreaks, type Passage, quoted } from "../common/source.ts";
import type { Statement } from "../common/statements.ts";
import { isEntry, plainEntry, symbolMeaning } from "../common/symbols.ts";
import { isEntryLike } from "../common/table.ts";
import { isCode } from "../matrix/code.ts";
import { knownFields } from "./named-fields.ts";

/** With no name, it is no assignment. A "table" is a matrix in bare rows, and a "setting" a field such as the title. */
export interface Command extends Statement {
  role: "matrix" | "table" | "number" | "setting" | "other";
}

export const isMatrix = ({ role }: Command) => role === "matrix" || role === "table";

const settings = knownFields.filter(
  (name) => name.length > 1 && ![...matrixFields, ...vectorFields].includes(name),
);
const word = new RegExp(
  String.raw`${quoted}|(?<![\w.\\%^])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_]| *=)`,
  "gu",
);

/** Only a project has these, so in a script they are the author's own variables. */
const projectFields = [...kindNamed("project").optional, "objective"];

/** Two letters that change places are one slip. */
const letters = (name: string) => [...name].sort().join("");

/** A field's name, or a slip for one, before a value that a field could have. The slip is then reported. */
function isSetting(name: string, value: string): boolean {
  const typed = name.toLowerCase();
  if (projectFields.includes(typed) || (name !== "title" && /^[\w.]+\(/.test(value))) return false;
  const slack = typed.length > 6 ? 2 : Number(typed.length > 3);
  const isSlip = (field: string) =>
    distance(typed, field) <= slack + Number(letters(typed) === letters(field));
  const isPlain = !/^'|^-?[\d.]+$|^\[[\s\d]/.test(value);
  return settings.includes(name) || (isPlain && settings.some((field) => isSlip(field.toLowerCase())));
}

/** Entries alone, or after a label. */
function isRow(text: string): boolean {
  const cells = text
    .slice(0, 200)
    .replace(/^[[(|│!] ?|[\])|│!]$/g, "")
    .split(/[\s,|]+/, 12)
    .filter(Boolean)
    .map((cell) => cell.replace(/^[("]([^()]*)[)"]$/, "$1"));
  const entries = cells.filter(isEntryLike);
  return (
    (entries.some(isEntry) || entries.filter((cell) => cell === "e").length > 1) &&
    !/[=:]|\w\(/.test(text.slice(0, 200).replace(/^\w+:/, "")) &&
    (entries.length === cells.length || entries.length >= 2)
  );
}

const someEntry = /(?<![\w.])\.?\d|[εϵ𝟘𝟙∞]|inf|zero|\be\b|\b(?:None|null|oo|eps|m[pi][01])\b/iu;
const listOfNumbers = /[[{][\s[{]*[-−.\d][^\s,;\]]*[\s,;]+\S/;

/** Under a name, 2*[1 2] counts too: it is refused, and not skipped. With none, a remark in brackets must not. */
function spellsMatrix(text: string, isNamed: boolean): boolean {
  // Python's dictionaries, and its ways to make room for results: [0] * n, and comprehensions.
  if (isNamed && /^\[+[^\s,[\]]+\] *\* *\w|^\[.{0,200} for \w+ in |^\{\s*["']?\w+["']? *:/.test(text))
    return false;
  if (isNamed) return isCode(text) ? someEntry.test(text) : listOfNumbers.test(text);
  const isClosed = /[\])}>]['’.]?(?:\.T)?$/.test(text) && !/^[[(][\w\s,~]*[\])] *=/.test(text);
  const isRemark =
    /^\([^[({]*$/.test(text) &&
    !text
      .slice(1, -1)
      .trim()
      .split(/[\s,;]+/)
      .every(isEntryLike);
  return isCode(text) && someEntry.test(text) && /[\s,;]/.test(text) && isClosed && !isRemark;
}

/** R's indices, Oscar's entries, or the first of several rows that each have brackets of their own. */
function isPrinted({ text, line }: Passage, next: Passage | undefined): boolean {
  const isFramed = (row: string) => /^[[(][^[\];\n]*[\])],?$/.test(row);
  if (/^\[(?:\d+,|1)\] |^\[,1\]|^\(-?[\d./]+\)\s+\S/.test(text)) return true;
  return (
    next !== undefined &&
    next.line > line &&
    isFramed(text) &&
    isFramed(next.text) &&
    (isRow(next.text) || /^.\s+.$/.test(next.text))
  );
}

/** The statement's own value, and the commands that follow it before the next assignment. */
function cut(statement: Statement): Command[] {
  const { name, text } = statement;
  const commands: Command[] = [];
  const add = (role: Command["role"], passage: Passage) =>
    commands.push({
      ...statement,
      name: commands.length === 0 ? name : "",
      role,
      text: passage.text,
      line: passage.line,
    });
  /** Bare rows run to the end, and begin with whatever stood above them that is no call. */
  let heading: (Passage & { at: number; count: number }) | undefined;
  const pieces = splitOutside(statement, "\n;");
  for (let { value: piece } = pieces.next(), next: typeof piece; piece; piece = next) {
    next = pieces.next().value;
    const isValue = name !== "" && commands.length === 0;
    const isBeside = isValue && piece.line === statement.line;
    if (isValue && isSetting(name, piece.text)) add("setting", piece);
    else if (
      isValue &&
      plainEntry(piece.text) &&
      !(next && isRow(next.text) && (!isBeside || isEntry(next.text)))
    )
      add("number", piece);
    else if (!isPrinted(piece, next) && spellsMatrix(piece.text, isValue)) {
      add("matrix", piece);
      heading = undefined;
    } else if (isRow(piece.text) || /^\[\d+,?\] (?!\*)/.test(piece.text)) {
      const start = heading ?? { ...piece, count: commands.length };
      commands.length = start.count;
      const at =
        start.at - (/[^\S\n]*$/.exec(text.slice(Math.max(start.at - 200, 0), start.at))?.[0].length ?? 0);
      add("table", { text: text.slice(at), line: start.line });
      break;
    } else {
      const isCall =
        /^[\w.$]+[([]|[^=]=[^=]/.test(piece.text) ||
        (isBeside && !/^\d+ ?[×x] ?\d|^\d+-element/.test(piece.text));
      heading = isCall ? undefined : (heading ?? { ...piece, count: commands.length });
      add("other", piece);
    }
  }
  return commands.length === 0 && name ? [{ ...statement, role: "other" }] : commands;
}

/** What a name stands for in later commands, if anything: a number, or the semiring of Sage or Oscar. */
function constantOf({ name, role, text }: Command): string | undefined {
  if (role === "number") return plainEntry(text);
  const [semifield] = /^tropical_?semiring\(/i.test(text) ? semifieldsNamed(text, constructors) : [];
  if (semifield) return semifield.replace("-", "");
  if (/^matrix_?space\(/i.test(text)) return text;
  // An e that the script works out is neither 𝟙 nor 𝟘.
  return role === "other" && (symbolMeaning(name) || name === "ε")
    ? `"${name} = ${text.replace(/["\\\n]/g, "").slice(0, 30)}"`
    : undefined;
}

const longest = 1_000_000;
const update = /(?<![\w.(,]|, )(\w+) *(?:[-+*/^]?=(?!=)|\+\+|--|<-)/g;

/**
 * The commands in order, with constants put in their places: e = -Inf; A = [e 1; 2 e]. Earlier matrices are put into
 * a command that makes A of them, or that changes one: A = MP(M). What has been put in its place is left out.
 */
export function commandsOf(statements: Statement[]): { commands: Command[]; used: Set<Command> } {
  const known = new Map<string, { command: Command; value: string }>();
  const used = new Set<Command>();
  const commands = statements.flatMap(cut);
  for (const command of commands.filter(({ role }) => role !== "setting")) {
    const { name } = command;
    const isMatrixNamed = (own: string) => isMatrix(known.get(own)?.command ?? { ...command, role: "other" });
    const sources =
      known.size > 0 && command.role !== "table"
        ? (command.text.match(word) ?? []).filter(isMatrixNamed)
        : [];
    const isDerived = sources.length > 0;
    const isWanted = name === "A" || sources.every((source) => source === name);
    if (isDerived) command.role = isWanted ? "matrix" : "other";
    const taken: Command[] = [];
    let length = command.text.length;
    const text =
      known.size === 0
        ? command.text
        : command.text.replace(word, (own) => {
            const found = known.get(own);
            if (
              !found ||
              (isMatrix(found.command) && (!isDerived || !isWanted || found.command.role === "table"))
            )
              return own;
            length += found.value.length;
            taken.push(found.command);
            return length < command.text.length * 10 + longest ? found.value : own;
          });
    if (command.role === "other" && name && plainEntry(text)) command.role = "number";
    if (command.role === "other" && name && !isDerived && isCode(text) && spellsMatrix(text, true))
      command.role = "matrix";
    if (command.role !== "other") {
      for (const source of taken) used.add(source);
      command.text = text;
    }
    const value = isMatrix(command) ? command.text : constantOf({ ...command, text });
    if (name && value) known.set(name, { command, value });
    else known.delete(name);
    // A constant that the script changes is no longer known.
    for (const [, changed = ""] of command.role === "other" ? command.text.matchAll(update) : [])
      if (known.get(changed)?.command.role === "number") known.delete(changed);
  }
  return { commands, used };
}

/** A(1, 2) = 5 and the like would be skipped, and the matrix solved as it was before. */
export function requireUnchanged(matrix: Statement, skipped: Command[]): void {
  const { name } = matrix;
  if (!/^[\p{L}\p{N}_]+$/u.test(name)) return;
  const change = new RegExp(
    String.raw`(?<![\w.])(?:${name}(?:(?:->|\.\w+)?[([].{0,200}[)\]] *(?:[-+*/.:]?=(?!=)|<-|:(?!\s*$))| *\.?[-+*/.@^]=|(?<=^(?:if|else|for|while)\b[^(]{0,200}(?:\(.{0,200}\))? ${name}) *(?:=(?!=)|<-)|\.(?:fill|set|swap|resize|sort|append|insert|pop|reverse|rescale|add_)\w*\()|(?:diag|dim)\(${name}\) *<-|[\w.]*(?:fill_diagonal|putmask|!)\(${name}\b)`,
    "u",
  );
  for (const command of skipped.filter(({ line }) => line >= matrix.line)) {
    const found = change.exec(command.text.slice(0, 2000));
    const isRedefined = command.name === name;
    if (!found && !isRedefined) continue;
    const line = command.line + lineBreaks(command.text.slice(0, found?.index ?? 0));
    const words = quote(isRedefined ? `${name} = ${command.text}` : command.text);
    throw errorAt(
      { line },
      "syntax",
      `${words} changes ${name}, and scripts are not run. Print ${name}, and paste that.`,
    );
  }
}
