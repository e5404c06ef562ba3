// Dates against a walk through the calendar, hour by hour.
import assert from "node:assert/strict";
import { test } from "node:test";
import { writeTextForm } from "../../../../web/formats/problem/text-form.ts";
import { createSolver, readProblem } from "../../../../web/index.ts";
import { randomCalendar } from "../../../support/plans.js";
import { seeded, times } from "../../../support/random.js";

const solver = await createSolver();
const hour = 3_600_000;
const text = (at) => new Date(at).toISOString().slice(0, 16);

// 2 March 2026 is a Monday.
const planOf = (activities, links = [], rest = {}) => ({
  problem: "project",
  objective: "min-makespan",
  calendar: { start: "2026-03-02" },
  activities,
  links,
  ...rest,
});
const datesOf = (...parts) =>
  solver
    .solve(planOf(...parts))
    .schedule.map(({ startDate, finishDate }) => `${startDate.slice(8)} ${finishDate.slice(8)}`);

function workingHours({ start, week, exceptions }, count) {
  const found = [];
  for (let at = Date.parse(start.length > 10 ? `${start}Z` : start); found.length < count; at += hour) {
    const [day, time] = text(at).split("T");
    const exception = exceptions.findLast(({ from, to }) => from <= day && day <= to);
    const hours = exception ? exception.hours : week[new Date(at).toUTCString().slice(0, 3).toLowerCase()];
    if (hours?.split(" ").some((shift) => shift.slice(0, 5) <= time && time < shift.slice(6))) found.push(at);
  }
  return found;
}

test("times become dates, and dates times, on any calendar", async () => {
  const random = seeded(7);
  for (const calendar of times(60, () => randomCalendar(random))) {
    const hours = workingHours(calendar, 160);
    const tasks = times(20, () => [random.between(0, 100), random.between(1, 50)]);
    const activities = tasks.map(([start, duration], id) => ({
      id: `${id}`,
      duration: `${duration}`,
      release: id % 2 ? `${start}` : text(hours[start]),
    }));
    const plan = planOf(activities, [], { calendar, unit: "hours" });
    assert.deepEqual(
      solver.solve(plan).schedule.map(({ start, startDate, finishDate }) => [start, startDate, finishDate]),
      tasks.map(([start, duration]) => [
        `${start}`,
        text(hours[start]),
        text(hours[start + duration - 1] + hour),
      ]),
      JSON.stringify(calendar),
    );
    assert.deepEqual(await readProblem(writeTextForm(plan)), plan);
  }
});

test("a milestone has the date of what holds it, and so has a finish that a link sets", () => {
  const after = (task, link) =>
    datesOf(
      [
        { id: "a", duration: 5 },
        { id: "b", ...task },
      ],
      [{ from: "a", to: "b", ...link }],
    )[1];
  assert.equal(after({ duration: 1 }), "09T08:00 09T17:00");
  assert.equal(after({ duration: 0 }), "06T17:00 06T17:00");
  assert.equal(after({ duration: 0, release: "2026-03-09" }), "09T08:00 09T08:00");
  assert.equal(after({ duration: 0 }, { type: "SS" }), "02T08:00 02T08:00");
  assert.equal(after({ duration: 0 }, { type: "SS", lag: 1 }), "02T17:00 02T17:00");
  const tasks = [
    { id: "a", duration: 1, release: 5 },
    { id: "b", duration: 2 },
  ];
  assert.equal(datesOf(tasks, [{ from: "a", to: "b", type: "SF" }])[1], "05T08:00 09T08:00");
});

test("elapsed time runs through the weekend, and is named", () => {
  const parts = [
    [
      { id: "pour", duration: 5 },
      { id: "cure", duration: "3ed" },
      { id: "strip", duration: 1 },
    ],
    [
      { from: "pour", to: "cure" },
      { from: "pour", to: "strip", lag: "48eh" },
    ],
  ];
  assert.deepEqual(datesOf(...parts).slice(1), ["06T17:00 09T17:00", "09T08:00 09T17:00"]);
  assert.deepEqual(
    solver.solve(planOf(...parts)).approximations.map(({ field, time }) => [field, time]),
    [
      ["duration", "1"],
      ["lag", "0"],
    ],
  );
});

test("a deadline or a horizon lasts to the end of its day, and its repair is a date", () => {
  const task = (deadline) => [{ id: "a", duration: 5, deadline }];
  assert.equal(solver.solve(planOf(task("2026-03-06"))).status, "optimal");
  const { cycleWeight, constraints } = solver.solve(planOf(task("2026-03-05")));
  assert.deepEqual([cycleWeight, constraints[1].repairDate], ["1", "2026-03-06T17:00"]);
  const pair = [
    { id: "a", duration: 1 },
    { id: "b", duration: 1 },
  ];
  assert.equal(
    solver.solve(planOf(pair, [], { objective: "max-start-spread", horizon: "2026-03-15" })).delta,
    "9",
  );
});

test("a day is the week's longest unless stated, and a week is the whole week", () => {
  const calendar = { start: "2026-03-02", week: { mon: "07:00-17:00", tue: "07:00-12:00" } };
  const task = [{ id: "a", duration: 1 }];
  assert.deepEqual(datesOf(task, [], { calendar }), ["02T07:00 02T17:00"]);
  assert.deepEqual(datesOf(task, [], { calendar: { ...calendar, hoursPerDay: 8 } }), ["02T07:00 02T15:00"]);
  assert.deepEqual(datesOf(task, [], { calendar, unit: "weeks" }), ["02T07:00 03T12:00"]);
});

test("a faulty calendar or date is refused with its place and cause", () => {
  const task = (fields) => [{ id: "a", duration: 1, ...fields }];
  const refuses = (plan, message) =>
    assert.throws(() => solver.solve(plan), { name: "TropicalError", message });
  const withCalendar = (fields) => planOf(task(), [], { calendar: { start: "2026-03-02", ...fields } });
  refuses(planOf(task({ release: "2026-02-29" })), /row 1 .*release: “2026-02-29” is no date/);
  refuses(planOf(task({ deadline: "2026-03-02T08:00Z" })), /deadline: .* no time zone/);
  refuses(
    planOf(task({ deadline: "2026-03-02" }), [], { calendar: undefined }),
    /deadline: dates .* need a calendar/,
  );
  refuses(planOf(task({ duration: 1e7 })), /years 1 to 9999/);
  refuses(planOf(task(), [], { unit: "sprints" }), /“sprints” is no unit/);
  refuses(withCalendar({ start: "Monday" }), /calendar: “Monday” is no date/);
  refuses(withCalendar({ week: {} }), /needs a working day/);
  refuses(withCalendar({ week: { monday: "8-16" } }), /Did you mean “mon”/);
  refuses(withCalendar({ week: { mon: "22:00-06:00" } }), /night shift/);
  refuses(withCalendar({ exceptions: [{ from: "2026-03-05", to: "2026-03-04" }] }), /before it begins/);
  refuses(withCalendar({ holidays: [] }), /no field “holidays”/);
});

test("the text form holds an outline, a calendar and every limit", async () => {
  const plan = planOf(
    [
      { id: "1", name: "Phase", due: "2026-04-01" },
      {
        id: "2",
        duration: "3ed",
        parent: "1",
        fixedStart: "2026-03-03T09:30:15",
        storedStart: "2026-03-03T09:30",
        storedCause: "a split",
      },
    ],
    [{ from: "2", to: "1", lag: "-50%" }],
    {
      horizon: "2026-05-01",
      allowEarlyStart: true,
      calendar: {
        start: "2026-03-02",
        hoursPerDay: "7.5",
        exceptions: [{ from: "2026-04-03", name: 'a | "b" # ]' }],
      },
    },
  );
  assert.deepEqual(await readProblem(writeTextForm(plan)), plan);
  const short = await readProblem(
    "problem = project\ncalendar = 2026-03-02\nactivities = [\nid | duration\na | 1\n]",
  );
  assert.deepEqual(short.calendar, { start: "2026-03-02" });
});
