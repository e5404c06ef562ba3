import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { PowersProblem, PowersResult } from "../../../wasm/api/kinds/powers.ts";
import { figureView } from "../../components/derivation/figure.ts";
import { disclosure } from "../../components/disclosure.ts";
import { adoptAsA } from "../../components/editor/adopting.ts";
import { matrixEditor } from "../../components/editor/matrix-fields.ts";
import { rowsOf } from "../../components/editor/shapes.ts";
import { graphFigure } from "../../components/graph/element.ts";
import { matrixGraph } from "../../components/graph/graph.ts";
import type { Session, View } from "../../components/session.ts";
import { blocks } from "../../components/typeset.ts";
import type { Block } from "../../report/phrase.ts";
import { figureOf, type Mark } from "../../report/report.ts";
import { criticalArcs, type PowersCase } from "./steps.ts";
import { criticalWords, normalizedHeading, normalizedSymbol, periodWords, powersWording } from "./wording.ts";

/** With more arcs than this, the graph is drawn on request. */
const mostArcsAtOnce = 30;

const further = (words: Block[]) =>
  words.length > 0 ? html`<div class="further">${blocks(words)}</div>` : nothing;

function normalizedView(solved: PowersCase): unknown {
  const { normalized, cyclicity } = solved.result;
  if (normalized.length === 0) return nothing;
  const figures = normalized.map(({ exponent, value, settled }, index) => {
    const marks = settled.flatMap((row, i) =>
      row.flatMap((is, j): Mark[] => (is ? [{ kind: "settled", row: i + 1, column: j + 1 }] : [])),
    );
    const followsGap = Number(exponent) > Number(normalized[index - 1]?.exponent ?? 0) + 1;
    return [
      followsGap ? html`<span class="quiet">…</span>` : nothing,
      figureView(figureOf(normalizedSymbol(exponent, solved), value, marks), solved.notation),
    ];
  });
  return html`<figure part="chart">
    <div class="row">${figures}</div>
    ${cyclicity === null ? nothing : html`<figcaption><span>Shaded, underlined entries have settled into the pattern.</span></figcaption>`}
  </figure>`;
}

function graphView(session: Session, { problem, result, notation }: PowersCase): unknown {
  const figure = () => {
    const graph = matrixGraph(result.given.A ?? rowsOf(problem.A), notation, {
      labels: problem.labels,
      nodes: result.criticalGraph.flatMap(({ nodes }) => nodes),
      arcs: criticalArcs(result),
      components: result.components.length > 1 ? result.components.map(({ nodes }) => nodes) : [],
    });
    const marked = result.criticalCycle.length > 0 ? " The heavy arcs are the critical graph." : "";
    return graphFigure(graph, "The graph of A", `An arc runs from an entry’s column to its row.${marked}`);
  };
  const drawn = () => guard([result, notation], figure);
  const arcs = result.given.A?.flat().filter((entry) => !notation.isZero(entry));
  return arcs && arcs.length <= mostArcsAtOnce
    ? drawn()
    : disclosure(session, "The graph of A", async () => true, drawn);
}

export const powersView: View<PowersProblem, PowersResult> = {
  wording: powersWording,
  editor: (session, problem) => matrixEditor(session, problem, { A: "entry (i, j) is the arc from j to i" }),
  adopt: adoptAsA,
  answer: (session, solved) => [
    blocks(periodWords(solved)),
    further(normalizedHeading(solved)),
    normalizedView(solved),
    further(criticalWords(solved)),
    graphView(session, solved),
  ],
};
