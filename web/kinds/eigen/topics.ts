import type { EigenProblem, EigenResult } from "../../../wasm/api/kinds/eigen.ts";
import { say } from "../../report/phrase.ts";
import { list, type Stock } from "../../teach/exercise/generator/stock.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";

function draw(stock: Stock): EigenProblem {
  const { n, order } = stock;
  const isArc = stock.arcs(order.difficulty === "hard" && stock.outcome === "plain");
  const isEntry = (i: number, j: number) => order.difficulty === "easy" || i === j || isArc(i, j);
  return { problem: "eigen", A: list(n, (i) => list(n, (j) => (isEntry(i, j) ? stock.number() : null))) };
}

/** Whole eigenvalues, or halves in a hard exercise, and an answer that cannot all be read off the diagonal. */
function accepts(
  { order: { difficulty, size }, outcome }: Stock,
  { A }: EigenProblem,
  { spectrum }: EigenResult,
): boolean {
  if (outcome !== (spectrum[0]?.basis.length === 1 ? "plain" : "ties")) return false;
  const fit = difficulty === "hard" ? /^-?\d+(\.5)?$/ : /^-?\d+$/;
  if (!spectrum.every(({ value }) => fit.test(value))) return false;
  const wantsSeveral = difficulty === "hard" && outcome === "plain";
  if (wantsSeveral && spectrum.length === 1) return false;
  // Two nodes leave no room for a longer cycle beside a second vector.
  if (size === 2 && (wantsSeveral || outcome === "ties")) return true;
  const loopsOf = (value: string) => (A as number[][]).filter((row, i) => String(row[i]) === value).length;
  return spectrum.some(({ value, basis }) => loopsOf(value) < basis.length);
}

export const eigenTopics: Topic<EigenProblem, EigenResult>[] = [
  {
    id: "eigen",
    name: "Eigenvalues",
    task: say`Find the spectral radius and a critical cycle, and then every eigenvalue with a basis of its eigenvectors.`,
    outcomes: ["plain", "ties", "mixed"],
    outcomeNames: { plain: "One basis vector", ties: "Ties: several basis vectors" },
    draw,
    accepts,
  },
];
