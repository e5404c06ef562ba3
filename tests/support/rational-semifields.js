// The four semifields over BigInt fractions, straight from their definitions. A value is [top, bottom], or null for 𝟘.
import { times } from "./random.js";

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const reduced = (top, bottom) => [top / gcd(top, bottom), bottom / gcd(top, bottom)];

function fraction(text) {
  const [top, bottom = "1"] = text.split("/");
  const [whole, decimals = ""] = top.split(".");
  return reduced(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
}

function semifield(name, zero) {
  const isPlus = name.endsWith("plus");
  const sign = name.startsWith("max") ? 1n : -1n;
  const one = isPlus ? [0n, 1n] : [1n, 1n];
  const less = (a, b) => b !== null && (a === null || sign * (a[0] * b[1] - b[0] * a[1]) < 0n);
  const sum = (values) => values.reduce((a, b) => (less(a, b) ? b : a), null);
  const mul = (a, b) => a && b && reduced(isPlus ? a[0] * b[1] + b[0] * a[1] : a[0] * b[0], a[1] * b[1]);
  const power = (a, count) => times(count, () => a).reduce(mul, one);
  const read = (text) => (text === null || text === zero ? null : fraction(text));
  return {
    name,
    one,
    less,
    sum,
    mul,
    power,
    read,
    inverse: (a) => a && (isPlus ? [-a[0], a[1]] : [a[1], a[0]]),
    write: (a) => a?.join("/") ?? null,
    product: (a, b) => a.map((row) => b[0].map((_, j) => sum(row.map((entry, k) => mul(entry, b[k][j]))))),

    /** A value that may be a root, to a power that makes it rational. */
    readRaised(text, count) {
      const root = /^(?:(.+)\*)?\(?([\d./]+)\)?\^\((\d+)\/(\d+)\)$/.exec(text);
      if (!root) return power(read(text), count);
      const [, coefficient = "1", radicand, top, bottom] = root;
      if (count % bottom !== 0) throw new Error(`${text} to the power ${count} is irrational`);
      return mul(power(read(coefficient), count), power(read(radicand), (count / bottom) * top));
    },

    /** Few distinct values, so that ties are common. */
    randomMatrix(random, rows, cols, zeros) {
      const entry = () => reduced(BigInt(random.between(isPlus ? -2 : 1, 3)), BigInt(random.between(1, 2)));
      return times(rows, () => times(cols, () => (random.chance(zeros) ? null : entry())));
    },
  };
}

export const rationalSemifields = [
  semifield("max-plus", "-inf"),
  semifield("min-plus", "inf"),
  semifield("max-times", "0"),
  semifield("min-times", "inf"),
];

export const mapEntries = (matrix, change) => matrix.map((row) => row.map((entry) => change(entry)));
