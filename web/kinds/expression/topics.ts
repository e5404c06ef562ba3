import type { ExpressionProblem, ExpressionResult } from "../../../wasm/api/kinds/expression.ts";
import { say } from "../../report/phrase.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";

const basic = { isBasic: true, outcomes: ["plain"], accepts: () => true } as const;

export const expressionTopics: Topic<ExpressionProblem, ExpressionResult>[] = [
  {
    ...basic,
    id: "product",
    name: "Matrix product",
    task: say`Work out the product.`,
    draw: (stock) => ({
      problem: "expression",
      expression: "A B",
      variables: { A: stock.matrix(stock.n, stock.m), B: stock.matrix(stock.m, stock.n) },
    }),
  },
  {
    ...basic,
    id: "conjugate",
    name: "Conjugate transpose",
    task: say`Work out $A^{-}$, and then $AA^{-}$.`,
    draw: (stock) => ({
      problem: "expression",
      expression: "A A^-",
      variables: { A: stock.matrix(stock.n, stock.m) },
    }),
  },
];
