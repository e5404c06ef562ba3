/** A row that cannot be measured here. The message says why. */
export class Skipped extends Error {}

/** The lesser of elapsed and processor time in ms, so that waiting for a busy machine does not count. */
function timeOf(work) {
  const usage = process.cpuUsage();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(elapsed, (user + system) / 1000 || elapsed);
}

/** The best time of each work. They take turns, so that a change in the machine's speed reaches all alike. */
export function bestTimes(rounds, ...works) {
  const best = works.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) best[index] = Math.min(best[index], timeOf(work));
  }
  return best;
}

/** Peers work in floating point, so a file's decimals may differ in the last digits. */
export function requireAgreement(what, ours, theirs) {
  if (ours !== theirs && !(Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(ours)))) {
    throw new Error(`the answers disagree: ${what} is ${ours} here and ${theirs} there`);
  }
}

export function requireOptimum(result) {
  if (result.status !== "optimal") throw new Skipped(`the problem is ${result.status}`);
  return numberOf(result.delta);
}

/** A scalar of a max-plus problem or result, as the nearest double. */
export function numberOf(scalar) {
  if (scalar === null || /^\s*(-inf.*)?$/i.test(scalar)) return Number.NEGATIVE_INFINITY;
  const [top, bottom = 1] = String(scalar).split("/");
  return top / bottom;
}

export const count = (value) => value.toLocaleString("en");
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const ms = (time) => `${figure(time)} ms`;

const compared = (factor) => (factor >= 1 ? `${figure(factor)}× faster` : `${figure(1 / factor)}× slower`);

/** A factor below 1 allows ours to be slower. */
export function fasterThan(factor, { work, peer, ours, theirs }) {
  return {
    work,
    peer,
    ours: ms(ours),
    theirs: ms(theirs),
    ratio: compared(theirs / ours),
    target: compared(factor),
    met: theirs / ours >= factor,
  };
}
