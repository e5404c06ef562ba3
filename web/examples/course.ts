import type { Example } from "./example.ts";
import { matrix } from "./scheduling.ts";

const group = "Equations, eigenvalues and the calculator";

export const courseExamples: Example[] = [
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
  {
    id: "eigen",
    group,
    shows: "The spectral radius, and the cycle that sets it",
    problem: {
      title: "A timetable for three stations",
      problem: "eigen",
      labels: ["North", "Centre", "Harbour"],
      A: matrix("2 5 .; 4 3 3; . 7 4"),
    },
  },
  {
    id: "eigen-reducible",
    group,
    shows: "A reducible matrix, with different cycle times",
    problem: {
      title: "Several eigenvalues",
      problem: "eigen",
      A: matrix(". 3 . .; 4 . . .; 0 . 2 .; . . . 1"),
    },
  },
  {
    id: "eigen-root",
    group,
    shows: "In max-times, kept exactly as a root",
    problem: {
      title: "An irrational eigenvalue",
      problem: "eigen",
      semifield: "max-times",
      A: matrix("1 3; 2 1"),
    },
  },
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
