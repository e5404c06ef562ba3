// The answer to one of the paper's problems, in plain words and in symbols.
import type {
  Family,
  MaximumResult,
  MinimumResult,
  PaperProblem,
  PaperResult,
  UnboundedResult,
} from "../../../../wasm/api/kinds/paper.ts";
import { minimizes } from "../../../../wasm/api/kinds/paper.ts";
import type { InfeasibleResult, Repair } from "../../../../wasm/api/results.ts";
import { pathTex } from "../../../report/formulas.ts";
import { generatorTable } from "../../../report/generators.ts";
import { type Notation, nameOf, subscript } from "../../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../../report/phrase.ts";
import type { Case } from "../../../report/report.ts";
import { constraint } from "./statement.ts";

export type PaperCase<Found = PaperResult> = Case<PaperProblem, Found>;

function optimum({ problem, notation: n }: PaperCase, delta: string): Phrase {
  const value = n.value(delta);
  if (problem.problem === "general") return say`The ${n.greatest} value of the objective is $${value}$`;
  const starts = problem.problem === "start-spread";
  const least = minimizes(problem);
  if (n.semifield === "max-plus") {
    const times = starts ? "Start times" : "Finish times";
    if (!least) return say`${times} can be spread by at most $${value}$`;
    return delta === "0"
      ? say`${times} can all coincide`
      : say`${times} can be brought within $${value}$ of each other`;
  }
  const [first, second] = n.isMax ? ["largest", "smallest"] : ["smallest", "largest"];
  return say`The ${first} $${starts ? "x" : "y"}_i$ ${n.isPlus ? "minus" : "divided by"} the ${second} can be as
    ${n.isMax === least ? "low" : "high"} as $${value}$`;
}

export function headline(solved: PaperCase): Phrase {
  const { problem, result } = solved;
  switch (result.status) {
    case "optimal":
      return optimum(solved, result.delta);
    case "infeasible":
      return say`No solution: the constraints contradict each other`;
    case "unbounded":
      return say`No optimum: the ${problem.problem === "general" ? "objective" : "spread"} ${
        result.semifield === "min-times" ? "tends to 0" : "has no limit"
      }`;
    default:
      return say`The constraints can be met`;
  }
}

/** A family's conditions, in ordinary notation, since the min semifields reverse the order. */
export function familyConditions({ problem, notation: n }: PaperCase, { k, bounds }: Family): string[] {
  const unknown = problem.C ? "u" : "x";
  const conditions = bounds.slice(0, 24).map((bound, index) => {
    const name = unknown + subscript(index + 1);
    if (bound === null) return tex`${name} \text{ free}`;
    return `${name} ${index + 1 === k ? "=" : n.atMost} ${n.scaled(tex`\alpha`, bound)}`;
  });
  return bounds.length > conditions.length ? [...conditions, tex`\dots`] : conditions;
}

export function memberVectors(
  { problem, notation: n }: PaperCase,
  { x, y }: Pick<Family, "x" | "y">,
): string {
  const vectors = [
    `x = ${n.vector(x)}`,
    ...(problem.problem === "start-spread" ? [] : [`y = ${n.vector(y)}`]),
  ];
  // Braces keep a short vector on one line.
  return vectors
    .map((vector) => ([...x, ...y].join().length <= 32 ? `{${vector}}` : vector))
    .join(tex`,\quad\allowbreak `);
}

export function memberName({ notation: n }: PaperCase, { bounds }: Family): Phrase {
  const which = bounds.includes(null) ? "A" : n.semifield === "max-plus" ? "The latest" : `The ${n.greatest}`;
  return say`${which} member at $\alpha = ${n.isPlus ? 0 : 1}$`;
}

export function familyIntroduction({ problem, result, notation: n }: PaperCase<MaximumResult>): Phrase {
  const count = result.familyCount.toLocaleString("en");
  const families = result.familyCount === 1 ? "this family" : `one of ${count} families`;
  const form = problem.C ? say` as $x = C^{*}u$ with $u$` : [];
  return say`$\Delta = ${n.value(result.delta)}$ is reached exactly when $x$ ${problem.C ? "can be written" : "lies"}${form}
    in ${families}, where $\alpha$ is any ${n.isPlus ? "" : "positive "}number.${result.familyCount === 1 ? "" : " Families can overlap, or even coincide."}`;
}

function maximum(solved: PaperCase<MaximumResult>): Block[] {
  const { result, firstFamily } = solved;
  const more = result.familyCount - result.families.length;
  return [
    paragraph(familyIntroduction(solved)),
    ...result.families.flatMap((family, index): Block[] => [
      { type: "heading", text: say`Family ${firstFamily + index}: $k = ${family.k}$, $s = ${family.s}$` },
      formula(familyConditions(solved, family).join(tex`,\quad\allowbreak `)),
      paragraph(say`${memberName(solved, family)}: $${memberVectors(solved, family)}$.`),
    ]),
    ...(more > 0 ? [paragraph(say`Families not listed here: ${more.toLocaleString("en")}.`)] : []),
  ];
}

/** One optimal solution. */
export function minimumWords(solved: PaperCase<MinimumResult>): Block[] {
  const { result, notation: n } = solved;
  return [
    paragraph(
      say`$\Delta = ${n.value(result.delta)}$ is reached at the solution below.${
        result.generators ? "" : " It is one optimal solution, not all of them."
      }`,
    ),
    formula(memberVectors(solved, result)),
  ];
}

/** Leads up to the matrix G of a least spread of starts. */
export function everyMinimum(n: Notation): Block[] {
  const member = n.either("x = Gu", `x_i = ${n.max}_j(G_{ij}${n.times}u_j)`);
  return [
    { type: "heading", text: say`Every solution` },
    paragraph(say`A vector is optimal exactly when it is $${member}$, where $u$ is any vector of
      ${n.isPlus ? "" : "positive "}numbers.`),
  ];
}

function minimum(solved: PaperCase<MinimumResult>): Block[] {
  const { result, notation: n } = solved;
  const all = result.generators ? [...everyMinimum(n), generatorTable(result.generators, {}, n)] : [];
  return [...minimumWords(solved), ...all];
}

export function repairWords({ field, row, column, value }: Repair, n: Notation): Phrase {
  return say`Set $${field.toLowerCase()}${subscript(row, column)}$ to $${n.value(value)}$`;
}

/** The proof that there is no solution, up to the repairs. */
export function infeasibleProof({ problem, result, notation: n }: PaperCase<InfeasibleResult>): Block[] {
  const { cycle, cycleWeight } = result;
  const first = cycle[0] ?? 1;
  const x = `x${subscript(first)}`;
  const names = problem.labels ? ` (${listed(cycle.map((node) => nameOf(problem.labels, node)))})` : "";
  return [
    paragraph(say`The cycle $${pathTex([...cycle, first])}$${names} in $C$ has weight $${n.value(cycleWeight)}$.
      Chaining its constraints gives $${n.scaled(x, cycleWeight)} ${n.atMost} ${x}$, which no
      ${n.isPlus ? "" : "positive "}number satisfies.`),
    paragraph(say`Any one of these changes mends this cycle, though another cycle may remain:`),
  ];
}

/** The proof that there is no maximum, up to the repairs. */
export function unboundedProof({ problem, result, notation: n }: PaperCase<UnboundedResult>): Block[] {
  const { x, grow } = result.ray;
  const names = listed(grow.map((index) => nameOf(problem.labels, index)));
  const moved = `${grow.length > 1 ? "components" : "component"} ${names}`;
  const how = {
    "max-plus": say`add $t$ to ${moved}`,
    "min-plus": say`subtract $t$ from ${moved}`,
    "max-times": say`multiply ${moved} by $t$`,
    "min-times": say`divide ${moved} by $t$`,
  }[n.semifield];
  const cause =
    problem.problem === "start-spread"
      ? say`The spread has a limit only if $C$ is irreducible, that is, if a chain of constraints leads from every
          activity to every other. A deadline or a maximum lag adds the missing link.`
      : say`One row of $Ax$ does not depend on ${grow.length > 1 ? "these components" : "this component"}.
          An entry that links them sets a limit.`;
  return [
    paragraph(say`Start from the feasible $x = ${n.vector(x)}$ and ${how}. As $t$ grows, $x$ stays feasible and the
      objective ${n.semifield === "min-times" ? "tends to 0 without reaching it" : "passes every bound"}.`),
    paragraph(say`${cause} This change closes the gap, though another gap may remain:`),
  ];
}

export function generatedSolutions(n: Notation): Block {
  const member = n.either("x = C^{*}u", `x_i = ${n.max}_j(c^{*}_{ij}${n.times}u_j)`);
  return paragraph(say`The solutions of $${constraint(n)}$ are exactly $${member}$, where $u$ is any vector of
    ${n.isPlus ? "" : "positive "}numbers and $C^{*}$ is the Kleene star.`);
}

export function answer(solved: PaperCase): Block[] {
  const { result, notation } = solved;
  if (result.status === "solved") return [generatedSolutions(notation)];
  if (result.status === "optimal") {
    return "families" in result ? maximum({ ...solved, result }) : minimum({ ...solved, result });
  }
  const proof =
    result.status === "infeasible"
      ? infeasibleProof({ ...solved, result })
      : unboundedProof({ ...solved, result });
  const items = (result.repairs ?? []).slice(0, 12).map((repair) => repairWords(repair, notation));
  return [...proof, { type: "list", items }];
}
