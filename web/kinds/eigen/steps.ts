// The words for each step towards the eigenvalues and their vectors.
import type { EigenOperation, EigenProblem, EigenResult } from "../../../wasm/api/kinds/eigen.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { rootIndex } from "../../report/entry.ts";
import { cycleMarks, cycleTex, exhibitOf, indexList, separated, sumOver } from "../../report/formulas.ts";
import { say, tex } from "../../report/phrase.ts";
import type { Case, StepWording } from "../../report/report.ts";

export type EigenCase = Case<EigenProblem, EigenResult>;
type Words = (step: Step<EigenOperation>, solved: EigenCase) => StepWording;

/** The number at the end of an id such as "mean-2". */
const numberOf = (id = "") => id.slice(id.lastIndexOf("-") + 1);

export function eigenSymbol(name: string, { result }: EigenCase): string {
  const number = numberOf(name);
  const index = result.spectrum.length > 1 ? `_{${number}}` : "";
  const symbols: Record<string, string> = {
    power: `A^{${number}}`,
    traces: tex`\tau`,
    radius: tex`\rho`,
    mean: result.components.length > 1 ? tex`\lambda_{${number}}` : tex`\lambda`,
    weight: `w${index}`,
    normalized: `B${index}`,
    star: `B${index}^{*}`,
    eigenvector: `v_{${number}}`,
    "cycle-time": tex`\chi`,
  };
  return symbols[name.replace(/-\d+$/, "")] ?? name;
}

const power: Words = ({ exponent = "", operands }, solved) => {
  const n = solved.notation;
  const previous = operands[0] === "A" ? "a" : `[${eigenSymbol(operands[0] ?? "", solved)}]`;
  return {
    title: say`Power $A^{${exponent}}$`,
    why: say`Entry $(i, j)$ is the ${n.greatest} weight of a walk of ${exponent} arcs from $j$ to $i$.`,
    formula: `[A^{${exponent}}]_{ij} = ${sumOver("l", [`${previous}_{il}`, "a_{lj}"], n)}`,
  };
};

const traces: Words = (_, { notation: n }) => ({
  title: say`Traces`,
  why: say`Entry $m$ is the ${n.greatest} weight of a closed walk of $m$ arcs.`,
  formula: tex`\tau_m = ${n.either(tex`\mathrm{tr}\,A^{m}`, `${n.max}_i [A^{m}]_{ii}`)}`,
});

const radius: Words = (_, { notation: n }) => ({
  title: say`Spectral radius`,
  why: say`The ${n.isPlus ? "mean per arc" : "geometric mean"} lets cycles of different lengths be compared.`,
  formula: tex`\rho = ${sumOver("m", [n.either(true, !n.isPlus) ? tex`\tau_m^{1/m}` : tex`\tau_m/m`], n)}`,
});

const components: Words = (_, { result, notation: n }) => {
  const sets = result.components.slice(0, 12).map(({ nodes }, index) => {
    const shown = nodes.length > 12 ? [...nodes.slice(0, 12), tex`\dots`] : nodes;
    return tex`K_{${index + 1}} = \{${shown.join(tex`,\allowbreak `)}\}`;
  });
  return {
    title: say`Strongly connected components`,
    why: say`Each $a_{ij} \ne ${n.zero}$ is an arc from $j$ to $i$, and nodes that reach each other share their cycles.`,
    conclusion: separated(result.components.length > 12 ? [...sets, tex`\dots`] : sets),
  };
};

const mean: Words = ({ id, at = [] }, { result, notation: n }) => {
  if (at.length === 0) return { title: say`Spectral radius`, why: say`There is no cycle to take a mean of.` };
  const isWhole = id === "radius" || result.components.length === 1;
  const outcome =
    isWhole || result.components[Number(numberOf(id)) - 1]?.spectral
      ? say`, and it is an eigenvalue`
      : say`; it gives no eigenvector, as it leads to a ${n.isMax ? "greater" : "smaller"} mean`;
  return {
    title: isWhole ? say`A critical cycle` : say`The best cycle of $K_{${numberOf(id)}}$`,
    why: say`No cycle${isWhole ? "" : " there"} beats the mean of $${cycleTex(at)}$${outcome}.`,
    exhibit: result.cycleTime.length > 12 ? undefined : exhibitOf(result, "A", "A", cycleMarks(at, "winner")),
  };
};

const weight: Words = ({ id, at = [] }, solved) => ({
  title: say`Keep clear of the root`,
  why: say`The eigenvalue is irrational, but its power $\lambda^{${at.length}}$ is the weight
    $${eigenSymbol(id, solved)}$ of $${cycleTex(at)}$. Powers keep order and products, so we work with them.`,
});

const normalize: Words = ({ id, operands, exponent = "1", at = [] }, solved) => {
  const { result, notation: n } = solved;
  const divisor = eigenSymbol(operands[1] ?? "", solved);
  const entry = exponent === "1" ? "a_{ij}" : `a_{ij}^{${exponent}}`;
  const columns =
    at.length < result.cycleTime.length
      ? say` Its cycles lead only to $${indexList("j", at)}$ and so the other columns are left out.`
      : [];
  return {
    title: say`Take out the eigenvalue`,
    why: say`The critical cycles now weigh $${n.one}$, and no cycle beats them.${columns}`,
    formula: `[${eigenSymbol(id, solved)}]_{ij} = ${n.either(tex`${divisor}^{-1} \otimes ${entry}`, entry + n.over + divisor)}`,
  };
};

const star: Words = ({ id, operands }, solved) => {
  const n = solved.notation;
  const [b, closure] = [eigenSymbol(operands[0] ?? "", solved), eigenSymbol(id, solved)];
  return {
    title: say`Kleene star`,
    why: say`Column $j$ holds the ${n.greatest} weight of a path from $j$ to each node.`,
    formula: n.either(
      tex`${closure} = I \oplus ${b} \oplus \cdots \oplus ${b}^{n-1}`,
      tex`[${closure}]_{ij} = ${n.max}_{0 \le m < n} [${b}^{m}]_{ij}`,
    ),
  };
};

const column: Words = ({ operands, exponent = "1", at: [node = 1] = [] }, solved) => {
  const index = rootIndex(exponent);
  return {
    title: say`An eigenvector`,
    why: say`Node ${node} is on a critical cycle, so its column${index ? ", with the root taken again," : ""} is an
      eigenvector, which takes the node's number. Nodes joined to it by critical cycles give multiples of it.`,
    formula: `[v_{${node}}]_i = [${eigenSymbol(operands[0] ?? "", solved)}]_{i,${node}}${index ? `^{1/${index}}` : ""}`,
  };
};

const unit: Words = ({ at: [node = 1] = [] }, { notation: n }) => ({
  title: say`An eigenvector for $${n.zero}$`,
  why: say`Column ${node} of $A$ holds only $${n.zero}$, and so does $Av_{${node}}$.`,
});

const cycleTime: Words = (_, { notation: n }) => ({
  title: say`Cycle time`,
  why: say`In the long run each node keeps the pace of the cycle with the ${n.greatest} mean that leads to it.`,
});

const byOperation: Record<EigenOperation, Words> = {
  product: power,
  traces,
  radius,
  components,
  mean,
  cycle: weight,
  normalize,
  star,
  column,
  unit,
  "cycle-time": cycleTime,
};

export const eigenStep: Words = (step, solved) => byOperation[step.operation](step, solved);
