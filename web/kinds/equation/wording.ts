// Ax = d in words.
import type {
  EquationOperation,
  EquationProblem,
  EquationResult,
  SolvedEquation,
  UnsolvableEquation,
} from "../../../wasm/api/kinds/equation.ts";
import type { Step } from "../../../wasm/api/results.ts";
import { exhibitOf, indexList, inverseOf, orderNote, separated, sumOver } from "../../report/formulas.ts";
import { type Notation, nameOf, subscript } from "../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import {
  type Case,
  type Mark,
  type Marks,
  type StepWording,
  stepOf,
  type Wording,
} from "../../report/report.ts";
import { nearestSteps, nearestWords, rowName } from "./nearest.ts";

export type EquationCase<Found = EquationResult> = Case<EquationProblem, Found>;

const longestList = 40;
const greatest = tex`\bar{x}`;
const symbols: Record<string, string> = {
  conjugate: "d^{-}",
  product: "d^{-}A",
  x: greatest,
  terms: "T",
  y: `A${greatest}`,
  shortfall: "w",
  distance: tex`\delta`,
  nearest: "x",
  misses: "e",
};

function statement(_problem: EquationProblem, n: Notation): Block[] {
  const equation = n.either("Ax = d", `${sumOver("j", ["a_{ij}", "x_j"], n)} = d_i`);
  return [formula(tex`\text{find all } x \text{ with } ${equation}`), ...orderNote(n)];
}

function rowNames(solved: EquationCase, rows: readonly number[]): string {
  return `${rows.length > 1 ? "rows" : "row"} ${listed(rows.map((row) => rowName(solved, row)))}`;
}

function headline(solved: EquationCase): Phrase {
  const { result } = solved;
  if (result.status === "infeasible")
    return say`No solution: ${rowNames(solved, result.unmet)} cannot be met`;
  if (result.unique) return say`There is exactly one solution`;
  const count = result.familyCount?.toLocaleString("en");
  const families = count === "1" ? "one family" : `${count ?? "many"} families`;
  return say`There are infinitely many solutions, in ${families}`;
}

/** A family's conditions, in ordinary notation, since the min semifields reverse the order. */
export function familyConditions({ result, notation: n }: EquationCase, fixed: readonly number[]): string[] {
  const conditions = result.x.slice(0, longestList).map((bound, index) => {
    const name = `x${subscript(index + 1)}`;
    if (bound === null) return tex`${name} \text{ free}`;
    return `${name} ${fixed.includes(index + 1) || n.isZero(bound) ? "=" : n.atMost} ${n.value(bound)}`;
  });
  return result.x.length > longestList ? [...conditions, tex`\dots`] : conditions;
}

export function coverName({ problem }: EquationCase, fixed: readonly number[]): string {
  if (fixed.length === 0) return "no column";
  return `${fixed.length > 1 ? "columns" : "column"} ${listed(fixed.map((j) => nameOf(problem.labels, j)))}`;
}

export function solutionWords({ result, notation: n }: EquationCase<SolvedEquation>): Block[] {
  const x = n.vector(result.x, longestList);
  if (result.unique) {
    return [formula(`x = ${x}`), paragraph(say`No component can move without leaving some row unmet.`)];
  }
  const free = result.x.includes(null) ? say` A free component has only $${n.zero}$ in its column.` : [];
  return [
    paragraph(say`The ${n.greatest} solution is $${greatest} = ${x}$.${free} A family keeps just enough components of
      $${greatest}$ to meet every row, and lets the others ${n.isMax ? "fall" : "rise"}.`),
  ];
}

export function unlistedFamilies({ result, firstFamily }: EquationCase<SolvedEquation>): Block[] {
  const { familyCount, moreFamilies, families } = result;
  if (moreFamilies === null)
    return [paragraph(say`The search stopped at its limit, and more families may exist.`)];
  const rest = familyCount && familyCount - families.length - firstFamily + 1;
  return moreFamilies
    ? [paragraph(say`Families not listed here: ${rest?.toLocaleString("en") ?? "too many to count"}.`)]
    : [];
}

function solutions(solved: EquationCase<SolvedEquation>): Block[] {
  const { result, firstFamily } = solved;
  const families = (result.unique ? [] : result.families).flatMap(({ fixed }, index): Block[] => [
    { type: "heading", text: say`Family ${firstFamily + index}: ${coverName(solved, fixed)}` },
    formula(separated(familyConditions(solved, fixed))),
  ]);
  return [...solutionWords(solved), ...families, ...unlistedFamilies(solved)];
}

export function shortfall(solved: EquationCase<UnsolvableEquation>): Block[] {
  const { result, notation: n } = solved;
  const items = result.unmet.slice(0, 12).map((row) => {
    const wanted = result.given.d?.[row - 1]?.[0];
    const target = `d${subscript(row)}${wanted === undefined ? "" : ` = ${n.value(wanted)}`}`;
    return say`Row ${rowName(solved, row)} gets to $${n.value(result.y[row - 1] ?? "")}$, and not to $${target}$.`;
  });
  return [
    paragraph(say`The ${n.greatest} $x$ with $Ax ${n.atMost} d$ is $${greatest} = ${n.vector(result.x, longestList)}$.
      Going further in any component overshoots some row, and yet:`),
    { type: "list", items },
    paragraph(say`The equation would have a solution if $d$ were
      $A${greatest} = ${n.vector(result.y, longestList)}$.`),
  ];
}

/** Every entry that covers its row, and more strongly those of the family in view. */
export function coverMarks(result: EquationResult): Mark[] {
  const fixed = (stepOf(result, "cover")?.value ?? []) as number[];
  return result.covers.flatMap((rows, index) =>
    rows.map(
      (row): Mark => ({ kind: fixed.includes(index + 1) ? "winner" : "source", row, column: index + 1 }),
    ),
  );
}

function marks({ result }: EquationCase): Marks {
  if (result.status === "infeasible")
    return { d: result.unmet.map((row) => ({ kind: "fault", row, column: 1 })) };
  return stepOf(result, "terms") ? { A: coverMarks(result).filter(({ kind }) => kind === "winner") } : {};
}

function subsolutionStep({ operation }: Step<EquationOperation>, { notation: n }: EquationCase): StepWording {
  const ratio = n.either("(a_{ij})^{-1} d_i", `(d_i${n.over}a_{ij})`);
  const least = tex`${greatest}_j = ${n.min}_i\, ${ratio}`;
  return {
    title: say`The ${n.greatest} subsolution`,
    why: say`Each $x_j$ goes as far as it can without any row passing $d$${
      operation === "residual" ? say`; an entry $${n.zero}$ of $A$ sets no limit` : []
    }.`,
    formula: operation === "residual" ? least : n.either(`${greatest} = (d^{-}A)^{-}`, least),
    basis: "Lemma 1",
  };
}

type Words = (step: Step<EquationOperation>, solved: EquationCase) => StepWording;

const conjugateStep: Words = (_, { notation: n }) => ({
  title: say`Conjugate the right side`,
  why: say`Measured against $d$, every row has the same target $${n.one}$.`,
  formula: `[d^{-}]_i = ${inverseOf("d_i", n)}`,
});

const columnsStep: Words = (_, { notation: n }) => ({
  title: say`Each column against $d$`,
  why: say`Entry $j$ is the furthest that column $j$ gets past $d$ when $x_j = ${n.one}$.`,
  formula: `[d^{-}A]_j = ${sumOver("i", [inverseOf("d_i", n), "a_{ij}"], n)}`,
});

const substitutionStep: Words = (_, { notation: n }) => ({
  title: say`Substitute`,
  why: say`If any $x$ solves the equation, then $${greatest}$ does, so this one test decides.`,
  formula: `[A${greatest}]_i = ${sumOver("j", ["a_{ij}", `${greatest}_j`], n)}`,
});

const byOperation: Record<EquationOperation, Words> = {
  conjugate: (step, solved) => (step.id === "x" ? subsolutionStep : conjugateStep)(step, solved),
  product: (step, solved) => (step.id === "y" ? substitutionStep : columnsStep)(step, solved),
  residual: subsolutionStep,
  ...nearestSteps,
  terms: (_, { notation: n }) => ({
    title: say`What each column reaches`,
    why: say`Column $j$ covers row $i$ where $t_{ij} = d_i$, unless that is $${n.zero}$.`,
    formula: `t_{ij} = a_{ij}${n.either(tex` \otimes `, n.times)}${greatest}_j`,
  }),
  unmet: ({ value }, { result }) => ({
    title: say`The rows that are not met`,
    why: say`No column covers them, so there is no solution.`,
    exhibit: exhibitOf(
      result,
      "y",
      `A${greatest}`,
      (value as number[]).map((row) => ({ kind: "fault", row })),
    ),
    conclusion: tex`[A${greatest}]_i \ne d_i \text{ for } ${indexList("i", value as number[])}`,
  }),
  cover: ({ value }, { result, notation: n }) => ({
    title: say`A minimal cover`,
    why: say`These columns cover every row with $d_i \ne ${n.zero}$ and none can be spared, so they give a family.`,
    exhibit: exhibitOf(result, "terms", "T", coverMarks(result)),
    conclusion:
      value.length === 0
        ? tex`\text{no column is needed}`
        : tex`x_j = ${greatest}_j \text{ for } ${indexList("j", value as number[])}`,
    basis: "Lemma 1",
  }),
};

export const equationWording: Wording<EquationProblem, EquationResult> = {
  statement,
  headline,
  marks,
  unexplained: ["unmet", "cover"],
  answer(solved) {
    const { result } = solved;
    return result.status === "solved"
      ? solutions({ ...solved, result })
      : [...shortfall({ ...solved, result }), ...nearestWords({ ...solved, result })];
  },
  step: (step, solved) => byOperation[step.operation](step, solved),
  symbol: (name) => symbols[name] ?? name,
  omission: () => "the table of terms",
};
