import { type Example, matrix } from "../example.ts";

const group = "Equations";

export const equationExamples: Example[] = [
  {
    id: "equation",
    group,
    shows: "Ax = d, with a family for each minimal cover",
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
    problem: {
      title: "An equation with no solution",
      problem: "equation",
      A: matrix("2 3; 4 1; 1 1"),
      d: ["6", "7", "8"],
    },
  },
];
