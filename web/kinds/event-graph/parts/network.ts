// The graph, with its tokens, and with the bottleneck or the deadlock lit.
import type { TemplateResult } from "lit";
import { graphFigure } from "../../../components/graph/element.ts";
import type { Graph, GraphArc } from "../../../components/graph/graph.ts";
import { cellOf, type GraphCase, markedArcs, tokensOf } from "../words/arcs.ts";

const mostEvents = 40;
/** An excerpt is filled up to this many events with the marked cycle's neighbours. */
const leastInExcerpt = 14;

function eventsToDraw(all: Set<string>, cycle: string[], ends: string[][]): string[] {
  if (all.size <= mostEvents) return [...all];
  const core = new Set(cycle.length > 0 ? cycle.slice(0, mostEvents) : ends[0]);
  const drawn = new Set(core);
  for (const pair of ends) {
    if (drawn.size < leastInExcerpt && pair.some((id) => core.has(id))) for (const id of pair) drawn.add(id);
  }
  return [...drawn];
}

function graphOf({ problem, result, notation }: GraphCase): Graph {
  const ends = problem.arcs.map(({ from, to }) => [`${from}`, `${to}`]);
  const all = new Set<string>();
  for (const pair of ends) for (const id of pair) all.add(id);
  const cycle = result.status === "solved" ? result.criticalCycle : result.cycle;
  const mark = result.status === "solved" ? "chosen" : "fault";
  const marked = new Set(markedArcs(result));
  const events = eventsToDraw(all, cycle, ends);
  const positions = new Map(events.map((id, position) => [id, position]));
  return {
    order: all.size,
    nodes: events.map((name) => ({ name, mark: cycle.includes(name) ? mark : undefined })),
    arcs: ends.flatMap((pair, row): GraphArc[] => {
      const [from, to] = pair.map((id) => positions.get(id));
      if (from === undefined || to === undefined) return [];
      const label = notation.text(result.given.t?.[row]?.[0] ?? cellOf(problem, row, "time"));
      return [
        {
          from,
          to,
          label,
          tokens: Number(tokensOf(problem, row)),
          mark: marked.has(row + 1) ? mark : undefined,
        },
      ];
    }),
  };
}

export function networkView(solved: GraphCase): TemplateResult {
  const { result } = solved;
  const lit =
    markedArcs(result).length > 0
      ? ` The heavy arcs are the ${result.status === "solved" ? "bottleneck" : "deadlock"}.`
      : "";
  return graphFigure(
    graphOf(solved),
    "The event graph",
    `Each arc has its time, and a dot for each token.${lit}`,
  );
}
