// What <tropical-graph> draws, and how a square matrix becomes that.
import type { Scalar } from "../../../wasm/api/problems.ts";
import { canonicalScalar } from "../../formats/common/scalar.ts";
import { type Notation, nameOf } from "../../report/notation.ts";

export type GraphMark = "chosen" | "fault";

export interface GraphNode {
  name: string;
  /** A second, quieter line. */
  detail?: string | undefined;
  mark?: GraphMark | undefined;
  /** Nodes with the same number share a frame. */
  group?: number | undefined;
}

export interface GraphArc {
  /** Positions in `nodes`. */
  from: number;
  to: number;
  label: string;
  /** Drawn as dots after the label. */
  tokens?: number;
  mark?: GraphMark | undefined;
  isDashed?: boolean;
  /** Runs against the flow of the others, as a deadline does, and is laid out so. */
  isBackward?: boolean;
}

export interface Graph {
  nodes: GraphNode[];
  arcs: GraphArc[];
  /** How many nodes there are in all, where `nodes` is an excerpt. */
  order: number;
}

// More than this can neither be read nor laid out without a pause.
const mostNodes = 40;
export const mostArcs = 100;

/** Which nodes, counted from 0, to draw: the marked ones, then the first. Each maps to its position. */
export function nodesToDraw(order: number, marked: readonly number[]): Map<number, number> {
  const nodes = new Set(marked.slice(0, mostNodes));
  for (let node = 0; node < order && nodes.size < mostNodes; node++) nodes.add(node);
  return new Map([...nodes].sort((a, b) => a - b).map((node, position) => [node, position]));
}

/** Nodes count from 1 here, as in results. */
export interface MatrixGraphOptions {
  labels?: readonly string[] | undefined;
  /** Walks to mark. A cycle lists each node once. */
  cycle?: readonly number[] | undefined;
  path?: readonly number[] | undefined;
  /** Nodes to mark, without arcs. */
  nodes?: readonly number[] | undefined;
  /** Further arcs to mark. */
  arcs?: readonly (readonly [from: number, to: number])[] | undefined;
  mark?: GraphMark;
  components?: readonly (readonly number[])[] | undefined;
}

/** An entry in row i and column j that is not 𝟘 is an arc from j to i. */
export function matrixGraph(
  rows: readonly ArrayLike<Scalar>[],
  notation: Notation,
  {
    labels,
    cycle = [],
    path = [],
    nodes = [],
    arcs = [],
    mark = "chosen",
    components = [],
  }: MatrixGraphOptions = {},
): Graph {
  const walks = [[...cycle, ...cycle.slice(0, 1)], path, ...arcs];
  const steps = new Set(walks.flatMap((walk) => walk.slice(1).map((to, at) => `${walk[at]} ${to}`)));
  const marked = [...cycle, ...path, ...nodes].map((node) => node - 1);
  const drawn = [...nodesToDraw(rows.length, marked).keys()];
  const groupOf = (node: number) =>
    components.findIndex((members) => members.length > 1 && members.includes(node + 1));
  return {
    order: rows.length,
    nodes: drawn.map((node) => ({
      name: nameOf(labels, node + 1),
      mark: marked.includes(node) ? mark : undefined,
      group: groupOf(node) < 0 ? undefined : groupOf(node),
    })),
    arcs: drawn.flatMap((j, from) =>
      drawn.flatMap((i, to) => {
        const weight = canonicalScalar(String(rows[i]?.[j] ?? ""));
        if (weight === "" || notation.isZero(weight)) return [];
        return {
          from,
          to,
          label: notation.text(weight),
          mark: steps.has(`${j + 1} ${i + 1}`) ? mark : undefined,
        };
      }),
    ),
  };
}
