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
    story:
      "A workshop runs three activities, each of which waits on the starts of all three. Its one inspector cannot check everything at once, so it wants the finishes as far apart as possible.",
    problem: { title: "Example 1", problem: "finish-spread", A },
  },
  {
    id: "paper-2",
    group: paper,
    shows: "Spread of start times",
    story:
      "Three activities must start within set times of one another. One crew has to set up each of them and cannot do it all at once, so the planner wants the first and the last start as far apart as possible.",
    problem: { title: "Example 2", problem: "start-spread", C },
  },
  {
    id: "paper-3",
    group: paper,
    shows: "Both kinds of lag",
    story:
      "The workshop of Example 1 must now also keep the limits between starts from Example 2. Its one inspector still cannot check everything at once, so it again wants the finishes as far apart as possible.",
    problem: { title: "Example 3", problem: "finish-spread", A, C },
  },
  {
    id: "weights",
    group: cases,
    shows: "The general problem, with rectangular matrices",
    story:
      "The same start times drive two production lines, and each product has a target time of its own. A planner with too few hands to serve both lines at once asks how far the latest product of one can trail the earliest of the other.",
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
    story:
      "Three much alike activities share one inspector, who wants their finishes far apart so as not to face them all at once. Several quite different schedules do equally well, and the planner wants to see them all before choosing.",
    problem: { title: "Ties", problem: "finish-spread", A: matrix("3 1 2; 1 3 2; 1 2 3") },
  },
  {
    id: "infeasible",
    group: cases,
    shows: "A cycle of lags that cannot all hold",
    story:
      "A planner with one crew wants three starts far apart, but three people have each set a rule about them. The rules contradict one another, and the planner needs to know which to relax.",
    problem: { title: "No solution", problem: "start-spread", C: matrix(". . -4; 2 . .; . 3 .") },
  },
  {
    id: "unbounded",
    group: cases,
    shows: "A reducible C, which Lemma 3 does not cover",
    story:
      "One crew sets up three activities in turn, so the planner wants their starts far apart. Nothing says how late an activity may be, so the gap can grow for ever until someone sets a limit.",
    problem: { title: "No maximum", problem: "start-spread", C: matrix(". . .; 2 . .; . 1 .") },
  },
  {
    id: "least-spread",
    group: cases,
    shows: "The least spread of finish times",
    story:
      "Three parts go into one assembly, and a part that is ready early has to be stored. So this workshop wants the opposite of a wide spread: all finishes as close together as the lags allow.",
    problem: { title: "Just in time", problem: "finish-spread", sense: "min", A, C },
  },
  {
    id: "inequality",
    group: cases,
    shows: "Every solution of Cx ≤ x, from the Kleene star",
    story:
      "Three activities must start within set times of one another. Before choosing among schedules, the planner wants to know whether there are any, and what they all are.",
    problem: { title: "Keeping every lag", problem: "inequality", C: matrix(". -4 .; 2 . -3; . 1 .") },
  },
  {
    id: "min-plus",
    group: others,
    shows: "min-plus: the first message to arrive counts",
    story:
      "Three senders broadcast the same news, and each listener acts on the first copy to arrive. One help desk cannot serve all listeners at once, so it asks how far apart their arrivals can be.",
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
    story:
      "A market sets prices for three grains, and no grain may be so cheap that swapping it for another makes a sure profit. A trader wants to know how many times dearer than the cheapest the dearest can be.",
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
    story:
      "A plant makes three products from three inputs, and the scarcest input limits each product. The manager, who must find room for whatever is made, asks how unequal the outputs can become.",
    problem: {
      title: "Bottlenecks",
      problem: "finish-spread",
      semifield: "min-times",
      A: matrix("2 3 6; 4 1 3; 1/2 2 4"),
    },
  },
];
