// An MS Project XML file (MSPDI) as a project. Loaded on first use.
import Fraction from "fraction.js";
import { counted, quote, TropicalError } from "../../../../wasm/api/errors.ts";
import { weekdays } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type { Activity, Calendar, Link } from "../../../../wasm/api/kinds/project/types.ts";
import { requireAtMost } from "../../common/limits.ts";
import { emptySource, type Source } from "../../common/source.ts";
import { exactText } from "../durations.ts";
import { countNote, inactiveEntry } from "../outline.ts";
import { Calendars, usualTime } from "./calendars.ts";
import { causeFinder } from "./causes.ts";
import { dateOf, type Element, elementsAt, numberOf, parseProject, textOf } from "./document.ts";
import { limitsOf, readRows, storedDates, type TaskRow } from "./tasks.ts";

/** By a link's `Type`. */
export const linkCodes = ["FF", "FS", "SF", "SS"] as const;

/** A duration or a lag: seconds of work or of the clock, or percent. */
interface Length {
  amount: number;
  kind: "working" | "elapsed" | "percent";
}

/** A format's code has 32 added for an estimate. */
function kindOf(format: number): Length["kind"] {
  const code = format % 32;
  if (code === 19 || code === 20) return "percent";
  return [4, 6, 8, 10, 12].includes(code) ? "elapsed" : "working";
}

function durationOf({ element, id, isSummary }: TaskRow): Length {
  const text = (!isSummary && textOf(element, "Duration")) || "PT0S";
  const parts = /^P(?:0+Y)?(?:0+M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/.exec(
    text,
  );
  const seconds = [86_400, 3600, 60, 1].reduce(
    (sum, size, at) => sum + size * Number(parts?.[at + 1] ?? 0),
    0,
  );
  if (!parts || !Number.isSafeInteger(Math.round(seconds)))
    throw new TropicalError("not-a-number", `Task ${id}: ${quote(text)} is not a duration such as PT8H0M0S.`);
  const isElapsed = kindOf(numberOf(element, "DurationFormat")) === "elapsed";
  return { amount: Math.round(seconds), kind: isElapsed ? "elapsed" : "working" };
}

/** `LinkLag` counts tenths of a minute. */
function lagOf(link: Element, id: string): Length {
  const [kind, text] = [kindOf(numberOf(link, "LagFormat")), textOf(link, "LinkLag")];
  const amount = Math.round(Number(text) * (kind === "percent" ? 1 : 6));
  if (Number.isSafeInteger(amount)) return { amount, kind };
  throw new TropicalError("not-a-number", `Task ${id}: the lag ${quote(text)} is not a number.`);
}

/** The largest unit in which every length is a short decimal, and its seconds. */
function chooseUnit(lengths: Length[], daySeconds: number): [string, number] {
  const fits = (size: number) =>
    lengths.every(({ amount, kind }) => kind !== "working" || (amount * 1000) % size === 0);
  if (fits(daySeconds)) return ["days", daySeconds];
  return fits(3600) ? ["hours", 3600] : ["minutes", 60];
}

function lengthText({ amount, kind }: Length, unitSeconds: number): string {
  const per = (size: number) =>
    amount % size === 0 ? `${amount / size}` : exactText(new Fraction(amount, size));
  if (amount === 0) return "0";
  if (kind !== "elapsed") return kind === "percent" ? `${amount}%` : per(unitSeconds);
  if (amount % 86_400 === 0) return `${per(86_400)}ed`;
  return amount % 3600 === 0 ? `${per(3600)}eh` : `${per(60)}em`;
}

function readLinks(rows: TaskRow[]): { links: [Link, Length][]; lost: number } {
  const byUid = new Map(rows.map((row) => [textOf(row.element, "UID"), row]));
  let lost = 0;
  const links = rows.flatMap(({ element, id, isActive }) =>
    elementsAt(element, "PredecessorLink").flatMap((link): [Link, Length][] => {
      const from = byUid.get(textOf(link, "PredecessorUID"));
      if (!from && isActive) lost++;
      if (!from?.isActive || !isActive) return [];
      const type = linkCodes[Number(textOf(link, "Type") || 1)];
      if (!type) throw new TropicalError("unknown-value", `Task ${id}: a link's Type must be 0, 1, 2 or 3.`);
      return [[{ from: from.id, to: id, ...(type !== "FS" && { type }) }, lagOf(link, id)]];
    }),
  );
  return { links, lost };
}

const earliest = (dates: unknown[]) =>
  dates.reduce<string | undefined>(
    (least, date) => (typeof date === "string" && date < (least ?? "~") ? date : least),
    undefined,
  );

/**
 * The project's start holds back only the tasks that nothing else does. If others have earlier dates, time
 * zero moves to the first of these, and the project's start becomes the release of the tasks that it holds.
 */
function settleStart(project: Element, activities: Activity[], links: Link[]): string {
  const limit = earliest(activities.flatMap(({ release, fixedStart }) => [release, fixedStart]));
  const start =
    dateOf(project, "StartDate") ?? earliest([limit, ...activities.map((each) => each.storedStart)]);
  if (!start) throw new TropicalError("missing-field", "The file has no StartDate, and no task has a date.");
  if (!limit || limit >= start) return start;
  const summaries = new Set(activities.map(({ parent }) => parent));
  const held = new Set(links.flatMap(({ to, type }) => (summaries.has(to) && type?.[1] === "F" ? [] : to)));
  for (const activity of activities) {
    const { id, parent = "", release, fixedStart, fixedFinish, earliestFinish } = activity;
    if (held.has(parent) || (release ?? fixedStart)) held.add(id);
    if (!summaries.has(id) && !held.has(id) && !(fixedFinish ?? earliestFinish)) activity.release = start;
  }
  return limit;
}

function calendarOf(project: Element, calendars: Calendars, start: string, hoursPerDay?: string): Calendar {
  const { week, exceptions } = calendars.get(textOf(project, "CalendarUID"));
  const isUsual = `${week}` === `${usualTime.week}`;
  const days = weekdays.flatMap((day, index) => (week[index] ? [[day, week[index]]] : []));
  return {
    start,
    ...(!isUsual && { week: Object.fromEntries(days) }),
    ...(exceptions.length > 0 && { exceptions }),
    ...(hoursPerDay && !(isUsual && hoursPerDay === "8") && { hoursPerDay }),
  };
}

function ignoredIn(project: Element, rows: TaskRow[], causes: Set<string>, lostLinks: number): string[] {
  const resources = elementsAt(project, "Resources", "Resource").filter((each) => numberOf(each, "UID") > 0);
  const inactive = rows
    .filter(({ isActive }) => !isActive)
    .map(({ element, id }) => textOf(element, "Name") || id);
  return [
    resources.length > 0 ? counted(resources.length, "resource") : [],
    [...causes].map((cause) => cause.replace(/^an? (link(?= to)|.*)/, "$1s")),
    inactiveEntry(inactive),
    lostLinks > 0 ? `${counted(lostLinks, "link")} from outside the file` : [],
  ].flat();
}

export function readMsProject(xml: string): Source {
  const project = parseProject(xml);
  const all = readRows(project);
  const rows = all.filter(({ isActive }) => isActive);
  if (rows.length === 0) throw new TropicalError("empty-input", "The MS Project file has no tasks.");
  requireAtMost("activities", rows.length);
  const calendars = new Calendars(project);
  const { links: lagged, lost } = readLinks(all);
  requireAtMost("links", lagged.length);

  const durations = rows.map(durationOf);
  const dayMinutes = Math.round(numberOf(project, "MinutesPerDay"));
  const daySeconds = 60 * (dayMinutes > 0 && dayMinutes <= 1440 ? dayMinutes : 480);
  const [unit, unitSeconds] = chooseUnit([...durations, ...lagged.map(([, lag]) => lag)], daySeconds);
  const links = lagged.map(([link, lag]) =>
    lag.amount ? { ...link, lag: lengthText(lag, unitSeconds) } : link,
  );

  const causesOf = causeFinder(project, calendars);
  const allCauses = new Set<string>();
  const parents = new Set(rows.map(({ parent }) => parent));
  const activities = rows.map((row, index): Activity => {
    const name = textOf(row.element, "Name");
    const causes = parents.has(row) ? [] : causesOf(row.element);
    for (const cause of causes) allCauses.add(cause);
    return {
      id: row.id,
      ...(name && { name }),
      ...(row.parent && { parent: row.parent.id }),
      ...(!parents.has(row) && {
        duration: lengthText(durations[index] as Length, unitSeconds),
        ...storedDates(row, causes),
      }),
      ...limitsOf(row),
    };
  });

  const start = settleStart(project, activities, links);
  const hoursPerDay = unit === "days" ? exactText(new Fraction(daySeconds, 3600)) : undefined;
  const mayLead =
    links.some(({ type, lag }) => type || `${lag}`.startsWith("-")) ||
    activities.some(({ earliestFinish, fixedFinish, latestStart, latestFinish }) =>
      [earliestFinish, fixedFinish, latestStart, latestFinish].some(Boolean),
    );
  const title = textOf(project, "Title") || textOf(project, "Name").replace(/\.(?:xml|mpp)$/i, "");
  const ignored = ignoredIn(project, all, allCauses, lost);
  const source = emptySource();
  Object.assign(source.fields, {
    ...(title && { title }),
    unit,
    calendar: calendarOf(project, calendars, start, hoursPerDay),
    ...(mayLead && { allowEarlyStart: true }),
    activities,
    links,
    ...(ignored.length > 0 && { ignored }),
  });
  source.notes.push(countNote(activities, links), ...ignored.map((what) => `Ignored ${what}.`));
  return source;
}
