// The rows on dense matrices.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildTarget } from "../../wasm/tools/cmake.ts";
import { root } from "../../wasm/tools/system.mjs";
import { productEntry, widestColumn } from "../support/dense.js";
import {
  bestTimes,
  count,
  fasterThan,
  figure,
  ms,
  requireAgreement,
  requireOptimum,
  Skipped,
} from "./measure.js";
import { scipyStar } from "./scipy.js";

const shape = ({ rows, cols }) => `${count(rows)} × ${count(cols)}`;

export function* star(solver, c) {
  if (
    solver.solve({ problem: "start-spread", C: c }, { steps: false, maxFamilies: 0 }).status === "infeasible"
  ) {
    throw new Skipped("the star diverges");
  }
  const scipy = scipyStar("floyd_warshall", c);
  for (const [index, entry] of solver.star(c).data.entries()) {
    requireAgreement("an entry of the star", entry, scipy.star[index]);
  }
  const [ours] = bestTimes(20, () => solver.star(c));
  yield fasterThan(10, { work: `star, ${shape(c)}`, peer: scipy.peer, ours, theirs: scipy.time });
}

async function bareTile() {
  buildTarget("wasm", "bare_tile");
  const { instance } = await WebAssembly.instantiate(readFileSync(join(root, "build/wasm/bare_tile.wasm")), {
    env: { emscripten_notify_memory_growth() {} },
  });
  return instance.exports.run_tile;
}

export async function* product(solver, [a, b]) {
  const { data } = solver.multiply(a, b);
  for (let index = 0; index < data.length; index += 37) {
    const expected = productEntry(a, b, Math.floor(index / b.cols), index % b.cols);
    requireAgreement("an entry of the product", data[index], expected);
  }
  const runTile = await bareTile();
  const tiles = 2 ** 15;
  const [ours, bare] = bestTimes(
    40,
    () => solver.multiply(a, b),
    () => runTile(tiles),
  );
  const rate = (a.data.length * b.cols) / ours / 1e6;
  const peak = runTile(tiles) / bare / 1e6;
  yield {
    work: `product, ${shape(a)} by ${shape(b)}`,
    ours: `${ms(ours)}, ${figure(rate)} G pairs/s`,
    peer: "the bare register tile",
    theirs: `${figure(peak)} G pairs/s`,
    ratio: `${figure((100 * rate) / peak)}%`,
    target: "75%",
    met: rate >= 0.75 * peak,
  };
}

export function* unconstrained(solver, a) {
  const problem = { problem: "finish-spread", A: a };
  requireAgreement("Δ", requireOptimum(solver.solve(problem)), widestColumn(a));
  const [ours, copy] = bestTimes(
    30,
    () => solver.solve(problem),
    () => a.data.slice(),
  );
  yield {
    work: `unconstrained problem, ${shape(a)}`,
    ours: ms(ours),
    peer: "one copy of its input",
    theirs: ms(copy),
    ratio: `${figure(ours / copy)}×`,
    target: "at most 10×",
    met: ours <= 10 * copy,
  };
}
