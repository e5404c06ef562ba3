// What all documents take from a report in the same way.
import type { Exact } from "../../wasm/api/results.ts";
import { MarkIndex } from "../report/marks.ts";
import { type Block, paragraph } from "../report/phrase.ts";
import type { Figure, Mark, Report, StepReport } from "../report/report.ts";

/** Text for one line. Control characters, lone surrogates and overrides of direction have no place in it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, " ");
}

export const titleOf = (report: Report): string =>
  report.title?.trim() || `A ${report.notation.semifield} problem`;

function namesOf(what: string, names: readonly string[]): Block[] {
  const numbered = names.flatMap((name, index) => (name ? [`(${index + 1}) ${name}`] : []));
  return numbered.length > 0 ? [paragraph([`${what}: ${numbered.join(", ")}`])] : [];
}

function markedInputs({ inputs, marks }: Report): Figure[] {
  return Object.entries(inputs).map(([name, figure]) => ({
    ...figure,
    marks: [...figure.marks, ...((Object.hasOwn(marks, name) && marks[name]) || [])],
  }));
}

/** The words and the matrices with which a section begins. */
export interface Opening {
  blocks: Block[];
  figures: Figure[];
}

/** A plan is stated as a table, and its matrices belong to the derivation, which a document may lack. */
export function openings(report: Report): { problem: Opening; derivation: Opening | undefined } {
  const { statement, labels, rowLabels, steps, omission } = report;
  const inputs = markedInputs(report);
  const isPlan = statement.some(({ type }) => type === "table");
  const names = [...namesOf("Unknowns", labels), ...namesOf("Rows", rowLabels)];
  const preface = [omission, isPlan && inputs.length > 0 && ["As matrices:"]].flatMap((text) =>
    text ? [paragraph(text)] : [],
  );
  return {
    problem: { blocks: [...statement, ...names], figures: isPlan ? [] : inputs },
    derivation: omission || steps.length > 0 ? { blocks: preface, figures: isPlan ? inputs : [] } : undefined,
  };
}

/** What a step shows under its sentence, in order: TeX, or a figure. */
export function mathsOf({ formula, exhibit, figure, conclusion }: StepReport): (string | Figure)[] {
  return [formula, exhibit, figure, conclusion].filter((part): part is string | Figure => Boolean(part));
}

export interface Cell {
  value: Exact | null;
  /** The strongest mark on it. */
  mark: Mark["kind"] | undefined;
}

/** A figure as it is drawn: a vector lies in a row. */
export interface Grid {
  cells: Cell[][];
  /** Labels such as "k", one for each column and each row. */
  above: (string | undefined)[];
  beside: (string | undefined)[];
}

const strongestFirst = ["fault", "winner", "changed", "chosen", "source"] as const;

export function gridOf({ shape, rows, marks }: Figure): Grid {
  const index = new MarkIndex(marks);
  const cells = rows.map((row, i) =>
    row.map((value, j) => {
      const kinds = marks.length > 0 ? index.classes(i + 1, j + 1) : "";
      return { value, mark: strongestFirst.find((kind) => kinds.includes(kind)) };
    }),
  );
  const beside = rows.map((_, i) => index.rowLabel(i + 1));
  if (shape === "vector") return { cells: [cells.flat()], above: beside, beside: [undefined] };
  return { cells, above: (rows[0] ?? []).map((_, j) => index.columnLabel(j + 1)), beside };
}

/** Whether a mark singles out one entry, and not a whole row or column. */
export const isBoxed = (mark: Cell["mark"]): boolean => mark === "fault" || mark === "winner";

/** Cuts a row of widths into runs [from, to) that fit the room, of at least one each. */
export function runsWithin(widths: readonly number[], room: number): [from: number, to: number][] {
  const runs: [number, number][] = [];
  let used = 0;
  for (const [index, width] of widths.entries()) {
    const run = runs.at(-1);
    used += width;
    if (run && used <= room) run[1] = index + 1;
    else {
      runs.push([index, index + 1]);
      used = width;
    }
  }
  return runs;
}
