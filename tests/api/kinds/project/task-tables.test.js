// Task tables with outlines, arrows, estimates and dates.
import assert from "node:assert/strict";
import { test } from "node:test";
import { writeText } from "../../../../web/export/text.ts";
import { readDate } from "../../../../web/formats/plan/dates.ts";
import { read } from "../../../../web/formats/problem/read.ts";
import { createSolver } from "../../../../web/index.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { problemOf, refuses } from "../../formats/support.js";

const solver = await createSolver();
const makespanOf = async (text) => solver.solve(await problemOf(text)).delta;
const notesOf = async (text) => (await read(text)).notes.join(" ");
const parentsOf = async (text) =>
  (await problemOf(text)).activities.map(({ parent = "-" }) => parent).join("");

test("the outline comes from parents, levels, codes or indents", async () => {
  const table = (heading, cells, names = ["Survey", "Roof", "Beams", "Tiles", "Party"]) =>
    [
      `ID,Name,Duration,Predecessors,${heading}`,
      ...["2,", "99,a", "3,", "4,c", "1,b"].map(
        (rest, row) => `${"abcde"[row]},${names[row]},${rest},${cells[row] ?? ""}`,
      ),
    ].join("\n");
  const tables = [
    table("Parent", ["", "", "b", "Roof", ""]),
    table("Outline Level", [1, 1, 2, 2, 1]),
    table("WBS", ["1", "2", "2.1", "2.2", "3"]),
    table("Outline number", ["1.0", "2.0", "2.1", "2.10", "3.0"]),
    table("Notes", [], ["Survey", "Roof", "   Beams", '"   Tiles"', "Party"]),
  ];
  for (const text of tables)
    assert.deepEqual([await parentsOf(text), await makespanOf(text)], ["--bb-", "10"], text);
  assert.equal(await parentsOf("Task\tDuration\nRoof\t\n  Beams\t3\n  Tiles\t4"), "-RoofRoof");
});

test("what only looks like an outline is none", async () => {
  assert.equal(await parentsOf("ID,Duration,Predecessors\n2,5,\n2.1,3,2"), "--");
  assert.equal(await parentsOf("ID,Name,Duration\n1,Dig,5\n2, Fill,3"), "--");
  assert.equal(await parentsOf("ID,Name,Duration\n100, Dig,    5\n2,   Fill,   3"), "--");
  assert.equal(await parentsOf("ID,Duration,Predecessors,Level\nA,5,,1\nB,3,A,2"), "--");
});

test("inactive tasks are left out with their subtasks and links, and named", async () => {
  const text =
    "ID,Name,Duration,Predecessors,Outline Level,Active\n1,Extra,9,,1,No\n2,Pond,9,,2,Yes\n3,Lawn,2,1,1,Yes";
  assert.deepEqual(
    [await makespanOf(text), (await problemOf(text)).ignored],
    ["2", ["2 inactive tasks (“Extra”, “Pond”)"]],
  );
});

test("the column of links is known by what it holds", async () => {
  for (const heading of ["Antécédents", "Must be done first", "Poprzednik", ""])
    assert.equal(await makespanOf(`Task;${heading};Duration\nA;-;3\nB;A;5\nC;A;2\nD;B,C;4`), "12", heading);
  assert.equal(await makespanOf("Task,Leads on to,Duration\nA,B C,3\nB,D,5\nC,D,2\nD,,4"), "12");
  assert.equal(await makespanOf("Name,Duration,Needs\nDig,3,\nPour,5,1\nCure,2,2FS+1"), "11");
  assert.match(await notesOf("ID,Duration,Needs\n1,3,\n2,5,1"), /Read “Needs” as the predecessors/);
  await refuses("Task,Needs,Duration\nA,,3\nB,A,5\nC,A,2\nD,B,4\nE,X,1", /“X” is not the id/, 6);
});

test("numbers that are no links are left alone, and the answer says that there are none", async () => {
  for (const [heading, ...cells] of [
    ["Crew", "", 1, 2],
    ["Trucks", 2, 1, 2],
    ["Bays", 3, "", 1],
  ]) {
    const plan = await problemOf(
      `ID,Duration,${heading}\n${cells.map((cell, row) => `${row + 1},4,${cell}`).join("\n")}`,
    );
    assert.deepEqual(plan.links, [], heading);
    assert.match(writeText(await reportOn(plan, solver.solve(plan))), /This plan has no links/);
  }
});

test("an activity-on-arrow table is linked at its nodes", async () => {
  const arrows = [
    [1, 2, 3],
    [1, 3, 4],
    [2, 3, 0],
    [2, 4, 5],
    [3, 4, 6],
  ];
  const table = (header, row) => [header, ...arrows.map(row)].join("\n");
  const tables = [
    table("Activity,Tail event,Head event,Time", (arrow, at) => `t${at},${arrow}`),
    table("Task,From,To,Duration", (arrow, at) => `t${at},${arrow}`),
    table("ID,From,To,Days", (arrow, at) => `t${at},${arrow}`),
    table("Task,From,To,a,m,b", (arrow, at) => `t${at},${arrow},${arrow[2]},${arrow[2]}`),
    table("i,j,Duration", String),
    table("Activity,Duration", ([i, j, time]) => `${i}-${j},${time}`),
    table("Job\tDays", ([i, j, time]) => `(${i}, ${j})\t${time}`),
  ];
  for (const text of tables) assert.equal(await makespanOf(text), "10", text);
  assert.equal(await makespanOf("ID,Duration\n1-1,3\n1-2,4\n2-1,5"), "5");
});

test("three estimates give their mean, and the notes say so", async () => {
  for (const headings of [
    "Optimistic (a),Most likely (m),Pessimistic (b)",
    "a,m,b",
    "to,tm,tp",
    "Best case,Most Likely Time,Worst case",
  ]) {
    const text = `Task,Predecessors,${headings}\nA,,1,2,4\nB,A,2,2,8`;
    assert.deepEqual([await makespanOf(text), (await problemOf(text)).unit], ["31/6", undefined], headings);
    assert.match(await notesOf(text), /\(o \+ 4m \+ p\)\/6/);
  }
  await refuses("Task,a,m,b\nA,1,,4", /all three estimates/, 2);
});

test("links as other tools and languages write them", async () => {
  const linkOf = async (cell) =>
    (await problemOf(`ID\tDuration\tPredecessors\n0\t4\t\n1\t2\t${cell}`)).links
      .map(({ type = "FS", lag = "" }) => type + lag)
      .join();
  const cells = {
    "0-FS=P2D": "FS2",
    "0-SS": "SS",
    "0-FF>P-1D;0": "FF-1,FS",
    "0II+1 dia": "SS1",
    "0TT": "FF",
    "0IT": "SF",
    "0FS-50%": "FS-50%",
    "0SS+25 %": "SS25%",
    "(Start)": "",
    "Start, 0": "FS",
  };
  for (const [cell, links] of Object.entries(cells)) assert.equal(await linkOf(cell), links, cell);
  assert.equal(await makespanOf("Task,Duration,Predecessors\nStart,2,\nA,1,Start"), "3");
});

test("a table of resources under the tasks is not read as tasks", async () => {
  const plan = await problemOf(
    "ID,Name,Duration\n1,Dig,2\n\n\nID,Name,Default role,e-mail\n1,Digger,Default:0,",
  );
  assert.deepEqual([plan.activities.length, plan.ignored], [1, ["resources (the table from line 5)"]]);
});

test("dates are read in their usual spellings", () => {
  const spellings = [
    "2026/3/2",
    "02.03.2026",
    "2/3/26",
    "Mon 02-03-26",
    "02-Mar-26 A",
    "March 2nd, 2026",
    "2. März 2026",
    "2 de marzo de 2026",
    "2026年3月2日",
  ];
  for (const cell of spellings) assert.equal(readDate(cell, "day"), "2026-03-02", cell);
  assert.equal(readDate("3/2/26 12:30 AM", "month"), "2026-03-02T00:30");
  assert.equal(readDate("2026-03-02 17:00:00", "month"), "2026-03-02T17:00");
  for (const cell of ["30.02.2026", "Tue 2/3/26", "1.2.3", "12", "2/3/26 25:00"])
    assert.equal(readDate(cell, "day"), undefined, cell);
});

test("dated limits turn the calendar on, or the plan says why they cannot", async () => {
  const planOf = (start, deadline) => problemOf(`ID,Duration,Start,Deadline\n1,3,${start},${deadline}`);
  for (const cells of [
    ["02/03/2026", "13/03/2026"],
    ["3/2/26", "3/13/26"],
    ["Mon 3/2/26", "13 Mar 2026"],
  ]) {
    const { calendar, activities } = await planOf(...cells);
    assert.deepEqual([calendar, activities[0].deadline], [{ start: "2026-03-02" }, "2026-03-13"]);
  }
  assert.match(
    (await planOf("02/03/2026", "04/03/2026")).ignored[0],
    /day and month cannot be told apart in “02\/03\/2026”/,
  );
  assert.match((await planOf("", "2026-03-13")).ignored[0], /no column says when the plan starts/);
  assert.equal((await planOf("2026-03-02", "9")).calendar, undefined);
  await refuses("ID,Duration,Start,Deadline\n1,3,2026-03-02,2026-02-30", /“2026-02-30” is no date/, 2);
  await refuses("ID,Duration\n1,3 edays", /needs a calendar/, 2);
});
