// Turns of phrase that the equation, the eigenproblem and the calculator share.
import type { Exact, ResultBase } from "../../../wasm/api/results.ts";
import type { Notation } from "../notation.ts";
import { tex } from "../phrase.ts";
import { type Figure, figureOf, type Mark, valueNamed } from "../report.ts";

export const separated = (formulas: readonly string[]) => formulas.join(tex`,\quad\allowbreak `);

/** The semifield's sum over an index, of a product of factors. */
export function sumOver(index: string, factors: readonly string[], n: Notation): string {
  const product = factors.join(n.either(tex` \otimes `, n.times));
  const ordinary = factors.length > 1 ? `(${product})` : product;
  return n.either(tex`\bigoplus_{${index}} ${product}`, `${n.max}_{${index}} ${ordinary}`);
}

export function inverseOf(entry: string, n: Notation): string {
  return n.either(`(${entry})^{-1}`, n.inverse(entry));
}

/** An input or an earlier step with marks, unless it was too large to keep. */
export function exhibitOf(
  result: ResultBase,
  name: string,
  symbol: string,
  marks: Mark[],
): Figure | undefined {
  const value = valueNamed(result, name);
  return value === undefined ? undefined : figureOf(symbol, value, marks);
}

/** A root sign cannot wrap, so a long root is typeset by its decimal and spelled out as text. */
export const isLongRoot = (value: Exact) => value.includes("^") && value.length > 32;

/** What follows a symbol: "= 4", or for a root "= √2 ≈ 1.414213562". */
export function equals(value: Exact, decimals: Record<Exact, string>, n: Notation): string {
  const decimal = decimals[value]?.replace(/e(-?\d+)$/, tex` \cdot 10^{$1}`);
  return [isLongRoot(value) ? "" : `= ${n.value(value)}`, decimal ? tex`\approx ${decimal}` : ""]
    .join(" ")
    .trim();
}
