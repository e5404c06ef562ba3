// The rows on the determinant. Few values make many ties, and many values long searches.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findPython } from "../../wasm/tools/programs.mjs";
import { bestTimes, count, fasterThan, numberOf, requireAgreement, Skipped } from "./measure.js";

const script = fileURLToPath(new URL("assignment_peer.py", import.meta.url));

export function* determinant(solver, matrices) {
  const python = findPython("scipy");
  if (!python) throw new Skipped("its peer, SciPy, is not installed");
  for (const A of matrices) {
    const [order, most] = [A.rows, A.data.reduce((a, b) => Math.max(a, b))];
    const reply = execFileSync(python, [script, String(order), "8"], { input: A.data, encoding: "utf8" });
    const [theirs, value, version] = reply.trim().split(" ");
    const solve = () => solver.solve({ problem: "determinant", A }, { steps: false });
    requireAgreement("the determinant", numberOf(solve().value), Number(value));
    yield fasterThan(1, {
      work: `determinant, order ${count(order)}, integers to ${count(Number(most.toPrecision(2)))}`,
      peer: `SciPy ${version} \`linear_sum_assignment\``,
      ours: bestTimes(8, solve)[0],
      theirs: Number(theirs),
    });
  }
}
