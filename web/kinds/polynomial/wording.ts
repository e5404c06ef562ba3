// A polynomial's roots or curve in words.
import type { PolynomialProblem, PolynomialResult } from "../../../wasm/api/kinds/polynomial.ts";
import type { Notation } from "../../report/notation.ts";
import { formula, paragraph, say } from "../../report/phrase.ts";
import { plainText } from "../../report/plain.ts";
import type { Wording } from "../../report/report.ts";
import { draw, frameFor } from "./drawing/drawing.ts";
import { answer, asRead, headline } from "./words/answer.ts";
import { byOperation, symbol } from "./words/steps.ts";
import { hasRoots, nameTex } from "./words/terms.ts";

const paperWidth = 680;

const task = (noun: string, n: Notation) =>
  paragraph(
    say`Find ${noun}, where the ${n.isMax ? "maximum" : "minimum"} of the terms is reached at least twice.`,
  );

const omissions: Record<string, string> = {
  products: "the larger products",
  points: "the working of each root or vertex",
  all: "its steps",
};

export const polynomialWording: Wording<PolynomialProblem, PolynomialResult> = {
  statement: ({ polynomial }, n) => [
    task("the roots or the curve", n),
    { type: "table", head: [say`Polynomial`], rows: [[[polynomial]]] },
  ],
  headline,
  answer,
  pictures(solved) {
    const frame = frameFor(solved.result);
    if (!frame) return [];
    const { width, height, below, above } = draw(solved.result, frame, paperWidth);
    return [{ description: plainText(headline(solved)), width, height, shapes: [...below, ...above] }];
  },
  step: (step, solved) => byOperation[step.operation](step, solved),
  symbol,
  inputs: () => ({}),
  asRead,
  posed: (solved) => ({
    statement: [
      task(hasRoots(solved.result) ? "the roots" : "the curve", solved.notation),
      formula(`${nameTex(solved.result)} = ${asRead(solved)}`),
    ],
  }),
  unexplained: ["ordinary", "hull", "factor", "balance"],
  omission: (id) => omissions[id],
};
