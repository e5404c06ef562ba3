import type { EquationProblem, EquationResult } from "../../../wasm/api/kinds/equation.ts";
import { say } from "../../report/phrase.ts";
import type { Engine } from "../../teach/exercise/engine.ts";
import { evaluate } from "../../teach/exercise/engine.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";
import { outcomeOf } from "../../teach/exercise/generator/topic.ts";

async function draw(stock: Stock, engine: Engine): Promise<EquationProblem> {
  // A tall system hardly ever has several families, and a wide one often does.
  const [rows, columns] = stock.outcome === "ties" ? [stock.n, stock.m] : [stock.m, stock.n];
  const A = stock.matrix(rows, columns);
  if (stock.outcome === "infeasible") return { problem: "equation", A, d: list(rows, () => stock.number()) };
  const d = await evaluate(engine, "max-plus", "A x", { A, x: stock.vector(columns) });
  return { problem: "equation", A, d: d.flat().map(Number) };
}

export const equationTopics: Topic<EquationProblem, EquationResult>[] = [
  {
    id: "equation",
    name: "Linear equation",
    task: say`Find the greatest subsolution, and test it. Give every family of solutions, or the rows that cannot be met.`,
    outcomes: ["plain", "ties", "infeasible", "mixed"],
    outcomeNames: { plain: "A unique solution" },
    draw,
    accepts: ({ outcome }, _, result) => outcomeOf(result) === outcome,
  },
];
