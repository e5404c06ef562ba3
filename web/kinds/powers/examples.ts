import { type Example, matrix } from "../example.ts";

const group = "Powers";

export const powersExamples: Example[] = [
  {
    id: "powers",
    group,
    shows: "The growth rate, the cyclicity and the transient",
    story:
      "A trader makes one trip a day between three towns, and each trip earns a known sum. She wants to know after how many days her best tours fall into a pattern.",
    problem: {
      title: "A trader’s best tours",
      problem: "powers",
      labels: ["Port", "Mill", "Fair"],
      A: matrix("2 5 .; 3 1 2; . 1 3"),
    },
  },
  {
    id: "powers-slow",
    group,
    shows: "A transient of a million million, found exactly",
    story:
      "Staying in one town loses 1 a day, and a round trip to a better one costs a fortune once. Only a very long tour makes that trip pay.",
    problem: { title: "A very long transient", problem: "powers", A: matrix("0 -1000000000000; 0 -1") },
  },
  {
    id: "powers-rates",
    group,
    shows: "Components that grow at different rates",
    story:
      "A quick machine feeds a slow one, and never waits for it. The planner looks for one rhythm for both, and learns that there is none.",
    problem: { title: "No single rate", problem: "powers", A: matrix("1 .; 0 2") },
  },
];
