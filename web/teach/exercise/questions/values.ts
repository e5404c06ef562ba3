// Questions whose answer is a scalar, a vector or a matrix.

import { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Result } from "../../../../wasm/api/kinds/index.ts";
import type { Exact, StepValue, Verdict } from "../../../../wasm/api/results.ts";
import { type Phrase, paragraph, say } from "../../../report/phrase.ts";
import { figureOf } from "../../../report/report.ts";
import { orRefusal } from "../engine.ts";
import { entryHint } from "./hints.ts";
import type { GivenEntry, Objection } from "./question.ts";
import {
  type Answer,
  exhibitsOf,
  type Marking,
  type Question,
  type Setting,
  type Words,
} from "./question.ts";
import { comparable, free, readEntries, readingNotes } from "./reading.ts";
import { slipNotes } from "./slips.ts";

/** A question in its own words, and one right answer to it. */
export interface Task extends Words {
  symbol: string;
  value: StepValue;
  hint: Phrase;
}

function posed({ symbol, value, hint, ...words }: Task) {
  const figure = figureOf(symbol, value);
  return {
    ...words,
    form: { type: "entries", figure } as const,
    solution: figure.rows.flat().map((entry) => entry ?? free),
    hint: async () => [paragraph(hint)],
  };
}

/** A value that is right in only one way, marked entry by entry. */
export function valueQuestion(
  setting: Setting,
  task: Task,
  diagnose?: (wrong: GivenEntry[], right: GivenEntry[]) => Promise<Phrase[]>,
): Question & ReturnType<typeof posed> {
  const question = posed(task);
  const width = question.form.figure.rows[0]?.length ?? 1;
  async function mark(answer: Answer): Promise<Marking> {
    const readings = await readEntries(setting, answer);
    const right = await Promise.all(question.solution.map((value) => comparable(setting, value)));
    const entries = readings.map(({ value, fault }, index) => {
      if (value === right[index]) return "right";
      return value !== undefined || fault ? "wrong" : undefined;
    });
    if (entries.every((entry) => entry === "right")) {
      return { verdict: "right", notes: [], accepted: question.solution };
    }
    const given = (isRight: boolean) =>
      readings.flatMap(({ value }, index) =>
        value === undefined || (value === right[index]) !== isRight
          ? []
          : [{ row: Math.floor(index / width) + 1, column: (index % width) + 1, value }],
      );
    const wrong = given(false);
    const isMistaken = wrong.length > 0 || readings.some(({ isMistake }) => isMistake);
    const notes = [...((await diagnose?.(wrong, given(true))) ?? []), ...readingNotes(readings)];
    return { verdict: isMistaken ? "wrong" : "incomplete", entries, notes };
  }
  return { ...question, mark };
}

/** The value of a step of the derivation, in the derivation's words unless others are given. */
export function stepQuestion(
  setting: Setting,
  step: Result["steps"][number],
  words: Partial<Task> = {},
): Question {
  const { title, why, formula } = setting.wording.step(step, setting);
  const symbol = setting.wording.symbol(step.id, setting);
  const exhibits = exhibitsOf(setting, ...step.operands);
  const task = {
    id: step.id,
    title,
    prompt: why,
    formula,
    exhibits,
    symbol,
    value: step.value,
    hint: [],
    ...words,
  };
  const question = valueQuestion(setting, task, (wrong, right) => slipNotes(setting, step, wrong, right));
  function hint(last: Marking | undefined) {
    const open = last?.entries?.findIndex((entry) => entry !== "right");
    // A corner of the diagonal shows neither transposing nor a path.
    const index = open ?? Math.min(1, question.solution.length - 1);
    return entryHint(setting, step, question.form.figure, index);
  }
  return { ...question, step, hint };
}

/** A vector with many right answers, which the core's `check` judges. */
export function vectorQuestion<Found extends Verdict>(
  setting: Setting,
  task: Task,
  object: (verdict: Found, x: Exact[]) => Objection | undefined,
): Question {
  async function judge(x: Exact[]): Promise<Objection | undefined> {
    if (x.includes(free)) return { note: say`Give each component a value.`, blames: [x.indexOf(free) + 1] };
    const verdict = await orRefusal(setting.engine.call("check", [setting.problem, x]));
    if (!(verdict instanceof TropicalError)) return object(verdict as Found, x);
    return { note: [verdict.message], blames: [verdict.where.row ?? 0] };
  }
  async function mark(answer: Answer): Promise<Marking> {
    const readings = await readEntries(setting, answer);
    const x = readings.flatMap(({ value }) => value ?? []);
    if (x.length < readings.length) {
      const entries = readings.map(({ fault }) => (fault ? "wrong" : undefined));
      return { verdict: "incomplete", entries, notes: readingNotes(readings) };
    }
    const objection = await judge(x);
    if (!objection) return { verdict: "right", notes: [], accepted: x };
    const entries = x.map((_, index) => (objection.blames?.includes(index + 1) ? "wrong" : undefined));
    return { verdict: "wrong", entries, notes: [objection.note] };
  }
  return { ...posed(task), mark };
}

/** Beyond this order, the powers of a matrix are too much to ask for. */
export const maxOrderWithPowers = 4;
