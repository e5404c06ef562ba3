// Places a graph with dagre. Loaded when a graph is first drawn.
import { graphlib, layout } from "@dagrejs/dagre";

export interface Point {
  x: number;
  y: number;
}

/** Its x and y are those of its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** All that a layout depends on. A loop is no arc here: it gets room beside its node. */
export interface Outline {
  direction: "LR" | "TB";
  nodes: { width: number; height: number; group: number | undefined }[];
  arcs: { from: number; to: number; labelWidth: number }[];
}

export interface Placement {
  width: number;
  height: number;
  nodes: Box[];
  groups: Box[];
  /** The bends of each arc, without its two ends. */
  arcs: { bends: Point[]; label: Point | undefined }[];
}

export function place({ direction, nodes, arcs }: Outline): Placement {
  const groups = [...new Set(nodes.flatMap(({ group }) => (group === undefined ? [] : `group ${group}`)))];
  const graph = new graphlib.Graph({ multigraph: true, compound: groups.length > 0 });
  graph.setGraph({ rankdir: direction, nodesep: 20, edgesep: 14, ranksep: 30, marginx: 8, marginy: 8 });
  for (const group of groups) graph.setNode(group, {});
  for (const [index, { width, height, group }] of nodes.entries()) {
    graph.setNode(`${index}`, { width, height });
    if (group !== undefined) graph.setParent(`${index}`, `group ${group}`);
  }
  for (const [index, { from, to, labelWidth }] of arcs.entries()) {
    graph.setEdge(`${from}`, `${to}`, { width: labelWidth, height: 14, labelpos: "c" }, `${index}`);
  }
  layout(graph);
  return {
    width: Math.ceil(graph.graph().width),
    height: Math.ceil(graph.graph().height),
    nodes: nodes.map((_, index) => graph.node(`${index}`)),
    groups: groups.map((group) => graph.node(group)),
    arcs: arcs.map(({ from, to }, index) => {
      const { points, x, y } = graph.edge(`${from}`, `${to}`, `${index}`);
      return { bends: points.slice(1, -1), label: x === undefined ? undefined : { x, y } };
    }),
  };
}
