// <tropical-graph>: nodes and labelled arcs, with a cycle, a path or components marked.
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { counted } from "../../../wasm/api/errors.ts";
import { ChartElement } from "../charts/chart-element.ts";
import { saveChartButton } from "../charts/saving.ts";
import { define } from "../light-element.ts";
import { addStyles } from "../styles/sheet.ts";
import { arcView, frameView, labelWidth, loopRoom, loopView, nodeSize, nodeView } from "./drawing.ts";
import css from "./graph.css";
import { type Graph, type GraphArc, mostArcs } from "./graph.ts";
import type { Box, Outline, Placement } from "./layout.ts";

addStyles(css);

const leastScale = 0.8;
const isLoop = ({ from, to }: GraphArc) => from === to;

function arcsToDraw({ arcs }: Graph): GraphArc[] {
  const marked = arcs.filter(({ mark }) => mark);
  const kept = new Set([...marked, ...arcs.filter(({ mark }) => !mark)].slice(0, mostArcs));
  return arcs.filter((arc) => kept.has(arc));
}

function description(nodes: Graph["nodes"], arcs: GraphArc[]): string {
  const told = arcs.map(({ from, to, label, tokens, mark }) =>
    [
      `${nodes[from]?.name} to ${nodes[to]?.name}`,
      label,
      tokens && counted(tokens, "token"),
      mark && "marked",
    ]
      .filter(Boolean)
      .join(", "),
  );
  return `${counted(nodes.length, "node")}. ${told.join("; ")}`;
}

export class GraphChart extends ChartElement {
  @property({ attribute: false }) graph: Graph = { nodes: [], arcs: [], order: 0 };
  @property({ attribute: false }) label = "Graph";

  @state() private place: ((outline: Outline) => Placement) | "failed" | undefined;
  readonly #placed = new Map<Outline["direction"], { key: string; placement: Placement }>();

  override connectedCallback(): void {
    super.connectedCallback();
    import("./layout.ts").then(
      ({ place }) => {
        this.place = place;
      },
      () => {
        this.place = "failed";
      },
    );
  }

  /** Left to right where that fits, else whichever way is narrower. A change of marks moves nothing. */
  #placement(place: (outline: Outline) => Placement, shape: Omit<Outline, "direction">): Placement {
    const key = JSON.stringify(shape);
    const towards = (direction: Outline["direction"]) => {
      const known = this.#placed.get(direction);
      const placement = known?.key === key ? known.placement : place({ ...shape, direction });
      this.#placed.set(direction, { key, placement });
      return placement;
    };
    const across = towards("LR");
    if (across.width * leastScale <= this.width) return across;
    const down = towards("TB");
    return down.width < across.width ? down : across;
  }

  #drawing(place: (outline: Outline) => Placement, drawn: GraphArc[]): TemplateResult {
    const { nodes } = this.graph;
    const [loops, arcs] = [drawn.filter(isLoop), drawn.filter((arc) => !isLoop(arc))];
    const loopsAt = (node: number) => loops.filter(({ from }) => from === node);
    const room = nodes.map((_, index) => loopRoom(loopsAt(index).length));
    const placement = this.#placement(place, {
      nodes: nodes.map((node, index) => {
        const { width, height } = nodeSize(node);
        return { width, height: height + (room[index] ?? 0), group: node.group };
      }),
      arcs: arcs.map((arc) => {
        const { from, to } = arc.isBackward ? { from: arc.to, to: arc.from } : arc;
        return { from, to, labelWidth: labelWidth(arc) };
      }),
    });
    const boxOf = (index: number): Box => {
      const [box, above = 0] = [placement.nodes[index] as Box, room[index]];
      return { ...box, y: box.y + above / 2, height: box.height - above };
    };
    const { width, height } = placement;
    const scale = Math.min(1, Math.max(leastScale, this.width / width));
    return html`<div class="scrolls" tabindex="0" role="group" aria-label=${this.label}>
      <svg width=${Math.floor(width * scale)} height=${Math.ceil(height * scale)} viewBox="0 0 ${width} ${height}"
        role="img" aria-label="${this.label}. ${description(nodes, drawn)}">
        ${placement.groups.map((box) => frameView(box, 12, "group"))}
        ${placement.arcs.map(({ bends, label }, index) => {
          const arc = arcs[index] as GraphArc;
          return arcView(
            arc,
            boxOf(arc.from),
            boxOf(arc.to),
            arc.isBackward ? [...bends].reverse() : bends,
            label,
          );
        })}
        ${loops.map((loop) => loopView(loop, boxOf(loop.from), loopsAt(loop.from).indexOf(loop)))}
        ${nodes.map((node, index) => nodeView(node, boxOf(index)))}
      </svg>
    </div>`;
  }

  override render(): unknown {
    const { graph, place } = this;
    if (place === "failed") return html`<p class="quiet">The graph could not be loaded.</p>`;
    if (!place || graph.nodes.length === 0) return nothing;
    const arcs = arcsToDraw(graph);
    const isWhole = graph.nodes.length === graph.order && arcs.length === graph.arcs.length;
    return html`${this.#drawing(place, arcs)}${
      isWhole
        ? nothing
        : html`<p class="quiet">Too large to draw in full: here are ${graph.nodes.length} of its
          ${counted(graph.order, "node")} and ${counted(arcs.length, "arc")}, the marked ones first.</p>`
    }`;
  }
}

define("tropical-graph", GraphChart);

/** A graph with its caption, and a button to save it. */
export function graphFigure(graph: Graph, label: string, caption: unknown): TemplateResult {
  return html`<figure part="chart">
    <tropical-graph .graph=${graph} .label=${label}></tropical-graph>
    <figcaption><span>${caption}</span>${saveChartButton("graph.svg")}</figcaption>
  </figure>`;
}
