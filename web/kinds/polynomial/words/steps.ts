import type {
  PolynomialCurve,
  PolynomialOperation,
  PolynomialRoots,
} from "../../../../wasm/api/kinds/polynomial.ts";
import type { Exact, Step } from "../../../../wasm/api/results.ts";
import { separated } from "../../../report/formulas.ts";
import { say, tex } from "../../../report/phrase.ts";
import type { StepWording } from "../../../report/report.ts";
import type { PolynomialCase } from "./answer.ts";
import { balanceTex } from "./places.ts";
import {
  commaList,
  envelopeTex,
  factorsTex,
  hasRoots,
  listedTerms,
  nameTex,
  ordinaryTex,
  powersTex,
  shownTex,
  sumTex,
  type Term,
  termsAt,
} from "./terms.ts";

type Words = (step: Step, solved: PolynomialCase) => StepWording;

const numberOf = (name: string) => Number(/\d+$/.exec(name)?.[0]);

export function symbol(name: string, { result }: PolynomialCase): string {
  const [stem = ""] = name.split("-");
  const root = hasRoots(result) ? "r" : "s";
  const numbered = { root, vertex: "v" }[stem];
  if (numbered) return `${numbered}_{${numberOf(name)}}`;
  return (
    { left: "a", right: "b", product: "d", terms: "T", values: "p", roots: "r", weights: "w" }[stem] ?? "c"
  );
}

const expand: Words = ({ id, operands }, { result: { given }, notation: n }) => {
  const exponentsOf = (name: string) =>
    (given[`${name}-exponents`] ?? []).map((row) => row.map(Number) as Term["exponents"]);
  const factors = operands.map((name) => {
    const terms = exponentsOf(name).map((exponents, k) => ({
      exponents,
      coefficient: given[name]?.[k]?.[0] as Exact,
    }));
    return `(${sumTex(terms, n)})`;
  });
  const sum = exponentsOf(id).map((exponents, k) => `d_{${k + 1}}${powersTex(exponents)}`);
  return {
    title: say`Multiply out`,
    why: say`For each pair of terms, add the coefficients and add the exponents. Of like terms, the ${n.greatest} stays.`,
    formula: `${factors.join("")} = ${sum.join(tex` \oplus `)}`,
  };
};

const ordinary: Words = (_, { result, notation: n }) => ({
  title: hasRoots(result) ? say`Each term is a line` : say`Each term is a plane`,
  why: say`A product is an ordinary sum and a power is a multiple. The polynomial takes the ${n.greatest} of its terms,
    and that term leads.`,
  conclusion: `${nameTex(result)} = ${envelopeTex(result.terms, n)}`,
});

const hull: Words = ({ value }, { result, notation: n }) => {
  const side = n.isMax ? "upper" : "lower";
  const names = (numbers: number[]) => commaList(termsAt(result, numbers).map((term) => shownTex(term, n)));
  if (hasRoots(result) || result.cells.length === 0) {
    return {
      title: say`Find the terms that lead`,
      why: say`Plot each coefficient over its exponents. Only the corners of the ${side} hull ever lead alone.`,
      basis: "Duality",
      conclusion: names(value as number[]),
    };
  }
  return {
    title: say`Subdivide the Newton polygon`,
    why: say`Lift each term’s exponents to the height of its coefficient. Each face of the ${side} hull is a cell, and its
      corners are these terms.`,
    basis: "Duality",
    conclusion: separated(result.cells.map((cell) => tex`\{${names(cell)}\}`)),
  };
};

function equalTex({ at }: Step, { result, notation: n }: PolynomialCase): string {
  return termsAt(result, at)
    .map((term) => ordinaryTex(term, n))
    .join(" = ");
}

const root: Words = (step, solved) => {
  const { result, notation: n } = solved;
  const pair = listedTerms(termsAt(result, step.at), n);
  const k = numberOf(step.id);
  const line = hasRoots(result) ? undefined : result.lines[k - 1];
  const why = line
    ? say`The neighbours ${pair} are equal where $${ordinaryTex({ coefficient: "0", exponents: line.normal }, n)} = s_{${k}}$.`
    : say`The neighbours ${pair} are equal at a corner. Their slopes differ by
      ${(result as PolynomialRoots).roots[k - 1]?.multiplicity ?? 1}, which is its multiplicity.`;
  return { title: say`${line ? "Line" : "Root"} ${k}`, why, formula: equalTex(step, solved) };
};

const vertex: Words = (step, solved) => ({
  title: say`Vertex ${numberOf(step.id)}`,
  why: say`Find the point $(x, y)$ at which ${listedTerms(termsAt(solved.result, step.at), solved.notation)}, the corners
    of one cell, are equal.`,
  formula: equalTex(step, solved),
});

const pointName = ({ result }: PolynomialCase) => (hasRoots(result) ? "root" : "vertex");

const terms: Words = (_, solved) => ({
  title: say`Put them back in`,
  why: say`There is a row for each ${pointName(solved)}, and a column for each of
    $${commaList(solved.result.terms.map((term) => shownTex(term, solved.notation)))}$.`,
});

const lead: Words = (_, solved) => ({
  title: say`Check the ties`,
  why: say`The polynomial’s value at a ${pointName(solved)} is the ${solved.notation.greatest} entry of its row, which
    occurs at least ${hasRoots(solved.result) ? "twice" : "three times"}.`,
  formula: tex`p_i = ${solved.notation.max}_k T_{ik}`,
});

const factor: Words = (_, { result, notation: n }) => ({
  title: say`Factor`,
  why: say`Each root gives a factor, as often as its multiplicity. The product is the same function, though it may
    multiply out to other coefficients.`,
  basis: "Factorization",
  conclusion: `p(x) = ${factorsTex(result as PolynomialRoots, n)}`,
});

const balance: Words = (_, { result, notation: n }) => {
  const curve = result as PolynomialCurve;
  return {
    title: say`Draw the edges`,
    why: say`Each side of a cell gives an edge normal to it, and each outer side a ray. Weighted by the sides’ lattice
      lengths, the directions at a vertex balance.`,
    basis: "Balancing",
    conclusion: separated(curve.vertices.map((_, k) => tex`v_{${k + 1}}{:}\; ${balanceTex(curve, k, n)}`)),
  };
};

export const byOperation: Record<PolynomialOperation, Words> = {
  expand,
  ordinary,
  hull,
  root,
  vertex,
  terms,
  lead,
  factor,
  balance,
};
