// The words for each step of the derivation.
import type { MinimizeOperation } from "../../../../wasm/api/kinds/minimize.ts";
import type { Step } from "../../../../wasm/api/results.ts";
import { cycleMarks, cycleTex, exhibitOf, sumOver } from "../../../report/formulas.ts";
import { type Phrase, say, tex } from "../../../report/phrase.ts";
import { type StepWording, stepOf } from "../../../report/report.ts";
import type { MinimizeCase } from "./answer.ts";
import { present } from "./statement.ts";

type Words = (step: Step<MinimizeOperation>, solved: MinimizeCase) => StepWording;

const theorem = "Minimum theorem";

const symbols: Record<string, string> = {
  objective: tex`\bar{A}`,
  constraints: tex`\bar{C}`,
  cycle: "w",
  delta: tex`\Delta`,
  generators: "G",
  lower: "l",
  upper: tex`\bar{u}`,
};

/** Where Δ is irrational, the later steps hold the k-th powers of their entries. */
const powerOf = ({ result }: MinimizeCase) => stepOf(result, "raised-delta")?.at?.length;

export const plainId = (id: string) => id.replace(/^raised-/, "");

export function symbolOf(name: string, solved: MinimizeCase): string {
  if (name === "star")
    return `${stepOf(solved.result, "star")?.operands[0] === "C" ? "C" : symbols.constraints}^{*}`;
  const symbol = symbols[plainId(name)] ?? plainId(name);
  if (name === plainId(name)) return symbol;
  return name === "raised-delta" ? `${symbol}^{${powerOf(solved)}}` : `${symbol}^{(${powerOf(solved)})}`;
}

const operand = (step: Step, position: number, solved: MinimizeCase) =>
  symbolOf(step.operands[position] ?? "", solved);

const entry = (symbol: string, indices: string) =>
  symbol.includes("^") ? `[${symbol}]_{${indices}}` : `${symbol}_{${indices}}`;

const border: Words = ({ id }, { notation: n }) =>
  id === "objective"
    ? {
        title: say`One matrix for the objective`,
        why: say`With one more unknown, held at $${n.one}$, every term has the form of those of $A$: $p$ becomes the last
          column, $q^{-}$ the last row and $r$ the corner. A part that is absent is $${n.zero}$.`,
      }
    : {
        title: say`One matrix for the constraints`,
        why: say`A bound is a constraint against one more unknown, held at $${n.one}$, so $g$ becomes the last column beside $C$, and
          $h^{-}$ the last row.`,
      };

const cycle: Words = (step, solved) => {
  const nodes = step.at ?? [];
  if (step.id === "raised-delta") {
    return {
      title: say`Clear the root`,
      why: say`$\Delta$ is irrational, but its power ${nodes.length} is the weight of its cycle. Powers keep the order, so
        from here on every entry is raised to that power, which $(${nodes.length})$ marks.`,
    };
  }
  return {
    title: say`The cycle at fault`,
    why: say`Going round $${cycleTex(nodes)}$ asks each of its unknowns to pass itself by the weight $w$.`,
    exhibit: exhibitOf(solved.result, step.operands[0] ?? "", operand(step, 0, solved), cycleMarks(nodes)),
    basis: "Theorem 1",
  };
};

const star: Words = (step, solved) => {
  const [n, base, own] = [solved.notation, operand(step, 0, solved), symbolOf(step.id, solved)];
  const formula = n.either(
    tex`${own} = I \oplus ${base} \oplus {${base}}^{2} \oplus \cdots`,
    tex`${entry(own, "ij")} = ${n.max}_{m \ge 0} [{${base}}^{m}]_{ij}`,
  );
  return step.id === "star"
    ? {
        title: say`Kleene star`,
        why: say`No cycle stands in the way, so the constraints can be met. The star chains them along every path.`,
        formula,
        basis: "Theorem 1",
      }
    : {
        title: say`The generators`,
        why: say`The vectors that keep all these constraints are exactly the combinations of the columns of this star.`,
        formula,
        basis: "Theorem 1",
      };
};

const product: Words = (step, solved) => {
  const n = solved.notation;
  const [left, right, own] = [operand(step, 0, solved), operand(step, 1, solved), symbolOf(step.id, solved)];
  const spelled = (mine: string, over: string, theirs: string) =>
    n.either(
      `${own} = ${left}${right}`,
      `${entry(own, mine)} = ${sumOver(over, [entry(left, `i${over}`), entry(right, theirs)], n)}`,
    );
  if (step.id === "D") {
    return {
      title: say`Join the objective to the constraints`,
      why: say`Each arc of $D$ is a chain of constraints followed by one term of the objective.`,
      formula: spelled("ij", "k", "kj"),
    };
  }
  const isLeast = plainId(step.operands[1] ?? "") === "lower";
  return {
    title: say`A solution`,
    why: isLeast
      ? say`With $u$ at its bound $${right}$, every unknown is as ${n.isMax ? "low" : "high"} as any solution has it.`
      : say`Any $u$ that is allowed gives an optimal vector.`,
    formula: spelled("i", "j", "j"),
  };
};

const mean: Words = (step, solved) => {
  const { notation: n, result } = solved;
  const [nodes, matrix] = [step.at ?? [], operand(step, 0, solved)];
  return {
    title: say`The ${n.either(true, n.isMax) ? "minimum" : "maximum"}`,
    why:
      nodes.length === 0
        ? say`$${matrix}$ has no cycle, so nothing holds the objective back.`
        : say`Round a cycle of $${matrix}$ the unknowns cancel, so no $x$ does better than the cycle’s mean. The
            ${n.greatest} mean, that of $${cycleTex(nodes)}$, can be reached.`,
    exhibit: exhibitOf(result, step.operands[0] ?? "", matrix, cycleMarks(nodes, "winner")),
    basis: theorem,
  };
};

/** Δ⁻¹ times a term of the objective, ⊕ a constraint, with whichever the problem has. */
function merged(step: Step, solved: MinimizeCase, parts: ["A", "C"] | ["p", "g"] | ["q", "h"]): string {
  const { problem, notation: n } = solved;
  const [term, constraint] = parts;
  const [own, k] = [symbolOf(step.id, solved), powerOf(solved)];
  const indices = term === "A" ? "ij" : "i";
  const [a, c] = parts.map((part) => entry(part.toLowerCase(), indices)) as [string, string];
  const isConjugate = term === "q";
  if (n.display.notation === "tropical" && !k) {
    const sign = isConjugate ? "^{-}" : "";
    const terms = present(problem, {
      [term]: tex`\Delta^{-1}${term}${sign}`,
      [constraint]: constraint + sign,
    });
    return `${own}${isConjugate ? "^{T}" : ""} = ${terms.join(tex` \oplus `)}`;
  }
  const [first, second] = [a, c].map((name) => (isConjugate ? n.inverse(name) : name));
  const terms = present(problem, { [term]: tex`${first}${n.over}\Delta`, [constraint]: second });
  const sum = terms.length > 1 ? `${n.max}(${terms.join(", ")})` : k ? `(${terms[0]})` : terms[0];
  return `${entry(own, indices)} = ${sum}${k ? `^{${k}}` : ""}`;
}

const boundsTitle = (isLow: boolean): Phrase => say`${isLow ? "Lower" : "Upper"} bounds on $u$`;

const merge: Words = (step, solved) => {
  const { problem, notation: n } = solved;
  const side = n.isMax ? "within" : "at or above";
  return plainId(step.id) === "B"
    ? {
        title: say`Turn the objective into constraints`,
        why: say`To keep each term of $A$ ${side} $\Delta$ is one more constraint between two unknowns${
          problem.C ? say`, to go with those of $C$` : []
        }.`,
        formula: merged(step, solved, ["A", "C"]),
        basis: theorem,
      }
    : {
        title: boundsTitle(n.isMax),
        why: say`Each unknown must be ${n.isMax ? "high" : "low"} enough for ${present(problem, {
          p: "its target",
          g: "its own bound",
        }).join(" and ")}.`,
        formula: merged(step, solved, ["p", "g"]),
      };
};

const mergeConjugates: Words = (step, solved) => ({
  title: say`Limits from ${solved.notation.isMax ? "above" : "below"}`,
  why: say`All limits on that side become one condition, $s_i${solved.notation.times}x_i ${solved.notation.atMost}
    ${solved.notation.isPlus ? 0 : 1}$ for every $i$.`,
  formula: merged(step, solved, ["q", "h"]),
});

const ceiling: Words = (step, solved) => {
  const n = solved.notation;
  const [g, s, own] = [operand(step, 0, solved), operand(step, 1, solved), symbolOf(step.id, solved)];
  const greatest = `${n.max}_i(${entry(s, "i")}${n.times}${entry(g, "ij")})`;
  return {
    title: boundsTitle(!n.isMax),
    why: say`Each $u_j$ may go as far as it can without pushing any unknown past its limit.`,
    formula: n.either(`${own} = ({${s}}^{T}${g})^{-}`, `${entry(own, "j")} = ${n.inverse(greatest)}`),
    basis: theorem,
  };
};

const choose: Words = ({ operands }, { notation: n }) => ({
  title: say`Choose a $u$`,
  why:
    operands.length === 0
      ? say`Nothing limits $u$, so here each component is $${n.one}$.`
      : say`Each component stands at a bound if it has one, and otherwise at $${n.one}$.`,
});

const root: Words = (step, solved) => ({
  title: say`Take the roots`,
  why: say`Undoing the power gives the solution itself. The generators and bounds come back in the same way.`,
  formula: `x_i = (${entry(operand(step, 0, solved), "i")})^{1/${powerOf(solved)}}`,
});

const byOperation: Record<MinimizeOperation, Words> = {
  border,
  cycle,
  star,
  product,
  mean,
  merge,
  "merge-conjugates": mergeConjugates,
  ceiling,
  choose,
  root,
};

export const wordStep: Words = (step, solved) => byOperation[step.operation](step, solved);
