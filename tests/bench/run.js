// The benchmark: npm run bench -- [ROW…] [FILE]. It prints a Markdown table; docs/performance.md has the method.
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { createSolver } from "../../web/index.ts";
import { product, star, unconstrained } from "./dense.js";
import { determinant } from "./determinant.js";
import { eigen } from "./eigen.js";
import { period } from "./event-graph.js";
import { inputsFrom, ownInputs } from "./inputs.js";
import { Skipped } from "./measure.js";
import { drawSweep, numbers } from "./numbers.js";
import { edit } from "./page.js";
import { makespan, milestones, scaling, spread } from "./projects.js";

const rows = {
  star,
  numbers,
  product,
  makespan,
  spread,
  scaling,
  milestones,
  unconstrained,
  eigen,
  period,
  determinant,
  edit,
};

const args = process.argv.slice(2);
if (args[0] === "sweep") {
  drawSweep(await createSolver(), new URL("../../docs/pictures/sweep.svg", import.meta.url));
  process.exit();
}
const named = args.filter((arg) => Object.hasOwn(rows, arg));
const files = args.filter((arg) => !named.includes(arg));
if (files.length > 1 || !files.every(existsSync)) {
  console.error(`Give at most one file that exists, and any of the rows ${Object.keys(rows).join(", ")}.`);
  process.exit(2);
}

const inputs = files.length > 0 ? await inputsFrom(files[0]) : ownInputs;
const solver = await createSolver();
const remarks = [];
const table = [["work", "ours", "peer", "peer's figure", "ratio", "target", "verdict"], Array(7).fill("---")];

for (const name of named.length > 0 ? named : Object.keys(rows)) {
  console.error(`Measuring ${name}…`);
  try {
    if (!inputs[name]) throw new Skipped("the file has nothing for it");
    for await (const { work, ours, peer, theirs, ratio, target, met } of rows[name](solver, inputs[name]())) {
      table.push([work, ours, peer, theirs, ratio, target, met ? "met" : "**missed**"]);
    }
  } catch (error) {
    remarks.push(`${error instanceof Skipped ? "Skipped" : "FAILED"} ${name}: ${error.message}`);
    if (!(error instanceof Skipped)) process.exitCode = 1;
  }
}
if (!process.exitCode) remarks.push("The answers in every row of the table were checked, and agree.");
console.log(`\n${cpus()[0]?.model.trim()}, Node ${process.version}, one thread\n`);
for (const cells of table) console.log(`| ${cells.join(" | ")} |`);
console.log(`\n${remarks.join("\n")}`);
