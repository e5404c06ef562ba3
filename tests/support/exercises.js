// Exercises without a page.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { kinds } from "../../web/kinds/index.ts";
import { Notation } from "../../web/report/notation.ts";
import { Attempt } from "../../web/teach/exercise/attempt.ts";
import { generate } from "../../web/teach/exercise/generator/generate.ts";
import { difficulties, sizes } from "../../web/teach/exercise/generator/level.ts";
import { keyOf, Progress } from "../../web/teach/exercise/progress.ts";
import { scriptFor } from "../../web/teach/exercise/questions/question.ts";
import { topics } from "./examples.js";
import { engine as direct } from "./explained.js";

export const engine = { call: async (method, args) => direct[method](...args) };

/** Every combination that the generator offers. */
export const allOrders = (seed) =>
  topics.flatMap((topic) =>
    topic.outcomes.flatMap((outcome) =>
      sizes.flatMap((size) => difficulties.map((difficulty) => ({ topic, size, difficulty, outcome, seed }))),
    ),
  );

/**
 * Each exercise of a topic has the outcome asked for, as `outcomeOf(problem, order)` judges it independently.
 * Links hold only a code, so the digest of the exercises can never change once it is released.
 */
export async function assertTopic(id, outcomeOf, digest) {
  const hash = createHash("sha256");
  for (const order of allOrders(2026).filter(({ topic }) => topic.id === id)) {
    const problem = await generate(engine, order);
    const allowed = order.outcome === "mixed" ? order.topic.outcomes : [order.outcome];
    assert.ok(allowed.includes(await outcomeOf(problem, order)), JSON.stringify(problem));
    hash.update(JSON.stringify(problem));
  }
  assert.equal(hash.digest("hex").slice(0, 16), digest);
}

export async function begin(problem, storage) {
  const solved = {
    problem,
    result: direct.solve(problem),
    notation: new Notation(problem.semifield),
    firstFamily: 1,
  };
  const attempt = new Attempt(
    scriptFor(solved, engine, kinds),
    new Progress(keyOf(problem), storage && (() => storage)),
  );
  await attempt.resume();
  return attempt;
}

/** Submits entries or positions, given as a list or with spaces between them. Returns the turn. */
export async function submit(attempt, answer) {
  const turn = attempt.current;
  attempt.enter(Array.isArray(answer) ? answer : answer.split(/[ ;]+/));
  await attempt.check();
  return turn;
}

/** Asks for the answers up to the question with this id. */
export async function skipTo(attempt, id) {
  while (attempt.current.question.id !== id) await attempt.show();
  return attempt;
}
