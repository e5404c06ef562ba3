import type { Activity, Link, ProjectProblem } from "../../../wasm/api/kinds/project/types.ts";
import type { Example } from "../example.ts";

type Task = [name: string, duration: number, after?: Omit<Link, "to">[], limits?: Partial<Activity>];

/** Tasks are numbered from 1. */
function tasks(rows: Task[]): Pick<ProjectProblem, "activities" | "links"> {
  return {
    activities: rows.map(([name, duration, , limits], row) => ({
      id: `${row + 1}`,
      name,
      duration,
      ...limits,
    })),
    links: rows.flatMap(([, , after = []], row) => after.map((link) => ({ ...link, to: `${row + 1}` }))),
  };
}

const after = (task: number, relation?: Omit<Link, "from" | "to">) => ({ from: `${task}`, ...relation });

const kitchen = (worktopDeadline: number) =>
  tasks([
    ["Strip out", 2],
    ["Order cabinets", 9],
    ["Plumbing", 3, [after(1)]],
    ["Wiring", 2, [after(3, { type: "SS", lag: 1 })]],
    ["Plaster", 2, [after(3), after(4)]],
    ["Paint", 2, [after(5, { lag: 3 })]],
    ["Fit cabinets", 3, [after(2), after(6)]],
    ["Fit worktop", 1, [after(7, { lag: 2 })], { deadline: worktopDeadline }],
    ["Lay floor", 2, [after(7)], { release: 10 }],
    ["Hand over", 0, [after(8), after(9)]],
  ]);

const group = "Projects";

export const projectExamples: Example[] = [
  {
    id: "kitchen",
    group,
    shows: "The least makespan, with slack and the critical path",
    story:
      "A family is having its kitchen refitted, and most trades must wait for another to finish. They want to know the earliest day that they can cook again, and which delays would put it off.",
    problem: {
      problem: "project",
      title: "Refitting a kitchen",
      objective: "min-makespan",
      unit: "days",
      ...kitchen(20),
    },
  },
  {
    id: "dock",
    group,
    shows: "Arrivals spread as widely as time windows and the cold chain allow",
    story:
      "A shop takes all its deliveries through one dock, with too few hands to unload everything at once. It wants the arrivals spread as widely as the drivers’ hours and the chilled goods allow.",
    problem: {
      problem: "project",
      title: "Deliveries through one dock",
      objective: "max-start-spread",
      unit: "hours",
      horizon: 12,
      ...tasks([
        ["Bakery van", 0.5, [], { release: 1, deadline: 3 }],
        ["Dairy truck", 1, [after(1, { lag: 0.5, maxLag: 2 })]],
        ["Frozen goods", 1.5, [after(2, { maxLag: 1 })], { release: 3 }],
        ["Produce", 1, [after(3, { lag: 0.5 })], { deadline: 9 }],
        ["Dry goods", 2, [after(4)]],
        ["Collect empties", 0.5, [after(5, { maxLag: 1 })]],
      ]),
    },
  },
  {
    id: "dinner",
    group,
    shows: "Dishes ready as nearly together as one oven allows",
    story:
      "A cook has one oven and several dishes that spoil if they wait. The aim is to have them all ready as nearly together as possible.",
    problem: {
      problem: "project",
      title: "Dinner on the table",
      objective: "min-finish-spread",
      unit: "minutes",
      ...tasks([
        ["Heat the oven", 15, [], { dummy: true }],
        ["Roast the chicken", 70, [after(1, { maxLag: 10 })], { dummy: true }],
        ["Rest and carve", 20, [after(2, { maxLag: 0 })]],
        ["Parboil potatoes", 10, [], { dummy: true }],
        ["Roast potatoes", 25, [after(2), after(4, { maxLag: 5 })]],
        ["Make the gravy", 10, [after(3, { type: "FF", lag: 2 })]],
        ["Steam the beans", 8, [after(4)]],
      ]),
    },
  },
  {
    id: "kitchen-late",
    group,
    shows: "A deadline that cannot be met, and what would mend it",
    story:
      "The fitter has promised the worktop earlier than the work before it allows. The family wants to see which chain of tasks breaks the promise, and the least change that mends it.",
    problem: {
      problem: "project",
      title: "A kitchen promised too soon",
      objective: "min-makespan",
      unit: "days",
      ...kitchen(15),
    },
  },
];
