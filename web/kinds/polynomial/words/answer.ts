import { counted } from "../../../../wasm/api/errors.ts";
import type {
  PolynomialCurve,
  PolynomialProblem,
  PolynomialResult,
  PolynomialRoots,
} from "../../../../wasm/api/kinds/polynomial.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say } from "../../../report/phrase.ts";
import { Reading } from "../../../report/reading.ts";
import type { Case } from "../../../report/report.ts";
import { balanceTex, equationTex } from "./places.ts";
import { factorsTex, hasRoots, listedTerms, listedTex, nameTex, pairTex, sumTex, termsAt } from "./terms.ts";

export type PolynomialCase = Case<PolynomialProblem, PolynomialResult>;

export const asRead = ({ result, notation }: PolynomialCase) =>
  new Reading(result, notation, { juxtaposes: true }).line;

/** The line as it was read, and then multiplied out if that is not the same sum. */
export function definitionTex(solved: PolynomialCase): string {
  const { result, notation: n } = solved;
  const read = asRead(solved);
  const isSum =
    !/\([^()]*\\oplus/.test(read) &&
    !read.includes("otimes") &&
    read.split("oplus").length === result.terms.length;
  return [nameTex(result), read, ...(isSum ? [] : [sumTex(result.terms, n)])].join(" = ");
}

function rootsHeadline({ roots }: PolynomialRoots, n: Notation): Phrase {
  const [first] = roots;
  if (!first) return say`There is no finite root`;
  if (roots.length > 6) return say`There are $${roots.length}$ different roots`;
  const values = listedTex(roots.map(({ value }) => n.value(value)));
  if (roots.length > 1) return say`The roots are ${values}`;
  return first.multiplicity > 1
    ? say`The root is ${values}, of multiplicity ${first.multiplicity}`
    : say`The root is ${values}`;
}

export function headline({ result, notation: n }: PolynomialCase): Phrase {
  if (hasRoots(result)) return rootsHeadline(result, n);
  const { vertices, edges, rays, lines } = result;
  if (lines.length > 1) return say`The curve is ${lines.length} parallel lines`;
  if (lines[0]) return say`The curve is the line $${equationTex(lines[0], n)}$`;
  if (vertices.length === 0) return say`The curve is empty`;
  const parts = [
    counted(vertices.length, "vertex", "vertices"),
    counted(edges.length, "edge"),
    counted(rays.length, "ray"),
  ];
  return say`The curve has ${listed(parts.filter((part) => !part.startsWith("0")))}`;
}

/** The terms that the polynomial, as a function, could do without. */
export function idleWords({ result: { terms }, notation: n }: PolynomialCase): Block[] {
  if (terms.length === 1)
    return [paragraph(say`A single term leads everywhere, and has no other to tie with.`)];
  const sentence = (leads: string, one: string, many: string): Block[] => {
    const idle = terms.filter((term) => term.leads === leads);
    const words =
      idle.length > 1
        ? say`The terms ${listedTerms(idle, n)} ${many}.`
        : say`The term ${listedTerms(idle, n)} ${one}.`;
    return idle.length > 0 ? [paragraph(words)] : [];
  };
  return [
    ...sentence("never", "never leads", "never lead"),
    ...sentence(
      "tied",
      "ties for the lead, but never has it alone",
      "tie for the lead, but never have it alone",
    ),
  ];
}

export function factorWords({ result, notation: n }: PolynomialCase): Block[] {
  if (!hasRoots(result) || result.roots.length === 0) return [];
  return [paragraph(say`For every $x$, it factors as $p(x) = ${factorsTex(result, n)}$.`)];
}

function table(head: string[], rows: Phrase[][]): Block[] {
  return rows.length > 0 ? [{ type: "table", head: head.map((name) => [name]), rows }] : [];
}

const tied = (result: PolynomialResult, tie: number[] | undefined, n: Notation) =>
  listedTerms(termsAt(result, tie), n);

/** The roots, the vertices, or the lines. */
export function mainTable({ result, notation: n }: PolynomialCase): Block[] {
  if (hasRoots(result)) {
    const rows = result.roots.map(({ value, multiplicity }, k) => [
      say`$${n.value(value)}$`,
      say`$${multiplicity}$`,
      tied(result, result.ties.roots[k], n),
    ]);
    return table(["Root", "Multiplicity", "Terms that tie"], rows);
  }
  const vertices = result.vertices.map((vertex, k) => [
    say`$${pairTex(vertex, n)}$`,
    tied(result, result.ties.vertices[k], n),
    say`$${balanceTex(result, k, n)}$`,
  ]);
  const lines = result.lines.map((line, k) => [
    say`$${equationTex(line, n)}$`,
    say`$${line.weight}$`,
    tied(result, result.ties.lines[k], n),
  ]);
  return [
    ...table(["Vertex", "Terms that tie", "Balance"], vertices),
    ...table(["Line", "Weight", "Terms that tie"], lines),
  ];
}

export function edgeTable(result: PolynomialCurve, n: Notation): Block[] {
  const ties = [...result.ties.edges, ...result.ties.rays];
  const vertex = (number: number) => say`$${pairTex(result.vertices[number - 1] ?? [], n)}$`;
  const rows = [...result.edges, ...result.rays].map((edge, k) => [
    vertex(edge.from),
    "to" in edge ? vertex(edge.to as number) : ["(a ray)"],
    say`$${pairTex(edge.direction, n)}$`,
    say`$${edge.weight}$`,
    tied(result, ties[k], n),
  ]);
  return table(["From", "To", "Direction", "Weight", "Terms that tie"], rows);
}

export function answer(solved: PolynomialCase): Block[] {
  const { result, notation: n } = solved;
  return [
    formula(definitionTex(solved)),
    ...factorWords(solved),
    ...idleWords(solved),
    ...mainTable(solved),
    ...(hasRoots(result) ? [] : edgeTable(result, n)),
  ];
}
