// A matrix G whose combinations x = Gu are all the solutions of a problem.
import type { Exact } from "../../wasm/api/results.ts";
import type { Notation } from "./notation.ts";
import { type Block, paragraph, say } from "./phrase.ts";
import { rootTex } from "./roots.ts";

export const largestTypeset = 12;

export function generatorTable(generators: Exact[][], decimals: Record<Exact, string>, n: Notation): Block {
  if (generators.length > largestTypeset) {
    return paragraph(say`$G$ is too large for a table here. A result in JSON holds it as “generators”.`);
  }
  return {
    type: "table",
    head: [say`$G$`, ...generators.map((_, j) => [String(j + 1)])],
    rows: generators.map((row, i) => [
      [String(i + 1)],
      ...row.map((entry) => say`$${rootTex(entry, decimals, n)}$`),
    ]),
  };
}
