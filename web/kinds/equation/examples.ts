import { type Example, matrix } from "../example.ts";

const group = "Equations";

export const equationExamples: Example[] = [
  {
    id: "equation",
    group,
    shows: "Ax = d, with a family for each minimal cover",
    story:
      "Four machines make parts for three orders, and an order is ready when its last part is. Early goods must be stored and late ones are fined, so the shop wants every way to meet each due date exactly.",
    problem: {
      title: "Meeting three due dates",
      problem: "equation",
      A: matrix("2 3 . 1; 4 1 5 .; . 6 7 2"),
      d: ["6", "8", "9"],
    },
  },
  {
    id: "equation-unsolvable",
    group,
    shows: "The greatest subsolution, and the row that it misses",
    story:
      "Two machines serve three orders, and the shop has promised an exact date for each. No start times keep all three promises, so it wants to know which order to renegotiate.",
    problem: {
      title: "An equation with no solution",
      problem: "equation",
      A: matrix("2 3; 4 1; 1 1"),
      d: ["6", "7", "8"],
    },
  },
];
