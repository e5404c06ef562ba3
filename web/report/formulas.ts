// Formulas and marks that several kinds of problem share.

import type { Exact, ResultBase } from "../../wasm/api/results.ts";
import type { Notation } from "./notation.ts";
import type { Block } from "./phrase.ts";
import { paragraph, say, tex } from "./phrase.ts";
import { type Figure, figureOf, type Mark, valueNamed } from "./report.ts";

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

export function indexList(name: string, indices: readonly number[]): string {
  if (indices.length === 1) return `${name} = ${indices[0]}`;
  const shown = indices.length > 12 ? [...indices.slice(0, 12), tex`\dots`] : indices;
  return tex`${name} \in \{${shown.join(tex`,\allowbreak `)}\}`;
}

export function pathTex(nodes: readonly number[]): string {
  const shown = nodes.length > 14 ? [...nodes.slice(0, 12), tex`\cdots`, nodes.at(-1)] : nodes;
  return shown.join(tex` \to `);
}

/** The entries of a matrix that a cycle passes. */
export function cycleMarks(nodes: readonly number[], kind: Mark["kind"] = "fault"): Mark[] {
  return nodes.map((column, index) => ({ kind, column, row: nodes[(index + 1) % nodes.length] }));
}

export const cycleTex = (nodes: readonly number[]) => pathTex([...nodes, ...nodes.slice(0, 1)]);

/** Says that a min semifield reverses the order, where the tropical notation would hide it. */
export function orderNote(n: Notation): Block[] {
  if (n.isMax || n.display.notation === "ordinary") return [];
  return [
    paragraph(say`In ${n.semifield} the order is reversed: $a \preceq b$ means $a \ge b$, so the maximum is
      the least value in ordinary terms.`),
  ];
}
