// The kinds of number that people bring, and the star on each: the rows with a target, and the sweep.
import { writeFileSync } from "node:fs";
import { denseOf, mapped } from "../support/dense.js";
import { seeded } from "../support/random.js";
import { bestTimes, count, fasterThan, requireAgreement } from "./measure.js";
import { sweepPlot } from "./plot.js";
import { scipyStar } from "./scipy.js";

/** A whole number of 52 random bits. */
const bits = ({ between }) => between(0, 2 ** 26 - 1) * 2 ** 26 + between(0, 2 ** 26 - 1);
const fraction = (random) => (bits(random) + 1) / 2 ** 52;

/** No entry is above 𝟙, so every star converges. */
const kinds = {
  "small integers": { entry: (random) => -random.between(1, 1000) },
  "52-bit integers": { entry: (random) => -bits(random) },
  "full-precision doubles": { entry: (random) => -fraction(random) },
  "doubles in max-times": { entry: fraction, semifield: "max-times" },
};

function measure(solver, name, order) {
  const { entry, semifield } = kinds[name];
  const random = seeded(order);
  const c = denseOf(order, order, () => entry(random));
  const inMaxPlus = (matrix) => (semifield ? mapped(matrix, Math.log) : matrix);
  const { peer, time: theirs, star } = scipyStar("floyd_warshall", inMaxPlus(c));
  const solve = () => solver.star(c, { semifield });
  for (const [index, value] of inMaxPlus(solve()).data.entries()) {
    requireAgreement("an entry of the star", value, star[index]);
  }
  return { peer, theirs, ours: bestTimes(order > 256 ? 3 : 12, solve)[0] };
}

export function* numbers(solver) {
  for (const [name, order, factor] of [
    ["full-precision doubles", 100, 0.1],
    ["full-precision doubles", 128, 0.1],
    ["full-precision doubles", 200, 4],
    ["full-precision doubles", 1024, 4],
    ["52-bit integers", 256, 0.1],
    ["52-bit integers", 640, 0.1],
  ]) {
    yield fasterThan(factor, {
      work: `star, order ${count(order)}, ${name}`,
      ...measure(solver, name, order),
    });
  }
}

export function drawSweep(solver, path) {
  const orders = [32, 48, 64, 80, 100, 128, 160, 200, 256, 360, 512, 640, 800, 1024];
  const lines = Object.keys(kinds).map((name) => ({
    name,
    points: orders.map((order) => {
      const { ours, theirs } = measure(solver, name, order);
      console.error(`${name}, order ${order}: ${ours.toFixed(2)} ms, and ${theirs.toFixed(2)} ms in SciPy`);
      return [order, ours / theirs];
    }),
  }));
  writeFileSync(path, sweepPlot(lines));
}
