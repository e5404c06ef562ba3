// Draws candidates until one is of the kind asked for. The solver is asked only what the mathematics
// decides, never which of several proofs or vectors it happens to return, so any release draws the same.
import type { EigenResult } from "../../../../wasm/api/course-results.ts";
import { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Problem } from "../../../../wasm/api/problems.ts";
import type { Result } from "../../../../wasm/api/results.ts";
import type { Engine } from "../engine.ts";
import { candidates, Stock } from "./candidates.ts";
import { Dice, hashOf } from "./dice.ts";
import { codeOf, nextVariant, type Order, type Outcome, outcomesOf } from "./order.ts";

export interface Variant {
  order: Order;
  problem: Problem;
}

export const maxVariants = 60;
const maxDraws = 20_000;

function outcomeOf(result: Result): Outcome {
  if (result.status === "infeasible" || result.status === "unbounded") return result.status;
  if ("spectrum" in result) return result.spectrum[0]?.basis.length === 1 ? "plain" : "ties";
  return "familyCount" in result && result.familyCount !== 1 ? "ties" : "plain";
}

/** Whole eigenvalues, or halves in a hard exercise, and an answer that cannot all be read off the diagonal. */
function suitsEigen(
  { difficulty, size }: Order,
  outcome: Outcome,
  A: number[][],
  { spectrum }: EigenResult,
): boolean {
  const fit = difficulty === "hard" ? /^-?\d+(\.5)?$/ : /^-?\d+$/;
  if (!spectrum.every(({ value }) => fit.test(value))) return false;
  const wantsSeveral = difficulty === "hard" && outcome === "plain";
  if (wantsSeveral && spectrum.length === 1) return false;
  // Two nodes leave no room for a longer cycle beside a second vector.
  if (size === 2 && (wantsSeveral || outcome === "ties")) return true;
  const loopsOf = (value: string) => A.filter((row, i) => String(row[i]) === value).length;
  return spectrum.some(({ value, basis }) => loopsOf(value) < basis.length);
}

function suits(order: Order, outcome: Outcome, problem: Problem, result: Result): boolean {
  if (outcomeOf(result) !== outcome) return false;
  if (problem.problem === "eigen" && "spectrum" in result) {
    return suitsEigen(order, outcome, problem.A as number[][], result);
  }
  // With no spread at all, every choice would be right.
  return !("delta" in result && result.delta === "0");
}

/** Tied families may all be one set, which would teach nothing. They are not, if one's latest member misses another. */
async function hasDistinctFamilies(engine: Engine, problem: Problem, result: Result): Promise<boolean> {
  if (!("families" in result && "delta" in result) || result.familyCount === 1) return true;
  for (const { bounds, x } of result.families) {
    if (bounds.includes(null)) continue;
    if ((await engine.call("check", [problem, x])).families.length < result.familyCount) return true;
  }
  return false;
}

export async function generate(engine: Engine, order: Order): Promise<Problem> {
  const dice = new Dice(hashOf(codeOf(order)));
  const possible = outcomesOf[order.topic].filter((outcome) => outcome !== "mixed");
  const outcome =
    order.outcome === "mixed" ? (possible[dice.between(0, possible.length - 1)] as Outcome) : order.outcome;
  const stock = new Stock(dice, order, outcome);
  for (let draw = 0; draw < maxDraws; draw++) {
    const problem = await candidates[order.topic](stock, engine);
    const result = await engine.call("solve", [problem, { steps: false }]);
    if (suits(order, outcome, problem, result) && (await hasDistinctFamilies(engine, problem, result)))
      return problem;
  }
  throw new TropicalError("no-exercise", "This seed gives no exercise of that kind. Try another seed.");
}

/** Different problems from successive seeds. A longer list begins with the shorter one. */
export async function generateVariants(engine: Engine, first: Order, count: number): Promise<Variant[]> {
  const variants = new Map<string, Variant>();
  for (let order = first, repeats = 0; variants.size < count; order = nextVariant(order)) {
    const problem = await generate(engine, order);
    const key = JSON.stringify(problem);
    repeats = variants.has(key) ? repeats + 1 : 0;
    if (repeats === 0) variants.set(key, { order, problem });
    if (repeats > 200) {
      const message = `Only ${variants.size} different exercises of this kind were found. Ask for fewer, or for a larger size.`;
      throw new TropicalError("no-exercise", message);
    }
  }
  return [...variants.values()];
}
