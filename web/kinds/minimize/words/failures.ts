// The proofs that there is no solution, or no minimum, and what is wrong with a vector of the user's own.
import type { MinimizeUnbounded, MinimizeVerdict } from "../../../../wasm/api/kinds/minimize.ts";
import type { InfeasibleResult, Repair } from "../../../../wasm/api/results.ts";
import { cycleTex, pathTex } from "../../../report/formulas.ts";
import { type Notation, subscript } from "../../../report/notation.ts";
import { type Block, formula, type Phrase, paragraph, say, tex } from "../../../report/phrase.ts";
import { rootTex, withDecimal } from "../../../report/roots.ts";
import { longestList, type MinimizeCase } from "./answer.ts";

export const mostRepairs = 12;

export function repairWords({ field, row, column, value }: Repair, n: Notation): Phrase {
  const entry = field === "C" ? `c${subscript(row, column)}` : field + subscript(row);
  return say`Set $${entry}$ to $${n.value(value)}$`;
}

/** The proof, up to the repairs. */
export function infeasibleProof({ result, notation: n }: MinimizeCase<InfeasibleResult>): Block[] {
  const { cycle, cycleWeight, repairs = [] } = result;
  const [first, last] = ["g", "h"].map((bound) => repairs.find(({ field }) => field === bound)?.row);
  const mending = paragraph(say`Any one of these changes mends this, though another conflict may remain:`);
  if (first === undefined || last === undefined) {
    const x = `x${subscript(cycle[0] ?? 1)}`;
    const proof = say`The cycle $${cycleTex(cycle)}$ in $C$ has weight $${n.value(cycleWeight)}$. Chaining its
      constraints gives $${n.scaled(x, cycleWeight)} ${n.atMost} ${x}$, which no ${n.isPlus ? "" : "positive "}number satisfies.`;
    return [paragraph(proof), mending];
  }
  const start = cycle.indexOf(first);
  const path = [...cycle.slice(start), ...cycle.slice(0, start)].slice(0, -1);
  const chain = path.length > 1 ? say`, passed along $${pathTex(path)}$ in $C$,` : [];
  const proof = say`The bound $g${subscript(first)}$${chain} pushes $x${subscript(last)}$ ${n.isMax ? "above" : "below"}
    its bound $h${subscript(last)}$ by ${n.isPlus ? "" : "a factor of "}$${n.value(cycleWeight.replace(/^-/, ""))}$.`;
  return [paragraph(proof), mending];
}

/** With no term at all, the objective is 𝟘 everywhere. */
export const hasNoTerms = ({ descent }: MinimizeUnbounded): boolean =>
  descent.rates.every((rate) => rate === 0);

export function unboundedProof({ result, notation: n }: MinimizeCase<MinimizeUnbounded>): Block[] {
  if (hasNoTerms(result)) {
    return [
      paragraph(say`Every entry of the objective is $${n.zero}$, so all feasible vectors are alike. One of them is
        $x = ${n.vector(result.descent.x, longestList)}$.`),
    ];
  }
  const components = result.descent.x.slice(0, longestList).map((value, i) => {
    const rate = (result.descent.rates[i] ?? 0) * (n.isMax ? 1 : -1);
    if (rate === 0) return n.value(value);
    if (!n.isPlus) return n.scaled(rate === 1 ? "t" : `t^{${rate}}`, value);
    return n.scaled(`${rate < 0 ? "-" : ""}${Math.abs(rate) === 1 ? "" : Math.abs(rate)}t`, value);
  });
  const more = result.descent.x.length > longestList ? [tex`\dots`] : [];
  return [
    paragraph(say`No term of the objective lies on a cycle, so all of them can ${n.isMax ? "fall" : "rise"} together.
      As $t$ grows from $${n.isPlus ? 0 : 1}$, this vector stays feasible and the objective tends to $${n.zero}$:`),
    formula(`x = (${[...components, ...more].join(tex`,\allowbreak\; `)})^{T}`),
    paragraph(say`A constant $r$ sets a limit, and so do bounds on both sides.`),
  ];
}

/** The first few constraints that x breaks, and the components to blame. */
export function objections({ violations, outside, decimals }: MinimizeVerdict, n: Notation) {
  const [below, above] = n.isMax ? ["below", "above"] : ["above", "below"];
  const x = (index: number) => `x${subscript(index)}`;
  const notes = [
    ...outside.g.slice(0, 4).map((i) => say`$${x(i)}$ is ${below} its bound $g${subscript(i)}$.`),
    ...outside.h.slice(0, 4).map((i) => say`$${x(i)}$ is ${above} its bound $h${subscript(i)}$.`),
    ...violations.slice(0, 4).map(
      ({ row, column, required }) =>
        say`$c${subscript(row, column)}$ and $${x(column)}$ require $${x(row)} ${n.isMax ? tex`\ge` : tex`\le`}
          ${rootTex(required, decimals, n)}$.`,
    ),
  ];
  return { notes, blames: [...new Set([...outside.g, ...outside.h, ...violations.map(({ row }) => row)])] };
}

export function verdictHeadline(
  { feasible, optimal, value, decimals }: MinimizeVerdict,
  n: Notation,
): Phrase {
  const standing = optimal ? "Feasible and optimal" : feasible ? "Feasible but not optimal" : "Not feasible";
  return say`${standing}: the objective is $${withDecimal(value, decimals, n)}$.`;
}
