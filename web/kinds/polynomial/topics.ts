import type { PolynomialProblem, PolynomialResult } from "../../../wasm/api/kinds/polynomial.ts";
import { say } from "../../report/phrase.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";
import { hasRoots, lineOf, type Term } from "./words/terms.ts";

type Exponents = Term["exponents"];

function posed({ dice, level }: Stock, support: Exponents[], isInXAndY: boolean): PolynomialProblem {
  const terms = support.map((exponents) => ({
    exponents,
    coefficient: String(dice.between(level.low, level.high + 4)),
  }));
  return { problem: "polynomial", polynomial: lineOf(terms, isInXAndY) };
}

const conic: Exponents[] = [
  [2, 0],
  [1, 1],
  [0, 2],
  [1, 0],
  [0, 1],
  [0, 0],
];

/** One more term of a conic than the size. */
function drawCurve(stock: Stock): PolynomialProblem {
  const kept = stock.dice.shuffled(conic.length).slice(0, stock.n + 1);
  return posed(
    stock,
    conic.filter((_, k) => kept.includes(k)),
    true,
  );
}

/** Whole numbers, or halves in a hard exercise. */
function accepts({ order, outcome }: Stock, _: PolynomialProblem, result: PolynomialResult): boolean {
  const fit = order.difficulty === "hard" ? /^-?\d+(\.5)?$/ : /^-?\d+$/;
  const values = hasRoots(result) ? result.roots.map(({ value }) => value) : result.vertices.flat();
  const counts = hasRoots(result)
    ? result.roots.map(({ multiplicity }) => multiplicity)
    : [...result.edges, ...result.rays].map(({ weight }) => weight);
  const isSimple = counts.every((count) => count === 1);
  return (
    counts.length >= order.size / 2 &&
    values.every((value) => fit.test(value)) &&
    isSimple === (outcome === "plain")
  );
}

export const polynomialTopics: Topic<PolynomialProblem, PolynomialResult>[] = [
  {
    id: "roots",
    name: "Roots of a polynomial",
    task: say`Find the terms that lead, then the roots with their multiplicities, and factor the polynomial.`,
    outcomes: ["plain", "ties", "mixed"],
    outcomeNames: { plain: "Simple roots", ties: "A multiple root" },
    draw(stock) {
      // Simple roots of a high degree are too rare to wait for, so the coefficients are built from their steps.
      const { dice, n, level, outcome } = stock;
      if (outcome === "ties")
        return posed(
          stock,
          list(n + 1, (k) => [n - k, 0]),
          false,
        );
      const steps = dice
        .shuffled(level.high - level.low + 1)
        .slice(0, n)
        .sort((a, b) => b - a);
      let coefficient = stock.number();
      const terms = list(n + 1, (k): Term => {
        coefficient += k === 0 ? 0 : (steps[k - 1] ?? 0) + Math.min(-2, level.low);
        return { exponents: [n - k, 0], coefficient: String(coefficient) };
      });
      return { problem: "polynomial", polynomial: lineOf(terms, false) };
    },
    accepts,
  },
  {
    id: "curve",
    name: "Tropical curve",
    task: say`Subdivide the Newton polygon, find each vertex, and draw the curve with its weights.`,
    outcomes: ["plain", "ties", "mixed"],
    outcomeNames: { plain: "All weights are 1", ties: "An edge or ray of weight 2" },
    draw: drawCurve,
    accepts,
  },
];
