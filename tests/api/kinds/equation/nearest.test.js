import assert from "node:assert/strict";
import { test } from "node:test";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { plainText } from "../../../../web/report/plain.ts";
import { engine } from "../../../support/explained.js";
import { linearProgram } from "../../../support/lp.js";
import { seeded, times } from "../../../support/random.js";
import { isomorphisms, problemIn, product } from "../../../support/spreads.js";

const A = [
  [4, 1],
  [2, 2],
  [0, 1],
];
const solve = (parts) => engine.solve({ problem: "equation", ...parts });

test("the nearest solution shares the error evenly, and each row's miss is worded", async () => {
  const problem = { problem: "equation", A, d: [5, 5, 5] };
  const result = engine.solve(problem);
  assert.deepEqual(result.nearest, {
    distance: "0.5",
    x: ["1.5", "3.5"],
    y: ["5.5", "5.5", "4.5"],
    misses: ["0.5", "0.5", "-0.5"],
  });
  const { rows } = (await reportOn(problem, result)).answer.find(({ type }) => type === "table");
  assert.deepEqual(
    rows.map((row) => row.map(plainText).join(" | ")),
    ["1 | 5 | 5.5 | 0.5 too high", "2 | 5 | 5.5 | 0.5 too high", "3 | 5 | 4.5 | 0.5 too low"],
  );
});

test("in max-times the distance is an exact root", () => {
  const { nearest, decimals } = solve({ semifield: "max-times", A: [[1], [1]], d: [1, 2] });
  assert.deepEqual([nearest.distance, nearest.misses], ["2^(1/2)", ["2^(1/2)", "0.5^(1/2)"]]);
  assert.equal(decimals[nearest.distance], "1.414213562");
});

test("a 𝟘 may leave a component free, a row met, or no finite distance", async () => {
  const { nearest } = solve({
    A: [
      [0, null, null],
      [null, 0, null],
      [null, 0, null],
    ],
    d: [null, 0, 2],
  });
  assert.deepEqual(
    [nearest.x, nearest.misses],
    [
      ["-inf", "1", null],
      ["0", "1", "-1"],
    ],
  );
  const problem = { problem: "equation", A: [[0], [0]], d: [null, 1] };
  const result = engine.solve(problem);
  assert.equal(result.nearest, null);
  assert.match(
    plainText((await reportOn(problem, result)).answer.at(-1).text),
    /finite distance of d\. Row 2 stays/,
  );
});

/** Each row must reach its target by some column, so there is one program for each choice of columns. */
function leastDistance(a, d) {
  const names = ["t", ...a[0].map((_, j) => `x${j}`)];
  const notAbove = a.flatMap((row, i) => row.map((entry, j) => `x${j} - t <= ${d[i] - entry}`));
  const choices = a.reduce((all, row) => all.flatMap((chosen) => row.map((_, j) => [...chosen, j])), [[]]);
  const reaching = (chosen) => chosen.map((j, i) => `x${j} + t >= ${d[i] - a[i][j]}`);
  return Math.min(
    ...choices.map((chosen) => linearProgram("Minimize", "t", [...notAbove, ...reaching(chosen)], names)),
  );
}

test("the distance is the least that HiGHS finds, and x is the greatest vector at it", () => {
  const random = seeded(8);
  let unsolvable = 0;
  for (let round = 0; round < 30; round++) {
    const a = times(3, () => times(2, () => random.between(-3, 3)));
    const d = times(3, () => random.between(-3, 3));
    const expected = leastDistance(a, d);
    for (const [semifield, { from }] of Object.entries(isomorphisms)) {
      const { nearest, decimals } = solve(problemIn(semifield, { A: a, d }));
      assert.equal(nearest === undefined, expected === 0);
      if (!nearest) continue;
      unsolvable++;
      const back = (value) => {
        const [top, bottom = 1] = (decimals[value] ?? value).split("/").map(Number);
        return Math.round(from(top / bottom) * 2) / 2 + 0;
      };
      const missesAt = (x) => product(a, x).map((value, i) => value - d[i]);
      const x = nearest.x.map(back);
      assert.equal(back(nearest.distance), expected);
      assert.deepEqual(nearest.misses.map(back), missesAt(x));
      assert.equal(Math.max(...missesAt(x).map(Math.abs)), expected);
      for (const j of x.keys()) assert.ok(Math.max(...missesAt(x.with(j, x[j] + 0.25))) > expected);
    }
  }
  assert.ok(unsolvable > 60);
});
