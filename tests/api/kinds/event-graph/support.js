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
