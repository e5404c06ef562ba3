// The rows on projects.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { objectives } from "../../wasm/api/kinds/project/types.ts";
import { denseOf } from "../support/dense.js";
import { solverWithHeap } from "../support/heap.js";
import { constraintsOf, objectiveAt } from "../support/projects.js";
import {
  bestTimes,
  count,
  fasterThan,
  figure,
  ms,
  numberOf,
  requireAgreement,
  requireOptimum,
  Skipped,
} from "./measure.js";
import { scipyStar } from "./scipy.js";

const sizeOf = ({ activities, links }) =>
  `${count(activities.length)} activities, ${count(links.length)} links`;

/** The constraints between numbered nodes. Time zero is the last. */
function arcsOf(plan) {
  const node = new Map([...plan.activities.map(({ id }) => id), null].map((id, index) => [id, index]));
  return constraintsOf(plan).map(({ from, to, weight }) => ({
    from: node.get(from),
    to: node.get(to),
    weight,
  }));
}

function makespanProgram(plan) {
  const zero = plan.activities.length;
  const rows = [
    ...arcsOf(plan).flatMap(({ from, to, weight }) =>
      from === to ? [] : [`x${to} - x${from} >= ${weight}`],
    ),
    ...plan.activities.map(({ duration }, index) => `span - x${index} >= ${duration}`),
  ];
  const bounds = [...plan.activities.map((_, index) => `x${index} free`), `x${zero} = 0`, "span free"];
  return ["Minimize", "span", "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n");
}

export async function* makespan(solver, plan) {
  const { default: loadHighs } = await import("highs").catch(() => {
    throw new Skipped("its peer, the npm package highs, is not installed");
  });
  const highs = await loadHighs();
  const problem = { ...plan, objective: "min-makespan" };
  const program = makespanProgram(plan);
  requireAgreement(
    "the makespan",
    requireOptimum(solver.solve(problem)),
    highs.solve(program).ObjectiveValue,
  );
  const [theirs, ...ourTimes] = bestTimes(
    10,
    () => highs.solve(program),
    ...Array(10).fill(() => solver.solve(problem)),
  );
  const ours = Math.min(...ourTimes);
  yield fasterThan(30, { work: `least makespan, ${sizeOf(plan)}`, peer: "HiGHS", ours, theirs });
}

/** Finish i can lie as far after finish s as the heaviest path from i to s allows. */
function spreadFrom(star, { activities }) {
  const counted = [...activities.entries()].filter(([, { dummy }]) => !dummy);
  let spread = 0;
  for (const [s, early] of counted) {
    for (const [i, late] of counted) {
      spread = Math.max(spread, late.duration - early.duration - star[s * (activities.length + 1) + i]);
    }
  }
  return spread;
}

export function* spread(solver, plan) {
  const least = requireOptimum(solver.solve({ ...plan, objective: "min-makespan" }));
  const problem = {
    ...plan,
    objective: "max-finish-spread",
    horizon: plan.horizon ?? Math.ceil(1.25 * least),
  };
  const order = plan.activities.length + 1;
  if (order > 5000) throw new Skipped("all pairs of so many activities are too much for SciPy");
  const c = denseOf(order, order, () => Number.NEGATIVE_INFINITY);
  for (const { from, to, weight } of arcsOf(problem)) {
    c.data[to * order + from] = Math.max(c.data[to * order + from], weight);
  }
  const scipy = scipyStar("johnson", c);
  requireAgreement("the spread", requireOptimum(solver.solve(problem)), spreadFrom(scipy.star, plan));
  const [ours] = bestTimes(60, () => solver.solve(problem));
  const work = `greatest spread, ${sizeOf(plan)}, a horizon`;
  yield fasterThan(20, { work, peer: scipy.peer, ours, theirs: scipy.time });
}

/** In MB: what a fresh solver's WASM heap grows to, and the JavaScript heap that the result keeps. */
async function memoryFor(problem) {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const { solver, highWater } = await solverWithHeap();
  const used = () => {
    collect();
    return highWater() + process.memoryUsage().heapUsed;
  };
  const before = used();
  const result = solver.solve(problem);
  const megabytes = (used() - before) / 1e6;
  requireSchedule(problem, result);
  return megabytes;
}

function requireSchedule(problem, result) {
  const starts = [...result.schedule.map(({ start }) => numberOf(start)), 0];
  const broken = arcsOf(problem).filter(({ from, to, weight }) => starts[to] - starts[from] < weight);
  requireAgreement("the number of broken constraints", broken.length, 0);
  requireAgreement("the schedule's value", numberOf(result.delta), objectiveAt(problem, starts));
}

export async function* scaling(solver, plans) {
  const [few, many] = plans.map(({ activities }) => count(activities.length));
  for (const objective of objectives) {
    const [small, large] = plans.map((plan) => ({ ...plan, objective }));
    const [largeTime, ...smallTimes] = bestTimes(
      10,
      ...[large, small, small, small].map((plan) => () => solver.solve(plan)),
    );
    const smallTime = Math.min(...smallTimes);
    const [smallMemory, largeMemory] = [await memoryFor(small), await memoryFor(large)];
    yield {
      work: `\`${objective}\`, ${many} activities`,
      ours: `${ms(largeTime)}, ${figure(largeMemory)} MB`,
      peer: `itself at ${few}`,
      theirs: `${ms(smallTime)}, ${figure(smallMemory)} MB`,
      ratio: `${figure(largeTime / smallTime)}× time, ${figure(largeMemory / smallMemory)}× memory`,
      target: "13×, 12×",
      met: largeTime <= 13 * smallTime && largeMemory <= 12 * smallMemory,
    };
  }
}

export function* milestones(solver, chains) {
  for (const chain of chains) requireAgreement("Δ", requireOptimum(solver.solve(chain)), chain.horizon);
  const [small, large] = bestTimes(10, ...chains.map((chain) => () => solver.solve(chain)));
  const [few, many] = chains.map(({ activities }) => count(activities.length));
  yield {
    work: `\`max-start-spread\`, a chain of ${many} milestones`,
    ours: ms(large),
    peer: `itself at ${few}`,
    theirs: ms(small),
    ratio: `${figure(large / small)}× time`,
    target: "13×",
    met: large <= 13 * small,
  };
}
