// What moves a task in MS Project that one calendar and no resources cannot.
import type { Calendars } from "./calendars.ts";
import { dateOf, type Element, elementsAt, isSet, numberOf, textOf } from "./document.ts";

const isSplit = (element: Element) => (dateOf(element, "Resume") ?? "") > (dateOf(element, "Stop") ?? "~");

/** Gives a task's likely causes, the likeliest first. */
export function causeFinder(project: Element, calendars: Calendars): (task: Element) => string[] {
  const own = calendars.get(textOf(project, "CalendarUID"));
  const ownText = JSON.stringify(own);
  const verdicts = new Map([[own, false]]);
  const hasOtherCalendar = (element: Element | undefined) => {
    const uid = textOf(element, "CalendarUID");
    const time = calendars.has(uid) ? calendars.get(uid) : own;
    if (!verdicts.has(time)) verdicts.set(time, JSON.stringify(time) !== ownText);
    return verdicts.get(time);
  };
  const resources = new Map(
    elementsAt(project, "Resources", "Resource").map((each) => [textOf(each, "UID"), each]),
  );
  const tasksWhere = (test: (assignment: Element) => unknown) =>
    new Set(
      elementsAt(project, "Assignments", "Assignment")
        .filter(test)
        .map((each) => textOf(each, "TaskUID")),
    );
  const onOtherCalendar = tasksWhere((each) => hasOtherCalendar(resources.get(textOf(each, "ResourceUID"))));
  const levelled = tasksWhere((each) => numberOf(each, "LevelingDelay"));
  const delayed = tasksWhere((each) => numberOf(each, "Delay"));
  const isBackward = textOf(project, "ScheduleFromStart") === "0";

  return (task) => {
    const uid = textOf(task, "UID");
    const isLinkedOutside = elementsAt(task, "PredecessorLink").some((link) => isSet(link, "CrossProject"));
    return Object.entries({
      levelling: numberOf(task, "LevelingDelay") > 0 || levelled.has(uid),
      "scheduling as late as possible": isBackward || numberOf(task, "ConstraintType") === 1,
      "a task calendar": hasOtherCalendar(task),
      "a resource calendar": onOtherCalendar.has(uid),
      "a split": isSplit(task),
      "a delayed assignment": delayed.has(uid),
      "a link to another project": isLinkedOutside || isSet(task, "ExternalTask"),
    }).flatMap(([cause, applies]) => (applies ? cause : []));
  };
}
