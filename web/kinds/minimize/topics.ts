import type { MinimizeProblem, MinimizeResult } from "../../../wasm/api/kinds/minimize.ts";
import { say } from "../../report/phrase.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";
import { outcomeOf } from "../../teach/exercise/generator/topic.ts";

/** An easy problem has C alone beside A, a medium one bounds as well, and a hard one targets too. */
function draw(stock: Stock): MinimizeProblem {
  const { dice, n, order, level } = stock;
  // Constraints are drawn round a vector, which keeps them if they have no negative slack.
  const near = stock.vector(n);
  const slack = () => dice.between(stock.outcome === "infeasible" ? -2 : 0, level.slack);
  const A = stock.matrix(n, n);
  const isArc = stock.arcs(false);
  const C = near.map((to, i) => near.map((from, j) => (i !== j && isArc(i, j) ? to - from - slack() : null)));
  if (order.difficulty === "easy") return { problem: "minimize", A, C };
  const bounds = { g: near.map((value) => value - slack()), h: near.map((value) => value + slack()) };
  if (order.difficulty === "medium") return { problem: "minimize", A, C, ...bounds };
  const [p, q] = list(2, () => list(n, () => stock.number()));
  return { problem: "minimize", A, p, q, C, ...bounds };
}

/** A whole minimum, which cannot be read off the diagonal. */
function accepts({ outcome }: Stock, { A }: MinimizeProblem, result: MinimizeResult): boolean {
  if (result.status !== "optimal") return outcomeOf(result) === outcome;
  const isLoop = (A as number[][]).some((row, i) => String(row[i]) === result.delta);
  return outcome === "plain" && /^-?\d+$/.test(result.delta) && !isLoop;
}

export const minimizeTopics: Topic<MinimizeProblem, MinimizeResult>[] = [
  {
    id: "minimize",
    name: "Minimum under constraints",
    task: say`Find the minimum and every vector that reaches it, or a cycle that makes the constraints impossible.`,
    outcomes: ["plain", "infeasible", "mixed"],
    outcomeNames: { plain: "A minimum" },
    draw,
    accepts,
  },
];
