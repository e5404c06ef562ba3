// MS Project XML, in and out.
import assert from "node:assert/strict";
import { test } from "node:test";
import { objectives } from "../../../../wasm/api/kinds/project/types.ts";
import { writeText } from "../../../../web/export/text.ts";
import { writeMsProject } from "../../../../web/formats/plan/ms-project/write.ts";
import { createSolver, readProblem } from "../../../../web/index.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { after, msProjectFile as file } from "../../../support/ms-project.js";
import { randomCalendar, randomOutline } from "../../../support/plans.js";
import { seeded, times } from "../../../support/random.js";

const solver = await createSolver();
const solve = (plan) => solver.solve(plan, { steps: false });

const at = (day, time = "08:00") => `2026-03-${`${day}`.padStart(2, "0")}T${time}:00`;

/** "5-9" is from the 5th to the 9th. */
async function days(...parts) {
  const { schedule } = solve(await readProblem(file(...parts)));
  return schedule.map(({ startDate, finishDate }) =>
    [startDate, finishDate].map((date) => Number(date.slice(8, 10))).join("-"),
  );
}

test("links of each type, with lags in time, in percent and on the clock", async () => {
  const links = [
    { Type: 0 },
    { Type: 2, LinkLag: 9600 },
    { Type: 3, LinkLag: 4800 },
    { LinkLag: -50, LagFormat: 19 },
    { LinkLag: 43_200, LagFormat: 8 },
  ];
  assert.deepEqual(await days([{ days: 4 }, ...links.map((link) => after(1, link))]), [
    "2-5",
    "5-5",
    "3-3",
    "3-3",
    "4-4",
    "9-9",
  ]);
});

test("constraints, manual and started tasks, and deadlines that move nothing", async () => {
  const constrained = [2, 3, 4, 5, 6, 7].map((type) => ({
    ...after(1),
    ConstraintType: type,
    ConstraintDate: at(4, [3, 6, 7].includes(type) ? "17:00" : "08:00"),
  }));
  assert.deepEqual((await days([{ days: 4 }, ...constrained])).slice(1), [
    "4-4",
    "4-4",
    "6-6",
    "4-4",
    "6-6",
    "4-4",
  ]);
  const pinned = [
    { Manual: 1, Start: at(3), Finish: at(7, "12:00") },
    { Manual: 1, ManualStart: at(3), ManualFinish: at(4, "17:00") },
    { ActualStart: at(4), days: 3 },
    { ActualStart: "2000-01-01T00:00:00" },
    { Deadline: at(3) },
  ];
  assert.deepEqual(
    (await days([{ days: 4 }, ...pinned.map((task) => ({ ...task, ...after(1) }))])).slice(1),
    ["3-7", "3-4", "4-6", "6-6", "6-6"],
  );
});

test("the project's start holds back only tasks that nothing else does", async () => {
  const tasks = [
    { ConstraintType: 4, ConstraintDate: at(2) },
    after(1),
    {},
    { days: 9, ...after(2, { Type: 0 }) },
  ];
  assert.deepEqual(await days(tasks, { StartDate: at(16) }), ["2-2", "3-3", "16-16", "19-3"]);
});

test("the outline binds subtasks, and null and inactive rows are left out", async () => {
  const tasks = [
    {},
    { days: 99, ...after(1) },
    { OutlineLevel: 2, days: 2 },
    { IsNull: 1 },
    { OutlineLevel: 2, days: 9, Active: 0, Name: "Extra" },
    after(2),
  ];
  assert.deepEqual(await days(tasks), ["2-2", "3-4", "3-4", "5-5"]);
  const { activities, ignored } = await readProblem(file(tasks));
  assert.deepEqual(
    [activities.map(({ id }) => id), ignored],
    [["1", "2", "3", "6"], ["1 inactive task (“Extra”)"]],
  );
  assert.deepEqual(await days([{ Active: 0 }]), ["2-2"]);
});

test("a calendar inherits, and its exceptions may recur", async () => {
  const period = (from, to) => ({ TimePeriod: { FromDate: from, ToDate: to } });
  const week = (calendar) =>
    days([{ days: 5 }], {
      Calendars: {
        Calendar: [
          { UID: 1, BaseCalendarUID: 2 },
          { UID: 2, ...calendar },
        ],
      },
    });
  const rule = (fields) =>
    week({
      Exceptions: {
        Exception: { ...period("2020-01-01T00:00:00", "2030-12-31T23:59:00"), DayWorking: 0, ...fields },
      },
    });
  assert.deepEqual(
    await week({
      WeekDays: {
        WeekDay: [
          { DayType: 2, DayWorking: 0 },
          { DayType: 0, DayWorking: 0, ...period(at(4), at(5)) },
        ],
      },
    }),
    ["3-12"],
  );
  assert.deepEqual(await rule({ Type: 2, Month: 2, MonthDay: 4 }), ["2-9"]);
  assert.deepEqual(await rule({ Type: 3, Month: 2, MonthItem: 4, MonthPosition: 0 }), ["3-9"]);
  assert.deepEqual(await rule({ Type: 5, MonthItem: 4, MonthPosition: 4 }), ["2-6"]);
  assert.deepEqual(await rule({ Type: 6, DaysOfWeek: 2 + 32 }), ["3-11"]);
});

test("the stored dates are compared, with the likely reason for a difference", async () => {
  const words = async (...parts) => {
    const plan = await readProblem(file(...parts));
    return writeText(await reportOn(plan, solve(plan))).replace(/\s+/g, " ");
  };
  const stored = (start, finish) => ({ Start: at(start), Finish: at(finish, "17:00") });
  assert.match(
    await words([stored(2, 2), { ...stored(3, 3), ...after(1) }]),
    /All 2 tasks have the dates in your file/,
  );
  const differing = await words(
    [
      stored(2, 4),
      { ...stored(5, 5), ...after(1) },
      { ...stored(3, 3), LevelingDelay: 14_400 },
      stored(3, 3),
    ],
    {
      Calendars: {
        Calendar: [
          { UID: 1 },
          { UID: 2, BaseCalendarUID: 1, WeekDays: { WeekDay: { DayType: 2, DayWorking: 0 } } },
        ],
      },
      Resources: { Resource: { UID: 1, CalendarUID: 2 } },
      Assignments: { Assignment: { TaskUID: 14, ResourceUID: 1 } },
    },
  );
  assert.match(
    differing,
    /4 of 4 tasks .* Task 1 finishes .* a split.* Task 3 .* levelling.* Task 4 .* a resource calendar.* predecessor: Task 2/,
  );
  assert.match(differing, /ignored: 1 resource/);
});

test("any solved plan reads back to the same dates", async () => {
  const random = seeded(3);
  const limits = ["fixedStart", "fixedFinish", "earliestFinish", "latestStart", "latestFinish", "due"];
  let compared = 0;
  for (const objective of times(400, (index) => objectives[index % 5])) {
    const plan = {
      ...randomOutline(random, objective, ["FS", "FS", "SS", "FF", "SF"]),
      calendar: randomCalendar(random),
      horizon: 60,
    };
    for (const task of plan.activities) {
      if (random.chance(0.2)) task[random.pick(limits)] = random.between(4, 12);
      if (random.chance(0.1)) task.duration = random.pick(["2ed", "1/7"]);
    }
    for (const link of plan.links)
      if (random.chance(0.25))
        Object.assign(link, random.pick([{ lag: "50%" }, { lag: "30eh" }, { lag: "1/7" }, { maxLag: 9 }]));
    const result = solve(plan);
    if (result.status !== "optimal") continue;
    compared++;
    const { xml } = await writeMsProject(plan, () => result);
    const dates = ({ schedule }) => schedule.map(({ startDate, finishDate }) => `${startDate} ${finishDate}`);
    assert.deepEqual(dates(solve(await readProblem(xml))), dates(result), JSON.stringify(plan));
  }
  assert.ok(compared > 200, `${compared}`);
});

test("names stay text, and a plan with no calendar is given one", async () => {
  const names = ["<b>&amp; \"x\" ]]> 'y'", "007", "true", "<!DOCTYPE a>", "日本語 😀"];
  const activities = names.map((name, id) => ({ id: `t${id}`, name, duration: 1 }));
  const { xml, notes } = await writeMsProject(
    { problem: "project", objective: "min-makespan", activities },
    solve,
  );
  assert.deepEqual(
    (await readProblem(xml)).activities.map(({ name }) => name),
    names,
  );
  assert.match(notes[0], /no calendar, so in the file it starts on \d{4}-/);
  const {
    activities: [{ name }],
  } = await readProblem(file([{ Name: "&#233;&#x41;&own;<![CDATA[<&amp;>]]>" }]));
  assert.equal(name, "éA&own;<&amp;>");
});

test("entities, damage and .mpp files are refused with the remedy", async () => {
  const whole = file([{ Name: "&a;" }]);
  await assert.rejects(
    readProblem(whole.replace("\n", '\n<!DOCTYPE Project [<!ENTITY a "b">]>\n')),
    /Line 2: .* entities, which are never read/,
  );
  await assert.rejects(readProblem(whole.slice(0, -30)), /cut off/);
  await assert.rejects(readProblem(whole.replace("</Name>", "")), /Line 2: the XML is damaged/);
  await assert.rejects(readProblem(file([{ Duration: "two days" }])), /Task 1: “two days” is not a duration/);
  await assert.rejects(readProblem(file([])), /no tasks/);
  const office = [0xd0, 0xcf, 0x11, 0xe0, 0, 0];
  await assert.rejects(readProblem(Uint8Array.from(office), { name: "plan.MPP" }), /Save As.*XML/);
  await assert.rejects(
    readProblem(Uint8Array.from([...office, ...Buffer.from("MSProject.MPP14")])),
    /Save As.*XML/,
  );
});
