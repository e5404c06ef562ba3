import { type Example, matrix } from "../example.ts";

const group = "Minimizing";

export const minimizeExamples: Example[] = [
  {
    id: "flow-time",
    group,
    shows: "The paper’s project, with no activity open for longer than it must be",
    story:
      "Each activity of a workshop ties up a bench from its start to its finish, and may have to wait for the others. The planner wants start times, within their windows, that make the longest of these stays as short as possible.",
    problem: {
      title: "Least flow time",
      problem: "minimize",
      A: matrix("4 1 1; 2 2 0; 0 1 3"),
      C: matrix(". -2 1; 0 . 2; -1 . ."),
      g: ["0", "0", "0"],
      h: ["5", "5", "5"],
    },
  },
  {
    id: "depot",
    group,
    shows: "Every best place, drawn in the plane",
    story:
      "A warehouse crane moves east and north at once, so a trip takes as long as the longer of its two legs. Its depot must stand on the free part of the floor, as near as possible to the farthest of the racks, which fill the box from q to p.",
    problem: {
      title: "Placing a depot",
      problem: "minimize",
      labels: ["East", "North"],
      A: matrix(". .; . ."),
      p: ["12", "6"],
      q: ["0", "2"],
      C: matrix(". .; -5 ."),
      g: ["2", "0"],
      h: ["10", "7"],
    },
  },
  {
    id: "ranking",
    group,
    shows: "max-times: scores from pairwise comparisons, with an exact root",
    story:
      "A family compares four places to live, two at a time, and says how many times better each is than the other. The answers do not quite agree, so they want the scores that contradict them least.",
    problem: {
      title: "Ranking four options",
      problem: "minimize",
      semifield: "max-times",
      labels: ["Coast", "City", "Village", "Suburb"],
      A: matrix("1 2 3 5; 1/2 1 3 2; 1/3 1/3 1 2; 1/5 1/2 1/2 1"),
    },
  },
];
