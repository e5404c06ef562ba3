// The graph of C, under the answer to one of the paper's problems.

import { say } from "../../report/phrase.ts";
import type { SchedulingCase } from "../../report/scheduling/answer.ts";
import { rowsOf } from "../editor/shapes.ts";
import { phrase } from "../typeset.ts";
import { graphFigure } from "./element.ts";
import { matrixGraph } from "./graph.ts";

const marked = {
  infeasible: " The heavy arcs are the cycle at fault.",
  unbounded: " No arc leaves the marked nodes, so they can run away.",
  optimal: "",
  solved: "",
};

export function constraintGraph({ problem, result, notation: n }: SchedulingCase): unknown {
  const graph = matrixGraph(result.given.C ?? rowsOf(problem.C), n, {
    labels: problem.labels,
    cycle: result.status === "infeasible" ? result.cycle : undefined,
    nodes: result.status === "unbounded" ? result.ray.grow : undefined,
    mark: "fault",
  });
  const caption = say`An arc from $j$ to $i$ asks for $c_{ij}${n.times}x_j ${n.atMost} x_i$.${marked[result.status]}`;
  return graphFigure(graph, "The graph of C", phrase(caption));
}
