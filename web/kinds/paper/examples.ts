import type { Example } from "../example.ts";
import { matrix } from "../example.ts";

const A = matrix("4 1 1; 2 2 0; 0 1 3");
const C = matrix(". -2 1; 0 . 2; -1 . .");

const paper = "From the paper";
const cases = "Special cases";
const others = "Other semifields";

export const paperExamples: Example[] = [
  {
    id: "paper-1",
    group: paper,
    shows: "Spread of finish times",
    problem: { title: "Example 1", problem: "finish-spread", A },
  },
  {
    id: "paper-2",
    group: paper,
    shows: "Spread of start times",
    problem: { title: "Example 2", problem: "start-spread", C },
  },
  {
    id: "paper-3",
    group: paper,
    shows: "Both kinds of lag",
    problem: { title: "Example 3", problem: "finish-spread", A, C },
  },
  {
    id: "weights",
    group: cases,
    shows: "The general problem, with rectangular matrices",
    problem: {
      title: "Weights p and q",
      problem: "general",
      A: matrix("3 0 2; 1 4 1"),
      B: matrix("2 . 1; 0 3 .; . 1 5"),
      p: ["1", "1/2"],
      q: ["0", "-1", "2"],
    },
  },
  {
    id: "ties",
    group: cases,
    shows: "Tied columns and rows give several families",
    problem: { title: "Ties", problem: "finish-spread", A: matrix("3 1 2; 1 3 2; 1 2 3") },
  },
  {
    id: "infeasible",
    group: cases,
    shows: "A cycle of lags that cannot all hold",
    problem: { title: "No solution", problem: "start-spread", C: matrix(". . -4; 2 . .; . 3 .") },
  },
  {
    id: "unbounded",
    group: cases,
    shows: "A reducible C, which Lemma 3 does not cover",
    problem: { title: "No maximum", problem: "start-spread", C: matrix(". . .; 2 . .; . 1 .") },
  },
  {
    id: "least-spread",
    group: cases,
    shows: "The least spread of finish times",
    problem: { title: "Just in time", problem: "finish-spread", sense: "min", A, C },
  },
  {
    id: "min-plus",
    group: others,
    shows: "min-plus: the first message to arrive counts",
    problem: {
      title: "Earliest arrivals",
      problem: "finish-spread",
      semifield: "min-plus",
      A: matrix("1 4 6; 3 2 5; 7 3 2"),
    },
  },
  {
    id: "max-times",
    group: others,
    shows: "max-times: bounds on ratios",
    problem: {
      title: "Prices without arbitrage",
      problem: "start-spread",
      semifield: "max-times",
      labels: ["Oats", "Wheat", "Rice"],
      C: matrix(". 1/2 1/4; 3/2 . 1/3; 2 3/2 ."),
    },
  },
  {
    id: "min-times",
    group: others,
    shows: "min-times: the scarcest input limits each output",
    problem: {
      title: "Bottlenecks",
      problem: "finish-spread",
      semifield: "min-times",
      A: matrix("2 3 6; 4 1 3; 1/2 2 4"),
    },
  },
];
