import { boostCycleRatio } from "./boost_cycle_ratio.js";
import { bestTimes, count, fasterThan, numberOf, requireAgreement } from "./measure.js";

/** Ours includes the eigenvectors and the cycle times. */
export function* eigen(solver, A) {
  const arcs = [];
  for (const [index, time] of A.data.entries()) {
    if (Number.isFinite(time)) arcs.push(index % A.cols, Math.floor(index / A.cols), time, 1);
  }
  const { peer, ratio, time: theirs } = boostCycleRatio(A.rows, arcs);
  const solve = () => solver.solve({ problem: "eigen", A });
  requireAgreement("the eigenvalue", numberOf(solve().radius), ratio);
  yield fasterThan(2, {
    work: `eigenvalues, order ${count(A.rows)}`,
    peer,
    ours: bestTimes(8, solve)[0],
    theirs,
  });
}
