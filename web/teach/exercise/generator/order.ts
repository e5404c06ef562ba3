// What a teacher asks for, and its short code, which is all that a link carries.

import { quote, TropicalError } from "../../../../wasm/api/errors.ts";
import type { Level } from "./level.ts";
import { difficulties, outcomes } from "./level.ts";
import type { Topic } from "./topic.ts";

export const generatorVersion = 1;

export const maxSeed = 999_999_999;

export interface Order extends Level {
  topic: Topic;
  seed: number;
}

const letters = "abcde";

/** Such as "1.star.4821.3ba". Letters keep the outcome from the student, and a cut-off code is never valid. */
export function codeOf({ topic, size, difficulty, outcome, seed }: Order): string {
  const kind = `${size}${letters[difficulties.indexOf(difficulty)]}${letters[outcomes.indexOf(outcome)]}`;
  return [generatorVersion, topic.id, seed, kind].join(".");
}

export function orderOf(code: string, topics: readonly Topic[]): Order {
  if (Number(/^(\d+)\./.exec(code)?.[1]) > generatorVersion) {
    const message =
      "This exercise was set with a newer version of tropical-solver, which is needed to open it.";
    throw new TropicalError("newer-version", message);
  }
  const [, id, seed, size, level = "?", kind = "?"] =
    /^1\.([a-z-]+)\.(\d{1,9})\.([2-5])([a-z])([a-z])$/.exec(code) ?? [];
  const difficulty = difficulties[letters.indexOf(level)];
  const outcome = outcomes[letters.indexOf(kind)];
  const topic = topics.find((each) => each.id === id);
  if (difficulty && outcome && topic?.outcomes.includes(outcome)) {
    return { topic, size: Number(size), difficulty, outcome, seed: Number(seed) };
  }
  const message = `${quote(code)} is not the code of an exercise. Part of it may have been cut off.`;
  throw new TropicalError("bad-link", message);
}

export const nextVariant = (order: Order): Order => ({ ...order, seed: (order.seed + 1) % (maxSeed + 1) });
