import type { Activity, Link, ProjectProblem } from "../../../wasm/api/kinds/project/types.ts";
import type { Example } from "../example.ts";

type Task = [
  name: string,
  duration: number | undefined,
  after?: Omit<Link, "to">[],
  limits?: Partial<Activity>,
];

/** Tasks are numbered from 1. */
function tasks(rows: Task[]): Pick<ProjectProblem, "activities" | "links"> {
  return {
    activities: rows.map(([name, duration, , limits], row) => ({
      id: `${row + 1}`,
      name,
      ...(duration !== undefined && { duration }),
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

const cafe = tasks([
  ["Prepare", undefined],
  ["Sign the lease", 0, [], { parent: "1" }],
  ["Draw the layout", 4, [after(2)], { parent: "1" }],
  ["Get the permit", 8, [after(3)], { parent: "1" }],
  ["Fit out", undefined, [after(1)]],
  ["Strip out", 2, [], { parent: "5" }],
  ["Plumbing", 4, [after(6)], { parent: "5" }],
  ["Wiring", 3, [after(7, { type: "SS", lag: "50%" })], { parent: "5" }],
  ["Floor and paint", 4, [after(7), after(8)], { parent: "5" }],
  ["Equip", undefined],
  ["Order machines", 15, [after(3)], { parent: "10" }],
  ["Install machines", 2, [after(11), after(5)], { parent: "10" }],
  ["Open", undefined, [after(10)]],
  ["Health inspection", 1, [], { parent: "13", release: "2027-04-08" }],
  ["Train the staff", 3, [], { parent: "13" }],
  ["Opening day", 1, [after(14), after(15)], { parent: "13", deadline: "2027-04-15" }],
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
    id: "cafe",
    group,
    shows: "Phases, dates and holidays, as in a planner's own tool",
    story:
      "A café is to open by mid-April, in four phases with Easter in between. The owner wants the date of each task, and to know which ones can slip without moving the opening day.",
    problem: {
      problem: "project",
      title: "Opening a café",
      objective: "min-makespan",
      unit: "days",
      calendar: {
        start: "2027-03-01",
        exceptions: [{ from: "2027-03-26", to: "2027-03-29", name: "Easter" }],
      },
      ...cafe,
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
