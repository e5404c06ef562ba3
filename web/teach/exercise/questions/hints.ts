// A hint for a computed value: the method in a sentence, and one entry set out but not worked to the end.

import { entryQuery } from "../../../../wasm/api/entry-query.ts";
import type { Explanation } from "../../../../wasm/api/explanation.ts";
import type { Step } from "../../../../wasm/api/results.ts";
import { entryName, workings } from "../../../report/entry.ts";
import { pathTex } from "../../../report/formulas.ts";
import { Notation } from "../../../report/notation.ts";
import { type Block, formula, type Phrase, paragraph, say, tex } from "../../../report/phrase.ts";
import type { Figure } from "../../../report/report.ts";
import type { Setting } from "./question.ts";

export const combine = (n: Notation) => (n.isPlus ? "add" : "multiply");
export const invert = (n: Notation) => (n.isPlus ? "negate" : "invert");

const methods: Record<string, (n: Notation) => Phrase> = {
  product: (n) =>
    say`Lay row $i$ of the left factor along column $j$ of the right, ${combine(n)} in pairs, and keep the ${n.greatest}.`,
  conjugate: (n) => say`Turn rows into columns, and ${invert(n)} every entry but $${n.zero}$.`,
  star: (n) =>
    say`Entry $(i, j)$ is the ${n.greatest} weight of a path from $j$ to $i$, or $${n.zero}$ if there is none.`,
  sum: (n) => say`Compare the two sides entry by entry, and keep the ${n.greatest}.`,
  trace: (n) => say`Only the diagonals matter: keep their ${n.greatest} entry.`,
  norm: (n) => say`Keep the ${n.greatest} of all the terms.`,
  residual: () => say`Each row sets a limit, and the tightest one counts. Where there is none, write “free”.`,
};

function setOut(explanation: Explanation, n: Notation): string | undefined {
  const sums = explanation.sums.map((sum) => ({
    ...sum,
    terms: sum.terms.map((term) => ({ ...term, wins: false })),
  }));
  const lines = workings(
    { ...explanation, sums },
    new Notation(n.semifield, { ...n.display, notation: "ordinary" }),
  );
  return lines.length > 1 ? lines[0] : undefined;
}

/** `index` counts the figure's entries row by row. */
export async function entryHint(
  setting: Setting,
  step: Step,
  figure: Figure,
  index: number,
): Promise<Block[]> {
  const { engine, questions, notation: n } = setting;
  const width = figure.rows[0]?.length ?? 1;
  const [row, column] = [Math.floor(index / width) + 1, (index % width) + 1];
  const query = entryQuery(setting, step, row, column);
  const explanation = query && (await engine.call("explain", [query]));
  const name = entryName(figure, row, column);
  const line = explanation && setOut(explanation, n);
  const path = step.operation === "star" ? (explanation?.path ?? []) : [];
  const known: Partial<typeof methods> = { ...methods, ...questions.methods };
  const method =
    known[step.operation]?.(n) ?? say`Follow the formula one entry at a time, starting with $${name}$.`;
  return [
    paragraph(method),
    ...(path.length > 1 ? [paragraph(say`For $${name}$, try the path $${pathTex(path)}$.`)] : []),
    ...(line ? [formula(tex`${name} = ${line}`)] : []),
  ];
}
