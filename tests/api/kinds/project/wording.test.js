import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { objectives } from "../../../../wasm/api/kinds/project/types.ts";
import { createSolver } from "../../../../web/index.ts";
import { projectExamples } from "../../../../web/kinds/project/examples.ts";
import { projectWording } from "../../../../web/kinds/project/wording.ts";
import { Notation } from "../../../../web/report/notation.ts";
import { plainText } from "../../../../web/report/plain.ts";
import { buildReport } from "../../../../web/report/report.ts";
import { randomProject } from "../../../support/projects.js";
import { seeded, times } from "../../../support/random.js";

const solver = await createSolver();

const reportOf = (problem) =>
  buildReport(projectWording, {
    problem,
    result: solver.solve(problem),
    notation: new Notation(),
    firstFamily: 1,
  });

test("each example plan says what it is meant to show", () => {
  assert.deepEqual(
    projectExamples.map(({ problem }) => plainText(reportOf(problem).headline)),
    [
      "The least makespan is 18 days",
      "The least makespan is 29 days",
      "Start times can be spread by at most 10.5 hours",
      "Finish times can be brought within 5 minutes of each other",
      "No schedule: 6 tasks and a deadline need 3 more days than they have",
    ],
  );
});

test("a loop is told link by link, with negative and maximum lags in plain words", () => {
  const { headline, answer } = reportOf({
    problem: "project",
    objective: "min-makespan",
    unit: "days",
    activities: [
      { id: "A", name: "Pour", duration: 4 },
      { id: "B", duration: 1 },
    ],
    links: [
      { from: "A", to: "B", lag: -1 },
      { from: "A", to: "B", type: "SF", maxLag: 3 },
    ],
  });
  assert.equal(plainText(headline), "No schedule: 2 tasks and a maximum lag need 1 more day than they have");
  assert.deepEqual(answer[1].items.map(plainText).sort(), [
    "Task B (1 day) finishes at most 3 days after “Pour” starts. (Set the maximum lag to 4.)",
    "Task B starts at most 1 day before “Pour” (4 days) finishes. (Set the lag to −2.)",
  ]);
});

test("every kind of answer is worded in full, for small and large plans", () => {
  const random = seeded(21);
  const plans = times(80, (round) => randomProject(random, random.pick(objectives), round % 4 ? 6 : 60));
  const statuses = new Set(plans.map((problem) => solver.solve(problem, { steps: false }).status));
  assert.deepEqual([...statuses].sort(), ["infeasible", "optimal", "unbounded"]);
  let formulas = 0;
  for (const problem of plans) {
    const words = JSON.stringify(reportOf(problem), (key, value) => {
      if (key === "tex" || (key === "formula" && value)) {
        katex.renderToString(value, { macros: { "\\zero": "0", "\\one": "1" } });
        formulas++;
      }
      return value;
    });
    assert.doesNotMatch(words, /undefined|NaN|\[object/);
  }
  assert.ok(formulas > plans.length);
});
