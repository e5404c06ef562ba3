// Text that holds matrices: a script, a session, LaTeX, a printout or a table.

import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { problemKinds } from "../../../wasm/api/fields.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { findSeparator, splitTable } from "../common/delimited.ts";
import { readJson } from "../common/json.ts";
import type { Context, Source } from "../common/source.ts";
import { type Statement, splitStatements } from "../common/statements.ts";
import { ambiguous } from "../common/table.ts";
import { readAnyMatrix } from "../matrix/any-matrix.ts";
import { readBlocks } from "../matrix/any-table.ts";
import { bareSource } from "../matrix/grid-fields.ts";
import { isLatex, latexStatements, tidyLatex } from "../matrix/latex.ts";
import { expandMacros } from "../matrix/macros.ts";
import { tidyPdfText } from "../matrix/pdf-text.ts";
import { octaveVariables } from "../matrix/saved.ts";
import { chooseFields } from "./choosing.ts";
import { knownFields, readStatements } from "./named-fields.ts";
import { type Command, commandsOf, isMatrix } from "./script.ts";
import { tidyScript, tidySession } from "./transcript.ts";

const assigning = (names: string[]) =>
  new RegExp(`^[^\\S\\n]*(?:${names.filter((name) => name.length > 1).join("|")}) *=`, "im");
/** No script has these names, so here a name that is no field is a slip. */
const textFormField = assigning(problemKinds.flatMap((kind) => kindNamed(kind).required));
const anySetting = assigning(knownFields);
const polynomial = /^(\$?\p{L} ?\(x(?:, ?y)?\) ?:?=[^\n[&]+)$/u;

/** Words before the first name are a caption, but a row of numbers there is a matrix that would be lost. */
function skipPreamble(preamble: string, { guesses }: Context): void {
  const lines = preamble.split("\n").map((line) => line.trim());
  const numbers = lines.findIndex((line) =>
    /^[^\p{L}]*[\dε][^\p{L}]*$|[\dε][\s,;]+-?[\dε]|[[{] ?-?\d+[ ,]/u.test(line.slice(0, 200)),
  );
  if (numbers >= 0)
    throw ambiguous(
      numbers + 1,
      "these numbers have no name, and others have. Name each matrix: A = …, C = ….",
    );
  const first = lines.findIndex(Boolean);
  if (first >= 0) guesses.doubtful(`Skipped the text from line ${first + 1}, ${quote(lines[first])}.`);
}

/** The text form with a caption or other comments than its own. */
function readTextForm(text: string, context: Context): Promise<Source> {
  const { preamble, statements } = splitStatements(text.replace(/^ *(?:%(?!inf)|\/\/).*/gm, ""));
  skipPreamble(preamble, context);
  return readStatements(statements, context);
}

function scriptCommands(text: string): ReturnType<typeof commandsOf> | undefined {
  const script = tidyScript(text);
  if (!/[=[({]|<-/.test(script)) return undefined;
  const { preamble, statements } = /=|<-/.test(script)
    ? splitStatements(script)
    : { preamble: script, statements: [] };
  const isInCell = preamble.split('"').length % 2 === 0 && !/^ *[\w.]+\(/m.test(preamble);
  if (isInCell) return undefined;
  const found = commandsOf([{ name: "", isVariable: false, text: preamble, line: 1 }, ...statements]);
  const { commands } = found;
  const matrices = commands.filter(isMatrix);
  if (matrices.length === 0) {
    // Whatever stands in the matrix's place says best what is wrong.
    const main =
      commands.findLast(({ name }) => name === "A") ??
      commands.findLast(({ name, role }) => name && role !== "setting");
    if (main && main.role !== "number") main.role = "matrix";
    if (main?.role === "number" && !knownFields.includes(main.name) && commands.length === 1)
      main.role = "matrix";
    return statements.length > 0 && (main || anySetting.test(text)) ? found : undefined;
  }
  // In "Times, unit = days" above a table, the "=" is part of a title.
  const isInTitle = /\S[^\n]*$/.test(preamble.slice(-200)) || statements.length === 0;
  const isTable =
    matrices.some(({ name, role }) => !name && role === "table") &&
    !matrices.some(({ name }) => knownFields.includes(name));
  return isTable && isInTitle ? undefined : found;
}

function findCommands(text: string): ReturnType<typeof commandsOf> | undefined {
  const plain = (statements: Statement[], role: (statement: Statement) => Command["role"]) =>
    statements.length === 0
      ? undefined
      : { commands: statements.map((own) => ({ ...own, role: role(own) })), used: new Set<Command>() };
  if (/^# name: .*\n# type: /m.test(text))
    return plain(octaveVariables(text), (own) =>
      /^\s*# type: .*(?:matrix|range)/.test(own.text) ? "matrix" : "other",
    );
  if (isLatex(text) && !anySetting.test(text)) return plain(latexStatements(text), () => "matrix");
  return /^\s*%%?MatrixMarket/i.test(text) ? undefined : scriptCommands(text);
}

function readTable(text: string, arePastedCells: boolean, { problem, guesses }: Context): Source {
  if (problem === "project") {
    const cause =
      "a task table begins with a row that names its columns, such as ID, Name, Duration, Predecessors.";
    throw errorAt({ line: 1 }, "unknown-format", cause);
  }
  const hasBlocks = /^[ ,;\t"]*(?:[Mm]atrix )?[ABC] ?:?(?:[ ,;\t"]*$|"?[,;\t]{2})/m.test(text);
  const blocks = hasBlocks
    ? readBlocks(splitTable({ text, line: 1 }, findSeparator(text)), guesses)
    : undefined;
  return blocks ?? bareSource(readAnyMatrix({ text, line: 1 }, guesses, arePastedCells));
}

/** `raw` is the text before any code fences were taken off. */
export async function readMatrixText(whole: string, raw: string, context: Context): Promise<Source> {
  const formula = polynomial.exec(whole.trim())?.[1];
  if (formula) return readTextForm(`polynomial = ${formula}`, context);
  if (textFormField.test(whole)) return readTextForm(tidySession(whole), context);
  const uncommented = whole.replace(/^ *(?:#|\/\/).*/gm, "");
  if (/^\s*\{\s*"\w+"\s*:/.test(uncommented)) return readJson(uncommented);
  const text =
    isLatex(whole) && !anySetting.test(whole)
      ? tidyLatex(whole)
      : tidySession(tidyPdfText(isLatex(whole) ? expandMacros(whole) : whole, context.guesses));
  const found = findCommands(text);
  const statements = found ? chooseFields(found.commands, found.used, context) : [];
  // Cells straight from a spreadsheet, with no prompt, comment or heading of a printout among them.
  const arePastedCells = Boolean(context.partial) && text === raw && !/^ *(?:#|%|\/\/|column)/im.test(text);
  const source = found ? await readStatements(statements, context) : readTable(text, arePastedCells, context);
  const own = statements
    .filter(({ name }) => !anySetting.test(`${name} =`))
    .map((statement) => statement.text);
  const untitled = whole.replace(/^ *(?:title|labels|rowLabels|semifield) *=.*/gim, "");
  return { ...source, texts: [own.join("\n"), isLatex(whole) ? `${untitled}\n${text}` : untitled] };
}
