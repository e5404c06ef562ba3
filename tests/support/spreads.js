// Random problems in ordinary max-plus integers, their images in the other semifields, and their meaning by definition.
import { times } from "./random.js";

const powerOfTwo = (exponent) =>
  exponent < 0 ? `1/${2n ** BigInt(-exponent)}` : String(2n ** BigInt(exponent));

/** The four semifields are isomorphic. Plus semifields get thirds, so that fractions are exercised too. */
export const isomorphisms = {
  "max-plus": { to: (n) => `${n}/3`, from: (value) => value * 3 },
  "min-plus": { to: (n) => `${-n}/3`, from: (value) => -value * 3 },
  "max-times": { to: powerOfTwo, from: Math.log2 },
  "min-times": { to: (n) => powerOfTwo(-n), from: (value) => -Math.log2(value) },
};

const deepMap = (value, convert) =>
  Array.isArray(value) ? value.map((item) => deepMap(item, convert)) : value === null ? null : convert(value);

export const into = (semifield, value) => deepMap(value, isomorphisms[semifield].to);

export function backFrom(semifield, value) {
  return deepMap(value, (exact) => {
    const [top, bottom = 1] = exact.replace("inf", "Infinity").split("/").map(Number);
    return Math.round(isomorphisms[semifield].from(top / bottom) * 1e6) / 1e6 + 0;
  });
}

export function problemIn(semifield, problem) {
  const fields = Object.entries(problem).map(([name, value]) => [
    name,
    Array.isArray(value) ? into(semifield, value) : value,
  ]);
  return { ...Object.fromEntries(fields), semifield };
}

export function randomProblem(random, largest) {
  const [l, m, n] = times(3, () => random.between(1, largest));
  const holes = random.pick([0, 0, 0.3]);
  const regularRow = () => {
    const kept = random.between(0, n - 1);
    return times(n, (j) => (j !== kept && random.chance(holes) ? null : random.between(-2, 2)));
  };
  const C = times(n, () => times(n, () => (random.chance(0.35) ? null : random.between(-4, 1))));
  const maybe = (field) => (random.chance(0.5) ? field : {});
  const weights = (count) => times(count, () => random.between(-1, 1));
  return random.pick([
    () => ({ problem: "start-spread", C }),
    () => ({ problem: "finish-spread", A: times(m, regularRow), ...maybe({ C }) }),
    () => ({
      problem: "general",
      A: times(m, regularRow),
      B: times(l, regularRow),
      ...maybe({ p: weights(m) }),
      ...maybe({ q: weights(l) }),
      ...maybe({ C }),
    }),
  ])();
}

/** Every problem as the general one. */
export function generalForm({ A, B, C, p, q }) {
  const a = A ?? C.map((row, i) => row.map((_, j) => (i === j ? 0 : null)));
  const b = B ?? a;
  return { A: a, B: b, C: C ?? [], p: p ?? a.map(() => 0), q: q ?? b.map(() => 0), n: a[0].length };
}

export const product = (matrix, x) =>
  matrix.map((row) => Math.max(...row.map((entry, j) => (entry === null ? -Infinity : entry + x[j]))));

export const isFeasible = ({ C }, x) => product(C, x).every((required, i) => required <= x[i]);

export function objectiveAt({ A, B, p, q }, x) {
  const greatestExcess = Math.max(...product(B, x).map((value, i) => value - q[i]));
  return greatestExcess - Math.min(...product(A, x).map((value, i) => value - p[i]));
}
