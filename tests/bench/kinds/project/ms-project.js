// Processor time and peak memory for an MS Project file. Give the number of tasks.
import { createSolver, readProblem } from "../../../../web/index.ts";
import { msProjectFile } from "../../../support/ms-project.js";

const count = Number(process.argv[2] ?? 5000);
const stored = { Start: "2026-03-02T08:00:00", Finish: "2026-03-02T17:00:00" };

/** MS Project writes some 50 fields for a task, most of which we do not read. */
const unread = "\n\t\t\t<PercentWorkComplete>0</PercentWorkComplete>".repeat(40);

/** Phases of 50 rows, in which each task follows the two before it. */
function task(_, row) {
  const PredecessorLink = [1, 2]
    .filter((back) => row % 50 > back)
    .map((back) => ({
      PredecessorUID: row + 11 - back,
      Type: back === 1 ? 1 : 3,
      LinkLag: 4800 * (row % 2),
    }));
  const OutlineLevel = row % 50 === 0 ? 1 : 2;
  return { Name: `Task ${row + 1}`, days: 1 + (row % 7), OutlineLevel, ...stored, PredecessorLink };
}

async function timed(work) {
  const before = process.cpuUsage();
  const value = await work();
  const { user, system } = process.cpuUsage(before);
  return [value, `${((user + system) / 1e6).toFixed(2)} s`];
}

const solver = await createSolver();
const file = Buffer.from(
  msProjectFile(Array.from({ length: count }, task)).replaceAll("</Task>", `${unread}</Task>`),
);
const [plan, read] = await timed(() => readProblem(file));
const [, solve] = await timed(() => solver.solve(plan));
const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
const memory = megabytes(process.resourceUsage().maxRSS * 1024);
console.log({ tasks: count, file: megabytes(file.length), read, solve, memory });
