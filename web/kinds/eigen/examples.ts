import { type Example, matrix } from "../example.ts";

const group = "Eigenvalues";

export const eigenExamples: Example[] = [
  {
    id: "eigen",
    group,
    shows: "The spectral radius, and the cycle that sets it",
    story:
      "Trains leave three stations in rounds, and each waits for its connections from the round before. The railway wants the shortest interval at which the same timetable can repeat.",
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
    story:
      "A factory has several loops of machines, and some feed others but get nothing back. Its manager wants to know the pace that each machine settles into, and which loop holds it back.",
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
    story:
      "Two funds grow each year by the better of two choices: keep their own return, or follow the other fund. An investor wants the yearly growth that this comes to in the long run.",
    problem: {
      title: "An irrational eigenvalue",
      problem: "eigen",
      semifield: "max-times",
      A: matrix("1 3; 2 1"),
    },
  },
];
