// MS Project's XML as a tree that holds only the elements which we read.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { errorAt, TropicalError } from "../../../../wasm/api/errors.ts";
import { lineBreaks } from "../../common/source.ts";

export interface Element {
  [name: string]: string | Element | (string | Element)[] | undefined;
}

const wanted = new Set(
  `Project Name Title ScheduleFromStart StartDate CalendarUID MinutesPerDay
  Calendars Calendar UID BaseCalendarUID WeekDays WeekDay DayType DayWorking WorkingTimes WorkingTime FromTime ToTime
  TimePeriod FromDate ToDate Exceptions Exception Type Period DaysOfWeek MonthItem MonthPosition Month MonthDay
  WorkWeeks WorkWeek Tasks Task ID IsNull Active Manual OutlineLevel OutlineNumber Start Finish ManualStart ManualFinish
  Duration DurationFormat ActualStart ActualFinish ConstraintType ConstraintDate Deadline LevelingDelay Stop Resume
  ExternalTask PredecessorLink PredecessorUID LinkLag LagFormat CrossProject
  Resources Resource Assignments Assignment TaskUID ResourceUID Delay`.split(/\s+/),
);

const marks: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** XML's own five names and character numbers. The parser is told to expand nothing. */
function unescaped(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,6}|\d{1,7}));/g, (whole, name, number) => {
    if (name) return marks[name] as string;
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

function requireWellFormed(xml: string): void {
  const declared = xml.search(/<!(?:DOCTYPE|ENTITY)/i);
  if (declared >= 0) {
    const cause = "the file declares entities, which are never read. Save it again from MS Project, as XML.";
    throw errorAt({ line: 1 + lineBreaks(xml.slice(0, declared)) }, "unknown-format", cause);
  }
  const verdict = XMLValidator.validate(xml);
  if (verdict === true) return;
  if (!/<\/(?:\w+:)?Project\s*>/.test(xml.slice(-10_000)))
    throw new TropicalError("damaged-file", "The XML file is cut off. Save it again.");
  throw errorAt(
    { line: verdict.err.line },
    "damaged-file",
    `the XML is damaged. ${verdict.err.msg.slice(0, 200)}`,
  );
}

export function parseProject(text: string): Element {
  const xml = text.trimStart();
  requireWellFormed(xml);
  const parser = new XMLParser({
    processEntities: false,
    parseTagValue: false,
    removeNSPrefix: true,
    jPath: false,
    updateTag: (name) => wanted.has(name) && name,
  });
  const plain = xml.replace(/<!\[CDATA\[(.*?)\]\]>/gs, (_, inner: string) =>
    inner.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );
  try {
    return elementsAt(parser.parse(plain), "Project")[0] ?? {};
  } catch (error) {
    throw new TropicalError(
      "damaged-file",
      `The XML is damaged (${(error as Error).message.slice(0, 200)}).`,
    );
  }
}

const isElement = (value: unknown): value is Element => typeof value === "object";

/** The elements at the end of a path of names. */
export function elementsAt(parent: Element, ...path: string[]): Element[] {
  let found = [parent];
  for (const name of path) found = found.flatMap((element) => [element[name]].flat().filter(isElement));
  return found;
}

export function textOf(element: Element | undefined, name: string): string {
  const value = element?.[name];
  const first = Array.isArray(value) ? value[0] : value;
  return typeof first === "string" ? unescaped(first) : "";
}

export const numberOf = (element: Element, name: string): number => Number(textOf(element, name)) || 0;

export const isSet = (element: Element, name: string): boolean => /^(?:1|true)$/i.test(textOf(element, name));

/** As a plan has it, with no seconds unless there are some. "NA" and the like give nothing. */
export function dateOf(element: Element | undefined, name: string): string | undefined {
  return /^[1-9]\d{3}-\d\d-\d\d(?:T\d\d:\d\d(?::(?!00)\d\d)?)?/.exec(textOf(element, name))?.[0];
}
