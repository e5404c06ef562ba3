// Brings a paste or a file into the problem, and says how it was read.

import { TropicalError } from "../../../wasm/api/errors.ts";
import { commonFields, vectorFields } from "../../../wasm/api/fields.ts";
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import { Question } from "../../formats/common/guesses.ts";
import { requireFileSize } from "../../formats/common/limits.ts";
import type { ReadOptions } from "../../formats/common/source.ts";
import { type Input, type Reading, read } from "../../formats/problem/read.ts";
import { asTropicalError } from "../failures.ts";
import type { Session } from "../session.ts";
import type { Cell } from "./grid.ts";
import {
  type Fields,
  fieldRows,
  fieldValue,
  type Rows,
  resized,
  rowsOf,
  shapesOf,
  widthOf,
  withBlock,
} from "./shapes.ts";
import { inSemifield } from "./switching.ts";

/** A field, and the cell at which a paste starts. With no cell, the whole field is replaced. */
export interface Target {
  field: string;
  at?: Cell;
}

function shifted(old: unknown, labels: readonly string[] | undefined, start: number): unknown {
  if (!labels) return old;
  return withBlock([Array.isArray(old) ? old : []], 0, start, [labels], "")[0];
}

function intoField(problem: Fields, { field, at }: Target, reading: Fields): Fields {
  const pasted = rowsOf(reading.A);
  const isVector = vectorFields.includes(field);
  if (isVector && pasted.length > 1 && widthOf(pasted) > 1) {
    const message = `${field} is a vector, but this is a ${pasted.length} × ${widthOf(pasted)} matrix.`;
    throw new TropicalError("shape-mismatch", message);
  }
  const block: Rows = isVector ? [pasted.flat()] : pasted;
  const rows = at ? withBlock(fieldRows(field, problem[field]), at.row, at.column, block) : block;
  const [down, across = "n"] = shapesOf(problem)[field] ?? [];
  const sizes = { [across]: widthOf(rows), ...(down && down !== across && { [down]: rows.length }) };
  const { labels, rowLabels } = reading as { labels?: string[]; rowLabels?: string[] };
  const named = !isVector && {
    labels: shifted(problem.labels, labels, at?.column ?? 0),
    rowLabels: field === "A" ? shifted(problem.rowLabels, rowLabels, at?.row ?? 0) : problem.rowLabels,
  };
  return { ...resized(problem, sizes, true), [field]: fieldValue(field, rows), ...named };
}

/** Named matrices fill their fields, if the present problem has them all. */
function intoProblem(problem: Problem, reading: Problem): Fields | undefined {
  const { required, optional } = kindNamed(problem.problem);
  const given = Object.entries(reading).filter(([name]) => name !== "problem" && name !== "version");
  const known = [...required, ...optional, ...commonFields];
  return given.every(([name]) => known.includes(name)) ? Object.fromEntries(given) : undefined;
}

/** The input's semifield becomes that of the problem into which it goes. */
export function semifieldChange(current: Problem | undefined, { problem: { semifield } }: Reading): Fields {
  return current && semifield && semifield !== (current.semifield ?? "max-plus")
    ? inSemifield({ ...current }, semifield)
    : {};
}

function apply(session: Session, reading: Reading, current: Problem | undefined, target?: Target): string[] {
  const fields = { ...current, ...semifieldChange(current, reading) };
  const [first] = Object.keys((current && shapesOf(fields)) ?? {});
  if (reading.shape === "bare" && target) {
    session.editFields({ ...fields, ...intoField(fields, target, { ...reading.problem }) });
    const { field, at } = target;
    if (!at) return [`It replaced ${field}.`];
    const count = (value: unknown) => rowsOf(value).flat().length;
    const isPart =
      count(Reflect.get(session.draft.problem ?? {}, field)) > count(Reflect.get(reading.problem, "A"));
    const rest = ` The other entries stay; to replace them all, paste “${field} = …”.`;
    return [`Pasted into ${field} from row ${at.row + 1}, column ${at.column + 1}.${isPart ? rest : ""}`];
  }
  if (reading.shape === "bare" && current && first && kindNamed(current.problem).required.length === 1) {
    const { A, ...rest } = { ...reading.problem } as Fields;
    const problem = { ...rest, problem: current.problem, [first]: A };
    session.edit({ problem: problem as unknown as Problem });
    return [];
  }
  const merged = reading.shape === "named" && current && target && intoProblem(current, reading.problem);
  if (merged) session.editFields({ ...semifieldChange(current, reading), ...merged });
  else session.edit({ problem: reading.problem });
  return [];
}

/** A task table with a bad cell opens all the same, as the page can show the cell and let it be mended. */
async function readForEditing(data: Input, options: ReadOptions): Promise<Reading> {
  try {
    return await read(data, options);
  } catch (error) {
    if (!(error instanceof TropicalError) || error.where.field !== "activities") throw error;
    const reading = await read(data, { ...options, partial: true });
    return { ...reading, notes: [`It has a mistake to mend. ${error.message}`, ...reading.notes] };
  }
}

/**
 * Reads the input, and has `use` put it into the problem and say where. A refusal changes nothing. Each other reading
 * gets a button, which takes this one back first.
 */
export async function readInto(
  session: Session,
  input: string | File,
  options: ReadOptions,
  use: (reading: Reading) => string[],
): Promise<void> {
  const name = typeof input === "string" ? undefined : input.name;
  const offer = (labels: string[], before?: () => void) =>
    labels.map((label) => ({
      label,
      run: () => {
        before?.();
        return readInto(session, input, { ...options, chosen: [...(options.chosen ?? []), label] }, use);
      },
    }));
  try {
    if (typeof input !== "string") requireFileSize(input.size);
    const data = typeof input === "string" ? input : await input.arrayBuffer();
    const reading = await readForEditing(data, { ...options, name });
    const lines = [
      ...(name ? [`Opened ${name}.`] : []),
      ...new Set([...reading.doubts, ...reading.notes]),
      ...use(reading),
    ];
    session.set({ notice: { tone: "info", lines, choices: offer(reading.choices, () => session.undo()) } });
  } catch (error) {
    const lines = [`${name ?? "The paste"} was not read.`, asTropicalError(error).message];
    session.set({
      notice: { tone: "error", lines, choices: offer(error instanceof Question ? error.answers : []) },
    });
  }
}

/** With no target, the input becomes the problem. Either way it can be undone. */
export function importInput(session: Session, input: string | File, target?: Target): Promise<void> {
  const current = session.editable?.problem;
  const usual = current?.semifield;
  return readInto(session, input, { partial: target !== undefined, usual }, (reading) => {
    const keepsSemifield = reading.shape !== "whole" && usual !== undefined;
    const problem = keepsSemifield ? { semifield: usual, ...reading.problem } : reading.problem;
    return apply(session, { ...reading, problem }, current, target);
  });
}
