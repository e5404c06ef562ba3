import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { EigenProblem, EigenResult, Eigenvalue } from "../../../wasm/api/kinds/eigen.ts";
import { position } from "../../components/charts/axis.ts";
import { saveChartButton } from "../../components/charts/saving.ts";
import { copyMenu } from "../../components/copying.ts";
import { disclosure } from "../../components/disclosure.ts";
import { adoptAsA } from "../../components/editor/adopting.ts";
import { matrixEditor } from "../../components/editor/matrix-fields.ts";
import { rowsOf } from "../../components/editor/shapes.ts";
import { graphFigure } from "../../components/graph/element.ts";
import { matrixGraph } from "../../components/graph/graph.ts";
import type { Session, View } from "../../components/session.ts";
import { blocks, math, phrase } from "../../components/typeset.ts";
import { nameOf } from "../../report/notation.ts";
import { type Block, say } from "../../report/phrase.ts";
import type { EigenCase } from "./steps.ts";
import {
  basisTex,
  basisWords,
  componentWords,
  cycleTimeWords,
  eigenvalueTex,
  eigenWording,
  radiusWords,
  rateTex,
} from "./wording.ts";
import "./orbit.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import css from "./eigen.css";
import type { Limit } from "./orbit.ts";

addStyles(css);

/** Past this order, vectors go in a grid that draws only the part in view. */
const largestTypeset = 12;

function eigenvalueView(eigenvalue: Eigenvalue, solved: EigenCase): TemplateResult {
  return html`<li class="family eigenvalue" part="family">
    <span class="family-name">${math(eigenvalueTex(eigenvalue, solved))}</span>
    <span class="conditions">${basisTex(eigenvalue, solved).map((vector) => html`<span>${math(vector)}</span>`)}</span>
  </li>`;
}

/** Each column is an eigenvector, headed by its eigenvalue. */
function basisGrid(session: Session, { problem, result, notation }: EigenCase): TemplateResult {
  const vectors = result.spectrum.flatMap(({ basis }) => basis);
  const heads = result.spectrum.flatMap(({ value, basis }) =>
    basis.map(() => (value in result.decimals ? `≈${result.decimals[value]}` : notation.text(value))),
  );
  const rows = result.cycleTime.map((_, i) => vectors.map((vector) => vector[i] ?? ""));
  return html`<div class="matrix-field">
    <div class="matrix-heading">
      <span class="quiet">Each column is a vector, under its eigenvalue.</span>
      ${copyMenu(session, { name: "Eigenvectors", rows })}
    </div>
    <tropical-grid .name=${"Eigenvectors"} .rows=${rows} .notation=${notation} .rowLabels=${problem.labels}
      .columnLabels=${heads}></tropical-grid>
  </div>`;
}

function spectrumView(session: Session, solved: EigenCase): TemplateResult {
  const { spectrum, cycleTime } = solved.result;
  if (cycleTime.length > largestTypeset) return basisGrid(session, solved);
  return html`<ul class="families">${spectrum.map((eigenvalue) => eigenvalueView(eigenvalue, solved))}</ul>`;
}

function graphView(session: Session, { problem, result, notation }: EigenCase): unknown {
  const rows = result.given.A ?? rowsOf(problem.A);
  const figure = () => {
    const components = result.components.length > 1 ? result.components.map(({ nodes }) => nodes) : [];
    const graph = matrixGraph(rows, notation, {
      labels: problem.labels,
      cycle: result.criticalCycle,
      components,
    });
    const marked = result.criticalCycle.length > 0 ? " The heavy arcs are the critical cycle." : "";
    return graphFigure(graph, "The graph of A", phrase(say`$a_{ij}$ is an arc from $j$ to $i$.${marked}`));
  };
  const drawn = () => guard([result, notation], figure);
  const isSmall =
    rows.length <= largestTypeset && rows.flat().filter((entry) => !notation.isZero(`${entry}`)).length <= 30;
  return isSmall ? drawn() : disclosure(session, "The graph of A", async () => true, drawn);
}

function limitsOf({ result, notation }: EigenCase): Limit[] {
  return [...new Set(result.cycleTime)]
    .filter((value) => !notation.isZero(value))
    .map((value) => {
      const at = Number(result.decimals[value] ?? position(value));
      const isShort = value.length <= 6;
      return {
        at,
        label: isShort ? `χ = ${notation.text(value)}` : `χ ≈ ${notation.text(at.toPrecision(4))}`,
      };
    });
}

function orbitTable({ problem, result, notation: n }: EigenCase): Block {
  const points = result.orbit.slice(0, 10);
  return {
    type: "table",
    head: [say`$t$`, ...points.map((_, t) => [String(t + 1)])],
    rows: result.cycleTime.map((_, i) => [
      problem.labels ? [nameOf(problem.labels, i + 1)] : say`$x_{${i + 1}}(t)$`,
      ...points.map(({ x }) => [n.text(x[i] ?? "")]),
    ]),
  };
}

function orbitView(session: Session, solved: EigenCase): unknown {
  const { problem, result, notation } = solved;
  if (result.orbit.length === 0 || result.criticalCycle.length === 0) return nothing;
  const series = result.cycleTime.map((_, i) => ({
    name: problem.labels?.[i] || `node ${i + 1}`,
    rates: result.orbit.map(({ rates }) => rates[i] ?? null),
  }));
  return html`<figure part="chart">
      <tropical-orbit-chart .series=${series} .limits=${limitsOf(solved)}></tropical-orbit-chart>
      <figcaption>
        <span>${phrase(say`$${rateTex(notation)}$ against $t$, from $x_i(0) = ${notation.isPlus ? 0 : 1}$`)}</span>
        ${saveChartButton("cycle-time.svg")}
      </figcaption>
    </figure>
    ${disclosure(
      session,
      "The first values of x(t)",
      async () => true,
      () => blocks([orbitTable(solved)]),
    )}`;
}

export const eigenView: View<EigenProblem, EigenResult> = {
  wording: eigenWording,
  editor: (session, problem) => matrixEditor(session, problem, { A: "entry (i, j) is the arc from j to i" }),
  adopt: adoptAsA,
  answer: (session, solved) => [
    blocks(radiusWords(solved)),
    graphView(session, solved),
    blocks([basisWords(solved)]),
    spectrumView(session, solved),
    blocks([...componentWords(solved), ...cycleTimeWords(solved)]),
    orbitView(session, solved),
  ],
};
