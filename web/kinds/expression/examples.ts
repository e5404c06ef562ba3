import { type Example, matrix } from "../example.ts";

const group = "The calculator";

export const expressionExamples: Example[] = [
  {
    id: "calculator",
    group,
    shows: "Any expression, with each part as a step",
    problem: {
      title: "Calculator",
      problem: "expression",
      expression: "A^* b ⊕ 3 A^4 b",
      variables: { A: matrix(". 2 -1; -3 . 0; -2 -1 ."), b: ["0", "4", "1"] },
    },
  },
];
