// The parts of an answer that one can point at, and what is said of each.
import type { Monomial, PolynomialCurve, PolynomialResult } from "../../../../wasm/api/kinds/polynomial.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Phrase, say } from "../../../report/phrase.ts";
import { hasRoots, listedTerms, nameTex, ordinaryTex, pairTex, termsAt, tropicalTex } from "./terms.ts";

/** An item of one of the result's lists. `index` counts from 0. */
export interface Place {
  list: "roots" | "vertices" | "edges" | "rays" | "lines" | "terms";
  index: number;
}

/** The numbers of the terms that lead there. */
export function tieAt(result: PolynomialResult, { list, index }: Place): number[] {
  return list === "terms" ? [index + 1] : ((result.ties as Record<string, number[][]>)[list]?.[index] ?? []);
}

export interface Arm {
  direction: [number, number];
  weight: number;
  tie: number[];
}

/** The edges and rays at a vertex, each pointing away from it. */
export function armsAt({ edges, rays, ties }: PolynomialCurve, vertex: number): Arm[] {
  const all = [...ties.edges, ...ties.rays];
  return [...edges, ...rays].flatMap(({ direction: [dx, dy], weight, ...ends }, k): Arm[] => {
    const tie = all[k] ?? [];
    if (ends.from === vertex + 1) return [{ direction: [dx, dy], weight, tie }];
    return "to" in ends && ends.to === vertex + 1 ? [{ direction: [0 - dx, 0 - dy], weight, tie }] : [];
  });
}

export function balanceTex(result: PolynomialCurve, vertex: number, n: Notation): string {
  const arms = armsAt(result, vertex).map(
    ({ direction, weight }) => (weight > 1 ? weight : "") + pairTex(direction, n),
  );
  return `${arms.join(" + ")} = (0, 0)`;
}

export function equationTex({ normal, offset }: PolynomialCurve["lines"][number], n: Notation): string {
  return `${ordinaryTex({ coefficient: "0", exponents: normal }, n)} = ${n.value(offset)}`;
}

function termWords(result: PolynomialResult, term: Monomial, n: Notation): Phrase {
  const name = say`The term $${tropicalTex(term, n)}$`;
  const way = n.isMax ? "Raise" : "Lower";
  if (term.leads === "never") return say`${name} never leads. ${way} its coefficient until it does.`;
  if (term.leads === "tied")
    return say`${name} ties for the lead, but never has it alone. ${way} it, and it will.`;
  return say`${name} leads ${hasRoots(result) ? "on this stretch" : "in this region"}, where
    $${nameTex(result)} = ${ordinaryTex(term, n)}$.`;
}

export function placeWords(result: PolynomialResult, place: Place, n: Notation): Phrase {
  const { list, index } = place;
  const terms = termsAt(result, tieAt(result, place));
  if (list === "terms") return termWords(result, terms[0] as Monomial, n);
  const tie = say`${listedTerms(terms, n)} tie`;
  if (hasRoots(result)) {
    const { value = "", multiplicity = 1 } = result.roots[index] ?? {};
    return say`At the root $${n.value(value)}$, ${tie}. The slope changes by ${multiplicity}, which is its multiplicity.`;
  }
  if (list === "vertices") {
    return say`At the vertex $${pairTex(result.vertices[index] ?? [], n)}$, ${tie}. Its edges balance:
      $${balanceTex(result, index, n)}$.`;
  }
  const line = list === "lines" ? result.lines[index] : undefined;
  const { direction = [], weight = 1 } = line ?? result[list === "edges" ? "edges" : "rays"][index] ?? {};
  const name = line
    ? say`the line $${equationTex(line, n)}$`
    : say`this ${list === "edges" ? "edge" : "ray"}, of direction $${pairTex(direction, n)}$`;
  return say`Along ${name}, ${tie}. Its weight is ${weight}, the lattice length of the side that it is normal to.`;
}
