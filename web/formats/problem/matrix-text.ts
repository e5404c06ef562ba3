// Text that holds matrices: a script, a session, LaTeX, a printout or a table.

import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { findSeparator, splitTable } from "../common/delimited.ts";
import { readJson } from "../common/json.ts";
import type { ReadOptions, Source } from "../common/source.ts";
import { type Statement, splitStatements } from "../common/statements.ts";
import { ambiguous } from "../common/table.ts";
import { readAnyMatrix, requireWholeMatrix } from "../matrix/any-matrix.ts";
import { readBlocks } from "../matrix/any-table.ts";
import { bareSource } from "../matrix/grid-fields.ts";
import { isLatex, latexStatements } from "../matrix/latex.ts";
import { tidyPdfText } from "../matrix/pdf-text.ts";
import { knownFields, readStatements } from "./named-fields.ts";
import { inlineConstants, tidySession } from "./transcript.ts";

/** Words before the first name are a caption, but a row of numbers there is a matrix that would be lost. */
function preambleNotes(preamble: string): string[] {
  const lines = preamble.split("\n").map((line) => line.trim());
  const numbers = lines.findIndex((line) =>
    /^[^\p{L}]*\d[^\p{L}]*$|\d[\s,;]+-?\d|[[{] ?-?\d+[ ,]/u.test(line.slice(0, 200)),
  );
  if (numbers >= 0)
    throw ambiguous(
      numbers + 1,
      "these numbers have no name, and others have. Name each matrix: A = …, C = ….",
    );
  const first = lines.findIndex(Boolean);
  return first < 0 ? [] : [`Skipped the text from line ${first + 1}, ${quote(lines[first])}.`];
}

async function readNamed(all: Statement[], notes: string[], { problem }: ReadOptions): Promise<Source> {
  const isExpression = problem === "expression" || all.some(({ name }) => name === "expression");
  const statements = isExpression ? all : inlineConstants(all);
  // Everybody else writes the equation as Ax = b.
  const isEquation = !isExpression && `${statements.map(({ name }) => name).sort()}` === "A,b";
  const renamed = statements.map((each) => (isEquation && each.name === "b" ? { ...each, name: "d" } : each));
  const source = await readStatements(renamed, problem);
  if (isEquation) source.notes.push("Read b as d, the right-hand side of Ax = d.");
  source.notes.push(...notes);
  return source;
}

function findStatements(text: string): { statements: Statement[]; preamble: string } {
  if (!/=|<-/.test(text)) return { statements: [], preamble: "" };
  const hasSettings = new RegExp(
    `^ *(?:${knownFields.filter((name) => name.length > 1).join("|")}) *=`,
    "m",
  ).test(text);
  if (isLatex(text) && !hasSettings) return { statements: latexStatements(text), preamble: "" };
  const found = splitStatements(text.replace(/^ *(?:%(?!inf)|\/\/).*|^"?sep=.\x22?$/gm, ""));
  // In "Times, unit = days" above a table, the "=" is part of a title.
  const isTitle =
    /\S[^\n]*$/.test(found.preamble.slice(-200)) &&
    !found.statements.some(({ name }) => name.length === 1 && knownFields.includes(name));
  const isInCell = found.preamble.split('"').length % 2 === 0;
  return (isTitle || isInCell) && !hasSettings ? { statements: [], preamble: "" } : found;
}

export async function readMatrixText(whole: string, raw: string, options: ReadOptions): Promise<Source> {
  const text = tidySession(tidyPdfText(whole));
  const uncommented = text.replace(/^ *(?:#|\/\/).*/gm, "");
  if (/^\s*\{\s*"\w+"\s*:/.test(uncommented)) return readJson(uncommented);
  const { statements, preamble } = findStatements(text);
  if (statements.length > 0) {
    if (/^# type: sparse/m.test(text)) requireWholeMatrix({ text, line: 1 });
    return readNamed(statements, preambleNotes(preamble), options);
  }
  if (options.problem === "project") {
    const cause =
      "a task table begins with a row that names its columns, such as ID, Name, Duration, Predecessors.";
    throw errorAt({ line: 1 }, "unknown-format", cause);
  }
  const hasBlocks = /^[ ,;\t"]*(?:[Mm]atrix )?[ABC] ?:?(?:[ ,;\t"]*$|"?[,;\t]{2})/m.test(text);
  const blocks = hasBlocks ? readBlocks(splitTable({ text, line: 1 }, findSeparator(text))) : undefined;
  // Cells straight from a spreadsheet, with no prompt, comment or heading of a printout among them.
  const arePastedCells = options.partial && text === raw && !/^ *(?:#|%|\/\/|column)/im.test(text);
  return blocks ?? bareSource(readAnyMatrix({ text, line: 1 }, arePastedCells));
}
