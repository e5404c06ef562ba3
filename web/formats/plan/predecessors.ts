// Predecessors as planners write them: "3", "2.1;2.2", "3FS+2d", "0080 SS+2", and "3FS+2..5" with a maximum lag.
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import type { Link, LinkType } from "../../../wasm/api/kinds/project/types.ts";
import { isScalar } from "../common/scalar.ts";
import { quoted, unquote } from "../common/source.ts";
import { isElapsed, readDuration } from "./durations.ts";

export interface PredecessorOptions {
  /** The plan's ids. They settle whether "A-1" or "STAFF" is an id, or an id with a lag or a type. */
  ids?: { has(id: string): boolean };
  /** The plan's unit of time, into which a lag such as "+2 wks" is converted. Default "days". */
  unit?: string;
  /** Called with the unit of each lag that has one. */
  onUnit?: (unit: string) => void;
}

type Relation = Pick<Link, "type" | "lag" | "maxLag">;
type Predecessor = Omit<Link, "to">;

const items = new RegExp(String.raw`(?:${quoted}|[^\s,;])[^,;\n]*`, "g");
const leadingQuoted = new RegExp(`^${quoted}`);
const relationPattern = /^[ :]*[([]?(FS|SS|FF|SF)? ?([-+]?[^()[\]]*?)(?: ?\.\. ?([^()[\]]+))?[)\]]?$/i;
const longestRelation = 200;

function readLag(text: string, { unit, onUnit }: PredecessorOptions): string | undefined {
  const [, percent] = /^\+?(-? ?\d+(?:\.\d+)?) ?%$/.exec(text.trim().replace("+ ", "")) ?? [];
  if (percent) return `${percent.replace(" ", "")}%`;
  const { value, units } = readDuration(text.trim(), unit);
  if (!value || !(isScalar(value) || isElapsed(value))) return undefined;
  for (const name of units) onUnit?.(name);
  return value;
}

/** What follows the id: "FS", " SS+2d", "+1..4". */
function readRelation(text: string, options: PredecessorOptions): Relation | undefined {
  const match = text.length <= longestRelation && relationPattern.exec(text.replace(/[−–]/g, "-"));
  if (!match) return undefined;
  const [, type, lagText, maxLagText] = match;
  if (!type && lagText && !/^[-+]/.test(lagText)) return undefined;
  const lag = lagText ? readLag(lagText, options) : "0";
  const maxLag = maxLagText && readLag(maxLagText, options);
  if (!lag || (maxLagText && !maxLag)) return undefined;
  return {
    ...(type && type.toUpperCase() !== "FS" && { type: type.toUpperCase() as LinkType }),
    ...(lag !== "0" && { lag }),
    ...(maxLag && { maxLag }),
  };
}

/** Each way to cut the item into an id and what follows it, the longest id first. */
function cuts(item: string): [string, string][] {
  const places = [...item.matchAll(/(?=FS|SS|FF|SF|[-+−–:([]|\.\.)/gi)].map(({ index }) => index);
  const near = places.filter((at) => at > 0 && at >= item.length - longestRelation);
  return near.reverse().map((at) => [item.slice(0, at).trimEnd(), item.slice(at)]);
}

function malformed(item: string): TropicalError {
  const cause = "is not a predecessor. Write it like 3, 3SS, 3FS+2 or, with a maximum lag, 3FS+2..5.";
  return new TropicalError("bad-predecessor", `${quote(item)} ${cause}`);
}

function readItem(item: string, options: PredecessorOptions): Predecessor[] {
  const isId = (id: string) => options.ids?.has(id) ?? false;
  if (isId(item) && item[0] !== '"') return [{ from: item }];
  const [, low = "", high = ""] = /^(\d+) ?[-–] ?(\d+)$/.exec(item) ?? [];
  if (Number(low) < Number(high) && isId(low) && isId(high)) {
    const readings = `the tasks ${low} to ${high}, or a lag. List each task, or write ${low}FS-${high}`;
    throw new TropicalError("ambiguous", `${quote(item)} may mean ${readings}.`);
  }
  const inQuotes = leadingQuoted.exec(item)?.[0];
  const all: [string, string][] = inQuotes ? [[unquote(inQuotes), item.slice(inQuotes.length)]] : cuts(item);
  const known = all.filter(([id]) => inQuotes || isId(id));
  // With no id to go by, only a clear type or a plus sign ends the id: "A-1" and "STAFF" stay whole.
  const likely = () =>
    all
      .filter(
        ([id, rest]) =>
          /^(?:\+|\.\.)/.test(rest) ||
          (/^(?:FS|SS|FF|SF)(?![a-z])/i.test(rest) && (/\d$/.test(id) || item[id.length] === " ")),
      )
      .reverse();
  const words = known.length > 0 ? [] : item.split(/ (?:and |& )?/);
  if (words.length > 1 && words.every(isId)) return words.map((from) => ({ from }));
  const candidates = known.length > 0 ? known : likely();
  for (const [from, rest] of candidates) {
    const relation = readRelation(rest, options);
    if (relation) return [{ from, ...relation }];
  }
  const broken = candidates.find(([, rest]) => inQuotes || /^(?:FS|SS|FF|SF)? ?[-+.]/i.test(rest));
  if (broken) throw malformed(item);
  return [{ from: item }];
}

/**
 * The links into the activity `to`. Defaults (FS, no lag) are left out, and an unknown id is kept for the
 * caller to report. Bad notation throws a TropicalError with no place.
 */
export function readPredecessors(text: string, to: string, options: PredecessorOptions = {}): Link[] {
  const whole = text.trim();
  if (options.ids?.has(whole) && !/^$|[,;"]/.test(whole)) return [{ from: whole, to }];
  if (/^(?:[-–—]*|none|n\/?a|nil|null|nan)$/i.test(whole)) return [];
  // The comma of "+1,5 days" is a decimal one.
  const list = whole.replace(
    /([-+] ?\d+),(\d+ ?(?:d|days?|h|hrs?|hours?|w|wks?|weeks?)\b)(?![^"]*")/gi,
    "$1.$2",
  );
  return (list.match(items) ?? [])
    .flatMap((item) => readItem(item[0] === '"' ? item.trim() : item.trim().replace(/\s+/g, " "), options))
    .map(({ from, ...relation }) => ({ from, to, ...relation }));
}
