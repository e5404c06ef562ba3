import { html, nothing } from "lit";
import type { DeterminantProblem, DeterminantResult } from "../../../wasm/api/kinds/determinant.ts";
import { figureView } from "../../components/derivation/figure.ts";
import { adoptAsA } from "../../components/editor/adopting.ts";
import { matrixEditor } from "../../components/editor/matrix-fields.ts";
import type { View } from "../../components/session.ts";
import { blocks } from "../../components/typeset.ts";
import { figureOf } from "../../report/report.ts";
import { type DeterminantCase, marksAlong } from "./steps.ts";
import { assignmentWords, determinantWording, verdictWords } from "./wording.ts";

const largestTypeset = 12;

function markedView({
  result: { given, crowded, permutation, another },
  notation,
}: DeterminantCase): unknown {
  const { A } = given;
  if (!A || A.length > largestTypeset || crowded) return nothing;
  const assignments = another ? [permutation, another] : [permutation];
  return html`<figure part="chart">
    <div class="row">${assignments.map((columns) => figureView(figureOf("A", A, marksAlong(columns)), notation))}</div>
    <figcaption><span>One entry is boxed in each row and each column.</span></figcaption>
  </figure>`;
}

export const determinantView: View<DeterminantProblem, DeterminantResult> = {
  wording: determinantWording,
  editor: (session, problem) =>
    matrixEditor(session, problem, { A: "entry (i, j) is for giving job j to worker i" }),
  adopt: adoptAsA,
  answer: (_session, solved) => [
    blocks([verdictWords(solved)]),
    markedView(solved),
    blocks(assignmentWords(solved)),
  ],
};
