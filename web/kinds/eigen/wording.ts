// The answer to Ax = λx in words.

import { counted } from "../../../wasm/api/errors.ts";
import type { Component, EigenProblem, EigenResult, Eigenvalue } from "../../../wasm/api/kinds/eigen.ts";
import type { Exact } from "../../../wasm/api/results.ts";
import { cycleMarks, cycleTex, equals, isLongRoot, orderNote, sumOver } from "../../report/formulas.ts";
import { type Notation, nameOf } from "../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import type { Wording } from "../../report/report.ts";
import { type EigenCase, eigenStep, eigenSymbol } from "./steps.ts";

const longestList = 40;

function statement(_problem: EigenProblem, n: Notation): Block[] {
  const ordinary = tex`${sumOver("j", ["a_{ij}", "x_j"], n)} = \lambda${n.times}x_i`;
  const equation = n.either(tex`Ax = \lambda x`, ordinary);
  return [formula(tex`\text{find all } \lambda \text{ and } x \text{ with } ${equation}`), ...orderNote(n)];
}

function headline({ result, notation: n }: EigenCase): Phrase {
  const radius = tex`\rho ${equals(result.radius, result.decimals, n)}`;
  if (result.criticalCycle.length === 0) return say`There is no cycle, so the spectral radius is $${radius}$`;
  return say`The spectral radius is $${radius}$`;
}

/** What follows a vector's symbol, with the decimals of any roots in it. */
function vectorEquals(vector: readonly Exact[], { result, notation: n }: EigenCase): string {
  const rounded = vector.map((value) => result.decimals[value] ?? value);
  return [
    ...(vector.some(isLongRoot) ? [] : [`= ${n.vector(vector, longestList)}`]),
    ...(vector.some((value) => value in result.decimals)
      ? [tex`\approx ${n.vector(rounded, longestList)}`]
      : []),
  ].join(tex` \allowbreak `);
}

export function radiusWords({ problem, result, notation: n }: EigenCase): Block[] {
  const { criticalCycle: cycle, components, spectrum, radius } = result;
  const names = problem.labels ? ` (${listed(cycle.map((node) => nameOf(problem.labels, node)))})` : "";
  const reached = say`It is the ${n.greatest} ${n.isPlus ? "" : "geometric "}mean of the weights round a cycle, and the
    critical cycle $${cycleTex(cycle)}$${names} has it.`;
  const structure =
    components.length === 1
      ? say`$A$ is irreducible, so it has no other eigenvalue.`
      : say`$A$ is reducible, with ${counted(components.length, "strongly connected component")}, and has
          ${counted(spectrum.length, "eigenvalue")}.`;
  return [
    paragraph(cycle.length > 0 ? say`${reached} ${structure}` : structure),
    ...(isLongRoot(radius) ? [paragraph(say`Exactly, $\rho$ is ${n.text(radius)}.`)] : []),
  ];
}

export function basisWords({ result, notation: n }: EigenCase): Block {
  const each = result.spectrum.length > 1 ? say` for each $\lambda$` : [];
  if (result.spectrum.every(({ basis }) => basis.length === 1)) {
    const multiple = tex`\alpha${n.either(tex` \otimes `, n.times)}v`;
    return paragraph(say`The eigenvectors${each} are the multiples $${multiple}$ of one vector:`);
  }
  const combination = n.either(
    tex`\alpha_1 v_1 \oplus \alpha_2 v_2 \oplus \cdots`,
    tex`${n.max}(\alpha_1${n.times}v_1, \alpha_2${n.times}v_2, \dots)`,
  );
  return paragraph(say`The eigenvectors${each} are the combinations $${combination}$ of a basis:`);
}

export function eigenvalueTex({ value }: Eigenvalue, { result, notation }: EigenCase): string {
  return tex`\lambda ${equals(value, result.decimals, notation)}`;
}

export function basisTex({ basis, nodes }: Eigenvalue, solved: EigenCase): string[] {
  const vectors = basis
    .slice(0, longestList)
    .map((v, index) => `v_{${nodes[index]}} ${vectorEquals(v, solved)}`);
  return basis.length > longestList
    ? [...vectors, tex`\text{and ${basis.length - longestList} more}`]
    : vectors;
}

function componentRow({ nodes, mean, cycle, spectral }: Component, solved: EigenCase): Phrase[] {
  const { problem, result, notation: n } = solved;
  const meanTex = isLongRoot(mean) ? equals(mean, result.decimals, n) : n.value(mean);
  return [
    [listed(nodes.map((node) => nameOf(problem.labels, node)))],
    cycle.length > 0 ? say`$${cycleTex(cycle)}$` : say`none`,
    say`$${meanTex}$`,
    [
      spectral || (cycle.length === 0 && result.spectrum.at(-1)?.nodes.includes(nodes[0] ?? 0))
        ? "yes"
        : "no",
    ],
  ];
}

export function componentWords(solved: EigenCase): Block[] {
  const { result, notation: n } = solved;
  if (result.components.length === 1) return [];
  const more = result.components.length - longestList;
  return [
    { type: "heading", text: say`Strongly connected components` },
    paragraph(say`A component gives eigenvectors unless it leads to one with a ${n.isMax ? "greater" : "smaller"}
      mean. A node on no cycle gives one only if no arc leaves it.`),
    {
      type: "table",
      head: [say`Nodes`, say`Best cycle`, say`Mean`, say`Eigenvectors`],
      rows: result.components.slice(0, longestList).map((component) => componentRow(component, solved)),
    },
    ...(more > 0 ? [paragraph(say`Components not listed here: ${more}.`)] : []),
  ];
}

/** x_i(t)/t, or in a times semifield its t-th root. */
export const rateTex = (n: Notation) => (n.isPlus ? "x_i(t)/t" : "x_i(t)^{1/t}");

export function cycleTimeWords(solved: EigenCase): Block[] {
  return [
    { type: "heading", text: say`Cycle time` },
    paragraph(say`Under $x(t + 1) = Ax(t)$, the rates $${rateTex(solved.notation)}$ settle to
      $\chi ${vectorEquals(solved.result.cycleTime, solved)}$.`),
  ];
}

function answer(solved: EigenCase): Block[] {
  const { spectrum } = solved.result;
  const more = spectrum.length - longestList;
  return [
    ...radiusWords(solved),
    basisWords(solved),
    ...spectrum
      .slice(0, longestList)
      .flatMap((eigenvalue): Block[] => [
        { type: "heading", text: say`Eigenvalue $${eigenvalueTex(eigenvalue, solved)}$` },
        ...basisTex(eigenvalue, solved).map(formula),
      ]),
    ...(more > 0 ? [paragraph(say`Eigenvalues not listed here: ${more}.`)] : []),
    ...componentWords(solved),
    ...cycleTimeWords(solved),
  ];
}

export const eigenWording: Wording<EigenProblem, EigenResult> = {
  statement,
  headline,
  answer,
  step: eigenStep,
  symbol: eigenSymbol,
  unexplained: ["components"],
  marks: ({ result }) => ({ A: cycleMarks(result.criticalCycle, "winner") }),
  omission: (id) => (id === "powers" ? "the powers of A" : "the stars that give the eigenvectors"),
};
