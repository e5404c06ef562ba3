import { type Example, matrix } from "../example.ts";

const group = "The calculator";

export const expressionExamples: Example[] = [
  {
    id: "calculator",
    group,
    shows: "Any expression, with each part as a step",
    story:
      "A student has worked out a line of max-plus matrix algebra by hand. To find any slip, they want the value of each part as well as of the whole.",
    problem: {
      title: "Calculator",
      problem: "expression",
      expression: "A^* b ⊕ 3 A^4 b",
      variables: { A: matrix(". 2 -1; -3 . 0; -2 -1 ."), b: ["0", "4", "1"] },
    },
  },
];
