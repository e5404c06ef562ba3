import Fraction from "fraction.js";
import { times } from "../../../support/random.js";

/** "A B 3 1; B A 4": from, to, time and perhaps tokens. */
export function graph(text, semifield) {
  const arcs = text.split(";").map((row) => {
    const [from, to, time, tokens] = row.trim().split(" ");
    return { from, to, time, ...(tokens && { tokens }) };
  });
  return { problem: "event-graph", arcs, ...(semifield && { semifield }) };
}

export function randomGraph(random, events, count, semifield = "max-plus") {
  const event = () => `e${random.between(1, events)}`;
  const arcs = times(count, () => ({
    from: event(),
    to: event(),
    time: random.between(-6, 18) / random.pick([1, 1, 2]),
    tokens: random.pick([0, 1, 1, 1, 2, 3]),
  }));
  return { problem: "event-graph", semifield, arcs };
}

export const exact = (value) => new Fraction(String(value));
export const signOf = ({ semifield }) => (semifield === "min-plus" ? -1 : 1);
export const total = (arcs, key) => arcs.reduce((sum, arc) => sum.add(exact(arc[key])), exact(0));

/** Every cycle that passes no event twice, as its arcs. */
export function cyclesOf(arcs, path = []) {
  return arcs.flatMap((arc) => {
    const start = (path[0] ?? arc).from;
    if (path.length > 0 && arc.from !== path.at(-1).to) return [];
    if (arc.to === start) return [[...path, arc]];
    return arc.to < start || path.some(({ to }) => to === arc.to) ? [] : cyclesOf(arcs, [...path, arc]);
  });
}

/** The period by trying every cycle: a fraction, "deadlock" or "no cycle". */
export function bruteForce(problem) {
  const cycles = cyclesOf(problem.arcs);
  if (cycles.some((cycle) => total(cycle, "tokens").equals(0))) return "deadlock";
  const ratios = cycles.map((cycle) => total(cycle, "time").div(total(cycle, "tokens")));
  return ratios.sort((a, b) => signOf(problem) * b.compare(a))[0]?.toFraction() ?? "no cycle";
}
