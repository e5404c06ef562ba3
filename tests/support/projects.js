// Projects for tests, and their constraints read straight from the definitions.
import { times } from "./random.js";

/** A small plan with every kind of constraint. Times are in halves, which doubles hold exactly. */
export function randomProject(random, objective, most = 7) {
  const time = (low, high) => random.between(low, high) + (random.chance(0.15) ? 0.5 : 0);
  const activities = times(random.between(1, most), (index) => ({
    id: `t${index}`,
    duration: time(0, 4),
    ...(random.chance(0.2) && { release: time(-2, 5) }),
    ...(random.chance(0.2) && { deadline: time(6, 25) }),
    ...(index > 0 && random.chance(0.2) && { dummy: true }),
  }));
  const tied = random.chance(0.4) ? 0.9 : 0.2;
  const links = times(random.between(0, 2 * activities.length), () => {
    const ends = times(2, () => random.between(0, activities.length - 1)).sort((a, b) => a - b);
    const backward = ends[0] === ends[1] || random.chance(0.1);
    const [from, to] = (backward ? ends.reverse() : ends).map((index) => activities[index].id);
    const lag = backward ? time(-14, -3) : time(-2, 3);
    const type = random.pick(["FS", "FS", "SS", "FF", "SF"]);
    return { from, to, type, lag, ...(random.chance(tied) && { maxLag: lag + time(0, 20) }) };
  });
  return {
    problem: "project",
    objective,
    activities,
    links,
    ...(random.chance(0.5) && { horizon: time(8, 30) }),
  };
}

/** Each constraint as start(to) − start(from) ≥ weight, where `null` is time zero. */
export function constraintsOf({ activities, links = [], horizon }) {
  const duration = new Map(activities.map(({ id, duration }) => [id, duration]));
  const ofLinks = links.flatMap(({ from, to, type = "FS", lag = 0, maxLag }, index) => {
    const between = (type[1] === "F" ? duration.get(to) : 0) - (type[0] === "F" ? duration.get(from) : 0);
    return [
      { kind: "lag", row: index + 1, from, to, weight: lag - between },
      { kind: "maxLag", row: index + 1, from: to, to: from, weight: between - maxLag },
    ];
  });
  const ofActivities = activities.flatMap(({ id, duration, release = 0, deadline }, index) => [
    { kind: "release", row: index + 1, from: null, to: id, weight: release },
    { kind: "deadline", row: index + 1, from: id, to: null, weight: duration - deadline },
    { kind: "horizon", row: index + 1, from: id, to: null, weight: duration - horizon },
  ]);
  return [...ofLinks, ...ofActivities].filter(({ weight }) => !Number.isNaN(weight));
}

/** The constraints that these starts, in the order of the activities, break. */
export function broken(project, starts) {
  const start = new Map([
    [null, 0],
    ...project.activities.map(({ id }, index) => [id, Number(starts[index])]),
  ]);
  return constraintsOf(project).filter(({ from, to, weight }) => start.get(to) - start.get(from) < weight);
}

export function objectiveAt({ objective, activities }, starts) {
  const measured = activities.map(
    ({ duration }, index) => Number(starts[index]) + (objective.includes("start") ? 0 : duration),
  );
  if (objective === "min-makespan") return Math.max(...measured);
  const counted = measured.filter((_, index) => !activities[index].dummy);
  return Math.max(...counted) - Math.min(...counted);
}

/** Every later milestone can be the whole horizon after every earlier one, so the families are many. */
export const milestoneChain = (size) => ({
  problem: "project",
  objective: "max-start-spread",
  horizon: 100,
  activities: Array.from({ length: size }, (_, index) => ({ id: `m${index}`, duration: 0 })),
  links: Array.from({ length: size - 1 }, (_, index) => ({ from: `m${index}`, to: `m${index + 1}` })),
});
