// The determinant in words.
import type { DeterminantProblem, DeterminantResult } from "../../../wasm/api/kinds/determinant.ts";
import { orderNote } from "../../report/formulas.ts";
import { type Notation, nameOf } from "../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import type { Wording } from "../../report/report.ts";
import {
  crowdedMarks,
  type DeterminantCase,
  det,
  determinantStep,
  determinantSymbol,
  generalProduct,
  marksAlong,
  timesTex,
} from "./steps.ts";

const longestTable = 40;

function statement(_problem: DeterminantProblem, n: Notation): Block[] {
  const sum = n.either(tex`\bigoplus_{\pi} ${generalProduct(n)}`, tex`${n.max}_{\pi} (${generalProduct(n)})`);
  return [formula(`${det} = ${sum}`), ...orderNote(n)];
}

function headline({ result, notation: n }: DeterminantCase): Phrase {
  const value = n.value(result.value);
  if (result.crowded) return say`No assignment is possible, so $${det} = ${value}$`;
  return say`The best assignment gives $${det} = ${value}$`;
}

export function verdictWords({ problem, result, notation: n }: DeterminantCase): Block {
  if (!result.crowded) {
    return paragraph(
      result.singular
        ? say`A second assignment gives the same, so $A$ is singular.`
        : say`No other assignment gives the same, so $A$ is not singular.`,
    );
  }
  const rows = listed(result.crowded.rows.map((row) => nameOf(problem.rowLabels, row)));
  const { columns } = result.crowded;
  const names = listed(columns.map((column) => nameOf(problem.labels, column)));
  const cause =
    columns.length === 0
      ? say`Row ${rows} holds only $${n.zero}$`
      : say`Rows ${rows} hold only $${n.zero}$ outside ${columns.length > 1 ? "columns" : "column"} ${names}, and cannot
          each have a column of their own`;
  return paragraph(say`${cause}. So $A$ is singular.`);
}

export function assignmentWords({ problem, result, notation: n }: DeterminantCase): Block[] {
  const { potentials, permutation, another } = result;
  if (!potentials) return [];
  const columnName = (column = 0) => [nameOf(problem.labels, column)];
  const rows = permutation
    .slice(0, longestTable)
    .map((column, i) => [
      [nameOf(problem.rowLabels, i + 1)],
      columnName(column),
      ...(another ? [columnName(another[i])] : []),
    ]);
  const more = permutation.length - longestTable;
  return [
    { type: "table", head: [say`Row`, say`Its column`, ...(another ? [say`Or else`] : [])], rows },
    ...(more > 0 ? [paragraph(say`Rows not listed here: ${more}.`)] : []),
    { type: "heading", text: say`Why none is better` },
    paragraph(
      say`Every entry has $a_{ij} ${n.le} u_i${timesTex(n)}v_j$, with equality on the assignment, for the potentials`,
    ),
    formula(`u = ${n.vector(potentials.rows, longestTable)}`),
    formula(`v = ${n.vector(potentials.columns, longestTable)}`),
  ];
}

export const determinantWording: Wording<DeterminantProblem, DeterminantResult> = {
  statement,
  headline,
  answer: (solved) => [verdictWords(solved), ...assignmentWords(solved)],
  step: determinantStep,
  symbol: determinantSymbol,
  unexplained: ["assignment", "column-potentials", "another", "crowded"],
  marks: ({ result }) => ({ A: result.crowded ? crowdedMarks(result) : marksAlong(result.permutation) }),
  omission: () => "the matrix less its potentials",
};
