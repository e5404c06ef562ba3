// A plan as a graph: its tasks and links, and for an impossible plan the other arcs of its loop.
import type { Link, ProjectConstraint, ProjectResult } from "../../../../wasm/api/kinds/project/types.ts";
import { graphFigure } from "../../../components/graph/element.ts";
import { type Graph, type GraphArc, nodesToDraw } from "../../../components/graph/graph.ts";
import { dayLabel, dayNumber, isDate } from "../words/dates.ts";
import { entered, type Plan, type ProjectCase, planOf } from "../words/plan.ts";

function linkLabel({ type = "FS", lag, maxLag }: Link): string {
  const [least, most] = [entered(lag) || "0", entered(maxLag)];
  const lags = least === "0" && !most ? "" : `+${least}${most && `..${most}`}`.replace("+-", "-");
  return (type === "FS" || !type ? lags : type + lags).replaceAll("-", "−");
}

function limitLabel(plan: Plan, { kind, row, from }: ProjectConstraint): string {
  if (kind === "maxLag" || kind === "lag") return `at most ${plan.links[row - 1]?.maxLag}`;
  if (kind === "parent") return "outline";
  const limit = kind === "horizon" ? plan.problem.horizon : plan.activities[row - 1]?.[kind];
  const time = isDate(limit) ? dayLabel(dayNumber(`${limit}`)) : entered(limit) || 0;
  return `${from === null ? "from" : "by"} ${time}`;
}

function markedIds(result: ProjectResult): (string | null)[] {
  if (result.status === "infeasible") return result.cycle;
  if (result.status === "unbounded") return result.ray.grow;
  return result.criticalPath ?? result.family?.fixed ?? Object.values(result.span ?? {});
}

function precedenceGraph(plan: Plan, result: ProjectResult): Graph {
  const timeZero = plan.activities.length;
  const nodeOf = (id: string | null) => (id === null ? timeZero : plan.rowOf(id));
  const marked = markedIds(result).map(nodeOf);
  const mark = result.status === "optimal" ? "chosen" : "fault";
  const drawn = nodesToDraw(timeZero, marked);
  const arc = (from: string | null, to: string | null, rest: Omit<GraphArc, "from" | "to">): GraphArc[] => {
    const [tail, head] = [drawn.get(nodeOf(from)), drawn.get(nodeOf(to))];
    return tail === undefined || head === undefined ? [] : [{ from: tail, to: head, ...rest }];
  };
  const loop = result.status === "infeasible" ? result.constraints : [];
  const inLoop = new Set(loop.filter(({ kind }) => kind === "lag").map(({ row }) => row - 1));
  const path = (result.status === "optimal" && result.criticalPath) || [];
  const critical = plan.linksAlong(path);
  return {
    order: timeZero + (marked.includes(timeZero) ? 1 : 0),
    nodes: [...drawn.keys()].map((node) => {
      const { id, name, duration } = plan.activities[node] ?? { name: "Time zero" };
      const detail = id && (plan.isSummary(node) ? "summary" : plan.time(duration));
      return {
        name: [id, name].filter(Boolean).join(" "),
        detail,
        mark: marked.includes(node) ? mark : undefined,
      };
    }),
    arcs: [
      ...plan.links.flatMap((link, index) => {
        const isMarked = inLoop.has(index) || critical.has(link);
        return arc(link.from, link.to, { label: linkLabel(link), mark: isMarked ? mark : undefined });
      }),
      ...loop
        .filter(({ kind }) => kind !== "lag")
        .flatMap((limit) =>
          arc(limit.from, limit.to, {
            label: limitLabel(plan, limit),
            mark,
            isDashed: true,
            isBackward: limit.from !== null && limit.kind !== "parent",
          }),
        ),
    ],
  };
}

function caption(result: ProjectResult): string {
  if (result.status === "infeasible") return "The heavy arcs are the loop at fault.";
  if (result.status === "unbounded") return "The marked tasks can be put off together.";
  if (result.criticalPath) return "The heavy arcs are the critical path.";
  return result.family
    ? "The marked tasks are fixed in this family."
    : "The marked tasks are the ends of the spread.";
}

export function precedenceView({ problem, result }: ProjectCase): unknown {
  const graph = precedenceGraph(planOf(problem), result);
  const marked = graph.arcs.filter(({ mark }) => mark);
  // In an excerpt of a densely linked plan, the other arcs would only hide the marked ones.
  const isTangled =
    graph.nodes.length < graph.order && marked.length > 0 && graph.arcs.length > 2 * graph.nodes.length;
  return graphFigure(isTangled ? { ...graph, arcs: marked } : graph, "Precedence graph", caption(result));
}
