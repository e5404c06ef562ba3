// The minimum and all that reach it, in plain words and in symbols.
import type {
  MinimizeOptimum,
  MinimizeProblem,
  MinimizeResult,
} from "../../../../wasm/api/kinds/minimize.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import { separated } from "../../../report/formulas.ts";
import { generatorTable } from "../../../report/generators.ts";
import { subscript } from "../../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../../report/phrase.ts";
import type { Case } from "../../../report/report.ts";
import { rootTex, rootVector, withDecimal } from "../../../report/roots.ts";
import { present } from "./statement.ts";

export type MinimizeCase<Found = MinimizeResult> = Case<MinimizeProblem, Found>;
export type Optimum = MinimizeCase<MinimizeOptimum>;

/** Longer lists are cut short. */
export const longestList = 40;

/** What a problem of this shape usually stands for. It decides the words and the picture, and nothing else. */
export function readingOf({ problem, result, notation: n }: Optimum): "flow" | "place" | "scores" | "plain" {
  const terms = present(problem, { p: "p", q: "q", r: "r" }).join("");
  const idleRows = result.y.filter((value) => n.isZero(value)).length;
  if (n.semifield === "max-times" && terms === "" && idleRows === 0) return "scores";
  if (n.semifield !== "max-plus") return "plain";
  if (terms === "" && idleRows === 0) return "flow";
  return terms === "pq" && idleRows === result.y.length && !result.delta.startsWith("-") ? "place" : "plain";
}

export function optimumHeadline(solved: Optimum): Phrase {
  const { result, notation: n } = solved;
  const delta = withDecimal(result.delta, result.decimals, n);
  return {
    flow: say`The longest flow time can be as short as $${delta}$`,
    place: say`The farthest point can be as near as $${delta}$`,
    scores: say`The best scores meet every comparison within a factor of $${delta}$`,
    plain: say`The ${n.isMax ? "least" : "greatest"} value of the objective is $${delta}$`,
  }[readingOf(solved)];
}

function rankingWords({ problem, result: { ranking, x } }: Optimum): Phrase {
  const name = (index = 1) => problem.labels?.[index - 1] || `option ${index}`;
  const { order, undecided } = ranking;
  const chain = order.slice(0, longestList).map((index, place) => {
    const previous = order[place - 1];
    return previous ? `${x[previous - 1] === x[index - 1] ? " = " : " > "}${name(index)}` : name(index);
  });
  const swaps = undecided.map((index) => `${name(order[order.indexOf(index) + 1])} ahead of ${name(index)}`);
  return say`The ranking is ${chain.join("")}${order.length > longestList ? " …" : ""}. ${
    swaps.length > 0
      ? `Other scores that fit just as well put ${swaps.slice(0, 4).join(", or ")}.`
      : "No other scores that fit as well reverse any pair."
  }`;
}

/** One optimal vector. */
export function memberWords(solved: Optimum): Block[] {
  const { result, notation: n } = solved;
  const reading = readingOf(solved);
  const vectors = (reading === "flow" ? (["x", "y"] as const) : (["x"] as const)).map(
    (name) => `${name} ${rootVector(result[name], result.decimals, n)}`,
  );
  const lead = {
    flow: say`A flow time runs from a start $x_i$ to its finish $y_i$, where $y = Ax$. One best schedule is`,
    place: say`Distance is the greatest difference in any one coordinate. One best place is`,
    scores: say`${rankingWords(solved)} One set of best scores is`,
    plain: say`One vector that reaches it is`,
  }[reading];
  return [paragraph(lead), formula(separated(vectors))];
}

export const hasBounds = ({ result, notation }: Optimum): boolean =>
  result.lower.some((bound) => !notation.isZero(bound)) || result.upper.some((bound) => bound !== null);

/** Two ends in the semifield's order, as the ordinary low and high ones. An open end is absent. */
export function ordinaryEnds(
  { notation: n }: Optimum,
  from: Exact | undefined,
  to: Exact | null | undefined,
) {
  const ends = [from === undefined || n.isZero(from) ? undefined : from, to ?? undefined];
  const [low, high] = n.isMax ? ends : ends.reverse();
  return { low, high };
}

function between(
  solved: Optimum,
  name: string,
  from: Exact | undefined,
  to: Exact | null | undefined,
): string {
  const { low, high } = ordinaryEnds(solved, from, to);
  const spell = (value: Exact) => rootTex(value, solved.result.decimals, solved.notation);
  if (low === undefined)
    return high === undefined ? tex`${name} \text{ free}` : tex`${name} \le ${spell(high)}`;
  if (high === undefined) return tex`${name} \ge ${spell(low)}`;
  return low === high ? `${name} = ${spell(low)}` : tex`${spell(low)} \le ${name} \le ${spell(high)}`;
}

/** The range of each component of u, or of x. */
export function ranges(solved: Optimum, name: "u" | "x"): string[] {
  const { lower, least, upper } = solved.result;
  const conditions = (name === "u" ? lower : least)
    .slice(0, longestList)
    .map((from, i) => between(solved, name + subscript(i + 1), from, upper[i]));
  return upper.length > longestList ? [...conditions, tex`\dots`] : conditions;
}

export const isUnique = ({ result }: Optimum): boolean =>
  result.least.every((value, i) => value === result.upper[i]);

/** Leads up to the bounds on u, if there are any, and to G. */
export function generatedWords(solved: Optimum): Phrase {
  const { result, notation: n } = solved;
  const member = n.either("x = Gu", `x_i = ${n.max}_j(G_{ij}${n.times}u_j)`);
  const lead = say`A vector is optimal exactly when it is $${member}$`;
  if (hasBounds(solved)) return say`${lead} for some $u$ within these bounds:`;
  const move = n.isPlus ? "adding one number to all its components" : "scaling";
  const shape =
    result.basis.length === 1
      ? say`All columns of $G$ are alike, so there is just one solution, but for ${move}.`
      : result.basis.length < result.x.length
        ? say`Columns ${listed(result.basis.map(String))} of $G$ are enough: the others are their multiples.`
        : [];
  return say`${lead}, where $u$ is any vector of ${n.isPlus ? "" : "positive "}numbers. ${shape}`;
}

export function rangeWords(solved: Optimum): Block[] {
  if (!hasBounds(solved)) return [];
  if (isUnique(solved))
    return [paragraph(say`Every such $u$ gives the same $x$, so the solution is unique.`)];
  return [
    paragraph(say`Over all solutions, the unknowns cover these ranges:`),
    formula(separated(ranges(solved, "x").map((range) => `{${range}}`))),
  ];
}

export const everySolution: Block = { type: "heading", text: say`Every solution` };

export function optimumWords(solved: Optimum): Block[] {
  return [
    ...memberWords(solved),
    everySolution,
    paragraph(generatedWords(solved)),
    ...(hasBounds(solved) ? [formula(separated(ranges(solved, "u")))] : []),
    generatorTable(solved.result.generators, solved.result.decimals, solved.notation),
    ...rangeWords(solved),
  ];
}
