// Questions that are answered by choosing: a verdict, an index, a set of them, or a cycle.
import type { Exact } from "../../../../wasm/api/results.ts";
import { nameOf } from "../../../report/notation.ts";
import { type Phrase, paragraph, say } from "../../../report/phrase.ts";
import { valueNamed } from "../../../report/report.ts";
import { evaluate, type Rows } from "../engine.ts";
import {
  type ChoiceForm,
  exhibitsOf,
  type Marking,
  type Question,
  type Setting,
  type Words,
} from "./question.ts";

interface Choice extends ChoiceForm, Words {
  hint: Phrase;
  solution: readonly number[];
  /** Why these positions will not do, if they will not. By default only the solution does. */
  object?(chosen: number[]): Phrase | undefined | Promise<Phrase | undefined>;
}

export function choiceQuestion({
  type,
  options,
  phrases,
  symbol,
  hint,
  solution,
  object,
  ...words
}: Choice): Question {
  async function mark(answer: string[]): Promise<Marking> {
    if (answer.length === 0) return { verdict: "incomplete", notes: [say`Make a choice first.`] };
    const chosen = answer.map(Number);
    const isSolution = chosen.length === solution.length && chosen.every((one) => solution.includes(one));
    const objection = object ? await object(chosen) : isSolution ? undefined : [];
    if (!objection) return { verdict: "right", notes: [], accepted: answer };
    return { verdict: "wrong", notes: objection.length > 0 ? [objection] : [] };
  }
  return {
    ...words,
    form: { type, options, phrases, ...(symbol && { symbol }) },
    solution: solution.map(String),
    mark,
    hint: async () => [paragraph(hint)],
  };
}

export function yesOrNo(words: Words & { hint: Phrase }, isSo: boolean): Question {
  return choiceQuestion({ ...words, type: "one", options: ["Yes", "No"], solution: [isSo ? 1 : 2] });
}

/** An index with its label, if it has one, since the matrices show no labels. */
export function indexOptions(count: number, labels?: readonly string[]): string[] {
  return Array.from({ length: count }, (_, i) =>
    labels?.[i] ? `${i + 1} (${nameOf(labels, i + 1)})` : `${i + 1}`,
  );
}

export const rowsNamed = ({ result }: Setting, name: string) => (valueNamed(result, name) ?? []) as Rows;

export const labelsOf = ({ problem }: Setting) => ("labels" in problem ? problem.labels : undefined);

interface CycleChoice extends Omit<Choice, "type" | "object" | "options"> {
  matrix: Rows;
  options?: string[] | undefined;
  measure: "cycle" | "mean";
  /** Why a cycle of this weight or mean will not do, if it will not. */
  object(value: Exact): Phrase | undefined | Promise<Phrase | undefined>;
}

/** Any cycle is right that has the weight or the mean asked for. */
export function cycleQuestion(
  setting: Setting,
  { matrix, measure, object, ...choice }: CycleChoice,
): Question {
  const { engine, notation: n } = setting;
  const options = choice.options ?? indexOptions(matrix.length, labelsOf(setting));
  async function objectTo(nodes: number[]): Promise<Phrase | undefined> {
    for (const [index, from] of nodes.entries()) {
      const to = nodes[(index + 1) % nodes.length] ?? from;
      if (!n.isZero(matrix[to - 1]?.[from - 1] ?? "")) continue;
      return say`There is no arc from ${options[from - 1] ?? ""} to ${options[to - 1] ?? ""}: entry $(${to}, ${from})$
        is $${n.zero}$. An arc runs from an entry's column to its row.`;
    }
    const query = {
      problem: setting.problem.problem,
      semifield: n.semifield,
      operation: measure,
      operands: [matrix],
      at: nodes,
      row: 1,
      column: 1,
    };
    return object((await engine.call("explain", [query])).value);
  }
  return choiceQuestion({ ...choice, type: "cycle", options, object: objectTo });
}

/** The proof that a star diverges. */
export function heavyCycleQuestion(
  setting: Setting,
  name: string,
  solution: readonly number[],
  options?: string[],
): Question {
  const { engine, notation: n } = setting;
  const one = n.isPlus ? "0" : "1";
  const side = n.isMax ? "above" : "below";
  return cycleQuestion(setting, {
    id: "cycle",
    title: say`Prove it`,
    prompt: say`Find a cycle whose weight is ${side} $${one}$. Choose its nodes in the order of its arcs.`,
    hint: say`Entry $(i, j)$ is an arc from $j$ to $i$. One such cycle passes ${options?.[(solution[0] ?? 1) - 1] ?? `node ${solution[0]}`}
      and has length ${solution.length}.`,
    matrix: rowsNamed(setting, name),
    exhibits: exhibitsOf(setting, name),
    options,
    measure: "cycle",
    solution,
    async object(weight) {
      const [[greater] = []] = await evaluate(engine, n.semifield, "w + e", { w: weight, e: one });
      return greater === one
        ? say`That cycle weighs $${n.value(weight)}$, which is not ${side} $${one}$.`
        : undefined;
    },
  });
}
