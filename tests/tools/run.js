// Runs the tests: npx tsx tests/tools/run.js [native] [wasm] [library] [api] [browser]. With no argument, all of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { suites } from "./suites.js";

/** Runs one suite in a process of its own, with its name before each line that it prints. */
async function runLabelled(name) {
  const started = Date.now();
  const child = spawn(process.execPath, ["--import", "tsx", fileURLToPath(import.meta.url), name], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on("line", (line) => console.log(`${name.padEnd(7)} | ${line}`));
  const [status] = await once(child, "close");
  return { name, passed: status === 0, seconds: Math.round((Date.now() - started) / 1000) };
}

/** Two at a time, so that one has the cores while the other links, or waits for a page. */
async function runSideBySide(names) {
  const waiting = [...names];
  const outcomes = [];
  const work = async () => {
    while (waiting.length > 0) outcomes.push(await runLabelled(waiting.shift()));
  };
  await Promise.all([work(), work()]);
  console.log();
  for (const { name, passed, seconds } of outcomes)
    console.log(`${name}: ${passed ? "passed" : "FAILED"} in ${seconds} s`);
  return outcomes.every(({ passed }) => passed);
}

const known = Object.keys(suites);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite called “${unknown}”. The suites are: ${known.join(", ")}.`);
  process.exit(2);
}

const chosen = known.filter((name) => asked.length === 0 || asked.includes(name));
const passed = chosen.length === 1 ? suites[chosen[0]]() : await runSideBySide(chosen);
process.exitCode = passed ? 0 : 1;
