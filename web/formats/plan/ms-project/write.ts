// A solved plan as MS Project XML. That tool starts each task as soon as it can, so a task that our schedule
// puts anywhere else is given a constraint, or is made manual. Loaded on first use.
import { XMLBuilder } from "fast-xml-parser";
import Fraction from "fraction.js";
import { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Problem, Result } from "../../../../wasm/api/kinds/index.ts";
import { exceptionsOf, weekOf } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type {
  Activity,
  Calendar,
  Link,
  ProjectProblem,
  ScheduledActivity,
  ScheduleResult,
} from "../../../../wasm/api/kinds/project/types.ts";
import { nextMonday } from "../next-monday.ts";
import { outlineOrder } from "../outline-order.ts";
import { linkCodes } from "./read.ts";
import { constraintFields } from "./tasks.ts";

type DatedPlan = ProjectProblem & { calendar: Calendar };

const formats: Record<string, number> = { minutes: 3, hours: 5, days: 7, weeks: 9, months: 11 };
const elapsedUnits: Record<string, [format: number, minutes: number]> = {
  em: [4, 1],
  eh: [6, 60],
  ed: [8, 1440],
};

/** XML cannot hold most control characters, even escaped. */
const xmlText = (text: string) => text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ");

const two = (number: unknown) => `${number ?? 0}`.padStart(2, "0");
const stamp = (date = "") => (date.length > 16 ? date : `${date}:00`);

function fraction(value: unknown): Fraction {
  const [top = "", bottom = "1"] = `${value}`.trim().split("/");
  const read = (text: string) => new Fraction(/e/i.test(text) ? Number(text) : text || 0);
  return read(top).div(read(bottom));
}

function durationText(minutes: Fraction): string {
  const seconds = Math.round(minutes.valueOf() * 60);
  return `PT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${seconds % 60}S`;
}

const shiftsOf = (hours: string) => (`${hours}`.match(/[^\s,]+/g) ?? []).map((shift) => shift.split("-"));

function workingDay(hours = "") {
  const time = (text = "") =>
    [0, 1, 2]
      .map((at) => two(text.split(":")[at]))
      .join(":")
      .replace(/^24/, "00");
  const WorkingTime = shiftsOf(hours).map(([from, to]) => ({ FromTime: time(from), ToTime: time(to) }));
  return WorkingTime.length > 0 ? { DayWorking: 1, WorkingTimes: { WorkingTime } } : { DayWorking: 0 };
}

/** Exceptions stand twice, as MS Project writes them: older releases know only the weekdays of type 0. */
function calendarElement(calendar: Calendar) {
  const week = weekOf(calendar);
  const exceptions = exceptionsOf(calendar).map(({ from, to, hours, name }) => ({
    TimePeriod: {
      FromDate: `${from.slice(0, 10)}T00:00:00`,
      ToDate: `${(to || from).slice(0, 10)}T23:59:00`,
    },
    Name: xmlText(`${name ?? ""}`),
    day: workingDay(hours),
  }));
  const usual = [6, 0, 1, 2, 3, 4, 5].map((day, index) => ({ DayType: index + 1, ...workingDay(week[day]) }));
  const unusual = exceptions.map(({ TimePeriod, day: { DayWorking, ...times } }) => ({
    DayType: 0,
    DayWorking,
    TimePeriod,
    ...times,
  }));
  const Exception = exceptions.map(({ TimePeriod, Name, day }) => ({
    EnteredByOccurrences: 0,
    TimePeriod,
    Occurrences: 1,
    Name,
    Type: 1,
    ...day,
  }));
  return {
    UID: 1,
    Name: "Standard",
    IsBaseCalendar: 1,
    BaseCalendarUID: -1,
    WeekDays: { WeekDay: [...usual, ...unusual] },
    ...(exceptions.length > 0 && { Exceptions: { Exception } }),
  };
}

class Writer {
  readonly #rows: Map<string, number>;
  readonly #linksInto: Link[][];
  readonly #unitMinutes: Fraction;
  readonly #format: number;

  constructor(
    readonly plan: DatedPlan,
    readonly result: ScheduleResult,
  ) {
    this.#rows = new Map(result.schedule.map(({ id }, row) => [id, row]));
    this.#unitMinutes = fraction(result.axis?.minutesPerUnit);
    this.#format = formats[plan.unit ?? ""] ?? 7;
    this.#linksInto = plan.activities.map(() => []);
    // MS Project refuses the links that we leave out, and a task's link to itself.
    const refused = new Set(
      result.approximations?.flatMap(({ kind, field, row }) =>
        field === "lag" && /left-out|own/.test(kind) ? row - 1 : [],
      ),
    );
    for (const [index, link] of (plan.links ?? []).entries())
      if (!refused.has(index) && `${link.from}` !== `${link.to}`)
        this.#linksInto[this.#rowOf(link.to)]?.push(link);
  }

  #rowOf(id: unknown): number {
    return this.#rows.get(`${id}`) ?? -1;
  }

  /** In minutes, or in percent, with the code of its format. */
  #length(value: unknown): [Fraction, number] {
    const [, amount, suffix = ""] = /^(.*?)(%|e[dhm])?$/s.exec(`${value ?? 0}`.trim()) ?? [];
    const [format, size] =
      suffix === "%" ? [19, 1] : (elapsedUnits[suffix] ?? [this.#format, this.#unitMinutes]);
    return [fraction(amount).mul(size), format];
  }

  #links(row: number): { elements: object[]; isExact: boolean } {
    let isExact = true;
    const elements = (this.#linksInto[row] ?? []).map(({ from, type, lag }) => {
      const [length, LagFormat] = this.#length(lag);
      const count = LagFormat === 19 ? length : length.mul(10);
      isExact &&= count.d === 1n;
      const Type = linkCodes.indexOf(type ?? "FS");
      return {
        PredecessorUID: this.#rowOf(from) + 1,
        Type,
        CrossProject: 0,
        LinkLag: count.floor().toString(),
        LagFormat,
      };
    });
    return { elements, isExact };
  }

  /** A task has room for one constraint. */
  #constraint(
    { limitDates = {}, hold, startDate }: ScheduledActivity,
    isSummary: boolean,
  ): [number, string?] {
    const types = (isSummary ? [4, 7] : [2, 3, 4, 5, 6, 7]).filter(
      (type) => limitDates[constraintFields[type] ?? "due"],
    );
    const [type = 0] = types;
    if (isSummary || type === 2 || type === 3 || (!hold && types.length <= 1))
      return type ? [type, stamp(limitDates[constraintFields[type] ?? "due"])] : [0];
    return [!hold && (types.includes(5) || types.includes(7)) ? 2 : 4, stamp(startDate)];
  }

  #task(row: number, ID: number, level: number, isSummary: boolean, isExactAbove: boolean) {
    const activity = this.plan.activities[row] as Activity;
    const scheduled = this.result.schedule[row] as ScheduledActivity;
    const { fixedStart, fixedFinish, deadline, due = deadline } = scheduled.limitDates ?? {};
    const [Start, Finish] = [stamp(scheduled.startDate), stamp(scheduled.finishDate)];
    const worked = fraction(scheduled.finish).sub(fraction(scheduled.start)).mul(this.#unitMinutes);
    const keepsDates = (fixedStart && fixedFinish) || scheduled.hold === "dates";
    const [minutes, DurationFormat] =
      isSummary || keepsDates ? [worked, this.#format] : this.#length(activity.duration);
    const links = this.#links(row);
    // MS Project counts in tenths of a minute.
    const isExact =
      isExactAbove &&
      [minutes, fraction(scheduled.start).mul(this.#unitMinutes)].every((time) => time.mul(10).d === 1n);
    const isManual = isSummary ? fixedStart : keepsDates || !isExact || !links.isExact;
    const [ConstraintType, ConstraintDate] = isManual ? [0] : this.#constraint(scheduled, isSummary);
    const Duration = durationText(minutes);
    return {
      UID: row + 1,
      ID,
      Name: xmlText(activity.name || `${activity.id}`),
      Active: 1,
      Manual: isManual ? 1 : 0,
      IsNull: 0,
      OutlineLevel: level + 1,
      Start,
      Finish,
      Duration,
      ...(isManual && { ManualStart: Start, ManualFinish: Finish, ManualDuration: Duration }),
      DurationFormat,
      Milestone: !isSummary && minutes.equals(0) ? 1 : 0,
      Summary: isSummary ? 1 : 0,
      RemainingDuration: Duration,
      ConstraintType,
      CalendarUID: -1,
      ConstraintDate,
      Deadline: due && stamp(due),
      PredecessorLink: links.elements,
    };
  }

  tasks(): object[] {
    const parents = this.plan.activities.map(({ parent }) => this.#rowOf(parent));
    const summaries = new Set(parents);
    const order = outlineOrder(parents);
    const numbers = order.map(({ row }) => Number(this.result.schedule[row]?.id));
    const keepsIds = numbers.every(
      (id, at) => Number.isInteger(id) && id > (numbers[at - 1] ?? 0) && id <= 4 * order.length + 100,
    );
    const exact = new Map([[-1, true]]);
    return order.map(({ row, level }, at) => {
      const isExactAbove = exact.get(parents[row] ?? -1) ?? true;
      if (summaries.has(row)) exact.set(row, isExactAbove && this.#links(row).isExact);
      return this.#task(
        row,
        keepsIds ? (numbers[at] as number) : at + 1,
        level,
        summaries.has(row),
        isExactAbove,
      );
    });
  }

  project(): object {
    const { calendar, title, unit = "days" } = this.plan;
    const finish = this.result.schedule.reduce(
      (last, { finishDate = "" }) => (finishDate > last ? finishDate : last),
      "",
    );
    const dayMinutes = unit.startsWith("d") ? this.#unitMinutes : fraction(calendar.hoursPerDay || 8).mul(60);
    const MinutesPerDay = Math.round(dayMinutes.valueOf());
    return {
      "@_xmlns": "http://schemas.microsoft.com/project",
      SaveVersion: 14,
      Title: title && xmlText(title),
      ScheduleFromStart: 1,
      StartDate: stamp(this.result.axis?.startDate),
      FinishDate: stamp(finish),
      CalendarUID: 1,
      MinutesPerDay,
      MinutesPerWeek: MinutesPerDay * weekOf(calendar).filter(Boolean).length,
      DaysPerMonth: 20,
      DurationFormat: this.#format,
      NewTasksAreManual: 0,
      Calendars: { Calendar: calendarElement(calendar) },
      Tasks: { Task: this.tasks() },
    };
  }
}

/** A plan with no calendar is given one that starts on the next Monday. A unit that is no time becomes days. */
function dated(plan: ProjectProblem): { plan: DatedPlan; notes: string[] } {
  if (plan.calendar) return { plan: plan as DatedPlan, notes: [] };
  const start = nextMonday();
  const unit =
    Object.keys(formats).find((name) => plan.unit && name.startsWith(plan.unit.toLowerCase())) ?? "days";
  const note = `The plan has no calendar, so in the file it starts on ${start}, and counts ${unit} from Monday to Friday.`;
  return { plan: { ...plan, unit, calendar: { start } }, notes: [note] };
}

/** `solve` gives the schedule to write, for the plan with a calendar. The notes say what the file could not hold. */
export async function writeMsProject(
  problem: Problem,
  solve: (plan: ProjectProblem) => Result | Promise<Result>,
): Promise<{ xml: string; notes: string[] }> {
  if (problem.problem !== "project")
    throw new TropicalError("unknown-value", "Only a project can be saved for MS Project.");
  const { plan, notes } = dated(problem);
  const result = await solve(plan);
  if (!("schedule" in result))
    throw new TropicalError("no-schedule", `The plan is ${result.status}, so there is no schedule to save.`);
  const writer = new Writer(plan, result);
  const body = new XMLBuilder({ format: true, indentBy: "\t", ignoreAttributes: false }).build({
    Project: writer.project(),
  });
  if (plan.links?.some(({ maxLag }) => /\d/.test(`${maxLag}`)))
    notes.push(
      "MS Project has no maximum lags. The dates in the file keep them, but a change made there may not.",
    );
  return { xml: `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${body}`, notes };
}
