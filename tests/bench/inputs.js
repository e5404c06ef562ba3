// What each row of the benchmark works on: seeded inputs, or what a file has for it.

import { readFileSync } from "node:fs";
import { linkTypes } from "../../wasm/api/kinds/project/types.ts";
import { readProblem } from "../../web/index.ts";
import { denseOf, feasibleDense } from "../support/dense.js";
import { milestoneChain } from "../support/projects.js";
import { seeded, times } from "../support/random.js";
import { randomEventGraph } from "./event-graph.js";
import { numberOf } from "./measure.js";

function integers(seed, n, most) {
  const random = seeded(seed);
  return denseOf(n, n, () => random.between(-most, most));
}

function shuffled(random, items) {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.between(0, last);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

/**
 * A feasible plan, listed in no useful order. Each activity has links of all types from among the hundred
 * before it; one in five has a maximum lag, which closes cycles. Its horizon is a quarter more than it needs.
 */
function plan(size, linksEach) {
  const random = seeded(size);
  const activities = times(size, (index) => ({ id: `t${index}`, duration: random.between(1, 10) }));
  const starts = times(size, () => 0);
  const timeAt = (end, index) => starts[index] + (end === "F" ? activities[index].duration : 0);
  const gap = ({ from, to, type }) => timeAt(type[1], to) - timeAt(type[0], from);
  const links = times(size - 1, (before) =>
    times(linksEach, () => {
      const from = random.between(Math.max(0, before - 99), before);
      const link = { from, to: before + 1, type: random.pick(linkTypes), lag: random.between(-3, 6) };
      starts[link.to] += Math.max(0, link.lag - gap(link));
      return link;
    }),
  ).flatMap((incoming) =>
    incoming.map((link) => ({
      ...link,
      from: activities[link.from].id,
      to: activities[link.to].id,
      ...(random.chance(0.2) && { maxLag: gap(link) + random.between(0, 60) }),
    })),
  );
  const horizon = Math.ceil(1.25 * starts.reduce((last, _, index) => Math.max(last, timeAt("F", index)), 0));
  const made = {
    problem: "project",
    activities: shuffled(random, activities),
    links: shuffled(random, links),
    horizon,
  };
  // As a file gives it. Shuffled objects lie all over the heap, and the benchmark would time that.
  return JSON.parse(JSON.stringify(made));
}

function smallProblem(random) {
  const matrix = (least, most) => times(10, () => times(10, () => random.between(least, most)));
  return { problem: "finish-spread", A: matrix(0, 9), C: matrix(-9, -1) };
}

export const ownInputs = {
  star: () => feasibleDense(seeded(1), 1024, 1000),
  numbers: () => undefined,
  product: () => [integers(2, 1024, 1000), integers(3, 1024, 1000)],
  makespan: () => ({ ...plan(1000, 17), horizon: undefined }),
  spread: () => plan(1000, 17),
  scaling: () => [plan(5000, 4), plan(50000, 4)],
  milestones: () => [milestoneChain(2000), milestoneChain(20000)],
  eigen: () => integers(6, 1000, 1e6),
  unconstrained: () => integers(4, 2000, 1e6),
  determinant: () => [integers(12, 1000, 100), integers(12, 1000, 1e6)],
  period: randomEventGraph,
  edit: () => smallProblem(seeded(5)),
};

/** The peers take numbers, where a file may give texts or leave a time empty. */
function withNumbers(record) {
  const timeFields = ["duration", "release", "deadline", "lag", "maxLag", "horizon"];
  const read = ([field, value]) => (timeFields.includes(field) ? [field, numberOf(value)] : [field, value]);
  return Object.fromEntries(
    Object.entries(record)
      .map(read)
      .filter(([, value]) => typeof value !== "number" || Number.isFinite(value)),
  );
}

function asDense(matrix) {
  return matrix.data ? matrix : denseOf(matrix.length, matrix[0].length, (i, j) => numberOf(matrix[i][j]));
}

export async function inputsFrom(file) {
  const problem = await readProblem(readFileSync(file), { name: file });
  if ((problem.semifield ?? "max-plus") !== "max-plus") throw new Error("The benchmark works in max-plus.");
  if (problem.arcs) return { period: () => problem };
  if (problem.problem === "project") {
    const [activities, links] = [problem.activities, problem.links ?? []].map((list) =>
      list.map(withNumbers),
    );
    const given = () => ({ ...withNumbers(problem), activities, links });
    return { makespan: given, spread: given };
  }
  const [a, c] = [problem.A, problem.C].map((matrix) => matrix && asDense(matrix));
  const square = c ?? (a?.rows === a?.cols ? a : undefined);
  return {
    star: square && (() => square),
    product: square && (() => [a ?? square, square]),
    eigen: square && (() => square),
    unconstrained: a && (() => a),
  };
}
