import type { Problem } from "../../wasm/api/kinds/index.ts";

const spelled = (problem: Problem) =>
  JSON.stringify(problem, (_, value) => (typeof value === "number" ? String(value) : value));

/** Whether two problems read alike, as when a text is read again or a number is typed back in. */
export function isSameProblem(a: Problem, b: Problem): boolean {
  return a === b || spelled(a) === spelled(b);
}
