// The shapes of a graph's nodes and arcs.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { shortened, shortValue } from "../charts/axis.ts";
import type { GraphArc, GraphNode } from "./graph.ts";
import type { Box, Point } from "./layout.ts";

/** The height that loops take above their node. Each stands round the last. */
export const loopRoom = (count: number): number => count && 12 + 22 * count;

const nameText = ({ name }: GraphNode) => shortened(name, 20);
const detailText = ({ detail = "" }: GraphNode) => shortened(detail, 24);
const dots = (count = 0) => (count > 3 ? ` ●×${count}` : ` ${"●".repeat(count)}`.trimEnd());
const labelText = ({ label, tokens }: GraphArc) => shortValue(label, 8) + dots(tokens);
const isRound = ({ width, height }: Box) => width === height;

export const labelWidth = (arc: GraphArc): number => labelText(arc).length * 7.5;

export function nodeSize(node: GraphNode): { width: number; height: number } {
  const text = Math.max(nameText(node).length * 7.5, detailText(node).length * 6);
  return { width: Math.max(34, Math.round(text) + 18), height: node.detail ? 42 : 34 };
}

/** Where the line from a node's centre to a point leaves the node. */
function border(box: Box, towards: Point): Point {
  const [dx, dy] = [towards.x - box.x, towards.y - box.y];
  const [across, down] = [(2 * dx) / (box.width + 3), (2 * dy) / (box.height + 3)];
  const reach = isRound(box) ? Math.hypot(across, down) : Math.max(Math.abs(across), Math.abs(down));
  return { x: box.x + dx / reach, y: box.y + dy / reach };
}

const spelled = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const between = (a: Point, b: Point, share = 0.5) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** A line through the points, with its corners rounded. */
function curve([start, ...rest]: [Point, ...Point[]]): string {
  const pieces = rest.map((corner, index) => {
    const [before = start, after] = [rest[index - 1], rest[index + 1]];
    if (!after) return `L${spelled(corner)}`;
    return `L${spelled(between(corner, before, 0.45))}Q${spelled(corner)} ${spelled(between(corner, after, 0.45))}`;
  });
  return `M${spelled(start)}${pieces.join("")}`;
}

function arrow(arc: GraphArc, path: string, before: Point, tip: Point, label: Point | undefined) {
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return svg`<g class="arc ${arc.mark ?? ""} ${arc.isDashed ? "dashed" : ""}">
    <path class="line" d=${path} />
    <path class="head" d="M1 0l-9 -3.8v7.6z" transform="translate(${spelled(tip)}) rotate(${angle})" />
    ${label && arc.label ? svg`<text class="value" x=${label.x} y=${label.y + 4.5} text-anchor="middle">${labelText(arc)}<title>${arc.label}</title></text>` : nothing}
  </g>`;
}

export function arcView(arc: GraphArc, from: Box, to: Box, bends: Point[], label: Point | undefined) {
  const [first = to, last = from] = [bends[0], bends.at(-1)];
  const tip = border(to, last);
  return arrow(arc, curve([border(from, first), ...bends, tip]), last, tip, label);
}

export function loopView(arc: GraphArc, box: Box, inner: number): SVGTemplateResult {
  const top = box.y - box.height / 2;
  const [out, back] = [-1, 1].map((side) => ({
    x: box.x + (19 + 34 * inner) * side,
    y: top - 24 - 30 * inner,
  })) as [Point, Point];
  const tip = border(box, back);
  const path = `M${spelled(border(box, out))}C${spelled(out)} ${spelled(back)} ${spelled(tip)}`;
  return arrow(arc, path, back, tip, { x: box.x, y: top - 27 - 22 * inner });
}

export function frameView(box: Box, radius: number, name = ""): SVGTemplateResult {
  const { x, y, width, height } = box;
  return svg`<rect class=${name} x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx=${radius} />`;
}

export function nodeView(node: GraphNode, box: Box): SVGTemplateResult {
  return svg`<g class="node ${node.mark ?? ""}"><title>${node.name}</title>
    ${frameView(box, isRound(box) ? box.width / 2 : 7)}
    <text x=${box.x} y=${box.y + (node.detail ? -3 : 4.5)} text-anchor="middle">${nameText(node)}</text>
    ${node.detail ? svg`<text class="tick" x=${box.x} y=${box.y + 13} text-anchor="middle">${detailText(node)}</text>` : nothing}
  </g>`;
}
