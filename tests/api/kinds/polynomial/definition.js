// Tropical polynomials from their definition. Coefficients and points are exact fractions.
import Fraction from "fraction.js";

/** Terms are [coefficient, i, j]. */
export const lineOf = (terms, isInY = true) =>
  terms.map(([c, i, j]) => `(${c}) * x^${i}${isInY ? ` * y^${j}` : ""}`).join(" + ");

export const exact = (value) => new Fraction(value);
export const keyOf = (point) => point.map((value) => exact(value).toFraction()).join(" ");

/** The terms that lead at a point, and their value. `sign` is −1 in min-plus. */
export function leadAt(terms, sign, [x, y = 0]) {
  const values = terms.map(([c, i, j]) => exact(c).add(exact(x).mul(i)).add(exact(y).mul(j)));
  const value = values.reduce((a, b) => (sign * a.compare(b) >= 0 ? a : b));
  return { value, leaders: terms.filter((_, k) => values[k].equals(value)) };
}

/** Every point at which three terms that are not in line tie for the lead. */
export function allVertices(terms, sign) {
  const found = new Set();
  for (const [k, a] of terms.entries()) {
    for (const [l, b] of terms.slice(0, k).entries()) {
      for (const c of terms.slice(0, l)) {
        const [p, q, r, s] = [b[1] - a[1], b[2] - a[2], c[1] - a[1], c[2] - a[2]];
        if (p * s === q * r) continue;
        const [u, v] = [exact(a[0]).sub(b[0]), exact(a[0]).sub(c[0])];
        const point = [u.mul(s).sub(v.mul(q)), v.mul(p).sub(u.mul(r))].map((top) => top.div(p * s - q * r));
        if (leadAt(terms, sign, point).leaders.includes(a)) found.add(keyOf(point));
      }
    }
  }
  return [...found].sort();
}

/** The lattice length of the exponents of some terms that are in line. */
export function weightOf(terms) {
  const lengths = terms.flatMap((a) =>
    terms.map((b) =>
      exact(a[1] - b[1])
        .gcd(a[2] - b[2])
        .valueOf(),
    ),
  );
  return Math.max(...lengths);
}

/** Every corner of a polynomial in x, least first, with its change of slope. */
export function allRoots(terms, sign) {
  const crossings = terms.flatMap((a) =>
    terms
      .filter((b) => b[1] > a[1])
      .map((b) =>
        exact(a[0])
          .sub(b[0])
          .div(b[1] - a[1]),
      ),
  );
  const roots = crossings
    .sort((a, b) => a.compare(b))
    .map((x) => [keyOf([x]), weightOf(leadAt(terms, sign, [x]).leaders)]);
  return [...new Map(roots)].filter(([, multiplicity]) => multiplicity > 0);
}
