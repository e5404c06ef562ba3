import type { Example } from "../example.ts";

type Arc = [from: string, to: string, time: number, tokens: number];

const graph = (title: string, arcs: Arc[]): Example["problem"] => ({
  problem: "event-graph",
  title,
  arcs: arcs.map(([from, to, time, tokens]) => ({ from, to, time, tokens })),
});

const group = "Timetables that repeat";

export const eventGraphExamples: Example[] = [
  {
    id: "railway",
    group,
    shows: "The shortest period, a timetable, and where one more train helps most",
    story:
      "A railway wants the same timetable all day, and a train leaves a station only when all its connections are in. Each arc is a journey and each token a train: how often can they run, and where should the next train go?",
    problem: graph("A small railway", [
      ["Harbour", "Junction", 19, 1],
      ["Junction", "Harbour", 27, 1],
      ["Junction", "Castle", 24, 1],
      ["Castle", "Junction", 36, 1],
      ["Junction", "Airport", 28, 1],
      ["Airport", "Castle", 20, 1],
    ]),
  },
  {
    id: "pallets",
    group,
    shows: "How many pallets are worth having, before a machine sets the pace",
    story:
      "Parts ride on pallets past machines that each take one part at a time, and the empty pallets come back to be loaded. The foreman wants to know how often a part is finished, and whether another pallet would pay.",
    problem: graph("A production line with pallets", [
      ["Load", "Drill", 2, 0],
      ["Drill", "Paint", 5, 0],
      ["Paint", "Unload", 7, 0],
      ["Unload", "Load", 4, 2],
      ["Drill", "Drill", 5, 1],
      ["Paint", "Paint", 7, 1],
    ]),
  },
  {
    id: "deadlock",
    group,
    shows: "A cycle with no token, on which everyone waits for ever",
    story:
      "A robot lifts a part only when the press is free, and the press is cleared only by the same robot. The cell has stood still since it was switched on, and its builder wants to see why.",
    problem: graph("A robot cell that never starts", [
      ["Feed", "Lift", 2, 0],
      ["Lift", "Press", 3, 0],
      ["Press", "Clear", 6, 0],
      ["Clear", "Lift", 2, 0],
      ["Lift", "Feed", 1, 1],
    ]),
  },
];
