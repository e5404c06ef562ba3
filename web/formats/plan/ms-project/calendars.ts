// A calendar of an MS Project file, with all that it inherits.
import { TropicalError } from "../../../../wasm/api/errors.ts";
import { usualHours } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type { CalendarException } from "../../../../wasm/api/kinds/project/types.ts";
import { dateOf, type Element, elementsAt, isSet, numberOf, textOf } from "./document.ts";

export interface WorkingTime {
  /** From Monday on. */
  week: string[];
  exceptions: CalendarException[];
}

export const usualTime: WorkingTime = { week: [...Array(5).fill(usualHours), "", ""], exceptions: [] };

const dayLength = 86_400_000;

/** The days that recurring exceptions may span in one file. Each is looked at. */
const mostDays = 5_000_000;

/** MS Project counts from Sunday as 1. */
const weekdayIn = (day: Element) => (numberOf(day, "DayType") + 5) % 7;

function hoursOf(day: Element, inherited: string | undefined): string {
  if (!isSet(day, "DayWorking")) return "";
  const time = (shift: Element, name: string) =>
    textOf(shift, name)
      .slice(0, 8)
      .replace(/(?<=:\d\d):00$/, "");
  const shifts = elementsAt(day, "WorkingTimes", "WorkingTime")
    .map((shift) => [time(shift, "FromTime"), time(shift, "ToTime").replace(/^00:00$/, "24:00")])
    .filter(([from, to]) => from && to && from !== to)
    .map((shift) => shift.join("-"));
  return shifts.sort().join(" ") || inherited || usualHours;
}

function periodOf(element: Element): [string, string] | undefined {
  const [period] = elementsAt(element, "TimePeriod");
  const [from, to = from] = ["FromDate", "ToDate"].map((name) => dateOf(period, name)?.slice(0, 10));
  return from && to && from <= to ? [from, to] : undefined;
}

function exception(from: string, to: string, hours: string, name = ""): CalendarException {
  return { from, ...(to !== from && { to }), ...(hours && { hours }), ...(name && { name }) };
}

/** Whether the day is, say, the second Tuesday or the last weekday of its month. */
function isAtPosition(rule: Element, date: Date): boolean {
  const item = numberOf(rule, "MonthItem");
  const fits = (day: Date) =>
    item === 0 || (item > 2 ? day.getUTCDay() === item - 3 : (day.getUTCDay() % 6 === 0) === (item === 2));
  if (!fits(date)) return false;
  const position = numberOf(rule, "MonthPosition");
  const step = position === 4 ? dayLength : -dayLength;
  let others = 0;
  for (
    let day = new Date(+date + step);
    day.getUTCMonth() === date.getUTCMonth();
    day = new Date(+day + step)
  )
    others += Number(fits(day));
  return others === position % 4;
}

function recursOn(rule: Element, first: Date, date: Date): boolean {
  const period = numberOf(rule, "Period") || 1;
  const days = (+date - +first) / dayLength;
  const months =
    (date.getUTCFullYear() - first.getUTCFullYear()) * 12 + date.getUTCMonth() - first.getUTCMonth();
  const isLastDay = new Date(+date + dayLength).getUTCDate() === 1;
  const monthDay = numberOf(rule, "MonthDay");
  const isMonthDay = date.getUTCDate() === monthDay || (isLastDay && date.getUTCDate() < monthDay);
  const isMonth = date.getUTCMonth() === numberOf(rule, "Month");
  switch (numberOf(rule, "Type")) {
    case 2:
      return isMonth && isMonthDay;
    case 3:
      return isMonth && isAtPosition(rule, date);
    case 4:
      return months % period === 0 && isMonthDay;
    case 5:
      return months % period === 0 && isAtPosition(rule, date);
    case 6:
      return (
        Math.floor((days + first.getUTCDay()) / 7) % period === 0 &&
        ((numberOf(rule, "DaysOfWeek") >> date.getUTCDay()) & 1) === 1
      );
    case 8:
      return date.getUTCDay() % 6 !== 0;
    case 9:
      return false;
    default:
      return days % period === 0;
  }
}

export class Calendars {
  readonly #elements: Map<string, Element>;
  readonly #read = new Map<string, WorkingTime>();
  #daysSeen = 0;

  constructor(project: Element) {
    const all = elementsAt(project, "Calendars", "Calendar");
    this.#elements = new Map(all.map((calendar) => [textOf(calendar, "UID"), calendar]));
  }

  has(uid: string): boolean {
    return this.#elements.has(uid);
  }

  /** A calendar that changes nothing is its base itself, so that `===` tells them apart. */
  get(uid: string, depth = 0): WorkingTime {
    const element = this.#elements.get(uid);
    if (!element || depth > 10) return usualTime;
    const time =
      this.#read.get(uid) ?? this.#derive(element, this.get(textOf(element, "BaseCalendarUID"), depth + 1));
    this.#read.set(uid, time);
    return time;
  }

  #derive(calendar: Element, base: WorkingTime): WorkingTime {
    const days = elementsAt(calendar, "WeekDays", "WeekDay");
    const week = [...base.week];
    for (const day of days.filter((each) => numberOf(each, "DayType") > 0))
      week[weekdayIn(day)] = hoursOf(day, week[weekdayIn(day)]);
    const own = [...this.#workWeeks(calendar), ...this.#exceptions(calendar, days)];
    if (own.length === 0 && `${week}` === `${base.week}`) return base;
    this.#spend(base.exceptions.length);
    return { week, exceptions: [...base.exceptions, ...own] };
  }

  /** Where a file has the old form, that one is whole, with its recurrences spelled out. */
  #exceptions(calendar: Element, days: Element[]): CalendarException[] {
    const rules = elementsAt(calendar, "Exceptions", "Exception");
    const names = new Map(rules.map((rule) => [periodOf(rule)?.[0], textOf(rule, "Name")]));
    const listed = days.flatMap((day) => {
      const period = numberOf(day, "DayType") === 0 && periodOf(day);
      return period ? exception(...period, hoursOf(day, undefined), names.get(period[0])) : [];
    });
    if (listed.length > 0) return listed;
    const isRange = (rule: Element) => numberOf(rule, "Type") <= 1 && numberOf(rule, "Period") <= 1;
    // A single date wins over a recurrence.
    return [...rules.filter((rule) => !isRange(rule)), ...rules.filter(isRange)].flatMap((rule) => {
      const [period, hours, name] = [periodOf(rule), hoursOf(rule, undefined), textOf(rule, "Name")];
      if (!period) return [];
      if (isRange(rule)) return exception(...period, hours, name);
      const first = new Date(period[0]);
      return this.#daysIn(period, (date) => recursOn(rule, first, date)).map((day) =>
        exception(day, day, hours, name),
      );
    });
  }

  /** Other hours for some weekdays, over a period. */
  #workWeeks(calendar: Element): CalendarException[] {
    return elementsAt(calendar, "WorkWeeks", "WorkWeek").flatMap((week) => {
      const period = periodOf(week);
      const days = period ? [...elementsAt(week, "WeekDays", "WeekDay"), ...elementsAt(week, "WeekDay")] : [];
      return days.flatMap((day) =>
        this.#daysIn(period as [string, string], (date) => (date.getUTCDay() + 6) % 7 === weekdayIn(day)).map(
          (date) => exception(date, date, hoursOf(day, undefined), textOf(week, "Name")),
        ),
      );
    });
  }

  #daysIn([from, to]: [string, string], isWanted: (date: Date) => boolean): string[] {
    const [first, last] = [Date.parse(from), Date.parse(to)];
    this.#spend((last - first) / dayLength || 0);
    const days = [];
    for (let at = first; at <= last; at += dayLength)
      if (isWanted(new Date(at))) days.push(new Date(at).toISOString().slice(0, 10));
    return days;
  }

  #spend(days: number): void {
    this.#daysSeen += days;
    if (this.#daysSeen > mostDays)
      throw new TropicalError(
        "too-large",
        "The calendars' exceptions span too many days. End them with the project.",
      );
  }
}
