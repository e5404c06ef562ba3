// A calculator line in words.

import { asRows } from "../../../wasm/api/explanation.ts";
import type {
  DivergentExpression,
  ExpressionOperation,
  ExpressionProblem,
  ExpressionResult,
} from "../../../wasm/api/kinds/expression.ts";
import type { Step } from "../../../wasm/api/results.ts";
import {
  cycleMarks,
  cycleTex,
  equals,
  exhibitOf,
  inverseOf,
  isLongRoot,
  sumOver,
} from "../../report/formulas.ts";
import { type Block, formula, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import { Reading } from "../../report/reading.ts";
import {
  type Case,
  type Figure,
  figureOf,
  type Marks,
  type StepWording,
  type Wording,
} from "../../report/report.ts";

export type ExpressionCase<Found = ExpressionResult> = Case<ExpressionProblem, Found>;

const mostEntries = 200 * 200;

const readings = new WeakMap<ExpressionResult, Reading>();

export function readingOf({ result, notation }: ExpressionCase): Reading {
  const known = readings.get(result);
  const reading = known?.notation === notation ? known : new Reading(result, notation);
  readings.set(result, reading);
  return reading;
}

/** The id of the matrix whose star diverges. */
export function divergingOperand(solved: ExpressionCase<DivergentExpression>): string {
  return readingOf(solved).partOf(solved.result.diverges)?.operands[0] ?? "";
}

function headline(solved: ExpressionCase): Phrase {
  const { result, notation: n } = solved;
  const reading = readingOf(solved);
  if (result.status === "infeasible") return say`No value: $${reading.symbol(result.diverges)}$ diverges`;
  const { value } = result;
  // As text, a long number can wrap.
  if (typeof value === "string" && value.length > 16 && !(value in result.decimals))
    return say`$${reading.line} =$ ${n.text(value)}`;
  if (typeof value === "string") return say`$${reading.line} ${equals(value, result.decimals, n)}$`;
  const [rows, cols = 0] = [value.length, value[0]?.length];
  const shape =
    cols === 1 && rows > 1
      ? say`a vector of ${rows} entries`
      : say`a matrix of size $${rows} \times ${cols}$`;
  return say`$${reading.line}$ is ${shape}`;
}

/** The names that had to be given a letter, and the literals' letters. */
export function aliasWords(solved: ExpressionCase): Block[] {
  const reading = readingOf(solved);
  let literals = 0;
  return [...reading.aliases].map(([id, letter]) => {
    const meaning = reading.partOf(id)?.operator === "variable" ? id : `matrix ${++literals} of the line`;
    return paragraph(say`$${letter}$ stands for ${meaning}.`);
  });
}

export function divergenceWords(solved: ExpressionCase<DivergentExpression>): Block {
  const { result, notation: n } = solved;
  return paragraph(say`The cycle $${cycleTex(result.cycle)}$ in $${readingOf(solved).symbol(divergingOperand(solved))}$
    has weight $${n.value(result.cycleWeight)}$, which is ${n.isMax ? "more" : "less"} than $${n.isPlus ? 0 : 1}$. Each
    time round makes a walk ${n.isMax ? "heavier" : "lighter"} still, so the sum of the powers has no limit.`);
}

function valueWords(solved: ExpressionCase): Block[] {
  const { result, notation: n } = solved;
  if (result.status === "infeasible") return [divergenceWords({ ...solved, result })];
  const { value } = result;
  if (typeof value === "string")
    return isLongRoot(value) ? [paragraph(say`Exactly, it is ${n.text(value)}.`)] : [];
  if (value[0]?.length === 1)
    return [formula(`${readingOf(solved).line} = ${n.vector(value.flat(), value.length)}`)];
  if (value.length * (value[0]?.length ?? 0) > mostEntries) {
    return [paragraph(say`It is too large to print here. The JSON result has every entry.`)];
  }
  const head = [[], ...(value[0] ?? []).map((_, j) => [String(j + 1)])];
  const rows = value.map((row, i) => [
    [String(i + 1)],
    ...row.map((entry) => [{ tex: n.value(entry ?? "") }]),
  ]);
  return [{ type: "table", head, rows }];
}

class Scene {
  readonly reading: Reading;

  constructor(
    readonly step: Step,
    readonly solved: ExpressionCase,
  ) {
    this.reading = readingOf(solved);
  }

  get n() {
    return this.solved.notation;
  }

  operand = (position: number) => this.reading.symbol(this.step.operands[position] ?? "");
  entry = (position: number, indices: string) => entryOf(this.operand(position), indices);

  /** The letters for this step's row and column. It has none where it has only one. */
  get indices(): [i: string, j: string] {
    const rows = asRows(this.step.value);
    return [rows.length > 1 ? "i" : "", (rows[0]?.length ?? 0) > 1 ? "j" : ""];
  }

  get isScalar(): boolean {
    return this.indices.join("") === "";
  }

  /** An entry of this step, and what it equals. */
  rule(right: string): string {
    return `${entryOf(this.reading.symbol(this.step.id), this.indices.join(""))} = ${right}`;
  }
}

function entryOf(symbol: string, indices: string): string {
  if (indices === "") return symbol;
  return `${/^[A-Za-z]$/.test(symbol) ? symbol : `[${symbol}]`}_{${indices}}`;
}

type Words = (scene: Scene) => StepWording;

const sum: Words = (scene) => {
  const { n } = scene;
  const [a, b] = [0, 1].map((side) => scene.entry(side, scene.indices.join("")));
  if (scene.isScalar) {
    const why = say`It is the ${n.isMax ? "greater" : "smaller"} of the two.`;
    return { title: say`Sum`, why, formula: scene.rule(`${n.max}(${a}, ${b})`) };
  }
  return {
    title: say`Sum`,
    why: say`Each entry is the ${n.isMax ? "greater" : "smaller"} of the two.`,
    formula: scene.rule(n.either(tex`${a} \oplus ${b}`, `${n.max}(${a}, ${b})`)),
  };
};

function productPurpose({ step, n, reading, operand }: Scene): [title: string, why: Phrase] {
  const [left, right] = step.operands;
  const operator = reading.partOf(step.id)?.operator;
  if (operator === "plus")
    return ["At least one arc", say`One more factor leaves out the walks that stay put.`];
  if (operator !== "product" && left === right) return ["Square", say`One product doubles the exponent.`];
  if (operator !== "product")
    return ["Next power", say`One more factor $${operand(1)}$ adds 1 to the exponent.`];
  const terms = n.isPlus ? "sums" : "products";
  return [
    "Product",
    say`Pair the entries of a row and a column, and take the ${n.greatest} of their ${terms}.`,
  ];
}

const product: Words = (scene) => {
  const [title, why] = productPurpose(scene);
  const [i, j] = scene.indices;
  const formula = scene.rule(sumOver("l", [scene.entry(0, `${i}l`), scene.entry(1, `l${j}`)], scene.n));
  return { title: [title], why, formula };
};

const scale: Words = ({ n, isScalar }) => {
  if (isScalar)
    return { title: say`Product`, why: say`It is the ordinary ${n.isPlus ? "sum" : "product"} of the two.` };
  const why = n.isPlus
    ? say`The scalar is added to each entry.`
    : say`Each entry is multiplied by the scalar.`;
  return { title: say`Product with a scalar`, why };
};

const residual: Words = (scene) => {
  const { n } = scene;
  const [i, j] = scene.indices;
  const [a, b] = [scene.entry(0, `l${i}`), scene.entry(1, `l${j}`)];
  return {
    title: say`${n.isMax ? "Greatest" : "Least"} subsolution`,
    why: say`Each entry goes as far as it can before the product with $${scene.operand(0)}$ passes $${scene.operand(1)}$.`,
    formula: scene.rule(tex`${n.min}_l\, ${n.either(tex`(${a})^{-1} \otimes ${b}`, `(${b}${n.over}${a})`)}`),
  };
};

const conjugate: Words = (scene) => ({
  title: say`Conjugate transpose`,
  why: say`Transpose, and ${scene.n.isPlus ? "negate" : "invert"} each entry but $${scene.n.zero}$.`,
  formula: scene.rule(inverseOf(scene.entry(0, scene.indices.reverse().join("")), scene.n)),
});

const trace: Words = (scene) => {
  const { n } = scene;
  if (scene.reading.partOf(scene.step.id)?.operator === "trace") {
    const formula = scene.rule(sumOver("i", [scene.entry(0, "ii")], n));
    return { title: say`Trace`, why: say`It is the ${n.greatest} entry on the diagonal.`, formula };
  }
  return {
    title: say`Total trace`,
    why: say`It is the ${n.greatest} entry on the diagonals of the first $n$ powers.`,
  };
};

const cycle: Words = ({ step, solved, n, operand }) => ({
  title: say`The cycle at fault`,
  why: say`The star exists only if no cycle beats $${n.one}$, and $${cycleTex(step.at ?? [])}$ does.`,
  exhibit: exhibitOf(solved.result, step.operands[0] ?? "", operand(0), cycleMarks(step.at ?? [])),
});

const determinant: Words = ({ step, solved, n, operand }) => {
  const chosen = (step.at ?? []).map((column, i) => ({ kind: "winner" as const, row: i + 1, column }));
  return {
    title: say`Determinant`,
    why: say`Choose one entry in each row and each column, so that their ${n.isPlus ? "sum" : "product"} is ${n.greatest}.`,
    exhibit: n.isZero(String(step.value))
      ? undefined
      : exhibitOf(solved.result, step.operands[0] ?? "", operand(0), chosen),
  };
};

const copy: Words = () => ({ title: say`First power`, why: say`It is the matrix itself.` });

const byOperation: Record<ExpressionOperation, Words> = {
  copy,
  sum,
  product,
  residual,
  conjugate,
  trace,
  cycle,
  determinant,
  scale,
  transpose: () => ({ title: say`Transpose`, why: say`The rows become the columns.` }),
  norm: ({ n }) => ({ title: say`Norm`, why: say`It is the ${n.greatest} of all entries.` }),
  star: ({ n }) => ({
    title: say`Kleene star`,
    why: say`It is the sum of all powers: entry $(i, j)$ is the ${n.greatest} weight of a path from $j$ to $i$.`,
  }),
  identity: ({ n }) => ({
    title: say`Power zero`,
    why: say`It is the identity, with $${n.one}$ on the diagonal and $${n.zero}$ elsewhere.`,
  }),
  "scalar-power": ({ n }) => ({
    title: say`Power of a scalar`,
    why: say`In ${n.semifield} this is an ordinary ${n.isPlus ? "multiple" : "power"}.`,
  }),
};

function step(given: Step<ExpressionOperation>, solved: ExpressionCase): StepWording {
  const scene = new Scene(given, solved);
  const words = byOperation[given.operation](scene);
  const definition = scene.reading.definition(given.id);
  return definition ? { ...words, formula: `${scene.reading.symbol(given.id)} = ${definition}` } : words;
}

/** The variables and matrix literals that the line uses. */
export function inputs(solved: ExpressionCase): Record<string, Figure> {
  const reading = readingOf(solved);
  const figures = Object.entries(solved.result.given).flatMap(([id, rows]) => {
    const part = reading.partOf(id);
    const isNamed = part?.operator === "variable" || reading.aliases.has(id);
    return isNamed ? [[id, figureOf(reading.symbol(id), part?.value ?? rows)]] : [];
  });
  return Object.fromEntries(figures);
}

function marks(solved: ExpressionCase): Marks {
  const { result } = solved;
  return result.status === "solved"
    ? {}
    : { [divergingOperand({ ...solved, result })]: cycleMarks(result.cycle) };
}

export const expressionWording: Wording<ExpressionProblem, ExpressionResult> = {
  statement: ({ expression }) => [
    formula(tex`\text{evaluate an expression}`),
    { type: "table", head: [say`Expression`], rows: [[[expression]]] },
  ],
  headline,
  answer: (solved) => [...valueWords(solved), ...aliasWords(solved)],
  step,
  inputs,
  asRead: (solved) => readingOf(solved).line,
  posed: (solved) => ({
    statement: [formula(tex`\text{evaluate}\quad ${readingOf(solved).line}`), ...aliasWords(solved)],
  }),
  marks,
  symbol: (name, solved) => readingOf(solved).symbol(name),
  omission: (id) => (id.endsWith("-power") ? "the powers in Tr" : "the matrices on the way"),
};
