import type { EventGraphProblem, EventGraphResult } from "../../../wasm/api/kinds/event-graph.ts";
import { say } from "../../report/phrase.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";

const levels = {
  easy: { chords: 1, longest: 6, tokens: [0, 1, 1, 1] },
  medium: { chords: 2, longest: 9, tokens: [0, 0, 1, 1, 1, 2] },
  hard: { chords: 3, longest: 15, tokens: [0, 0, 1, 1, 2, 3] },
};

/** A round trip through all events, and a few arcs more. */
function draw({ dice, n, order }: Stock): EventGraphProblem {
  const { chords, longest, tokens } = levels[order.difficulty];
  const ends = [
    ...list(n, (event) => [event, (event + 1) % n]),
    ...list(chords + (n > 3 ? 1 : 0), () => [dice.between(0, n - 1), dice.between(0, n - 1)]),
  ];
  const arcs = ends.map(([from = 0, to = 0]) => ({
    from: "ABCDE".charAt(from),
    to: "ABCDE".charAt(to),
    time: dice.between(1, longest),
    tokens: tokens[dice.between(0, tokens.length - 1)] ?? 1,
  }));
  return { problem: "event-graph", arcs };
}

/** A whole period, or a half in a hard exercise, that no loop gives away. Only a hard one has parallel arcs. */
function accepts({ order, outcome }: Stock, { arcs }: EventGraphProblem, result: EventGraphResult): boolean {
  const isHard = order.difficulty === "hard";
  const hasParallels = new Set(arcs.map(({ from, to }) => from + to)).size < arcs.length;
  if ((hasParallels && !isHard) || arcs.some(({ from, to, tokens }) => from === to && tokens === 0))
    return false;
  if (result.status === "infeasible") return outcome === "infeasible";
  // Whichever bottleneck is found, it has an arc on which a token is wasted just if there is another.
  const isTied = result.oneMoreToken?.includes(result.period);
  if (outcome !== (isTied ? "ties" : "plain")) return false;
  return (isTied || result.criticalArcs.length > 1) && (isHard ? /^\d+(\.5)?$/ : /^\d+$/).test(result.period);
}

export const eventGraphTopics: Topic<EventGraphProblem, EventGraphResult>[] = [
  {
    id: "event-graph",
    name: "Event graphs",
    task: say`Find a deadlock, or else the bottleneck, the period and a timetable. What is the period with one more token on
      an arc of the bottleneck?`,
    outcomes: ["plain", "ties", "infeasible", "mixed"],
    outcomeNames: { plain: "One bottleneck", ties: "Ties: several bottlenecks", infeasible: "A deadlock" },
    draw,
    accepts,
  },
];
