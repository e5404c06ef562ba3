// The steps of an event graph in words.
import type { EventGraphOperation } from "../../../../wasm/api/kinds/event-graph.ts";
import type { ResultBase, Step } from "../../../../wasm/api/results.ts";
import { cycleMarks, cycleTex, exhibitOf } from "../../../report/formulas.ts";
import { listed, type Phrase, say, tex } from "../../../report/phrase.ts";
import { type Figure, figureOf, type Mark, type StepWording, stepOf } from "../../../report/report.ts";
import type { GraphCase } from "./arcs.ts";

export const periodTheorem = "Period theorem";
export const matrixForm = "Matrix form";

const symbols: Record<string, string> = {
  period: tex`\lambda`,
  slack: "s",
  relief: tex`\lambda'`,
  A0: "A_0",
  A1: "A_1",
  star: "A_0^{*}",
  eigenvalue: tex`\rho`,
};

export const symbolOf = (name: string): string => symbols[name] ?? name;

type GraphStep = Step<EventGraphOperation>;
type Words = (step: GraphStep, solved: GraphCase) => StepWording;

const eventsOf = ({ result }: GraphCase) =>
  result.status === "solved" ? result.timetable.map(({ id }) => id) : [];
const arcsIn = ({ at = [] }: GraphStep) => `${at.length > 1 ? "arcs" : "arc"} ${listed(at.map(String), 12)}`;

/** The times or the tokens, with the step's arcs marked. */
function columnOf({ given }: ResultBase, name: string, { at = [] }: GraphStep): Figure | undefined {
  const marks = at.map((row): Mark => ({ kind: "chosen", row, column: 1 }));
  return given[name] && figureOf(name, given[name].flat(), marks);
}

/** What the entries of x(k) are. `at` holds the event of each. */
function stateWords({ at = [] }: GraphStep, solved: GraphCase): Phrase {
  const events = eventsOf(solved);
  const earlier = at.slice(events.length).map((event, index, all) => {
    const delay = index - all.indexOf(event) + 1;
    return `${events[event - 1]} ${delay === 1 ? "one round" : `${delay} rounds`} earlier`;
  });
  return say`The state $x(k)$ holds the times of ${listed(events, 12)} in round $k$${earlier.length > 0 ? `, and then of ${listed(earlier, 12)}` : ""}.`;
}

const words: Record<string, Words> = {
  T: (step, { result, notation: n }) => ({
    title: result.status === "solved" ? say`The time round the bottleneck` : say`The time round the cycle`,
    why:
      result.status === "solved"
        ? say`A search for the cycle with the ${n.greatest} time per token ends at ${arcsIn(step)}.`
        : say`Following only arcs with no token leads round ${arcsIn(step)}.`,
    formula: n.either(tex`T = \bigotimes_{a} t_a`, tex`T = \sum_{a} t_a`),
    exhibit: columnOf(result, "t", step),
  }),
  M: (step, { result }) => ({
    title: say`Its tokens`,
    why:
      result.status === "solved"
        ? say`An event takes a token from the cycle and puts one back, so their number never changes.`
        : say`An event puts a token on the cycle only by taking one from it, so with none it stands still for ever.`,
    formula: tex`M = \sum_{a} m_a`,
    basis: periodTheorem,
    exhibit: columnOf(result, "m", step),
  }),
  period: (_, { notation: n }) => ({
    title: say`The period`,
    why: say`A trip round this cycle lasts $M$ periods and takes at ${n.isMax ? "least" : "most"} $T$, so no period is
      ${n.isMax ? "shorter" : "longer"} than this. A timetable that has it shows that it can be kept.`,
    formula: n.either(tex`\lambda = T^{1/M}`, tex`\lambda = T / M`),
    basis: periodTheorem,
  }),
  w: ({ operation }, { notation: n }) => ({
    title: say`What each arc asks of one round`,
    ...(operation === "copy"
      ? {
          why: say`With no cycle any period will do. At the period $0$, an arc asks for its time.`,
          formula: "w_a = t_a",
        }
      : {
          why: say`Each token lets an arc begin a whole period earlier, so that much comes off its time.`,
          formula: n.either(tex`w_a = t_a \otimes \lambda^{-m_a}`, tex`w_a = t_a - m_a\lambda`),
        }),
  }),
  x: (_, solved) => ({
    title: say`The timetable`,
    why: say`Each event comes at $0$, or as ${solved.notation.isMax ? "much later" : "much earlier"} as an arc $a$ from
      some $j$ to it asks. The events are ${listed(eventsOf(solved), 40)}.`,
    formula: solved.notation.either(
      tex`x_i = \one \oplus \bigoplus_{a} x_j \otimes w_a`,
      tex`x_i = ${solved.notation.max}(0,\; ${solved.notation.max}_{a}(x_j + w_a))`,
    ),
  }),
  slack: (_, { result, notation: n }) => ({
    title: say`The slack of each arc`,
    why: say`None is negative, so the timetable holds.${stepOf(result, "period") ? " The bottleneck has none to spare, and that proves the period." : ""}`,
    formula: n.isMax
      ? n.either(tex`s_a = x_i \otimes x_j^{-1} \otimes w_a^{-1}`, "s_a = x_i - x_j - w_a")
      : n.either(tex`s_a = x_i^{-1} \otimes x_j \otimes w_a`, "s_a = -x_i + x_j + w_a"),
  }),
  relief: (step, { notation: n }) => ({
    title: say`The period with one more token`,
    why: say`The token goes on ${arcsIn(step)} in turn. The bottleneck then shares its time among $M + 1$, and the cycle
      that now has the ${n.greatest} time per token sets the period.`,
  }),
  A0: (step, solved) => ({
    title: say`Arcs with no token, as a matrix`,
    why: say`${stateWords(step, solved)} Entry $(i, j)$ is the time of an arc from $j$ to $i$ within one round.`,
    formula: tex`x(k) = A_0x(k) \oplus A_1x(k-1)`,
    basis: matrixForm,
  }),
  A1: () => ({
    title: say`Arcs with tokens, as a matrix`,
    why: say`Entry $(i, j)$ is the time of an arc from $j$ in the round before. An earlier round is handed on with no delay.`,
  }),
  star: () => ({
    title: say`All waits within a round`,
    why: say`The arcs with no token form no cycle, so their star exists. It holds the best path from each event to each.`,
  }),
  A: (step, solved) => ({
    title: say`The matrix form`,
    why:
      step.operation === "product"
        ? say`A round waits first for the one before it, and then for itself: $A = A_0^{*}A_1$.`
        : say`${stateWords(step, solved)} Entry $(i, j)$ is the time of an arc from $j$ to $i$.`,
    formula: solved.notation.either(
      "x(k) = Ax(k-1)",
      tex`x_i(k) = ${solved.notation.max}_j(a_{ij} + x_j(k-1))`,
    ),
    basis: matrixForm,
  }),
  eigenvalue: ({ at = [] }, { result, notation: n }) => ({
    title: say`Its eigenvalue`,
    why: say`The ${n.greatest} mean of a cycle of $A$ is that of $${cycleTex(at)}$. It is the period again.`,
    exhibit: exhibitOf(result, "A", "A", cycleMarks(at, "chosen")),
    basis: matrixForm,
  }),
};

export const wordStep: Words = (step, solved) => (words[step.id] as Words)(step, solved);
