// The graph of C, under the answer to one of the paper's problems.

import { rowsOf } from "../../../components/editor/shapes.ts";
import { graphFigure } from "../../../components/graph/element.ts";
import { matrixGraph } from "../../../components/graph/graph.ts";
import { phrase } from "../../../components/typeset.ts";
import { say } from "../../../report/phrase.ts";
import type { PaperCase } from "../words/answer.ts";

const marked = {
  infeasible: " The heavy arcs are the cycle at fault.",
  unbounded: " No arc leaves the marked nodes, so they can run away.",
  optimal: "",
  solved: "",
};

export function constraintGraph({ problem, result, notation: n }: PaperCase): unknown {
  const graph = matrixGraph(result.given.C ?? rowsOf(problem.C), n, {
    labels: problem.labels,
    cycle: result.status === "infeasible" ? result.cycle : undefined,
    nodes: result.status === "unbounded" ? result.ray.grow : undefined,
    mark: "fault",
  });
  const caption = say`An arc from $j$ to $i$ asks for $c_{ij}${n.times}x_j ${n.atMost} x_i$.${marked[result.status]}`;
  return graphFigure(graph, "The graph of C", phrase(caption));
}
