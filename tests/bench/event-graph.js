import { seeded, times } from "../support/random.js";
import { boostCycleRatio } from "./boost_cycle_ratio.js";
import { bestTimes, count, fasterThan, numberOf, requireAgreement, Skipped } from "./measure.js";

/** A round trip through all events, so that each lies on a cycle, and then arcs at random. */
export function randomEventGraph(events = 100_000, arcs = 500_000) {
  const { between } = seeded(10);
  const event = () => between(1, events);
  return {
    problem: "event-graph",
    arcs: times(arcs, (arc) => ({
      from: String(arc < events ? arc + 1 : event()),
      to: String(arc < events ? ((arc + 1) % events) + 1 : event()),
      time: between(1, 10_000),
      tokens: between(1, 30),
    })),
  };
}

/** Ours goes from objects with ids to the exact period, timetable and slack; the peer's, from numbered nodes. */
export function* period(solver, problem) {
  const result = solver.solve(problem);
  if (!result.criticalArcs?.length) throw new Skipped("the graph has no period");
  const sign = problem.semifield === "min-plus" ? -1 : 1;
  const nodes = new Map(result.timetable.map(({ id }, node) => [id, node]));
  const arcs = Float64Array.from(
    problem.arcs.flatMap(({ from, to, time, tokens = 1 }) => [
      nodes.get(`${from}`),
      nodes.get(`${to}`),
      sign * numberOf(time),
      Number(tokens),
    ]),
  );
  const { peer, ratio, time: theirs } = boostCycleRatio(nodes.size, arcs);
  requireAgreement("the period", numberOf(result.period), sign * ratio);
  const [ours] = bestTimes(3, () => solver.solve(problem));
  const work = `period of ${count(nodes.size)} events and ${count(problem.arcs.length)} arcs`;
  yield fasterThan(2, { work, peer, ours, theirs });
}
