// A student's entries in the core's spelling, in which equal values are equal texts.
import { quote, TropicalError } from "../../../../wasm/api/errors.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import { isScalar, toEntry } from "../../../formats/common/scalar.ts";
import { type Phrase, say } from "../../../report/phrase.ts";
import { evaluate, orRefusal } from "../engine.ts";
import type { Setting } from "./question.ts";

/** Stands for a component with no bound. */
export const free = "free";

/** With no value, the entry is empty or has a fault. A number outside the semifield is a mistake. */
export interface Reading {
  value?: Exact;
  fault?: Phrase;
  isMistake?: boolean;
}

const root = /^(?:([\d./]+)\*)?\(?([\d./]+)\)?\^[({](\d{1,6})\/(\d{1,6})[)}]$/;

/** 2√3, sqrt(12) and 12^(1/2) as a line of the calculator. */
function rootLine(text: string): string | undefined {
  const spelled = text
    .replace(/\s/g, "")
    .replace(/[·×]/, "*")
    .replace(/\*?(\\?sqrt|√|cbrt|∛)[({]?([\d./]+)[)}]?$/, (_, sign: string, radicand: string) => {
      return `*(${radicand})^(1/${/cbrt|∛/.test(sign) ? 3 : 2})`;
    })
    .replace(/^\*/, "");
  const [, factor = "1", radicand, power, index] = root.exec(spelled) ?? [];
  return radicand && `((${factor})^${index} (${radicand})^${power})^(1/${index})`;
}

export async function readEntry({ engine, notation: n }: Setting, typed: string): Promise<Reading> {
  const text = typed.trim();
  if (text === "") return {};
  if (/^(free|any)$/i.test(text)) return { value: free };
  const line = isScalar(text) ? "x" : !n.isPlus && rootLine(text);
  if (!line) return { fault: say`${quote(text)} is not a number. Write it like 4, −7/3 or 0.5.` };
  const rows = await orRefusal(evaluate(engine, n.semifield, line, line === "x" ? { x: toEntry(text) } : {}));
  if (!(rows instanceof TropicalError)) return { value: rows[0]?.[0] ?? free };
  if (rows.code !== "not-in-semifield")
    return { fault: [rows.message.replace(/^[^:]*:/, `${quote(text)}:`)] };
  const fault = say`${quote(text)} is not in ${n.semifield}. Its zero is $${n.zero}$, which is never
    ${n.isPlus ? "negated" : "inverted"}, and all its other elements are ${n.isPlus ? "finite" : "positive"} numbers.`;
  return { fault, isMistake: true };
}

export function readEntries(setting: Setting, texts: readonly string[]): Promise<Reading[]> {
  return Promise.all(texts.map((text) => readEntry(setting, text)));
}

/** A root has several exact spellings, so the solver's own goes the same way as the student's. */
export async function comparable(setting: Setting, value: Exact): Promise<Exact> {
  return value.includes("^") ? ((await readEntry(setting, value)).value ?? value) : value;
}

/** What to say about entries that have no value. */
export function readingNotes(readings: readonly Reading[]): Phrase[] {
  const fault = readings.find(({ fault }) => fault)?.fault;
  const empty = readings.filter(({ value, fault }) => value === undefined && !fault).length;
  const left = readings.length === 1 ? "Enter a value." : `Entries still empty: ${empty}.`;
  return [...(fault ? [fault] : []), ...(empty > 0 ? [[left]] : [])];
}
