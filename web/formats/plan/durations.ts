// Lengths of time as planners write them: 5 days, 5d?, 2 wks, 4h.
import Fraction from "fraction.js";
import { canonicalScalar } from "../common/scalar.ts";

export const workingTime = "8 hours a day, 5 days a week, 20 days a month";

const units = [
  { name: "minutes", minutes: 1n, pattern: /^(?:m|mins?|minutes?|minuten|minutos?|мин)$/i },
  {
    name: "hours",
    minutes: 60n,
    pattern: /^(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|ч|час(?:а|ов)?)$/i,
  },
  {
    name: "days",
    minutes: 480n,
    pattern:
      /^(?:d|dys?|days?|wd|work(?:ing)? ?days?|tage?|j|jrs?|jours?|d[ií]as?|gg?|giorn[oi]|dag(?:en)?|д|дн(?:я|ей)?|день)$/i,
  },
  {
    name: "weeks",
    minutes: 2400n,
    pattern: /^(?:w|wks?|weeks?|wo|wochen?|sm|sem|semaines?|semanas?|settiman[ae]|weken|нед)$/i,
  },
  { name: "months", minutes: 9600n, pattern: /^(?:mos?|mons?|mths?|months?|monate?|mois|mes(?:es)?|мес)$/i },
];

const findUnit = (text: string) => units.find(({ pattern }) => pattern.test(text));

/** The full name of a unit of time: "hours" for "h". */
export function unitNamed(text: string): string | undefined {
  return findUnit(text)?.name;
}

/** A decimal where six places are enough, and otherwise a fraction. */
export const exactText = (value: Fraction) =>
  value.mul(1e6).d === 1n ? value.toString() : value.toFraction();

export interface Duration {
  /** Exact, in the unit that was asked for. Text that is no duration comes back unchanged. */
  value: string;
  /** The units in which it was written. */
  units: readonly string[];
}

const part = /([\d.,/]+) ?(\p{L}+(?: days?)?)\.? ?/giu;

// A plan of many tasks has few different durations.
const remembered = new Map<string, Duration>();

/** Reads "3", "2 wks" or "1d 4h". A bare number is in `unit` already. */
export function readDuration(text: string, unit = "days"): Duration {
  if (/^-?\d+$/.test(text)) return { value: text, units: [] };
  const key = `${unit} ${text}`;
  if (remembered.size > 1000) remembered.clear();
  const duration = remembered.get(key) ?? convert(text, unit);
  remembered.set(key, duration);
  return duration;
}

/** Clock time, as the core reads it. */
export const isElapsed = (value: unknown): boolean => /^-?[\d./]+e[dhm]$/.test(`${value}`);

/** "3 edays" is "3ed", and "2 ewks" is "14ed". */
function elapsed(text: string): string | undefined {
  const [, sign, amount = "", name = ""] =
    /^([-+]?) ?(\d+(?:\.\d+)?) ?e(?:lapsed )?([a-z]+)\??$/i.exec(text) ?? [];
  const unit = unitNamed(name);
  if (!unit) return undefined;
  const days = { weeks: 7, months: 30 }[unit];
  return `${sign === "-" ? sign : ""}${exactText(new Fraction(amount).mul(days ?? 1))}e${days ? "d" : unit[0]}`;
}

function convert(text: string, unit: string): Duration {
  const plain = { value: canonicalScalar(text), units: [] };
  const written = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^~| ?\?$/g, "");
  const target = findUnit(unit);
  if (written.length > 100) return plain;
  if (/^[\d.]+$/.test(written)) return { value: canonicalScalar(written), units: [] };
  const onClock = elapsed(written);
  if (onClock) return { value: onClock, units: [] };
  const sign = written.replace(part, "").trim();
  const parts = [...written.matchAll(part)];
  if (!target || parts.length === 0 || !/^[-+−–]?$/.test(sign) || !written.startsWith(sign)) return plain;
  let minutes = new Fraction(0);
  const names = [];
  for (const [, amount = "", name = ""] of parts) {
    const [, number, divisor = "1"] = /^(\d*\.?\d+)(?:\/([1-9]\d*))?$/.exec(canonicalScalar(amount)) ?? [];
    const own = findUnit(name);
    if (!number || !own) return plain;
    minutes = minutes.add(new Fraction(number).div(divisor).mul(own.minutes));
    names.push(own.name);
  }
  const length = minutes.div(target.minutes);
  return { value: exactText(sign && sign !== "+" ? length.neg() : length), units: names };
}
