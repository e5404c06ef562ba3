// The benchmark files of project scheduling: ProGen/max .sch and PSPLIB .sm.
import { counted, errorAt, quote } from "../../../wasm/api/errors.ts";
import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";
import { requireAtMost } from "../common/limits.ts";
import { emptySource, type Source, syntaxError } from "../common/source.ts";
import { isBlank, type Row } from "../common/table.ts";

interface Job {
  id: string;
  line: number;
  links: Link[];
}

function wordRows(text: string): Row[] {
  const rows = text
    .split("\n")
    .map((row, index) => ({ cells: row.match(/\[[^[\]]*\]|\S+/g) ?? [], line: index + 1 }));
  return rows.filter((row) => !isBlank(row));
}

const isNumeric = ({ cells }: Row) => /^\d+$/.test(cells[0] ?? "");

function wholeNumber({ cells, line }: Row, index: number, what: string): string {
  const cell = cells[index];
  if (cell === undefined) throw syntaxError(line, `${what} is missing.`);
  if (!/^\d{1,15}$/.test(cell))
    throw syntaxError(line, `${what} must be a whole number from 0 up, not ${quote(cell)}.`);
  return `${Number(cell)}`;
}

/** A row `id modes count successors…`, with a lag in brackets for each successor if `hasLags`. */
function readJob(row: Row, hasLags: boolean): Job {
  const { cells, line } = row;
  const id = wholeNumber(row, 0, "the activity's number");
  if (wholeNumber(row, 1, "the number of modes") !== "1") {
    throw errorAt(
      { line },
      "unknown-format",
      `activity ${id} has ${cells[1]} modes. Only files with one mode for each activity are read.`,
    );
  }
  const count = Number(wholeNumber(row, 2, "the number of successors"));
  if (cells.length !== 3 + count * (hasLags ? 2 : 1)) {
    throw syntaxError(
      line,
      `activity ${id} should list ${counted(count, "successor")}${hasLags ? " and as many lags" : ""}, but ${counted(cells.length - 3, "value follows", "values follow")}.`,
    );
  }
  const links = cells.slice(3, 3 + count).map((_, index): Link => {
    const to = wholeNumber(row, 3 + index, "a successor");
    if (!hasLags) return { from: id, to };
    const cell = cells[3 + count + index];
    const [, lag] = /^\[ *(-?\d+(?:\.\d+)?) *\]$/.exec(cell ?? "") ?? [];
    if (!lag) throw syntaxError(line, `${quote(cell)} is not a lag such as [3] or [-2].`);
    return { from: id, to, type: "SS", lag };
  });
  return { id, line, links };
}

/** `durations` are rows `id mode duration demands…`. The first job is the source and the last the sink. */
function readActivities(jobs: Job[], durations: Row[], lastLine: number): Activity[] {
  return jobs.map(({ id }, index) => {
    const row = durations[index];
    if (!row) throw syntaxError(lastLine, `the duration of activity ${id} is missing. Is the file cut off?`);
    if (wholeNumber(row, 0, "the activity's number") !== id)
      throw syntaxError(row.line, `the duration of activity ${id} should be here.`);
    if (row.cells.length !== durations[0]?.cells.length)
      throw syntaxError(
        row.line,
        `activity ${id} has ${counted(row.cells.length, "value")}, but the first has ${durations[0]?.cells.length}.`,
      );
    const isEnd = index === 0 || index === jobs.length - 1;
    return { id, duration: wholeNumber(row, 2, "the duration"), ...(isEnd && { dummy: true }) };
  });
}

function projectSource(format: string, jobs: Job[], durations: Row[], lastLine: number): Source {
  const ids = new Set<string>();
  for (const { id, line } of jobs) {
    if (ids.has(id)) throw errorAt({ line }, "repeated-id", `activity ${id} is listed twice.`);
    ids.add(id);
  }
  for (const { line, links } of jobs) {
    const stray = links.find(({ to }) => !ids.has(to));
    if (stray) throw errorAt({ line }, "unknown-id", `the successor ${stray.to} is not an activity.`);
  }
  const links = jobs.flatMap((job) => job.links);
  requireAtMost("links", links.length);
  const hasResources = (durations[0]?.cells.length ?? 0) > 3;
  const source = emptySource();
  Object.assign(
    source.fields,
    { activities: readActivities(jobs, durations, lastLine), links },
    hasResources && { ignored: ["resources"] },
  );
  source.lines.activities = jobs.map(({ line }) => line);
  source.lines.links = jobs.flatMap((job) => job.links.map(() => job.line));
  source.notes.push(
    `Read a ${format} file with ${counted(jobs.length, "activity", "activities")} and ${counted(links.length, "link")}.`,
    "The first and the last activity are dummies.",
    ...(hasResources ? ["Ignored resources."] : []),
  );
  return source;
}

export function readProGen(text: string): Source {
  const all = wordRows(text).filter(({ cells }) => !cells[0]?.startsWith("#"));
  const [header = { cells: [], line: 1 }, ...rows] = all.slice(Math.max(0, all.findIndex(isNumeric)));
  const count = Number(wholeNumber(header, 0, "the number of activities")) + 2;
  requireAtMost("activities", count);
  const lastLine = rows.at(-1)?.line ?? header.line;
  if (rows.length < count)
    throw syntaxError(lastLine, `the file ends before its ${count} activities are listed. Is it cut off?`);
  const jobs = rows.slice(0, count).map((row) => readJob(row, true));
  const extra = rows.slice(2 * count + 1).find(isNumeric);
  if (extra)
    throw syntaxError(extra.line, `the file goes on after its ${count} activities and the capacities.`);
  return projectSource("ProGen/max", jobs, rows.slice(count), lastLine);
}

/** The rows of numbers from a heading to the next line of stars. */
function section(rows: Row[], heading: string): Row[] {
  const start = rows.findIndex(({ cells }) => cells.join(" ").toUpperCase().startsWith(heading));
  if (start < 0) return [];
  const end = rows.findIndex(({ cells }, index) => index > start && /^\*|:$/.test(cells.join("")));
  return rows
    .slice(start + 1, end < 0 ? undefined : end)
    .filter(({ cells }) => !/^(?:#|jobnr|pronr|--)/i.test(cells[0] ?? ""));
}

export function readPsplib(text: string): Source {
  const rows = wordRows(text);
  const lastLine = rows.at(-1)?.line ?? 1;
  const jobRows = section(rows, "PRECEDENCE RELATIONS");
  if (jobRows.length === 0)
    throw syntaxError(
      lastLine,
      "a PSPLIB file lists its jobs under PRECEDENCE RELATIONS, and this one does not.",
    );
  requireAtMost("activities", jobRows.length);
  const [project, second] = section(rows, "PROJECT INFORMATION");
  if (second)
    throw errorAt(
      { line: second.line },
      "unknown-format",
      "the file holds several projects. Only files with one are read.",
    );
  const jobs = jobRows.map((row) => readJob(row, false));
  const durations = section(rows, "REQUESTS/DURATIONS");
  const source = projectSource("PSPLIB", jobs, durations, lastLine);
  const extra = durations[jobs.length];
  if (extra) throw syntaxError(extra.line, "this job is not among the PRECEDENCE RELATIONS.");
  const release = project ? wholeNumber(project, 2, "the release date") : "0";
  const [first] = source.fields.activities as Activity[];
  if (first && release !== "0") first.release = release;
  source.notes.push("The file's horizon and due date are not constraints.");
  return source;
}
