// Random problems in max-plus integers, and what they mean by definition.
import { times } from "../../../support/random.js";
import { into, isomorphisms } from "../../../support/spreads.js";

export function randomProblem(random, largest) {
  const n = random.between(1, largest);
  const vector = (low, high, holes) =>
    times(n, () => (random.chance(holes) ? null : random.between(low, high)));
  const holes = random.pick([0, 0.5, 0.8]);
  const parts = {
    p: vector(-3, 3, 0.2),
    q: vector(-3, 3, 0.2),
    r: random.between(-2, 3),
    C: times(n, () => vector(-4, 1, 0.6)),
    g: vector(-3, 1, 0.2),
    h: vector(-1, 3, 0.2),
  };
  const A = times(n, (i) =>
    vector(-3, 3, holes).map((entry, j) => (i === j && random.chance(0.7) ? null : entry)),
  );
  return {
    A,
    ...Object.fromEntries(
      Object.entries(parts).filter(([name]) => random.chance(name === "r" ? 0.15 : 0.45)),
    ),
  };
}

export const inSemifield = (semifield, parts) => ({
  problem: "minimize",
  semifield,
  ...Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, into(semifield, value)])),
});

/** Exact values, roots too, as the max-plus doubles that they correspond to. No bound is +∞. */
export function approximate(semifield, value) {
  if (Array.isArray(value)) return value.map((item) => approximate(semifield, item));
  if (value === null) return Infinity;
  const [, radicand, index = 1] = /^\(?([^()^]+)\)?(?:\^\(1\/(\d+)\))?$/.exec(value);
  const [top, bottom = 1] = radicand.replace("inf", "Infinity").split("/").map(Number);
  return isomorphisms[semifield].from(top / bottom) / index;
}

export const terms = (entries, term) =>
  (entries ?? []).flatMap((value, i) => (value === null ? [] : term(value, i)));
const pairs = (matrix, x) => terms(matrix, (row, i) => terms(row, (entry, j) => entry + x[j] - x[i]));

export const objectiveAt = ({ A, p, q, r }, x) =>
  Math.max(
    ...pairs(A, x),
    ...terms(p, (value, i) => value - x[i]),
    ...terms(q, (value, i) => x[i] - value),
    r ?? -Infinity,
  );

export const isFeasible = ({ C, g, h }, x) => objectiveAt({ A: C, p: g, q: h }, x) <= 1e-6;
