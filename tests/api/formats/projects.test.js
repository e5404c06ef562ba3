import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readDuration } from "../../../web/formats/plan/durations.ts";
import { readPredecessors } from "../../../web/formats/plan/predecessors.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { createSolver } from "../../../web/index.ts";
import { problemOf, refuses } from "./support.js";

const solver = await createSolver();
const makespan = (problem) => solver.solve(problem, { steps: false }).delta;

describe("predecessors", () => {
  const ids = new Set(["3", "5", "7", "2.1", "2.10", "0080", "A", "A-1", "STAFF", "Lay drains"]);
  const cases = {
    "3,5": [{ from: "3" }, { from: "5" }],
    "3 5": [{ from: "3" }, { from: "5" }],
    "2.1; 2.10": [{ from: "2.1" }, { from: "2.10" }],
    "3FS+2d": [{ from: "3", lag: "2" }],
    "0080 SS+2": [{ from: "0080", type: "SS", lag: "2" }],
    "7FF-1 day": [{ from: "7", type: "FF", lag: "-1" }],
    "3sf + 1 wk": [{ from: "3", type: "SF", lag: "5" }],
    "3FS+1,5 days;5": [{ from: "3", lag: "1.5" }, { from: "5" }],
    "3FS+2..5": [{ from: "3", lag: "2", maxLag: "5" }],
    "3..4h": [{ from: "3", maxLag: "0.5" }],
    "A: SS 2": [{ from: "A", type: "SS", lag: "2" }],
    "A (FF+1)": [{ from: "A", type: "FF", lag: "1" }],
    "A-1, A-2": [{ from: "A-1" }, { from: "A", lag: "-2" }],
    "STAFF, STAFFSS": [{ from: "STAFF" }, { from: "STAFF", type: "SS" }],
    "Lay drains SS": [{ from: "Lay drains", type: "SS" }],
    '"x, y" FF': [{ from: "x, y", type: "FF" }],
    "9SS+1": [{ from: "9", type: "SS", lag: "1" }],
    "—": [],
  };
  for (const [text, links] of Object.entries(cases)) {
    test(text, () =>
      assert.deepEqual(
        readPredecessors(text, "Z", { ids }),
        links.map((link) => ({ ...link, to: "Z" })),
      ),
    );
  }
  test("bad notation", () => {
    for (const text of ["3FS+", "3FS+x", "3FS+%"])
      assert.throws(() => readPredecessors(text, "Z", { ids }), /is not a predecessor/);
  });
});

test("durations go by the usual working time, exactly", () => {
  const cases = {
    "5 days": "5",
    "5d?": "5",
    "5?": "5",
    "2 wks": "10",
    "4h": "0.5",
    "1d 2h": "1.25",
    "20 min": "1/24",
    "1 mo": "20",
    "0,5 d": "0.5",
    "-1 day": "-1",
    soon: "soon",
    "2 edays": "2ed",
    "2 ewks": "14ed",
  };
  for (const [text, days] of Object.entries(cases)) assert.equal(readDuration(text).value, days);
});

describe("task tables", () => {
  // Dig takes 0 to 3, Pour 4 to 6, and Fence runs beside it from 4 to 9.
  const forms = {
    CSV: 'id,name,duration,predecessors\n1,Dig,3,\n2,Pour,2,1FS+1\n3,Fence,5,"1,2SS"',
    "other names, order and case":
      'PREDECESSORS;Task Name;Duration (days);Task ID\n;Dig;3;1\n1FS+1;Pour;2,0;2\n"1;2SS";Fence;5;3',
    "Microsoft Project, with no ids":
      "Task Name\tDuration\tPredecessors\nDig\t3 days\t\nPour\t16 hrs\t1FS+1 day\nFence\t1 wk?\t1,2SS",
    "names for ids": "Task,Duration,Depends on\nDig,3,-\nPour,2,dig +1\nFence,5,Dig,Pour SS",
    "a textbook's":
      "| Activity | Description | Immediate predecessor(s) | Time |\n|--|--|--|--|\n| A | Dig | — | 3 |\n| B | Pour | A+1 | 2 |\n| C | Fence | A, B SS | 5 |",
    "aligned with spaces":
      "ID  Task   Predecessors  Duration\n1   Dig                  3\n2   Pour   1FS+1         2\n3   Fence  1, 2SS        5",
    "single spaces": "id duration predecessors\n1 3\n2 2 1FS+1\n3 5 1, 2SS",
    successors: 'id,duration,successors\n1,3,"2FS+1,3"\n2,2,3SS\n3,5,',
    "columns for type and lag":
      "id,duration,pred 1,pred 2,link type,lag\n1,3,,,,\n2,2,1,,FS,1\n3,5,1,2,Start-to-Start,",
    "zeros lost in a spreadsheet": 'id,duration,predecessors\n10,3,\n20,2,0010 FS+1\n30,5,"0010,0020 SS"',
    "a title, gaps, headings and a total":
      "Yard plan,,,\n\nid,name,duration,predecessors\n,Groundwork,,\n1,Dig,3,\n,,,\n2,Pour,2,1+1\nid,name,duration,predecessors\n3,Fence,5,1;2SS\nTotal,,10,",
    "used before it is defined": "id,duration,predecessors\n3.10,5,3.1;3.2SS\n3.2,2,3.1+1\n3.1,3,",
  };
  for (const [name, text] of Object.entries(forms)) {
    test(name, async () => {
      const problem = await problemOf(text);
      assert.deepEqual([problem.activities.length, problem.links.length, makespan(problem)], [3, 3, "9"]);
    });
  }

  test("what is converted and ignored is said", async () => {
    const { problem, notes, lines } = await read(
      "ID,Name,Duration,Start,Release,Deadline,Resource Names,Cost\nA,Dig,2 wks,1/5/2027,1,2027-02-01,Ann,9\nB,Pour,4h,1/19/2027,,30,Bo,8",
    );
    assert.deepEqual(problem, {
      problem: "project",
      objective: "min-makespan",
      activities: [
        { id: "A", name: "Dig", duration: "10", release: "1", deadline: "2027-02-01" },
        { id: "B", name: "Pour", duration: "0.5", deadline: "30" },
      ],
      links: [],
      unit: "days",
      calendar: { start: "2027-01-05" },
      ignored: ["resources (Resource Names)", "calendar dates (Start)", "other columns (Cost)"],
    });
    assert.match(
      notes.join("\n"),
      /Converted weeks and hours to days, at 8 hours a day.*no links.*Ignored resources/s,
    );
    assert.deepEqual(lines.activities, [2, 3]);
  });

  test("a heading's unit is kept", async () => {
    const { unit, activities, links } = await problemOf("id,duration_hours,predecessors\nA,3,\nB,1d,A+30min");
    assert.deepEqual(
      [unit, activities.map(({ duration }) => duration), links[0].lag],
      ["hours", ["3", "8"], "0.5"],
    );
  });

  const header = "id,name,duration,predecessors,cost\n1,Dig,3,,\n";
  const faults = {
    "2,Pour,2,7,": /row 2: the predecessor “7” is not the id/,
    "1,Pour,2,,": /row 2: the id “1” is already used on line 2/,
    "2,Pour,-2,,": /row 2: the duration “-2” is negative/,
    "2,Pour,,1,": /row 2: the duration is missing/,
    "2,,,,": /row 2: the duration is missing/,
    ",Pour,2,,": /row 2: the id is missing/,
    "2,Pour,long,,": /“long” is not a length of time/,
    "2,Pour,2 edays,,": /needs a calendar/,
    "2,Pour,2,1,1,9": /6 cells, but the header has 5/,
  };
  for (const [row, message] of Object.entries(faults)) test(row, () => refuses(header + row, message, 3));
  test("a comma that may be a decimal one", () =>
    refuses("id;duration;predecessors\n1;1;\n5;1;\n6;1;1FS+1,5", /may mark decimals/, 4));
  test("no durations", () =>
    refuses("id,start,finish,predecessors\n1,1/1/2027,1/2/2027,", /no column of durations/, 1));
  test("a paste may name tasks that it does not hold", async () => {
    assert.deepEqual((await problemOf(`${header}2,Pour,2,7,`, { partial: true })).links, [
      { from: "7", to: "2" },
    ]);
  });
});

describe("benchmark files", () => {
  const sch = [
    "2 1 0 0",
    "0 1 2 1 2 [0] [0]",
    "1 1 2 2 3 [4] [3]",
    "2 1 2 1 3 [-6] [5]",
    "3 1 0",
    "0 1 0 0",
    "1 1 3 2",
    "2 1 5 1",
    "3 1 0 0",
    "4",
  ]
    .map((row) => row.replaceAll(" ", "\t"))
    .join("\r\n");
  const stars = "*".repeat(72);
  const sm = [
    stars,
    "horizon : 1",
    stars,
    "PROJECT INFORMATION:",
    "pronr. #jobs rel.date duedate tardcost MPM-Time",
    "1 2 0 8 1 8",
    stars,
    "PRECEDENCE RELATIONS:",
    "jobnr. #modes #successors successors",
    "1 1 1 2",
    "2 1 1 3",
    "3 1 1 4",
    "4 1 0",
    stars,
    "REQUESTS/DURATIONS:",
    "jobnr. mode duration R 1",
    "-".repeat(72),
    "1 1 0 0",
    "2 1 3 2",
    "3 1 5 1",
    "4 1 0 0",
    stars,
    "RESOURCEAVAILABILITIES:",
    "R 1",
    "4",
  ].join("\n");

  test(".sch", async () => {
    const problem = await problemOf(sch);
    assert.deepEqual(
      problem.activities.map(({ duration, dummy }) => [duration, dummy]),
      [
        ["0", true],
        ["3", undefined],
        ["5", undefined],
        ["0", true],
      ],
    );
    assert.deepEqual(problem.links[4], { from: "2", to: "1", type: "SS", lag: "-6" });
    assert.deepEqual([problem.ignored, makespan(problem)], [["resources"], "9"]);
  });

  test(".sm", async () => {
    const problem = await problemOf(sm);
    assert.deepEqual([problem.ignored, problem.horizon, makespan(problem)], [["resources"], undefined, "8"]);
  });

  test("damage is refused", async () => {
    await refuses(sch.slice(0, sch.indexOf("2\t1\t5")), /duration of activity 2 is missing/);
    await refuses(sch.replace("\t[3]", ""), /should list 2 successors/, 3);
    await refuses(sch.replace("2\t3\t[4]", "2\t9\t[4]"), /successor 9/, 3);
    await refuses(sch.replace("2", "999999999"), /too many activities/);
    await refuses(sm.replace("2 1 1 3", "2 3 1 3"), /3 modes/, 11);
    await refuses(sm.replace("3 1 5 1\n", ""), /duration of activity 3/, 20);
  });
});
