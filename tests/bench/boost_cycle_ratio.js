import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { Skipped } from "./measure.js";

const source = fileURLToPath(new URL("boost_cycle_ratio.cpp", import.meta.url));
const program = fileURLToPath(new URL("../../build/bench/boost_cycle_ratio", import.meta.url));

function compile() {
  if (statSync(program, { throwIfNoEntry: false })?.mtimeMs > statSync(source).mtimeMs) return;
  mkdirSync(dirname(program), { recursive: true });
  const flags = ["-std=c++17", "-O3", "-DNDEBUG", "-I/opt/homebrew/include"];
  if (spawnSync(process.env.CXX ?? "c++", [...flags, source, "-o", program]).status !== 0) {
    throw new Skipped("its peer needs a native C++ compiler and the headers of Boost.Graph");
  }
}

/**
 * The greatest cycle ratio by native Boost.Graph, with its best time. Building its graph counts.
 * `arcs` holds from, to, time and tokens for each arc, with nodes counted from 0.
 */
export function boostCycleRatio(order, arcs) {
  compile();
  const input = new Float64Array(2 + arcs.length);
  input.set([order, arcs.length / 4]);
  input.set(arcs, 2);
  const [version, ratio, time] = execFileSync(program, { input, encoding: "utf8" }).split(" ");
  return { peer: `Boost.Graph ${version} \`maximum_cycle_ratio\``, ratio: Number(ratio), time: Number(time) };
}
