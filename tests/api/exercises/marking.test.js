import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { plainText, texToPlain } from "../../../web/report/plain.ts";
import { begin, skipTo, submit } from "../../support/exercises.js";
import { paperExamples } from "../../support/paper.js";
import { seeded, times } from "../../support/random.js";
import { mapEntries, rationalSemifields } from "../../support/rational-semifields.js";

const [first, second, third] = paperExamples.map(({ problem }) => problem);
const at = async (problem, id) => skipTo(await begin(problem), id);
const notesOf = ({ marking }) => marking.notes.map(plainText).join(" ");

async function accepts(attempt, answer) {
  const { progress, question } = await submit(attempt, answer);
  assert.equal(progress.status, "right", `${question.id}: ${answer}`);
}

async function refuses(attempt, answer, reason = /^/) {
  const turn = await submit(attempt, answer);
  assert.equal(turn.progress.status, "open", `${turn.question.id}: ${answer}`);
  assert.match(notesOf(turn), reason);
  return turn;
}

test("the values that the paper prints finish its three examples", async () => {
  for (const { problem, steps } of paperExamples) {
    const attempt = await begin(problem);
    while (!attempt.isFinished) {
      const { id } = attempt.current.question;
      await accepts(
        attempt,
        id === "feasible" || id === "bounded" ? "1" : id === "k" ? steps.k[0] : steps[id],
      );
    }
    const asked = attempt.done.map(({ question }) => question.id);
    assert.deepEqual(
      Object.keys(steps).filter((id) => !asked.includes(id)),
      [],
    );
  }
});

test("any equal spelling is right, and entries are marked one by one", async () => {
  const attempt = await begin(second);
  const turn = await refuses(
    attempt,
    ["0", "ε", "1", "", "two", "1", "-inf", "-3", "0"],
    /“two” is not a number.*empty: 1/,
  );
  const marks = turn.marking.entries.map((mark) => mark?.[0] ?? ".").join("");
  assert.equal(marks, "rrw.wrrrr");
  await accepts(attempt, ["-0", "−∞", "0/5", "+1", "-4/2", "1,0", "𝟘", " −3.00 ", "0e3"]);
});

test("an unfinished answer is no mistake, and a hint comes before the answer", async () => {
  const attempt = await at(first, "product");
  const turn = await refuses(attempt, "0 2");
  assert.equal(turn.progress.mistakes, 0);
  for (const answer of ["0 2 5", "0 2 5"]) await refuses(attempt, answer);
  assert.deepEqual([turn.progress.mistakes, turn.hint], [1, undefined]);
  await refuses(attempt, "0 2 6");
  assert.match(texToPlain(turn.hint.at(-1).tex), /₁₃ = max\(4 \+ 0, 1 − 1, 1 − 3\)$/);

  await accepts(attempt, "0 2 4; 1 0 2; 2 3 0");
  await attempt.show();
  assert.equal(attempt.current.question.id, "delta");
  await Promise.all([attempt.show(), attempt.show()]);
  assert.deepEqual([attempt.done.at(-1).progress.status, attempt.current.hint], ["shown", undefined]);
});

const product = {
  problem: "expression",
  expression: "A B",
  variables: {
    A: [
      [1, 2],
      [3, 5],
    ],
    B: [
      [2, 7],
      [4, 3],
    ],
  },
};

for (const [slip, problem, id, answer, reason] of [
  ["the ordinary product", first, "product", "-18 -10 -4; -10 -8 -2; -4 -2 -10", /ordinary matrix product/],
  ["min for max in a product", first, "product", "0 -1 -2; -2 0 -3; -4 -2 0", /min in place of max/],
  ["a sum of the terms", product, "step-1", "9 13; 14 18", /added up/],
  ["multiplied entries", product, "step-1", "8 7; 20 21", /multiplied/],
  ["the other order", product, "step-1", "10 12; 6 8", /other order/],
  ["a product entry by entry", product, "step-1", "3 9; 7 8", /entry by entry/],
  [
    "negating without transposing",
    first,
    "conjugate",
    "-4 -1 -1; -2 -2 0; 0 -1 -3",
    /negated but not transposed/,
  ],
  ["transposing without negating", first, "conjugate", "4 2 0; 1 2 1; 1 0 3", /transposed but not negated/],
  ["0 written for 𝟘", second, "power-2", "0 0 0; 1 -2 1; 0 -3 0", /number 0 in place of/],
  ["𝟘 read as 0", second, "power-2", "0 1 1; 1 2 2; 0 0 2", /number 0 in place of/],
  ["a negated 𝟘", second, "power-2", "0 inf 0; 1 -2 1; inf -3 0", /never negated/],
  ["𝟘 swallowing a sum", second, "power-2", "-inf -inf -inf; -inf -inf -inf; -inf -inf -inf", /drops out/],
  ["the diagonal of C in C*", second, "star", "-inf -2 1; 1 -2 2; -1 -3 -inf", /diagonal/],
  ["single arcs in C*", second, "star", "0 -2 1; 0 0 2; -1 -inf 0", /single arcs/],
  ["min for max in Δ", third, "delta", "-1", /min in place of max/],
  [
    "max for min in min-plus",
    { ...product, semifield: "min-plus" },
    "step-1",
    "6 8; 9 10",
    /max in place of min/,
  ],
]) {
  test(`feedback recognises ${slip}`, async () => {
    await refuses(await at(problem, id), answer, reason);
  });
}

test("a wrong value that no slip gives is not blamed on one", async () => {
  await refuses(await at(first, "product"), "0 2 40; 1 0 2; 2 3 0", /^$/);
});

test("any tied k is right, and s and the bounds follow it", async () => {
  const attempt = await at(
    {
      problem: "finish-spread",
      A: [
        [3, 0, 1],
        [0, 3, 2],
      ],
    },
    "k",
  );
  await refuses(attempt, "3", /score/);
  await accepts(attempt, "2");
  await refuses(attempt, "2", /goes with k = 1, but you chose k = 2/);
  await accepts(attempt, "1");
  await refuses(attempt, "0 -3 -2");
  await accepts(attempt, "-3 0 -1");
});

test("any optimal x is right, and y follows it", async () => {
  const attempt = await at(third, "x");
  await refuses(attempt, "0 0 0", /not feasible: c₁₃ and x₃ require x₁ ≥ 1/);
  await refuses(attempt, "1 3 0", /objective is 1/);
  await refuses(attempt, "1 -inf 0", /entry 2/);
  await accepts(attempt, "8.5 9.5 7.5");
  await refuses(attempt, "2 1 0");
  await accepts(attempt, "12.5 11.5 10.5");
});

test("any heavy cycle proves that there is no solution", async () => {
  const C = [
    [null, 1, null],
    [0, -1, 2],
    [0, -1, null],
  ];
  for (const cycle of ["1 2", "3 2", "2 1 3"]) {
    const attempt = await at({ problem: "start-spread", C }, "feasible");
    await refuses(attempt, "1");
    await accepts(attempt, "2");
    await refuses(attempt, "2", /weighs −1/);
    await refuses(attempt, "1 2 3", /no arc from 3 to 1/);
    await accepts(attempt, cycle);
    assert.ok(attempt.isFinished);
  }
});

test("any runaway column that counts proves that there is no maximum", async () => {
  const A = [
    [0, null, null, 1],
    [0, 1, 1, null],
  ];
  const attempt = await at({ problem: "general", A, B: [[0, 0, null, 0]] }, "runaway");
  await refuses(attempt, "1", /Every row follows/);
  await refuses(attempt, "3", /adds nothing/);
  await accepts(attempt, "4");
  await refuses(attempt, "1", /row 1 follows/);
  await accepts(attempt, "2");
});

test("any minimal cover and any further solution of an equation are right", async () => {
  const attempt = await at(
    {
      problem: "equation",
      A: [
        [0, 0, -1],
        [-1, 0, 0],
      ],
      d: [2, 2],
    },
    "cover",
  );
  await refuses(attempt, "1", /row 2 uncovered/);
  await refuses(attempt, "1 2", /left out/);
  await accepts(attempt, "3 1");
  await accepts(attempt, "2");
  await refuses(attempt, "2 2 2", /again/);
  await refuses(attempt, "2 1 1", /row 2/);
  await accepts(attempt, "2 -7/3 2");
});

test("any eigenvector is right, for the eigenvalue that is asked", async () => {
  const attempt = await at(
    {
      problem: "eigen",
      A: [
        [1, 1],
        [null, 2],
      ],
    },
    "critical",
  );
  await refuses(attempt, "1", /mean of that cycle is 1/);
  for (const answer of ["2", "2", "2 1"]) await accepts(attempt, answer);
  await refuses(attempt, "0 -inf", /but for 1/);
  await refuses(attempt, "0 0", /Here Ax/);
  await refuses(attempt, "-inf -inf", /cannot be all/);
  for (const answer of ["9 10", "1/3 -inf", "2 2"]) await accepts(attempt, answer);
  assert.ok(attempt.isFinished);
});

test("an irrational eigenvalue is right as any equal root, and not as a decimal", async () => {
  for (const root of ["12^(1/2)", "2√3", "sqrt(12)", "2*3^(1/2)", "144^(1/4)"]) {
    const attempt = await at(
      {
        problem: "eigen",
        semifield: "max-times",
        A: [
          [1, 4],
          [3, 1],
        ],
      },
      "radius",
    );
    await refuses(attempt, "3.464101615");
    await accepts(attempt, root);
  }
});

const plan = {
  problem: "project",
  objective: "min-makespan",
  activities: [
    { id: "A", duration: 3 },
    { id: "B", duration: 2 },
    { id: "C", duration: 1 },
  ],
  links: [{ from: "A", to: "B" }],
};

test("a plan is marked in the planner's terms", async () => {
  const attempt = await begin(plan);
  for (const answer of ["1", "5"]) await accepts(attempt, answer);
  await refuses(attempt, "0 2 0", /link between A and B/);
  await refuses(attempt, "0 3 5", /gives 6/);
  await accepts(attempt, "0 3 4");
  await accepts(await at({ ...plan, horizon: 4 }, "cycle"), "4 1 2");
  await accepts(await at({ ...plan, objective: "max-start-spread" }, "drifting"), "1 2 3");
});

function randomProblems(random, field) {
  const [m, n] = times(2, () => random.between(1, 5));
  const matrix = (rows, cols, zeros) =>
    mapEntries(field.randomMatrix(random, rows, cols, zeros), field.write);
  const regular = (rows) => matrix(rows, n, 0.3).map((row) => row.with(0, row[0] ?? "1"));
  const [A, C, sense] = [regular(m), matrix(n, n, 0.7), random.pick(["max", "min"])];
  const expression = random.pick([
    "A C^* + 2 A",
    "Tr(C) tr(C^+) norm(A^T)",
    "A \\ d",
    "C^5 A^-",
    "C^0 + C^1",
    "2^(1/2)",
  ]);
  const d = matrix(m, 1, 0.2).flat();
  return [
    { problem: "general", A, B: matrix(2, n, 0.5).with(0, regular(1)[0]), p: matrix(m, 1, 0).flat() },
    { problem: "general", A, B: regular(2), C },
    { problem: "finish-spread", A, C, sense },
    { problem: "start-spread", C, sense },
    { problem: "inequality", C },
    { problem: "equation", A, d },
    { problem: "eigen", A: matrix(n, n, random.pick([0, 0.6])) },
    { problem: "expression", expression, variables: { A, C, d } },
  ].map((problem) => ({ ...problem, semifield: field.name }));
}

function assertTypesets(content) {
  JSON.stringify(content, (key, value) => {
    if (key === "tex")
      katex.renderToString(value, { macros: { "\\zero": "0", "\\one": "1" }, strict: false });
    if (typeof value === "string") assert.doesNotMatch(value, /undefined|NaN|\[object/);
    return value;
  });
}

test("in any problem of any semifield, guesses get feedback and a hint, and the shown answers are right", async () => {
  const random = seeded(6);
  for (const field of rationalSemifields) {
    for (const problem of times(4, () => randomProblems(random, field)).flat()) {
      const attempt = await begin(problem);
      assert.ok(!attempt.isFinished, `No question on ${JSON.stringify(problem)}`);
      while (!attempt.isFinished) {
        const { question } = attempt.current;
        const guess = question.form.options
          ? ["1"]
          : question.solution.map(() => random.pick(["0", "1", "2", "ε"]));
        const marking = await question.mark(guess);
        assertTypesets([
          question.title,
          question.prompt,
          marking.notes,
          await question.hint(marking.accepted ? undefined : marking),
        ]);
        const turn = await submit(attempt, question.solution);
        assert.equal(turn.progress.status, "right", `${question.id} of ${JSON.stringify(problem)}`);
      }
    }
  }
});
