// Terms and polynomials, spelled in TeX and as a line to type.
import type { Monomial, PolynomialResult, PolynomialRoots } from "../../../../wasm/api/kinds/polynomial.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Phrase, say, tex } from "../../../report/phrase.ts";

export type Term = Pick<Monomial, "coefficient" | "exponents">;

export const hasRoots = (result: PolynomialResult): result is PolynomialRoots => "roots" in result;

/** The terms with these numbers, which count from 1. */
export const termsAt = ({ terms }: PolynomialResult, numbers: readonly number[] = []): Monomial[] =>
  numbers.map((number) => terms[number - 1] as Monomial);

/** The two terms that lead on either side of a tie. */
export const ends = (tie: readonly number[] = []): number[] => [...tie.slice(0, 1), ...tie.slice(-1)];

export const nameTex = (result: PolynomialResult) => (hasRoots(result) ? "p(x)" : "p(x, y)");

function powers(exponents: readonly number[], raise: (exponent: number) => string): string[] {
  return exponents.flatMap((exponent, axis) =>
    exponent === 0 ? [] : ["xy".charAt(axis) + (exponent === 1 ? "" : raise(exponent))],
  );
}

export const powersTex = (exponents: readonly number[]) => powers(exponents, (k) => `^{${k}}`).join("");

const bracketed = (value: Exact) => (/[-/]/.test(value) ? `(${value})` : value);

/** As in a book, a coefficient of 0 is left out. `spell` is for the others. */
export function termTex(
  { coefficient, exponents }: Term,
  spell: (value: Exact) => string = bracketed,
): string {
  const letters = powersTex(exponents);
  return coefficient === "0" && letters ? letters : spell(coefficient) + letters;
}

export const tropicalTex = (term: Term, n: Notation) => termTex(term, (value) => n.operand(value));

/** "3 + 2x − y". */
export function ordinaryTex({ coefficient, exponents }: Term, n: Notation): string {
  const multiples = exponents.map((times, axis) =>
    times === 0
      ? ""
      : ` ${times < 0 ? "-" : "+"} ${Math.abs(times) === 1 ? "" : Math.abs(times)}${"xy".charAt(axis)}`,
  );
  const letters = multiples.join("");
  return coefficient === "0" && letters ? letters.replace(/^ \+? ?/, "") : n.value(coefficient) + letters;
}

export const shownTex = (term: Term, n: Notation) => n.either(tropicalTex, ordinaryTex)(term, n);

export const commaList = (items: readonly string[]) => items.join(tex`,\allowbreak\; `);

export const sumTex = (terms: readonly Term[], n: Notation) =>
  terms.map((term) => tropicalTex(term, n)).join(tex` \oplus `);

export function envelopeTex(terms: readonly Term[], n: Notation): string {
  const lines = commaList(terms.map((term) => ordinaryTex(term, n)));
  return terms.length > 1 ? `${n.max}(${lines})` : lines;
}

export const pairTex = (pair: readonly (Exact | number)[], n: Notation) =>
  `(${pair.map((entry) => n.value(String(entry))).join(", ")})`;

/** "a", "a and b", "a, b and c" for formulas; a long list ends with how many more there are. */
export function listedTex(items: readonly string[], most = 6): Phrase {
  const shown = items.slice(0, items.length > most ? most - 1 : most).map((item) => say`$${item}$`);
  if (items.length > most) shown.push(say`${items.length - most + 1} more`);
  return shown.flatMap((item, k) => (k === 0 ? item : [k === shown.length - 1 ? " and " : ", ", ...item]));
}

export const listedTerms = (terms: readonly Term[], n: Notation): Phrase =>
  listedTex(terms.map((term) => shownTex(term, n)));

/** The same function as a product: its first coefficient, its lowest power of x, and a factor for each root. */
export function factorsTex({ terms, roots }: PolynomialRoots, n: Notation): string {
  const [first, last] = [terms[0], terms.at(-1)] as [Monomial, Monomial];
  const common = { coefficient: first.coefficient, exponents: last.exponents };
  const factors = roots.map(({ value, multiplicity }) => {
    const times = multiplicity === 1 ? "" : multiplicity;
    return n.either(
      tex`(x \oplus ${n.operand(value)})${times && `^{${times}}`}`,
      `${times}${n.max}(x, ${n.value(value)})`,
    );
  });
  const front = shownTex(common, n);
  return [...(front === "0" && roots.length > 0 ? [] : [front]), ...factors].join(
    n.either(tex`\allowbreak `, " + "),
  );
}

/** A line that reads back as these terms. One in x and y must mention y. */
export function lineOf(terms: readonly Term[], isInXAndY: boolean): string {
  const spelled = terms.map(({ coefficient, exponents }) => {
    const letters = powers(exponents, (k) => `^${k}`).join("");
    return coefficient === "0" && letters ? letters : bracketed(coefficient) + letters;
  });
  const line = spelled.join(" ⊕ ");
  return isInXAndY && !line.includes("y") ? `${line} y^0` : line;
}
