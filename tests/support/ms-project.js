// MS Project XML, written with none of the product's code.

const tags = (fields) =>
  Object.entries(fields)
    .flatMap(([name, value]) =>
      [value].flat().map((each) => `<${name}>${typeof each === "object" ? tags(each) : each}</${name}>`),
    )
    .join("");

/** It starts on Monday 2 March 2026. A task's UID is 10 more than its ID. */
export function msProjectFile(tasks, rest = {}) {
  const Task = tasks.map(({ days = 1, ...fields }, index) => ({
    UID: index + 11,
    ID: index + 1,
    OutlineLevel: 1,
    Duration: `PT${8 * days}H0M0S`,
    ...fields,
  }));
  const project = {
    StartDate: "2026-03-02T08:00:00",
    CalendarUID: 1,
    Tasks: { Task: [{ UID: 0, ID: 0, OutlineLevel: 0 }, ...Task] },
    ...rest,
  };
  return `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">${tags(project)}</Project>`;
}

export const after = (id, fields) => ({ PredecessorLink: { PredecessorUID: id + 10, Type: 1, ...fields } });
