// The words for each step towards the determinant.
import type {
  DeterminantOperation,
  DeterminantProblem,
  DeterminantResult,
} from "../../../wasm/api/kinds/determinant.ts";
import type { Exact, Step } from "../../../wasm/api/results.ts";
import { exhibitOf, indexList, separated, sumOver } from "../../report/formulas.ts";
import { type Notation, subscript } from "../../report/notation.ts";
import { say, tex } from "../../report/phrase.ts";
import type { Case, Mark, StepWording } from "../../report/report.ts";

export type DeterminantCase = Case<DeterminantProblem, DeterminantResult>;
type Words = (step: Step<DeterminantOperation>, solved: DeterminantCase) => StepWording;

export const det = tex`\mathrm{det}\,A`;
export const timesTex = (n: Notation) => n.either(tex` \otimes `, n.times);

export function permutationTex(columns: readonly number[]): string {
  const shown = columns.length > 20 ? [...columns.slice(0, 20), tex`\dots`] : columns;
  return `(${shown.join(tex`,\allowbreak\, `)})`;
}

export const marksAlong = (columns: readonly number[], kind: Mark["kind"] = "winner"): Mark[] =>
  columns.map((column, index) => ({ kind, row: index + 1, column }));

export const productAlong = (columns: readonly number[], n: Notation): string =>
  columns.map((column, index) => `a${subscript(index + 1, column)}`).join(timesTex(n));

export const generalProduct = (n: Notation) =>
  [tex`a_{1,\pi(1)}`, tex`\cdots`, tex`a_{n,\pi(n)}`].join(timesTex(n));

export function determinantSymbol(name: string): string {
  const symbols: Record<string, string> = { weights: "w", value: det, reduced: "R", bound: tex`\beta` };
  return symbols[name] ?? name;
}

const weights: Words = ({ value }, { result, notation: n }) => ({
  title: say`Every permutation`,
  why: say`Take one entry from each row and each column in every possible way, and ${n.isPlus ? "add" : "multiply"} them.`,
  formula: separated(
    result.listed.map(
      (columns, m) =>
        `{w_{${m + 1}} = ${productAlong(columns, n)} = ${n.value((value as Exact[])[m] ?? "")}}`,
    ),
  ),
});

const assignment: Words = (_, { result }) => ({
  title: say`The best assignment`,
  why:
    result.listed.length > 0
      ? say`No permutation beats this one, which gives each row's column.`
      : say`There are too many permutations to list. The Hungarian method finds this one, and the steps below prove it.`,
  exhibit: exhibitOf(result, "A", "A", marksAlong(result.permutation)),
  conclusion: tex`\pi = ${permutationTex(result.permutation)}`,
});

const weight: Words = (_, { notation: n }) => ({
  title: say`Its weight`,
  why: say`There are no signs to keep track of, since nothing can be subtracted.`,
  formula: `${det} = ${generalProduct(n)}`,
});

const columnPotentials: Words = () => ({
  title: say`A price for each column`,
  why: say`The Hungarian method changes the price of a column that two rows want, until each row has its own.`,
});

const rowPotentials: Words = (_, { notation: n }) => ({
  title: say`The best that each row can do`,
  why: say`With these potentials, $a_{ij} ${n.le} u_i${timesTex(n)}v_j$ for every entry.`,
  formula: `u_i = ${n.either(sumOver("j", ["a_{ij}", "v_j^{-1}"], n), `${n.max}_j (a_{ij}${n.over}v_j)`)}`,
});

const reduced: Words = (_, { result, notation: n }) => ({
  title: say`Take out the potentials`,
  why: say`No entry beats $${n.one}$ now. The best permutations are just those that pass only $${n.one}$, as $\pi$
    does${result.singular ? "" : ", and here no other does"}.`,
  formula: `r_{ij} = ${n.either(tex`a_{ij} \otimes u_i^{-1} \otimes v_j^{-1}`, n.isPlus ? "a_{ij} - u_i - v_j" : "a_{ij} / (u_i v_j)")}`,
});

const bound: Words = (_, { notation: n }) => ({
  title: say`The proof`,
  why: say`A permutation meets each row and each column once, so none beats $\beta$. And $\pi$ reaches it.`,
  formula: tex`\beta = ${["u_1", tex`\cdots`, "u_n", "v_1", tex`\cdots`, "v_n"].join(timesTex(n))}`,
});

const another: Words = (_, { result, notation: n }) => ({
  title: say`A second assignment`,
  why: say`It too passes only $${n.one}$ in $R$, so it has the same weight, and $A$ is singular.`,
  exhibit: exhibitOf(result, "reduced", "R", marksAlong(result.another ?? [])),
  conclusion: tex`\pi' = ${permutationTex(result.another ?? [])}`,
});

export const crowdedMarks = ({ crowded }: DeterminantResult): Mark[] =>
  (crowded?.rows ?? []).map((row) => ({ kind: "fault", row }));

const crowded: Words = (_, { result, notation: n }) => {
  const { rows = [], columns = [] } = result.crowded ?? {};
  return {
    title: say`Too few columns`,
    why: say`These rows have their entries other than $${n.zero}$ in fewer columns than there are rows, so every
      permutation passes a $${n.zero}$.`,
    exhibit: exhibitOf(result, "A", "A", crowdedMarks(result)),
    conclusion: separated([
      indexList("i", rows),
      columns.length > 0 ? indexList("j", columns) : tex`\text{no } j`,
    ]),
  };
};

const byOperation: Record<DeterminantOperation, Words> = {
  weights,
  assignment,
  weight,
  "column-potentials": columnPotentials,
  "row-potentials": rowPotentials,
  reduced,
  bound,
  another,
  crowded,
};

export const determinantStep: Words = (step, solved) => byOperation[step.operation](step, solved);
