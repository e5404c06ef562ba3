// The words for each step towards the period of the powers.
import type { PowersOperation, PowersProblem, PowersResult } from "../../../wasm/api/kinds/powers.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { cycleMarks, cycleTex, exhibitOf, sumOver } from "../../report/formulas.ts";
import type { Notation } from "../../report/notation.ts";
import { say, tex } from "../../report/phrase.ts";
import type { Case, Mark, StepWording } from "../../report/report.ts";

export type PowersCase = Case<PowersProblem, PowersResult>;
type Words = (step: Step<PowersOperation>, solved: PowersCase) => StepWording;

/** λ to a power, times a matrix. */
export function scaledTex(exponent: string, matrix: string, n: Notation): string {
  const factor = exponent === "1" ? tex`\lambda` : tex`\lambda^{${exponent}}`;
  const multiple = exponent === "1" ? factor : tex`${exponent}\lambda`;
  return n.either(tex`${factor} \otimes ${matrix}`, `${n.isPlus ? multiple : factor}${n.times}${matrix}`);
}

export const repeatTex = (sigma: string, n: Notation) => `A^{k + ${sigma}} = ${scaledTex(sigma, "A^{k}", n)}`;

export const criticalArcs = ({ criticalGraph }: PowersResult): [from: number, to: number][] =>
  criticalGraph.flatMap(({ nodes, successors }) =>
    nodes.flatMap((from, at) => (successors[at] ?? []).map((to): [number, number] => [from, to])),
  );

/** None for a matrix too large to show, whose critical graph may have a million arcs. */
export const criticalMarks = (result: PowersResult): Mark[] =>
  result.given.A ? criticalArcs(result).map(([column, row]) => ({ kind: "winner", row, column })) : [];

export function powersSymbol(name: string, { result }: PowersCase): string {
  const [stem = "", number] = name.split("-");
  const symbols: Record<string, string> = {
    radius: tex`\lambda`,
    mean: tex`\lambda_{${number}}`,
    power: `A^{${number}}`,
    weight: "w",
    factor: result.cyclicity === 1 ? tex`\lambda` : tex`\lambda^{${result.cyclicity}}`,
    shifted: "S",
  };
  return symbols[stem] ?? name;
}

const mean: Words = ({ id, at = [] }, { result, notation: n }) => {
  if (at.length === 0) return { title: say`Growth rate`, why: say`There is no cycle, so no walk is long.` };
  const isWhole = id === "radius";
  return {
    title: isWhole ? say`Growth rate` : say`The rate of component ${id.slice("mean-".length)}`,
    why: say`A long walk${isWhole ? "" : " within it"} does best to go round $${cycleTex(at)}$, the cycle with the
      ${n.greatest} ${n.isPlus ? "" : "geometric "}mean.`,
    exhibit: result.normalized.length > 0 ? exhibitOf(result, "A", "A", cycleMarks(at, "winner")) : undefined,
  };
};

const cyclicity: Words = (_, { result }) => {
  const own = [...new Set(result.criticalGraph.map((part) => part.cyclicity))];
  const multiple = own.length > 1 ? tex`\mathrm{lcm}(${own.join(tex`,\allowbreak\, `)}) = ` : "";
  return {
    title: say`Cyclicity`,
    why:
      own.length === 0
        ? say`Once the powers have died out, each is like the last.`
        : say`The cycles with the mean $\lambda$ form the critical graph. In each of its parts take the greatest common
            divisor of their lengths, and then the least common multiple of those.`,
    exhibit:
      own.length > 0 && result.normalized.length > 0
        ? exhibitOf(result, "A", "A", criticalMarks(result))
        : undefined,
    conclusion: tex`\sigma = ${multiple}${result.cyclicity}`,
  };
};

const product: Words = ({ exponent = "", operands: [left = ""] }, solved) => {
  const n = solved.notation;
  const previous = left === "A" ? "a" : `[${powersSymbol(left, solved)}]`;
  return {
    title: say`Power $A^{${exponent}}$`,
    why: say`Entry $(i, j)$ is the ${n.greatest} weight of a walk of ${exponent} arcs from $j$ to $i$.`,
    formula: `[A^{${exponent}}]_{ij} = ${sumOver("l", [`${previous}_{il}`, "a_{lj}"], n)}`,
  };
};

const matrixPower: Words = ({ exponent = "" }) => ({
  title: say`Power $A^{${exponent}}$`,
  why: say`Squaring again and again reaches it without the powers in between.`,
});

const cycle: Words = ({ at = [] }) => ({
  title: say`The weight of a critical cycle`,
  why: say`$${cycleTex(at)}$ has length ${at.length}, so it gains $\lambda$ that many times.`,
});

const scalarPower: Words = (step, solved) => ({
  title: say`The gain in one period`,
  why: say`A period has length ${solved.result.cyclicity ?? 1}, and each step of it gains $\lambda$.`,
  formula: `${powersSymbol(step.id, solved)} = w^{${step.exponent}}`,
});

const scale: Words = ({ exponent = "" }, { result, notation: n }) => ({
  title: say`The first repeat`,
  why: say`This is the last power above. Multiply both sides by $A$, and the same holds for every later power.`,
  formula: `S = ${scaledTex(String(result.cyclicity), `A^{${exponent}}`, n)}`,
});

const transient: Words = (_, { result, notation: n }) => ({
  title: say`Transient`,
  why:
    result.criticalCycle.length === 0
      ? say`This is the first power that holds only $${n.zero}$.`
      : say`Once $${repeatTex(String(result.cyclicity), n)}$ holds it goes on holding, so doubling $k$ and then halving
          the gap finds the first $k$ for which it does.${result.transient === "0" ? " It holds for the identity already." : ""}`,
  conclusion: `T = ${result.transient?.replace(/\d{20}(?=\d)/g, tex`$&\allowbreak `)}`,
});

const byOperation: Record<PowersOperation, Words> = {
  mean,
  cyclicity,
  product,
  "matrix-power": matrixPower,
  cycle,
  "scalar-power": scalarPower,
  scale,
  transient,
};

export const powersStep: Words = (step, solved) => byOperation[step.operation](step, solved);
