// Exercises without a page.

import { kinds } from "../../web/kinds/index.ts";
import { Notation } from "../../web/report/notation.ts";
import { Attempt } from "../../web/teach/exercise/attempt.ts";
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
