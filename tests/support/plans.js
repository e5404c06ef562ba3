// Plans with summaries and calendars, for tests.
import { times } from "./random.js";

/** Tasks t0, t1, … in outline order, with links that lead down the table and not into a task's own summary. */
export function randomOutline(random, objective, types = ["FS"]) {
  const open = [];
  const activities = times(random.between(2, 10), (index) => {
    open.length = random.between(Math.max(0, open.length - 2), open.length);
    const activity = {
      id: `t${index}`,
      duration: random.between(0, 8) / 2,
      ...(open.length > 0 && { parent: open.at(-1) }),
    };
    open.push(activity.id);
    if (random.chance(0.15)) activity.release = random.between(0, 6);
    if (random.chance(0.1)) activity.deadline = random.between(6, 25);
    return activity;
  });
  const plan = { problem: "project", objective, activities };
  const links = times(random.between(1, 10), () => {
    const [from, to] = times(2, () => random.between(0, activities.length - 1)).sort((a, b) => a - b);
    return { from: `t${from}`, to: `t${to}`, type: random.pick(types), lag: random.between(-2, 3) };
  }).filter(({ from, to }) => !tasksWithin(plan, from).some((id) => tasksWithin(plan, to).includes(id)));
  return { ...plan, links, ...(random.chance(0.8) && { horizon: random.between(10, 40) }) };
}

/** The ordinary tasks that an id stands for. */
export function tasksWithin(plan, id) {
  const subtasks = plan.activities.filter(({ parent }) => parent === id);
  return subtasks.length > 0 ? subtasks.flatMap((subtask) => tasksWithin(plan, subtask.id)) : [id];
}

export const isoDay = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** Whole hours, round the leap day of 2028 or the one that 2100 lacks, and the changes of the clocks after them. */
export function randomCalendar(random) {
  const hours = () =>
    random.pick(["08:00-12:00 13:00-17:00", "09:00-13:00", "00:00-24:00", "00:00-03:00 22:00-24:00"]);
  const first =
    Date.parse(random.pick(["2028-02-20", "2100-02-20", "2026-03-22", "1969-12-20"])) / 86_400_000;
  const days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"].filter(
    (_, index) => index === 2 || random.chance(0.7),
  );
  const exceptions = times(random.between(1, 4), () => {
    const from = first + random.between(-3, 25);
    return {
      from: isoDay(from),
      to: isoDay(from + random.between(0, 4)),
      ...(random.chance(0.3) && { hours: hours() }),
    };
  });
  return {
    start: isoDay(first + random.between(0, 6)) + random.pick(["", "T10:00", "T17:00"]),
    week: Object.fromEntries(days.map((day) => [day, hours()])),
    exceptions,
  };
}
