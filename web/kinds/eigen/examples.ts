import { type Example, matrix } from "../example.ts";

const group = "Eigenvalues";

export const eigenExamples: Example[] = [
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
];
