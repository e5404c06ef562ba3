// Which of a script's matrices fill which fields. All that is left out is listed.
import { counted, quote, TropicalError } from "../../../wasm/api/errors.ts";
import { matrixFields, scalarFields, vectorFields } from "../../../wasm/api/fields.ts";
import { Guesses } from "../common/guesses.ts";
import type { Context, Grid } from "../common/source.ts";
import type { Statement } from "../common/statements.ts";
import { ambiguous } from "../common/table.ts";
import { readAnyMatrix } from "../matrix/any-matrix.ts";
import { inCaseOf, knownFields } from "./named-fields.ts";
import { type Command, isMatrix, requireUnchanged } from "./script.ts";

/** No more are compared with each other, or offered as buttons. */
const mostOffered = 6;

const peeks = new WeakMap<Command, Grid["rows"]>();

/** The entries, or none if they cannot be read. */
function peek(command: Command): Grid["rows"] {
  try {
    if (!peeks.has(command)) peeks.set(command, readAnyMatrix(command, new Guesses()).rows);
  } catch (error) {
    if (!(error instanceof TropicalError)) throw error;
    peeks.set(command, []);
  }
  return peeks.get(command) ?? [];
}

const isVector = (command: Command) => peek(command).length === 1 || peek(command)[0]?.length === 1;
const isTwoWay = (command: Command) => peek(command).length > 0 && !isVector(command);
const described = ({ name, line }: Command) => `${name || "the matrix"} of line ${line}`;

/** A console prints each matrix again. */
function withoutEchoes(matrices: Command[]): Command[] {
  const value = (entry: string | null) => (/^-?\d/.test(entry ?? "") ? Number(entry) : "");
  const values = (command: Command) =>
    peek(command)
      .map((row) => row.map(value))
      .join(";");
  return matrices.filter((command, index) => {
    const before = matrices[index - 1];
    const mayEcho = before && [before.name, "", "ans"].includes(command.name) && command.role === "table";
    return !(mayEcho && peek(command).length > 0 && values(command) === values(before));
  });
}

/** The field of this name. In the other letter case it must also have the field's shape. */
function fieldOf(command: Command, names: Set<string>): string | undefined {
  const { name } = command;
  const fields = [...matrixFields, ...vectorFields];
  if (fields.includes(name)) return name;
  // Everybody else writes the equation as Ax = b.
  if (name === "b" && isVector(command))
    return ["B", "d", "p", "q"].some((own) => names.has(own)) ? undefined : "d";
  const field = fields.find((own) => own.toLowerCase() === name.toLowerCase() && !names.has(own));
  return field && matrixFields.includes(field) === isTwoWay(command) ? field : undefined;
}

function pick(candidates: Command[], cause: string, { guesses }: Context): Command | undefined {
  const [first, second] = candidates;
  if (!second) return first;
  const answers = candidates.slice(0, mostOffered).map((command) => `Use ${described(command)}`);
  return candidates[guesses.ask(second.line, cause, ...answers)];
}

function assignFields(matrices: Command[], context: Context): Map<string, Command> {
  const names = new Set(matrices.map(({ name }) => name));
  const fields = new Map<string, Command>();
  const wanted = matrices.map((command) =>
    matrices.length > 1 || knownFields.includes(command.name) ? fieldOf(command, names) : undefined,
  );
  for (const field of new Set(wanted.filter((own) => own !== undefined))) {
    const rivals = matrices.filter((_, index) => wanted[index] === field);
    const chosen = pick(
      rivals,
      `${field} is already given on line ${rivals[0]?.line}. Keep one of them.`,
      context,
    );
    if (chosen) fields.set(field, chosen);
  }
  const spare = matrices.filter((_, index) => !wanted[index]);
  const nameless = spare.find(({ name }) => !name);
  if (nameless && [...fields.keys()].some((field) => matrixFields.includes(field)))
    throw ambiguous(
      nameless.line,
      "these numbers have no name, and others have. Name each matrix: A = …, C = ….",
    );
  const likely = spare.length > 1 && spare.some(isTwoWay) ? spare.filter(isTwoWay) : spare;
  if (!fields.has("A") && !fields.has("C")) {
    const main = pick(
      likely,
      "a second matrix begins here, and neither is called A. Name each one: A = …, C = ….",
      context,
    );
    if (main) fields.set("A", main);
  }
  const left = spare.filter((command) => command !== fields.get("A"));
  if (left.length === 0) return fields;
  const offered = left.slice(0, mostOffered).filter(isTwoWay);
  const use = (command: Command) => `Use ${described(command)} as A`;
  const note = `Left out ${left.slice(0, mostOffered).map(described).join(", ")}${left.length > mostOffered ? ", …" : ""}: no field has that name.`;
  const choice = context.guesses.doubtful(note, ...offered.map(use));
  const instead = offered.find((command) => use(command) === choice);
  return instead ? fields.set("A", instead) : fields;
}

function listSkipped(skipped: Command[], { guesses }: Context): void {
  if (skipped.length === 0) return;
  const shown = skipped
    .slice(0, mostOffered)
    .map(({ name, text }) => quote(`${name ? `${name} = ` : ""}${text.trim().replace(/\s+/g, " ")}`));
  const more = skipped.length - shown.length;
  guesses.doubtful(
    `Skipped what holds no matrix: ${shown.join(", ")}${more > 0 ? `, and ${counted(more, "more command")}` : ""}.`,
  );
}

/** A script's r = 2 or d = 3 is seldom meant for the problem: only beside other vectors, or a matrix of one row. */
function isField({ name }: Command, fields: Map<string, Command>, isStated: boolean): boolean {
  if (!knownFields.includes(name) || fields.has(name)) return false;
  if (scalarFields.includes(name))
    return isStated || vectorFields.some((field) => field !== "d" && fields.has(field));
  return [...fields.values()].every((matrix) => peek(matrix).length === 1);
}

/** The statements to read as the text form. A lone matrix under a name that is no field keeps that name. */
export function chooseFields(commands: Command[], used: Set<Command>, context: Context): Statement[] {
  const open = commands.filter((command) => !used.has(command));
  const matrices = withoutEchoes(open.filter(isMatrix));
  const isStated = open.some(({ name, role }) => role === "setting" && /^problem$/i.test(name));
  const isScript = open.some(({ role }) => role === "other");
  // Among a script's commands, "label" is a variable, and no slip for "labels".
  const settings = open.filter(
    ({ name, role }) => role === "setting" && (isStated || !isScript || inCaseOf(knownFields, name)),
  );
  const isCalculator = context.problem === "expression";
  const fields = isCalculator ? new Map<string, Command>() : assignFields(matrices, context);
  const main = fields.get("A");
  if (
    main &&
    fields.size > 1 &&
    isScript &&
    context.guesses.evident(`${[...fields.keys()].join(", ")} are fields of the problem.`, "Use A alone")
  ) {
    fields.clear();
    fields.set("A", main);
  }
  const numbers = open.filter(
    (command) => command.role === "number" && (isCalculator || isField(command, fields, isStated)),
  );
  const skipped = open.filter(
    (command) => !isMatrix(command) && !settings.includes(command) && !numbers.includes(command),
  );
  for (const matrix of isCalculator ? matrices : fields.values()) requireUnchanged(matrix, skipped);
  // So must a matrix be that goes into another, as in A = MP(M).
  const last = Math.max(...[...fields.values()].map(({ line }) => line));
  const earlier = skipped.filter(({ line }) => line <= last);
  for (const source of [...used].filter(isMatrix).slice(-mostOffered)) requireUnchanged(source, earlier);
  listSkipped(skipped, context);
  if (isCalculator)
    return [...settings, ...numbers, ...matrices.map((own) => ({ ...own, name: own.name || "A" }))];
  const isLone = fields.size === 1 && fields.has("A") && settings.length + numbers.length === 0;
  const renamed = [...fields].map(([field, command]) => {
    if (isLone || command.name === field) return command;
    if (command.name)
      context.guesses.evident(
        `Read ${command.name} as ${field}${command.name + field === "bd" ? ", the right-hand side of Ax = d" : ""}.`,
      );
    return { ...command, name: field };
  });
  return [...settings, ...numbers, ...renamed].sort((a, b) => a.line - b.line);
}
