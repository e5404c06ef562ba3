import assert from "node:assert/strict";
import { test } from "node:test";
import { plainText } from "../../../../web/report/plain.ts";
import { exampleNamed } from "../../../support/examples.js";
import { assertTopic, begin, submit } from "../../../support/exercises.js";
import { bruteForce, cyclesOf, graph, total } from "./support.js";

async function assertMarks(problem, turns) {
  const attempt = await begin(problem);
  for (const [answer, note] of turns) {
    const turn = await submit(attempt, answer);
    if (note) assert.match(turn.marking.notes.map(plainText).join(" "), note);
    assert.equal(attempt.current === turn, note !== undefined, answer);
  }
  assert.equal(attempt.current, undefined);
}

test("exercises have the number of bottlenecks asked for, and never change", async () => {
  const outcomeOf = (problem) => {
    const period = bruteForce(problem);
    if (period === "deadlock") return "infeasible";
    const best = cyclesOf(problem.arcs).filter((cycle) =>
      total(cycle, "time").div(total(cycle, "tokens")).equals(period),
    );
    return best.length > 1 ? "ties" : "plain";
  };
  await assertTopic("event-graph", outcomeOf, "4e0224bd8080d580");
});

test("a wrong cycle or timetable is told why, and any right timetable will do", () =>
  assertMarks(exampleNamed("railway"), [
    ["1"],
    ["1 3", /not one cycle/],
    ["1 2 3 4", /not one cycle/],
    ["1 2", /takes 23 per token/],
    ["3 4"],
    ["30"],
    ["0 0 0 0", /arc 4, Castle → Junction, which lets Junction come no earlier than 6/],
    ["10 7 1 8"],
    ["28"],
  ]));

test("either of two bottlenecks is right, and the next token goes on the one chosen", () =>
  assertMarks(graph("A B 6 1; B A 6 1; B B 6 1"), [["1"], ["3"], ["6"], ["0 0"], ["6"]]));

test("a deadlock is proved by a cycle with no token", () =>
  assertMarks(exampleNamed("deadlock"), [["2"], ["1 5", /has a token/], ["2 3 4"]]));
