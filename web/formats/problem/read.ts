// The one reader for paste, drop, Open, the element's text and the command.
// It holds the text form and JSON; every other form loads on first use.

import { isRecord, requireChoice } from "../../../wasm/api/choices.ts";
import { reviveError, TropicalError } from "../../../wasm/api/errors.ts";
import { commonFields, impliedKind, problemKinds, requireProblem } from "../../../wasm/api/fields.ts";
import type { Problem, ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { Guesses } from "../common/guesses.ts";
import { readJson } from "../common/json.ts";
import { requireFileSize } from "../common/limits.ts";
import { toEntry } from "../common/scalar.ts";
import type { Context, ReadOptions, Source } from "../common/source.ts";
import { splitStatements } from "../common/statements.ts";
import { inCaseOf, readStatements } from "./named-fields.ts";

export interface Reading {
  problem: Problem;
  /** One matrix with no name; named fields with no kind; or a problem that states its kind, or a project. */
  shape: "bare" | "named" | "whole";
  /** Short sentences on how the data was read. */
  notes: string[];
  /** Those of the notes that tell of a doubt. */
  doubts: string[];
  /** Other readings. To have one, read again with it among the options' `chosen`. */
  choices: string[];
  /** The source line of each row of each field. */
  lines: Record<string, number[]>;
}

export type Input = string | Uint8Array | ArrayBuffer;

async function readText(raw: string, options: Context): Promise<Source> {
  const text = raw.replace(/^\ufeff+/, "").replace(/\r\r?\n|[\r\u2028\u2029]/g, "\n");
  if (/^\s*\{\s*(?:["'“]|\w+\s*:|\}\s*$)/.test(text)) return readJson(text);
  // The text form proper. Consoles, LaTeX and programs have names too, but need tidying first.
  if (/^[^\S\n]*problem *=/m.test(text)) {
    const { preamble, statements } = splitStatements(text);
    if (!preamble.trim() && !/^[^\S\n]*(?:%|\/\/|```|\\(?:(?:re)?newcommand|def)\b)/m.test(text))
      return readStatements(statements, options);
  }
  return (await import("./other-forms.ts")).readOtherForm(text, options);
}

function plainUtf8(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function readSource(input: Input, options: Context): Promise<Source> {
  if (typeof input !== "string" && typeof input?.byteLength !== "number") {
    throw new TropicalError("wrong-type", "The input must be text, a Uint8Array or an ArrayBuffer.");
  }
  requireFileSize(typeof input === "string" ? input.length : input.byteLength);
  if (typeof input === "string") return readText(input, options);
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input);
  const text = plainUtf8(bytes);
  if (text !== undefined) return readText(text, options);
  return (await import("../sheet/binary.ts")).readBinary(bytes, options, readText);
}

/** Fits the input to another kind of problem than it was written for. */
function recast({ fields, lines, notes }: Source, from: ProblemKind, to: ProblemKind): void {
  const { required, optional } = kindNamed(to);
  const [needed = ""] = required;
  if (needed === "C" && fields.A && !fields.C && !fields.B) {
    fields.C = fields.A;
    lines.C = lines.A ?? [];
    delete fields.A;
  }
  for (const name of [...kindNamed(from).required, ...kindNamed(from).optional]) {
    if (!(name in fields) || required.includes(name) || optional.includes(name)) continue;
    delete fields[name];
    notes.push(`Left out ${name}, which the problem “${to}” does not have.`);
  }
}

/** "ID" is id, and "MaxLag" is maxLag. A record that has both spellings is left for the solver to refuse. */
function withPlainKeys(record: unknown): unknown {
  if (!isRecord(record)) return record;
  const plain = (key: string) => key.replace(/^[A-Z]+/, (start) => start.toLowerCase());
  const renamed = Object.fromEntries(Object.entries(record).map(([key, value]) => [plain(key), value]));
  return Object.keys(renamed).length === Object.keys(record).length ? renamed : record;
}

/** Names and choices in another letter case: "Problem = EIGEN", "a = […]", "semifield = Min Plus". */
function respell({ fields, lines }: Source): void {
  const rename = (names: string[]) => {
    for (const typed of Object.keys(fields)) {
      const name = inCaseOf(names, typed);
      if (!name || name in fields) continue;
      fields[name] = fields[typed];
      lines[name] = lines[typed] ?? [];
      delete fields[typed];
    }
  };
  rename([...commonFields, "objective", "sense"]);
  for (const name of ["problem", "semifield", "objective", "sense"]) {
    const value = fields[name];
    if (typeof value === "string")
      fields[name] = value
        .replace(/(?<=[a-z])(?=[A-Z][a-z])/g, "-")
        .toLowerCase()
        .replace(/^\((m..), ?(?:\+|plus)\)$/, "$1-plus")
        .replace(/[ _]|(?<=^m..)(?=plus|times)/g, "-");
  }
  const kinds = problemKinds.filter((kind) => kind === (fields.problem ?? kind)).map(kindNamed);
  rename(kinds.flatMap(({ required, optional }) => [...required, ...optional]));
  for (const [name, list] of Object.entries(fields))
    if (Array.isArray(list) && isRecord(list[0]) && Object.keys(list[0]).some((key) => /^[A-Z]/.test(key)))
      fields[name] = list.map(withPlainKeys);
}

function settle(
  source: Source,
  { problem: asked, objective, horizon, semifield, guesses }: Context,
): Reading {
  const { fields, lines, notes } = source;
  const own = (fields.problem ?? impliedKind(fields)) as ProblemKind;
  const shape = source.bare ? "bare" : "problem" in fields || own === "project" ? "whole" : "named";
  const kind = asked === undefined ? own : requireChoice(asked, problemKinds, { field: "problem" });
  if (kind !== own && problemKinds.includes(own)) recast(source, own, kind);
  if (kind === "project") fields.objective ??= "min-makespan";
  const overrides = {
    problem: kind,
    objective,
    semifield,
    horizon: horizon === undefined ? horizon : toEntry(`${horizon}`),
  };
  for (const [name, value] of Object.entries(overrides)) {
    if (value === undefined || value === fields[name]) continue;
    fields[name] = value;
    delete lines[name];
  }
  return {
    problem: { problem: kind, ...fields } as Problem,
    shape,
    notes: [...new Set([...notes, ...guesses.notes])],
    doubts: [...new Set(guesses.doubts)],
    choices: [...new Set(guesses.choices)],
    lines: { ...lines },
  };
}

/** The error with the source line of its field and row, in `where` and at the head of the message. */
export function withLine(error: TropicalError, reading: Reading): TropicalError {
  const { field = "", row = 1, line: known } = error.where;
  const lines = reading.lines[field];
  const line = lines?.[row - 1] ?? lines?.[0];
  if (known || !line) return error;
  const message = `Line ${line}${error.message.startsWith(field) ? "," : ":"} ${error.message}`;
  return reviveError({ ...error.toJSON(), message, where: { ...error.where, line } });
}

export async function read(input: Input, options: ReadOptions = {}): Promise<Reading> {
  const context = { ...options, guesses: new Guesses(options.chosen) };
  const source = await readSource(input, context);
  respell(source);
  if (source.texts) (await import("./meaning.ts")).interpret(source, context);
  const reading = settle(source, context);
  const { problem } = reading;
  const excused = options.partial ? (kindNamed(problem.problem)?.required ?? []) : [];
  try {
    requireProblem({ ...Object.fromEntries(excused.map((name) => [name, ""])), ...problem });
  } catch (error) {
    throw error instanceof TropicalError ? withLine(error, reading) : error;
  }
  return reading;
}
