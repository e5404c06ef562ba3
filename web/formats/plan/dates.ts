// Dates as people spell them: 2026-03-02, 2.3.26, Mon 3/2/26 8:00 AM, 02-Mar-26, 2 de marzo de 2026.

export type DateOrder = "day" | "month";

const months = [
  "jan|ene|gen|янв",
  "fe[bv]|фев",
  "mar|mrz|maa|мар",
  "a[pbv]r|апр",
  "ma[yig]|mei|ма[йя]",
  "jun|juin|giu|июн",
  "jul|juil|lug|июл",
  "aug|aou|ago|авг",
  "se[pt]|сен",
  "o[ck]t|out|ott|окт",
  "nov|ноя",
  "de[cz]|dic|дек",
].map((names) => new RegExp(`^(?:${names.normalize("NFD").replace(/\p{M}/gu, "")})`));

/** A zone is dropped: the time stays as it is written. */
const clock =
  /[t\s,]*(?<![\d:])(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]\.?m\.?$)) ?(?:([ap])\.?m\.?|z|utc|[-+]\d\d:?\d\d)?$/;
const two = (number: number) => `${number}`.padStart(2, "0");

function timeOf([, hour, minute = "00", second, half]: string[]): string | undefined {
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  if (hours > 23 || Number(minute) > 59) return undefined;
  return `T${two(hours)}:${minute}${Number(second) ? `:${second}` : ""}`;
}

/** The date as a plan has it, or nothing. `order` says which comes first in 03/04/2026. */
export function readDate(cell: string, order: DateOrder): string | undefined {
  if (cell.length > 60) return undefined;
  // Primavera marks actual and constrained dates.
  const text = cell
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}| a$|\*$/gu, "")
    .trim();
  const timed = clock.exec(text);
  const day = text.slice(0, timed?.index).replace(/(?<=\d)(?:st|nd|rd|th|er)\b/, "");
  const digits = day.match(/\d+/g) ?? [];
  const words = day.match(/\p{L}{3,}/gu) ?? [];
  const numbers = digits.map(Number);
  const named = words.map((word) => months.findIndex((month) => month.test(word)) + 1).findLast(Boolean);
  const isYearFirst = digits[0]?.length === 4;
  const isNamed = digits.length === 2 && named;
  if (isNamed) numbers.splice(1, 0, named);
  if (numbers.length !== 3 || (!isYearFirst && !/^(?:\d\d){1,2}$/.test(digits.at(-1) ?? "")))
    return undefined;
  const [a = 0, b = 0, c = 0] = numbers;
  const [year, month, date] = isYearFirst ? [a, b, c] : isNamed || order === "day" ? [c, b, a] : [c, a, b];
  const found = new Date(Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, date));
  const weekday = "sun mon tue wed thu fri sat".split(" ").indexOf(words[0]?.slice(0, 3) ?? "");
  if (found.getUTCMonth() !== month - 1 || found.getUTCDate() !== date) return undefined;
  if (!isNamed && !isYearFirst && weekday >= 0 && weekday !== found.getUTCDay()) return undefined;
  const time = timed ? timeOf(timed) : "";
  return time === undefined ? undefined : found.toISOString().slice(0, 10) + time;
}

/** Which comes first, by the cells that can be read only one way. Nothing if it matters and none can. */
export function dateOrder(cells: Iterable<string>): DateOrder | undefined {
  const [votes, unclear] = [new Set<DateOrder>(), [] as string[]];
  for (const cell of new Set(cells)) {
    const [day, month] = [readDate(cell, "day"), readDate(cell, "month")];
    if (day && month && day !== month) unclear.push(cell);
    else if (day !== month) votes.add(day ? "day" : "month");
  }
  if (votes.size > 0) return votes.size === 1 ? [...votes][0] : undefined;
  // Nobody writes the month first with points, or after the weekday of another language.
  const dayFirst =
    /\d\. ?\d+\.|^(?:lun|mar|mer|mi[eé]|jeu|jue|gio|ven|vie|s[aá][bm]|dim|dom|seg|ter|qu[ai]|sex)\.? /i;
  return unclear.every((cell) => dayFirst.test(cell)) ? "day" : undefined;
}
