import { type Example, matrix } from "../example.ts";

const group = "The determinant";

export const determinantExamples: Example[] = [
  {
    id: "determinant",
    group,
    shows: "The best assignment, and the potentials that prove it",
    story:
      "A coach knows how many seconds each of four swimmers needs for each stroke of a relay. Each must swim one stroke, and the total should be least.",
    problem: {
      title: "Picking a relay team",
      problem: "determinant",
      semifield: "min-plus",
      rowLabels: ["Ada", "Bo", "Cy", "Dee"],
      labels: ["Back", "Breast", "Fly", "Free"],
      A: matrix("33 38 30 27; 34 41 33 28; 37 40 31 30; 36 43 . 29"),
    },
  },
  {
    id: "determinant-singular",
    group,
    shows: "Two assignments with the same value",
    story:
      "Three workers earn a workshop different amounts on three machines. The owner wants the greatest total, and finds that two plans give it.",
    problem: { title: "A singular matrix", problem: "determinant", A: matrix("5 3 1; 4 2 1; 0 2 4") },
  },
];
