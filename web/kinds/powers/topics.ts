import type { PowersProblem, PowersResult } from "../../../wasm/api/kinds/powers.ts";
import { say } from "../../report/phrase.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";

function draw(stock: Stock): PowersProblem {
  const { n, order } = stock;
  const isArc = stock.arcs(false);
  const isEntry = (i: number, j: number) => order.difficulty === "easy" || i === j || isArc(i, j);
  return { problem: "powers", A: list(n, (i) => list(n, (j) => (isEntry(i, j) ? stock.number() : null))) };
}

/** A whole growth rate, and a first repeat that a student can reach by hand. */
function accepts(
  { order, outcome }: Stock,
  _problem: PowersProblem,
  { radius, cyclicity, transient }: PowersResult,
): boolean {
  const last = { easy: 4, medium: 5, hard: 6 }[order.difficulty] + (order.size > 3 ? 1 : 0);
  if (cyclicity === null || (cyclicity === 1) !== (outcome === "plain")) return false;
  return /^-?\d+$/.test(radius) && Number(transient) >= 2 && Number(transient) + cyclicity <= last;
}

export const powersTopics: Topic<PowersProblem, PowersResult>[] = [
  {
    id: "powers",
    name: "Periodicity of powers",
    task: say`Find the growth rate and the cyclicity, and then compute powers until you have the transient.`,
    outcomes: ["plain", "ties", "mixed"],
    outcomeNames: { plain: "Cyclicity 1", ties: "A longer period" },
    draw,
    accepts,
  },
];
