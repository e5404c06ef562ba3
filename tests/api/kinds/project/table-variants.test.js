// Task tables as courses, other tools and other languages write them. “ / ” parts the rows.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readDate } from "../../../../web/formats/plan/dates.ts";
import { createSolver } from "../../../../web/index.ts";
import { problemOf, refuses } from "../../formats/support.js";

const solver = await createSolver();
const planOf = (text) => problemOf(text.replaceAll(" / ", "\n"));

async function assertMakespans(delta, texts) {
  for (const text of texts) {
    const plan = await planOf(text);
    assert.deepEqual([plan.problem, solver.solve(plan).delta], ["project", delta], text);
  }
}

const diamond = (header, none = "-", both = "B,C") => `${header} / A;${none};3 / B;A;2 / C;A;5 / D;${both};4`;

test("links are found whatever words their heading shares with other columns", async () => {
  const headings = ["Must finish first", "Can start after", "Completed before", "Related tasks"];
  await assertMakespans("12", [
    ...headings.map((heading) => diamond(`Task;${heading};Duration`)),
    "ID,Duration,Starts after / 1,4,3 / 2,3, / 3,5,2",
  ]);
  const { links } = await planOf("Task,Duration,Needs / B,4,A / A,3,");
  assert.deepEqual(links, [{ from: "A", to: "B" }]);
  await assertMakespans("5", ["ID,Duration,Floor / 1,3, / 2,5,1 / 3,2,1"]);
});

test("a vague header is known by the rows under it", async () => {
  const headers = [
    "Activity;Needs;Time",
    "Step;Needs;Duration",
    "Vorgang;Voraussetzung;Zeit",
    "工作;紧前工作;工期",
  ];
  await assertMakespans(
    "12",
    headers.map((header) => diamond(header)),
  );
  assert.notEqual((await planOf("Job,Time,Cost / a,1, / b,3,4")).problem, "project");
});

test("lists and empty lists are read as people write them", async () => {
  for (const header of ["Task;Predecessors;Duration", "Task;Needs;Duration"])
    await assertMakespans("12", [
      ...["n.a.", "*", "Ø", "No predecessor"].map((none) => diamond(header, none)),
      ...["B et C", "B, and C", "B+C", "B/C", "BC", "B、C", "{B, C}"].map((both) =>
        diamond(header, "-", both),
      ),
    ]);
  const { links } = await planOf("Task;Duration;Predecessors / B;1; / C;1; / E;1; / F;1;B e C");
  assert.equal(links.length, 2);
  await refuses("Task;Needs;Duration\nA;x;3\nB;A;2\nC;A;5", /“x” is not the id/, 2);
});

test("links may fill several columns, or only the successors", async () => {
  await assertMakespans("12", [
    ...["Needs 1,Needs 2", "Predecessors,"].map(
      (both) => `Task,${both},Duration / A,,,3 / B,A,,2 / C,A,,5 / D,B,C,4`,
    ),
    "Task,Duration,Predecessors,Successors / A,3,,B;C / B,5,,D / C,2,,D / D,4,,",
  ]);
});

test("link types are read in any column and after any id", async () => {
  await assertMakespans("7", [
    "ID;Duration;Predecessors;Type;Lag / 1;4;;; / 2;5;1;SS;2",
    "Id;Duração;Predecessoras;Tipo;Latência / 1;4;;; / 2;5;1;II;50%",
    "Id;Duração;Predecessoras / A;4; / B;5;A II+2 dias",
    "Id;Duração;Predecessoras / 1.1;4; / 1.2;5;1.1ii+2d",
  ]);
});

test("a table may have a column for each task", async () => {
  await assertMakespans("12", ["Activity,A,B,C,D / Predecessor,-,A,A,B;C / Duration,3,5,2,4"]);
  await assertMakespans("10", ["Activity,1-2,1-3,2-3,2-4,3-4 / Duration,3,4,0,5,6"]);
});

test("arrows are known by the network that they draw", async () => {
  const rows = "A,1,2,3 / B,1,3,4 / C,2,3,0 / D,2,4,5 / E,3,4,6";
  const headers = [
    "Activity,From,To,Time",
    "Task,Start,End,Duration",
    "Actividad,Nodo inicial,Nodo final,Duración",
  ];
  await assertMakespans("10", [
    ...headers.map((header) => `${header} / ${rows}`),
    `i,j,Time / ${rows.replace(/[A-E],/g, "")}`,
    "Task,Nodes,Duration / A,1-2,3 / B,1-3,4 / C,2-4,5 / D,3-4,6",
    "Arc,Duration / 1-2,3 / 1-4,4 / 2-5,5 / 4-3,2 / 3-5,4",
    "Task,Tail,Head,Duration / A,1,2,4 / Dummy,2,3,- / Dummy,3,4,0 / B,4,5,6",
  ]);
  await assertMakespans("4", ["Task,Start,End,Duration / A,0,3,3 / B,3,7,4 / C,7,9,2"]);
});

test("other columns and words do not pass for links", async () => {
  await assertMakespans("4", [
    "Task,Duration,Owner,Reviewer / a,3,Al,Bo / b,4,Bo,Cy / c,2,Al,Cy",
    "Task,Duration,Start,Finish / a,3,1,4 / b,4,4,9 / c,2,9,12 / d,1,12,14",
  ]);
  await assertMakespans("7", [
    "Task,Duration,Predecessors,Type / A,3,,IT / B,4,A,IT",
    "Task,Duration,Predecessors / Dig,3, / It,2, / Pour,4,Dig it",
  ]);
});

test("an event graph is not taken for arrows", async () => {
  for (const text of [
    "Task,From,To,Duration / x,a,b,3 / y,b,a,4",
    "From,To,Duration,Tokens / a,b,3,0 / b,c,4,1",
  ])
    assert.equal((await planOf(text)).problem, "event-graph", text);
  await refuses("i,j,Duration,Tokens\n1,2,3,0\n2,1,4,1", /for an event graph/);
});

test("three estimates are known under their usual headings", async () => {
  const headings = [
    "Min,Mode,Max",
    "Optimistic,Normal,Pessimistic",
    "Duration (optimistic),Duration (most likely),Duration (pessimistic)",
    "Duration Min,Duration Likely,Duration Max",
    "Time a,Time m,Time b",
    "Tiempo optimista,Tiempo más probable,Tiempo pesimista",
  ];
  await assertMakespans("31/6", [
    ...headings.map((three) => `Task,Predecessors,${three} / A,,1,2,4 / B,A,2,2,8`),
    "Task,From,To,Min,Mode,Max / A,1,2,1,2,4 / B,2,3,2,2,8",
    "Task,Predecessors,a,m,b,Expected time / A,,1,2,4, / B,A,2,2,8,",
  ]);
  assert.equal(
    (await planOf("Task,Optimistic (min),Likely (min),Pessimistic (min) / A,1,2,3")).unit,
    "minutes",
  );
});

const roof = (heading, [a, b, c, d, e], pad = "") =>
  `ID,Name,Duration,Predecessors,${heading} / 1,Survey,2,,${a} / 2,Roof,99,1,${b} / 3,${pad}Beams,3,,${c} / 4,${pad}Tiles,4,3,${d} / 5,Party,1,2,${e}`;

test("a summary's stale duration is not read, however the outline is written", async () => {
  await assertMakespans("10", [
    ...[" ", "\t", "\u3000", "- ", "└ ", ".."].map((pad) => roof("Notes", "xxxxx", pad)),
    ...["Lvl", "Depth", "Outline"].map((heading) => roof(heading, "11221")),
    ...["Phase", "Part of", "Subtask of"].map((heading) => roof(heading, ["", "", "Roof", "Roof", ""])),
    roof("Outline level", ["1.0", "1.0", "2.0", "2.0", "1.0"]),
    roof("Numéro hiérarchique", [1, 2, 2.1, 2.2, 3]),
    roof("WBS", [1, 2, "2-1", "2-2", 3]),
    "Name,Duration,Predecessors / 1 Survey,2, / 2 Roof,99,1 / 2.1 Beams,3, / 2.2 Tiles,4,3 / 3 Party,1,2",
    "Activity ID,Activity Name,Duration,Predecessors / Works,,99, /   A10,Dig,3, /   A20,Pour,7,A10",
    "ID  Name     Duration  Predecessors / 1   Roof     99 / 2     Beams  3 / 3     Tiles  7         2",
    "Name,Duration / Design, /   Review,2 / Build, /   Review,10",
  ]);
});

test("a task is not made a summary by chance", async () => {
  await assertMakespans("9", [
    "Activity ID,WBS Code,Duration / A10,P.1,3 / A15,P.1,9 / A20,P.1.1,5",
    "ID,Duration,Cost / a,9,1 / b,2,1.5 / c,3,2",
    "ID,Duration,Rate / a,9,1 / b,2,1.1 / c,3,1.2",
    "ID,Name,Duration / 1,Dig,9 / 2, Fill,3 / 3, Cure,2",
    "ID,Duration,Phase / 1,9, / 2,2,1 / 3,3,1",
    "    Name  Duration / Concrete         9 /      Dig         2 /      Fix         3",
  ]);
  const { ignored } = await planOf(roof("Parent", ["", "", 2, 22, ""]));
  assert.match(ignored[0], /1 parent that no task answers to, such as “22”/);
});

test("dates keep their day as programs write them", async () => {
  for (const cells of [
    "20260302,20260304",
    "46083,46085",
    "2026-03-02 00:00:00,2026-03-04 00:00:00",
    "Seg 02/03/26,Qua 04/03/26",
  ]) {
    const { calendar, activities } = await planOf(`ID,Duration,Start,Deadline / 1,3,${cells}`);
    assert.deepEqual([calendar.start, activities[0].deadline], ["2026-03-02", "2026-03-04"], cells);
  }
  for (const cell of ["2026-03-02T17:00:00Z", "2026-03-02T17:00:00+01:00", "3/2/26 5 PM"])
    assert.equal(readDate(cell, "month"), "2026-03-02T17:00", cell);
});
