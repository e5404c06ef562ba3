// Gives each statement of the text form its meaning.

import { errorAt, quote } from "../../../wasm/api/errors.ts";
import {
  commonFields,
  impliedKind,
  lineFields,
  listNamed,
  matrixFields,
  problemKinds,
  scalarFields,
  vectorFields,
} from "../../../wasm/api/fields.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { parseJson } from "../common/json.ts";
import { isScalar, toEntry } from "../common/scalar.ts";
import {
  type Context,
  emptySource,
  type Grid,
  lineBreaks,
  quoted,
  type Source,
  syntaxError,
  unquote,
  wholeQuoted,
} from "../common/source.ts";
import { type Statement, trimmed } from "../common/statements.ts";
import { readBrackets } from "../matrix/brackets.ts";
import { addGrid, bareSource } from "../matrix/grid-fields.ts";

export const knownFields = [
  ...commonFields,
  ...problemKinds.map(kindNamed).flatMap(({ required, optional }) => [...required, ...optional]),
];
const everyQuoted = new RegExp(quoted, "g");

async function readGrid(passage: Statement, { guesses }: Context): Promise<Grid> {
  const { text, line } = trimmed(passage);
  if (!text) throw errorAt({ line: passage.line, field: passage.name }, "empty-matrix", "it has no entries.");
  const bare = text.replace(everyQuoted, "");
  if (wholeQuoted.test(text) || (isScalar(text) && !text.includes(","))) {
    return { rows: [[toEntry(unquote(text))]], lines: [line], rank: 0 };
  }
  const plain =
    /^\[.*\]$/s.test(text) &&
    !/[(){}\\%'|…⋮⋯]|\.\.|\/\/|;;|[-−–]\s|\][ \t]*\[|^\[[^[\]]*\]\s*\[|^\[\[[^\]]*;/.test(bare);
  return plain
    ? readBrackets({ text, line })
    : (await import("../matrix/any-matrix.ts")).readAnyMatrix(passage, guesses);
}

function readList(text: string): string[] {
  const inner = text.replace(/^[[{](.*)[\]}]$/s, "$1");
  const hasSeparators = /[,;\n\t]/.test(inner.replace(everyQuoted, "").trim());
  const item = String.raw`${quoted}|'[^'\n]*'(?![^\s,;])|${hasSeparators ? String.raw`[^\s,;][^,;\n\t]*` : String.raw`\S+`}`;
  return (inner.match(new RegExp(item, "g")) ?? []).map((label) => unquote(label.trim()));
}

function readLine({ name, text, line }: Statement): string {
  // A long formula goes on in the next line, with an operator at the break.
  const joined = name === "title" ? text : text.replace(/(?<=[⊕⊗⊙+] {0,9})\n|\n(?= *(?:[⊕⊗⊙+]|\\o))/g, " ");
  const value = lineFields.includes(name) ? joined.trim() : trimmed({ text, line }).text;
  const stray = /\n\s*(\S.*)/.exec(value);
  if (!stray) return unquote(value);
  throw syntaxError(
    line + lineBreaks(value.slice(0, stray.index) + stray[0]),
    `${quote(stray[1])} is not of the form name = value.`,
  );
}

async function addField(source: Source, statement: Statement, context: Context): Promise<void> {
  const { name } = statement;
  const { fields } = source;
  const list = listNamed(name);
  const numeric = inCaseOf([...matrixFields, ...vectorFields], name);
  if (numeric) addGrid(source, name, await readGrid(statement, context));
  else if (/^(labels|rowLabels|ignored)$/.test(name)) fields[name] = readList(trimmed(statement).text);
  else if (list) await (await import("../common/records.ts")).addRecords(source, statement, list);
  else if (scalarFields.includes(name)) fields[name] = toEntry(readLine(statement));
  else if (name === "version") fields[name] = Number(readLine(statement)) || readLine(statement);
  // The rest of the names are unknown, which is reported once the kind of problem is settled.
  else if (!/^(activities|links|calendar)$/.test(name))
    fields[name] = knownFields.includes(name) ? readLine(statement) : "";
}

/** Whether a name means anything with no other beside it. A lone `g = …` is just somebody's matrix. */
function standsAlone(name: string): boolean {
  if (name.length > 1) return knownFields.includes(name);
  const { required, optional } = kindNamed(impliedKind({ [name]: true }));
  return [...required, ...optional].includes(name);
}

/** "Title" is the title, but an expression's variables keep their own case. */
function inFieldCase(statements: Statement[]): Statement[] {
  const isExpression = statements.some(({ name }) => /^expression$/i.test(name));
  return statements.map((statement) => {
    const { name, text, isVariable } = statement;
    const isNumeric = isVariable || /^[\s"]*[[\d.-]/.test(text) || isScalar(text.trim());
    const field =
      name.length > 1 && !(isExpression && isNumeric && !/^expr/i.test(name)) && inCaseOf(knownFields, name);
    return field && !statements.some((other) => other.name === field)
      ? { ...statement, name: field }
      : statement;
  });
}

export const inCaseOf = (names: readonly string[], typed: string) =>
  names.find((name) => name.toLowerCase() === typed.toLowerCase());

export async function readStatements(given: Statement[], context: Context): Promise<Source> {
  const statements = inFieldCase(given);
  const kind = context.problem;
  const [first] = statements;
  if (first && statements.length === 1 && !standsAlone(first.name) && kind !== "expression") {
    return bareSource(await readGrid(first, context));
  }
  const source = emptySource();
  // A newer version may have any notation, so it is all that is reported.
  const version = statements.find(({ name, isVariable }) => name === "version" && !isVariable);
  if (version && Number.parseFloat(version.text) > 1) {
    return {
      ...source,
      fields: { version: Number.parseFloat(version.text) },
      lines: { version: [version.line] },
    };
  }
  const isExpression =
    kind === "expression" ||
    statements.some(
      ({ name, text }) => (name === "problem" ? text.trim().toLowerCase() : name) === "expression",
    );
  const variables = Object.create(null);
  const seen = new Map<string, number>();
  for (const statement of statements) {
    const { name, line } = statement;
    const isVariable =
      isExpression && (statement.isVariable || ![...commonFields, "expression"].includes(name));
    const key = `${isVariable} ${name}`;
    if (seen.has(key))
      throw errorAt({ line, field: name }, "repeated-field", `it is already given on line ${seen.get(key)}.`);
    seen.set(key, line);
    source.lines[name] = [line];
    if (name === "variables" && /^\s*\{/.test(statement.text)) {
      Object.assign(variables, await parseJson(trimmed(statement), {}));
    } else if (isVariable) addGrid(source, name, await readGrid(statement, context), variables);
    else await addField(source, statement, context);
  }
  // Other letters and signs may be a constructor or a symbol, which are looked up on first use.
  const numbers = statements
    .filter(({ name }) => name.length === 1 || name in variables)
    .map(({ text }) => text)
    .join("\n");
  if (/[^-−\s\d,;[\]./]|\/0|\B\.\B/.test(numbers.replace(everyQuoted, "").replace(/inf|[ε𝟘∞]|\de/giu, "")))
    source.texts = [numbers];
  if (Object.keys(variables).length > 0) source.fields.variables = { ...variables };
  if (seen.has("false activities") || seen.has("false links"))
    await (await import("../plan/project-text.ts")).addProjectTables(source, statements);
  return source;
}
