// The words for each step of the paper's derivation. They depend on the result alone, so a project uses them too.

import type { PaperOperation } from "../../../../wasm/api/kinds/paper.ts";
import type { ResultBase, Step } from "../../../../wasm/api/results.ts";
import { cycleMarks, cycleTex, indexList } from "../../../report/formulas.ts";
import { type Notation, subscript } from "../../../report/notation.ts";
import { say, tex } from "../../../report/phrase.ts";
import { figureOf, type Mark, type StepWording, stepOf, valueNamed } from "../../../report/report.ts";
import { spreadOf } from "./statement.ts";
import { entryOf, symbolOf } from "./symbols.ts";

class Scene {
  constructor(
    readonly step: Step<PaperOperation>,
    readonly result: ResultBase,
    readonly n: Notation,
  ) {}

  symbol = (position: number) => symbolOf(this.step.operands[position] ?? "", this.result);
  entry = (position: number, indices: string) =>
    entryOf(this.step.operands[position] ?? "", indices, this.result);

  get weighted(): boolean {
    return this.step.operands.includes("p");
  }

  /** The statement in the paper that gives Δ and the families for this problem. */
  get theorem(): string {
    const [b, a, p] = stepOf(this.result, "scores")?.operands ?? [];
    if (p) return "Theorem 2";
    if (a !== b) return "Corollary 1";
    return { star: "Lemma 3", D: "Lemma 4" }[a ?? ""] ?? "Lemma 2";
  }

  exhibit(marks: Mark[]): StepWording["exhibit"] {
    const value = valueNamed(this.result, this.step.operands[0] ?? "");
    return value === undefined ? undefined : figureOf(this.symbol(0), value, marks);
  }

  matrixProduct(): string {
    const { n, step, result } = this;
    const sum = n.either(tex`\bigoplus`, n.max);
    const terms = `${this.entry(0, "il")}${n.either(tex`\otimes `, n.times)}${this.entry(1, "lj")}`;
    return `${entryOf(step.id, "ij", result)} = ${sum}_{l}${n.either(` ${terms}`, `(${terms})`)}`;
  }

  vectorProduct(): string {
    const { n, step } = this;
    return n.either(
      `${step.id} = ${this.symbol(0)}${this.symbol(1)}`,
      `${step.id}_i = ${n.max}_j(${this.entry(0, "ij")}${n.times}${this.entry(1, "j")})`,
    );
  }
}

type Words = (scene: Scene) => StepWording;

const ones: Words = ({ step, n }) => ({
  title: say`Default weights`,
  why: say`No $${step.id}$ is given, so all its entries are $${n.one}$.`,
});

const power: Words = (scene) => {
  const exponent = scene.step.id.slice("power-".length);
  return {
    title: say`Power $C^{${exponent}}$`,
    why: say`Entry $(i, j)$ is the ${scene.n.greatest} weight of a walk of ${exponent} arcs from $j$ to $i$.`,
    formula: scene.n.either(`C^{${exponent}} = ${scene.symbol(0)}C`, scene.matrixProduct()),
    basis: "Theorem 1",
  };
};

const trace: Words = ({ n }) => ({
  title: say`Test for a solution`,
  why: say`The diagonals hold the weights of all cycles, and the constraints can be met exactly when
    $\mathrm{Tr}(C) ${n.le} ${n.one}$.`,
  formula: tex`\mathrm{Tr}(C) = ${n.either(
    tex`\mathrm{tr}\,C \oplus \cdots \oplus \mathrm{tr}\,C^{n}`,
    `${n.max}_{m,i} [C^{m}]_{ii}`,
  )}`,
  basis: "Theorem 1",
});

const cycle: Words = (scene) => {
  const nodes = scene.step.at ?? [];
  return {
    title: say`The cycle at fault`,
    why: say`Going round $${cycleTex(nodes)}$ asks each of its unknowns to pass itself
      by the weight $w$.`,
    exhibit: scene.exhibit(cycleMarks(nodes)),
    basis: "Theorem 1",
  };
};

const star: Words = ({ n }) => ({
  title: say`Kleene star`,
  why: say`It closes the constraints under chaining, so their solutions are exactly $x = C^{*}u$ with $u$ free.`,
  formula: n.either(
    tex`C^{*} = I \oplus C \oplus \cdots \oplus C^{n-1}`,
    tex`c^{*}_{ij} = ${n.max}_{0 \le m < n} [C^{m}]_{ij}`,
  ),
  basis: "Theorem 1",
});

const substitute: Words = (scene) => ({
  title: say`Absorb the constraint into $${scene.symbol(0)}$`,
  why: say`With $x = C^{*}u$ we get $${scene.symbol(0)}x = ${scene.step.id}u$, and no constraint is left on $u$.`,
  formula: scene.n.either(`${scene.step.id} = ${scene.symbol(0)}C^{*}`, scene.matrixProduct()),
  basis: "Section 4.3",
});

const conjugate: Words = (scene) => ({
  title: say`Conjugate transpose`,
  why: say`Transposing and ${scene.n.isPlus ? "negating" : "inverting"} each entry is the nearest that
    $${scene.symbol(0)}$ has to an inverse.`,
  formula: `${entryOf("conjugate", "ij", scene.result)} = ${scene.n.either(
    scene.step.operands[0] === "star" ? "(c^{*}_{ji})^{-1}" : `${scene.entry(0, "ji")}^{-1}`,
    scene.n.inverse(scene.entry(0, "ji")),
  )}`,
  basis: "Section 3.2",
});

const product: Words = (scene) => ({
  title: say`Compare all rows`,
  why: say`Entry $(i, j)$ is the furthest that row $i$ can get ahead of row $j$, whatever the unknowns are.`,
  formula: scene.matrixProduct(),
  basis: scene.theorem,
});

const greatestValue: Words = (scene) => {
  const { n, weighted } = scene;
  const shown = stepOf(scene.result, "product") !== undefined;
  const entry = scene.entry(0, "ij");
  const tropical = weighted ? `q^{-}${scene.symbol(0)}p` : tex`\|${scene.symbol(0)}\|`;
  const ordinary = `${n.max}_{i,j} ${weighted ? `(${entry}${n.over}q_i${n.times}p_j)` : entry}`;
  return {
    title: say`The optimum`,
    why: say`The objective cannot pass the ${n.greatest} ${shown ? "of these entries" : "column score"}${
      weighted && shown ? ", once weighted" : ""
    }, and the next steps show that it gets there.`,
    formula: tex`\Delta = ${shown ? n.either(tropical, ordinary) : tex`${n.max}_j \delta_j`}`,
    basis: scene.theorem,
  };
};

const leastValue: Words = (scene) => ({
  title: say`The optimum`,
  why: say`No component can come nearer to the front without another one passing it, so no spread is tighter.`,
  formula: tex`\Delta = ${spreadOf(scene.symbol(0), scene.n)}`,
});

const scores: Words = (scene) => {
  const { n, weighted } = scene;
  const [b, a] = [scene.entry(0, "j"), `(${scene.entry(1, "j")})^{-}`];
  const [q, p] = weighted ? [`${n.over}q_i`, `${n.over}p_i`] : ["", ""];
  const [top, bottom] = [scene.entry(0, "ij") + q, scene.entry(1, "ij") + p];
  return {
    title: say`Column scores`,
    why: say`Score $j$ is the value of the objective when unknown $j$ alone decides every row.`,
    formula: tex`\delta_j = ${n.either(
      weighted ? `q^{-}${b}${a}p` : tex`\|${b}\|\,\|${a}\|`,
      `${n.max}_i(${top})${n.over}${n.min}_i(${bottom})`,
    )}`,
    basis: scene.theorem,
  };
};

const bestColumns: Words = (scene) => {
  const tied = scene.step.value as number[];
  return {
    title: say`Choose the column $k$`,
    why: say`${tied.length > 1 ? "Several columns tie at" : "One column scores"} $\Delta$${
      tied.length > 1 ? ", and any of them may lead" : ", so its unknown must lead"
    }.`,
    formula: tex`k = \arg${scene.n.max}_j \delta_j`,
    exhibit: scene.exhibit(tied.map((row) => ({ kind: "chosen", row, label: "k" }))),
    conclusion: indexList("k", tied),
    basis: scene.theorem,
  };
};

/** Column k and row s of each listed family, with the entry where they meet. */
export function familyMarks(result: ResultBase): Mark[] {
  const families = "families" in result ? (result.families as { k: number; s: number }[]) : [];
  const tied = (id: string) => (stepOf(result, id)?.value ?? []) as number[];
  return [
    ...tied("k").map((column): Mark => ({ kind: "chosen", column, label: "k" })),
    ...tied("s").map((row): Mark => ({ kind: "chosen", row, label: "s" })),
    ...families.map(({ k, s }): Mark => ({ kind: "winner", row: s, column: k })),
  ];
}

const bestRows: Words = (scene) => {
  const { n, weighted } = scene;
  const entry = scene.entry(0, "ik");
  return {
    title: say`Choose the row $s$`,
    why: say`In column $k$, row $s$ is the one left furthest behind; each such pair $(k, s)$ gives a family.`,
    formula: n.either(
      tex`s = \arg${n.max}_i\, (${entry})^{-1}${weighted ? "p_i" : ""}`,
      tex`s = \arg${n.min}_i\, ${weighted ? `(${entry}${n.over}p_i)` : entry}`,
    ),
    exhibit: scene.exhibit(familyMarks(scene.result)),
    conclusion: indexList("s", scene.step.value as number[]),
    basis: scene.theorem,
  };
};

const gap: Words = (scene) => {
  const [row = 1, column = 1] = scene.step.value as number[];
  return {
    title: say`The missing link`,
    why: say`Row ${row} does not depend on unknown ${column}, so it stays put while that unknown runs away.`,
    exhibit: scene.exhibit([{ kind: "fault", row, column }]),
    conclusion: `${scene.entry(0, subscript(row, column).slice(2, -1))} = ${scene.n.zero}`,
  };
};

const bounds: Words = (scene) => {
  const { n, weighted } = scene;
  const [k, s] = scene.step.at ?? [];
  const entry = scene.entry(0, "sj");
  return {
    title: say`Bounds for $(k, s) = (${k ?? ""}, ${s ?? ""})$`,
    why: say`Unknown $k$ must decide row $s$, so no other unknown may pass its bound.`,
    formula: tex`\bar{u}_j = ${n.either(
      `(${entry})^{-1}${weighted ? "p_s" : ""}`,
      weighted ? `p_s${n.over}${entry}` : n.inverse(entry),
    )}`,
    basis: scene.theorem,
  };
};

const residual: Words = (scene) => ({
  title: say`Push every column to the front`,
  why: say`Each unknown goes as far as it can without any row passing $${scene.n.one}$.`,
  formula: tex`\bar{u}_j = ${scene.n.either(
    tex`\|${scene.entry(0, "j")}\|^{-1}`,
    scene.n.inverse(`${scene.n.max}_i ${scene.entry(0, "ij")}`),
  )}`,
});

const fill: Words = ({ n }) => ({
  title: say`Fix the free unknowns`,
  why: say`An unknown with no bound may have any value, and here it gets $${n.one}$.`,
});

const solution: Words = (scene) => ({
  title: say`A solution`,
  why: say`Taking every bound as an equality puts each unknown that has one as ${scene.n.isMax ? "high" : "low"} as it can go.`,
  formula: scene.step.operation === "copy" ? `x = ${scene.symbol(0)}` : scene.vectorProduct(),
});

const image: Words = (scene) => ({
  title: say`Its outcome`,
  why: say`Putting $x$ back in gives the vector $y$ at which the objective equals $\Delta$.`,
  formula: scene.vectorProduct(),
});

const within: Words = ({ n }) => ({
  title: say`Turn the optimum into constraints`,
  why: say`The spread is $\Delta$ at worst when no unknown trails another by more, which is one more constraint for each pair.`,
  formula: `b_{ij} = ${n.either(tex`\Delta^{-1} \oplus c_{ij}`, `${n.max}(${n.inverse(tex`\Delta`)}, c_{ij})`)}`,
});

const generators: Words = () => ({
  title: say`Every solution`,
  why: say`The optimal vectors are those that keep the constraints $B$, and so are exactly $x = Gu$ with $u$ free.`,
  formula: "G = B^{*}",
  basis: "Theorem 1",
});

/** The products that are not powers of C, by their ids. */
const products: Record<string, Words> = { D: substitute, E: substitute, product, x: solution, y: image };

const byOperation: Record<PaperOperation, Words> = {
  ones,
  product: (scene) => (products[scene.step.id] ?? power)(scene),
  trace,
  cycle,
  star: (scene) => (scene.step.id === "generators" ? generators : star)(scene),
  within,
  conjugate,
  norm: greatestValue,
  spread: leastValue,
  scores,
  "best-columns": bestColumns,
  "best-rows": bestRows,
  gap,
  bounds,
  residual,
  fill,
  copy: solution,
};

export const unexplainedOperations: PaperOperation[] = ["best-columns", "best-rows", "gap", "fill", "ones"];

export function wordStep(step: Step<PaperOperation>, result: ResultBase, notation: Notation): StepWording {
  return byOperation[step.operation](new Scene(step, result, notation));
}
