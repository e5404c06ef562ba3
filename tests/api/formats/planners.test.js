// Task tables as planning tools export them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createSolver } from "../../../web/index.ts";
import { problemOf, refuses } from "./support.js";

const solver = await createSolver();
const makespanOf = async (text) => solver.solve(await problemOf(text), { steps: false }).delta;

test("row numbers are never shifted by a row that is no task", async () => {
  const header = "Task Name,Duration,Predecessors\n";
  for (const gap of ["Phase one,,", ",,"]) {
    await refuses(`${header}${gap}\nSpec,9d,\nBuild,3d,\nShip,1d,2`, /row numbers, but a row above/, 3);
    assert.equal(await makespanOf(`${header}Spec,9d,\nBuild,3d,\n${gap}\nShip,1d,1`), "10");
  }
  assert.equal(await makespanOf("|Task|Duration|Predecessors|\n|-|-|-|\n|Spec|9||\n|Ship|1|1|"), "10");
});

test("beside WBS codes, predecessors are codes, row numbers, or a question", async () => {
  const table = (second, third) =>
    `WBS,Task Name,Duration,Predecessors\n1,Phase,0,\n1.1,A,5,\n1.2,B,2,${second}\n2,Finish,1,${third}`;
  assert.equal(await makespanOf(table("1.1", "1.2")), "8");
  assert.equal(await makespanOf(table("2", "3")), "8");
  await refuses(table("2", "1"), /may be WBS codes or row numbers/);
});

test("Primavera's details replace its bare list", async () => {
  const text = "Activity ID,Original Duration,Predecessors,Predecessor Details\nA1,5,,\nA2,2,A1,A1: SS 2";
  assert.deepEqual((await problemOf(text)).links, [{ from: "A1", to: "A2", type: "SS", lag: "2" }]);
});

test("a range of tasks is not taken for a lag", () =>
  refuses("id,duration,predecessors\n1,1,\n2,1,\n3,1,\n4,1,1-3", /tasks 1 to 3, or a lag/, 5));

test("summary tasks hold their subtasks, and inactive ones are named beside the answer", async () => {
  const levels = "ID,Name,Duration,Outline Level,Active\n1,Phase,9,1,Yes\n2,Dig,9,2,Yes\n3,Extra,30,1,No";
  const parentsOf = async (text) => (await problemOf(text)).activities.map(({ parent }) => parent);
  assert.deepEqual((await problemOf(levels)).ignored, ["1 inactive task (“Extra”)"]);
  assert.deepEqual(await parentsOf(levels), [undefined, "1"]);
  assert.deepEqual(await parentsOf("ID,Duration\n2,9\n2.1,9\n2.10,1"), [undefined, "2", "2"]);
});

test("a plan in minutes stays in minutes, and other languages' units are read", async () => {
  const durations = async (...cells) => {
    const { unit, activities } = await problemOf(
      `ID;Duration\n${cells.map((cell, id) => `t${id};${cell}`).join("\n")}`,
    );
    return [unit, ...activities.map(({ duration }) => duration)];
  };
  assert.deepEqual(await durations("20 min", "1h 30min", "0"), ["minutes", "20", "90", "0"]);
  assert.deepEqual(await durations("30 min", "2"), ["days", "0.0625", "2"]);
  assert.deepEqual(await durations("5 Tage", "2 semaines", "3 días", "~0"), ["days", "5", "10", "3", "0"]);
});

test("numbers under no heading are not taken for ids or passed over", async () => {
  const table = (first) => `,Name,Duration,Predecessors\n${first},A,3,\n${first + 1},B,2,1`;
  await refuses(table(0), /Head that column “ID”/, 2);
  assert.equal(await makespanOf(table(1)), "5");
});

test("a predecessor on a line of its own is not skipped", () =>
  refuses("ID,Duration,Predecessors\n1,3,\n2,9,\n3,1,1\n,,2", /id is missing/, 5));

test("totals are no tasks, and dates without a year no deadlines", async () => {
  for (const total of ["Total duration", "Project total", "Subtotal:"])
    assert.equal(await makespanOf(`Task,Duration,Predecessors\nA,3,\nB,2,\n${total},5,`), "3");
  const { ignored, activities } = await problemOf("ID;Duration;Due\n1;3;05.01\n2;4;12.01");
  assert.deepEqual(
    [ignored, activities[1]],
    [["calendar dates (Due), as they have no year"], { id: "2", duration: "4" }],
  );
});

test("link types in other languages", async () => {
  const { links } = await problemOf("Nr.;Dauer;Vorgänger\n1;1 sem.;\n2;2;1EA+1 Tag\n3;1;1НН, 2DF");
  assert.deepEqual(
    links.map(({ type = "FS", lag = "0" }) => type + lag),
    ["FS1", "SS0", "SF0"],
  );
});
