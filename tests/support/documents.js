// Problems that are hard on documents, and the command that writes them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { times } from "./random.js";

export const hostileTexts = [
  "<b>",
  "50% R&D_1",
  "\\input{x}",
  "=1+1",
  "$x$ costs $5",
  "[a](b) *c* #1",
  "a|b --c {d}",
  "</title></style><script>1</script>",
  "www.example.org :+1: &lt;",
];

export const hostileMatrix = {
  problem: "finish-spread",
  title: hostileTexts.slice(0, 5).join(" "),
  labels: hostileTexts,
  A: times(2, (i) => times(hostileTexts.length, (j) => (i + 1) * j)),
};

export const hostilePlan = {
  problem: "project",
  objective: "min-makespan",
  title: hostileTexts.slice(5).join(" "),
  activities: hostileTexts.map((name, index) => ({
    id: `${"[*-"[index % 3]}${index}`,
    name,
    duration: index + 1,
  })),
};

export function runCommand(problem, format) {
  const args = [join(root, "dist/lib/cli.js"), "solve", "-", "--format", format];
  return execFileSync(process.execPath, args, {
    input: JSON.stringify(problem),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}
