// What a teacher asks for, and its short code, which is all that a link carries.
import { quote, TropicalError } from "../../../../wasm/api/errors.ts";

export const generatorVersion = 1;

export const sizes = [2, 3, 4, 5] as const;
// A code holds positions in these two lists, so they may only grow at the end.
export const difficulties = ["easy", "medium", "hard"] as const;
export const outcomes = ["plain", "ties", "infeasible", "unbounded", "mixed"] as const;
export const maxSeed = 999_999_999;

export type Difficulty = (typeof difficulties)[number];
export type Outcome = (typeof outcomes)[number];

/** The kinds of answer that each topic can have. */
export const outcomesOf = {
  product: ["plain"],
  conjugate: ["plain"],
  star: ["plain", "infeasible", "mixed"],
  "finish-spread": ["plain", "ties", "unbounded", "mixed"],
  "start-spread": outcomes,
  constrained: outcomes,
  general: outcomes,
  equation: ["plain", "ties", "infeasible", "mixed"],
  eigen: ["plain", "ties", "mixed"],
} satisfies Record<string, readonly Outcome[]>;

export type Topic = keyof typeof outcomesOf;

export interface Order {
  topic: Topic;
  size: number;
  difficulty: Difficulty;
  outcome: Outcome;
  seed: number;
}

const letters = "abcde";

/** Such as "1.star.4821.3ba". Letters keep the outcome from the student, and a cut-off code is never valid. */
export function codeOf({ topic, size, difficulty, outcome, seed }: Order): string {
  const kind = `${size}${letters[difficulties.indexOf(difficulty)]}${letters[outcomes.indexOf(outcome)]}`;
  return [generatorVersion, topic, seed, kind].join(".");
}

export function offers(topic: Topic, outcome: Outcome): boolean {
  return outcomesOf[topic].some((offered) => offered === outcome);
}

const isTopic = (name: string): name is Topic => Object.hasOwn(outcomesOf, name);

export function orderOf(code: string): Order {
  if (Number(/^(\d+)\./.exec(code)?.[1]) > generatorVersion) {
    const message =
      "This exercise was set with a newer version of tropical-solver, which is needed to open it.";
    throw new TropicalError("newer-version", message);
  }
  const [, topic = "", seed, size, level = "?", kind = "?"] =
    /^1\.([a-z-]+)\.(\d{1,9})\.([2-5])([a-z])([a-z])$/.exec(code) ?? [];
  const difficulty = difficulties[letters.indexOf(level)];
  const outcome = outcomes[letters.indexOf(kind)];
  if (isTopic(topic) && difficulty && outcome && offers(topic, outcome)) {
    return { topic, size: Number(size), difficulty, outcome, seed: Number(seed) };
  }
  const message = `${quote(code)} is not the code of an exercise. Part of it may have been cut off.`;
  throw new TropicalError("bad-link", message);
}

export const nextVariant = (order: Order): Order => ({ ...order, seed: (order.seed + 1) % (maxSeed + 1) });
