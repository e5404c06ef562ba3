import type { PaperProblem, PaperResult } from "../../../wasm/api/kinds/paper.ts";
import type { Matrix } from "../../../wasm/api/problems.ts";
import { say } from "../../report/phrase.ts";
import type { Engine } from "../../teach/exercise/engine.ts";
import { outcomes } from "../../teach/exercise/generator/level.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";
import { outcomeOf } from "../../teach/exercise/generator/topic.ts";

/** Lags that some start times satisfy, unless a contradiction is wanted. */
function constraints(stock: Stock): Matrix {
  const { dice, n, level, outcome } = stock;
  const starts = list(n, () => dice.between(0, level.slack));
  const isArc = stock.arcs(outcome === "unbounded");
  const slack = () => dice.between(outcome === "infeasible" ? -2 : 0, level.slack - 1);
  return starts.map((to, i) =>
    starts.map((from, j) => (i !== j && isArc(i, j) ? to - from - slack() : null)),
  );
}

/** The paper's A, in which a 𝟘 can take the maximum away. */
function lags(stock: Stock, isConstrained: boolean): Matrix {
  const zeros = isConstrained ? stock.level.zeros : 0;
  return stock.matrix(stock.m, stock.n, stock.outcome === "unbounded" ? 40 : zeros);
}

function general(stock: Stock): PaperProblem {
  const { n, m, order } = stock;
  const isConstrained = order.difficulty === "hard" || ["infeasible", "mixed"].includes(order.outcome);
  return {
    problem: "general",
    A: lags(stock, isConstrained),
    B: stock.matrix(n, n),
    p: stock.vector(m),
    q: stock.vector(n),
    ...(isConstrained && { C: constraints(stock) }),
  };
}

/** Tied families may all be one set, which would teach nothing. They are not, if one's latest member misses another. */
async function hasDistinctFamilies(
  engine: Engine,
  problem: PaperProblem,
  result: PaperResult,
): Promise<boolean> {
  if (!("families" in result) || result.familyCount === 1) return true;
  for (const { bounds, x } of result.families) {
    if (bounds.includes(null)) continue;
    if ((await engine.call("check", [problem, x])).families.length < result.familyCount) return true;
  }
  return false;
}

function accepts({ outcome }: Stock, problem: PaperProblem, result: PaperResult, engine: Engine) {
  // With no spread at all, every choice would be right.
  const isTrivial = "delta" in result && result.delta === "0";
  return outcomeOf(result) === outcome && !isTrivial && hasDistinctFamilies(engine, problem, result);
}

const choice = say`the column scores, $k$ and $s$, and an optimal $x$. If there is no maximum or no solution, prove it.`;

export const paperTopics: Topic<PaperProblem, PaperResult>[] = [
  {
    id: "star",
    name: "Kleene star",
    task: say`Work out the powers of $C$, $\mathrm{Tr}(C)$ and $C^{*}$. If there is no solution, give a cycle that proves it.`,
    outcomes: ["plain", "infeasible", "mixed"],
    outcomeNames: { plain: "The star converges", infeasible: "The star diverges" },
    draw: (stock) => ({ problem: "inequality", C: constraints(stock) }),
    accepts,
  },
  {
    id: "finish-spread",
    name: "Spread of finish times",
    task: say`Find $A^{-}$, $AA^{-}$, $\Delta$, ${choice}`,
    outcomes: ["plain", "ties", "unbounded", "mixed"],
    draw: (stock) => ({ problem: "finish-spread", A: lags(stock, false) }),
    accepts,
  },
  {
    id: "start-spread",
    name: "Spread of start times",
    task: say`Find $\mathrm{Tr}(C)$, $C^{*}$, $C^{*}(C^{*})^{-}$, $\Delta$, ${choice}`,
    outcomes,
    draw: (stock) => ({ problem: "start-spread", C: constraints(stock) }),
    accepts,
  },
  {
    id: "constrained",
    name: "Finish times under constraints",
    task: say`Find $\mathrm{Tr}(C)$, $C^{*}$, $D = AC^{*}$, $DD^{-}$, $\Delta$, ${choice}`,
    outcomes,
    draw: (stock) => ({ problem: "finish-spread", A: lags(stock, true), C: constraints(stock) }),
    accepts,
  },
  {
    id: "general",
    name: "General problem with weights",
    task: say`Absorb the constraint, if there is one. Find the conjugate, its product, $\Delta$, ${choice}`,
    outcomes,
    draw: general,
    accepts,
  },
];
