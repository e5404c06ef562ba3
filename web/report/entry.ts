// One entry of one step, worked out in full: "max(4 + 0, 1 − 1, 1 − 3) = 4".
import type { Explanation, Factor, Sum, Term } from "../../wasm/api/explanation.ts";
import { type Notation, neutralElements, subscript } from "./notation.ts";
import { tex } from "./phrase.ts";
import type { Figure, Mark } from "./report.ts";

export function entryName({ symbol, shape }: Figure, row: number, column: number): string {
  if (shape === "scalar") return symbol;
  const indices = shape === "vector" ? subscript(row) : subscript(row, column);
  return /^(\w|\\[a-z]+(\{\w\})?)$/.test(symbol) ? symbol + indices : `[${symbol}]${indices}`;
}

function ordinaryFactor({ entry, inverted, value }: Factor, position: number, n: Notation): string {
  if (inverted && !n.isZero(entry)) {
    if (position > 0) return n.over + n.operand(entry);
    return entry === value ? n.value(value) : n.inverse(n.operand(entry));
  }
  if (position === 0) return n.value(value);
  return n.isPlus && value.startsWith("-") && !n.isZero(value)
    ? ` - ${n.value(value).slice(1)}`
    : n.times + n.operand(value);
}

function productTex({ factors }: Term, n: Notation, tropical: boolean): string {
  if (factors.length === 0) return neutralElements[n.semifield].one;
  if (!tropical) return factors.map((factor, position) => ordinaryFactor(factor, position, n)).join("");
  return factors
    .map(({ entry, inverted }) => n.operand(entry) + (inverted ? "^{-1}" : ""))
    .join(tex` \otimes `);
}

/** The k of an exponent 1/k, which may come spelled as a decimal. */
export function rootIndex(exponent: string): string | undefined {
  const [, decimals] = /^0\.(\d+)$/.exec(exponent) ?? [];
  if (decimals === undefined) return /^1\/(\d+)$/.exec(exponent)?.[1];
  const [top, bottom] = [BigInt(decimals), 10n ** BigInt(decimals.length)];
  return bottom % top === 0n ? String(bottom / top) : undefined;
}

/** In a plus semifield a power is an ordinary multiple, and a root an ordinary quotient. */
function termTex(term: Term, n: Notation, tropical: boolean): string {
  const { exponent, factors } = term;
  const product = productTex(term, n, tropical);
  if (exponent === undefined) return product;
  const base =
    factors.length === 1 && /^[\d.]+$/.test(product)
      ? product
      : `(${product.replace(/^\(([^()]*)\)$/, "$1")})`;
  const index = rootIndex(exponent);
  if (tropical || !n.isPlus) return `${base}^{${index ? `1/${index}` : exponent}}`;
  return index ? `${base}/${index}` : tex`${n.operand(exponent)} \cdot ${base}`;
}

/** A long sum keeps its first terms and its first winner. */
function shownTerms({ terms }: Sum): (Term | undefined)[] {
  if (terms.length <= 16) return terms;
  const winner = terms.findIndex(({ wins }) => wins);
  const later = winner < 8 ? [] : [terms[winner], ...(winner + 1 < terms.length ? [undefined] : [])];
  return [...terms.slice(0, 8), ...(winner === 8 ? [] : [undefined]), ...later];
}

function sumTex(sum: Sum, n: Notation, tropical: boolean, isAlone: boolean): string {
  if (sum.terms.length === 0) return sum.least ? tex`\text{free}` : n.zero;
  const isChoice = sum.terms.length > 1;
  const terms = shownTerms(sum).map((term) => {
    if (!term) return tex`\dots`;
    return term.wins && isChoice
      ? tex`\boxed{${termTex(term, n, tropical)}}`
      : `{${termTex(term, n, tropical)}}`;
  });
  if (isChoice && (!tropical || sum.least))
    return `${sum.least ? n.min : n.max}(${terms.join(tex`,\allowbreak\; `)})`;
  return isAlone ? terms.join(tex` \oplus `) : `(${terms.join(tex` \oplus `)})`;
}

/** The right-hand sides that lead to the entry's value, in order. */
export function workings({ sums, value }: Explanation, n: Notation): string[] {
  const spelled = (tropical: boolean) =>
    sums.map((sum) => sumTex(sum, n, tropical, sums.length === 1)).join(tropical ? tex` \otimes ` : n.times);
  const isFree = sums.some(({ least, terms }) => least && terms.length === 0);
  const lines = [
    ...n.either([spelled(true)], []),
    spelled(false),
    ...(sums.length > 1 ? [sums.map((sum) => n.operand(sum.value)).join(n.times)] : []),
    ...(isFree ? [] : [n.value(value)]),
  ];
  const bare = (line = "") => line.replace(/[{}()\s]/g, "");
  return lines.filter((line, index) => bare(line) !== bare(lines[index + 1]));
}

/** The entries that went into this one, by the position of their operand. */
export function sourceMarks({ sums }: Explanation, operand: number): Mark[] {
  return sums
    .flatMap(({ terms }) => terms)
    .flatMap(({ factors, wins }) =>
      factors
        .filter((factor) => factor.operand === operand)
        .map(({ row, column }): Mark => ({ kind: wins ? "winner" : "source", row, column })),
    );
}
