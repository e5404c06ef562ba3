// The nearest that an unsolvable equation comes to a solution, in words.
import type {
  EquationProblem,
  EquationResult,
  UnsolvableEquation,
} from "../../../wasm/api/kinds/equation.ts";
import type { Exact, Step } from "../../../wasm/api/results.ts";
import { type Notation, nameOf, neutralElements } from "../../report/notation.ts";
import { type Block, formula, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import type { Case, StepWording } from "../../report/report.ts";
import { rootVector, withDecimal } from "../../report/roots.ts";

type Unsolvable = Case<EquationProblem, UnsolvableEquation>;

export const mostRows = 40;

export function rowName({ problem, result }: Case<EquationProblem, EquationResult>, row: number): string {
  return nameOf(problem.rowLabels ?? (result.x.length === result.y.length ? problem.labels : undefined), row);
}

const unsigned = (value: Exact) => value.replace(/^-/, "");

function missWords(miss: Exact, { result, notation: n }: Unsolvable): Phrase {
  if (miss === neutralElements[n.semifield].one) return say`met exactly`;
  if (!n.isPlus) return say`$${withDecimal(miss, result.decimals, n)}$ times $d_i$`;
  return say`$${n.value(unsigned(miss))}$ too ${miss.startsWith("-") ? "low" : "high"}`;
}

function noDistance(solved: Unsolvable): Phrase {
  const { result, notation: n } = solved;
  const row = result.unmet.find((row) => n.isZero(result.y[row - 1] ?? "")) ?? 1;
  return say`No $x$ comes within a finite distance of $d$. Row ${rowName(solved, row)} stays at $${n.zero}$, as it
    depends on no unknown that may leave $${n.zero}$.`;
}

export function nearestWords(solved: Unsolvable): Block[] {
  const { result, notation: n } = solved;
  const { nearest, decimals } = result;
  const heading: Block = { type: "heading", text: say`The nearest solution` };
  if (!nearest) return [heading, paragraph(noDistance(solved))];
  const value = (exact: Exact | undefined) =>
    exact === undefined ? [] : say`$${withDecimal(exact, decimals, n)}$`;
  const hasTargets = result.given.d !== undefined;
  const rows = nearest.misses
    .slice(0, mostRows)
    .map((miss, i): Phrase[] => [
      [rowName(solved, i + 1)],
      ...(hasTargets ? [value(result.given.d?.[i]?.[0])] : []),
      value(nearest.y[i]),
      missWords(miss, solved),
    ]);
  const more = nearest.misses.length - rows.length;
  return [
    heading,
    paragraph(
      say`If rows may miss on either side, all of them can come within ${n.isPlus ? "" : "a factor of "}${value(
        unsigned(nearest.distance),
      )} of $d$, and no nearer. The ${n.greatest} vector that does so is`,
    ),
    formula(`x ${rootVector(nearest.x, decimals, n)}`),
    {
      type: "table",
      head: [say`Row`, ...(hasTargets ? [say`Target $d_i$`] : []), say`Reached $[Ax]_i$`, say`Miss`],
      rows,
    },
    ...(more > 0 ? [paragraph(say`Rows not listed here: ${more.toLocaleString("en")}.`)] : []),
  ];
}

const image = tex`[A\bar{x}]_i`;

const inWords =
  (words: (n: Notation) => StepWording) =>
  (_: Step, { notation }: { notation: Notation }) =>
    words(notation);

export const nearestSteps = {
  shortfall: inWords((n) => ({
    title: say`The worst shortfall`,
    why: say`No row passes $d$, and the row that is furthest from it decides how near any $x$ can come.`,
    formula: `w = ${n.either(tex`(A\bar{x})^{-}d`, `${n.max}_i(d_i${n.over}${image})`)}`,
  })),
  "scalar-power": inWords((n) => ({
    title: say`The least distance`,
    why: say`Moving all of $\bar{x}$ halfway across that gap shares the error evenly between too high and too low.`,
    formula: tex`\delta = ${n.either(true, !n.isPlus) ? "w^{1/2}" : "w/2"}`,
  })),
  halfway: inWords((n) => ({
    title: say`The nearest solution`,
    why: say`Every component moves by $\delta$, and so does every row.`,
    formula: n.either(tex`x = \delta\bar{x}`, tex`x_j = \bar{x}_j${n.times}\delta`),
  })),
  misses: inWords((n) => ({
    title: say`By how much each row misses`,
    why: say`The rows that were met now pass $d$ by $\delta$, and the worst falls short by just as much.`,
    formula: `e_i = ${n.either(tex`${image}\,d_i^{-1}\delta`, tex`${image}${n.over}d_i${n.times}\delta`)}`,
  })),
};
