// Roots and curves as exercises.
import type {
  PolynomialCurve,
  PolynomialProblem,
  PolynomialResult,
  PolynomialRoots,
} from "../../../wasm/api/kinds/polynomial.ts";
import { say } from "../../report/phrase.ts";
import { texToPlain } from "../../report/plain.ts";
import { stepOf } from "../../report/report.ts";
import { choiceQuestion } from "../../teach/exercise/questions/choices.ts";
import type { Question, Questions, Script, Setting } from "../../teach/exercise/questions/question.ts";
import { stepQuestion, valueQuestion } from "../../teach/exercise/questions/values.ts";
import { type Arm, armsAt } from "./words/places.ts";
import {
  ends,
  envelopeTex,
  hasRoots,
  listedTerms,
  nameTex,
  pairTex,
  termsAt,
  tropicalTex,
} from "./words/terms.ts";

type Scene = Setting<PolynomialProblem, PolynomialResult>;

function leadersQuestion({ result, notation: n }: Scene): Question {
  const spelled = result.terms.map((term) => tropicalTex(term, n));
  const solution = result.terms.flatMap(({ leads }, k) => (leads === "alone" ? [k + 1] : []));
  const side = n.isMax ? "below" : "above";
  return choiceQuestion({
    id: "hull",
    type: "set",
    title: say`Find the terms that lead`,
    prompt: say`Which terms are somewhere the ${n.greatest} all by themselves?`,
    formula: `${nameTex(result)} = ${envelopeTex(result.terms, n)}`,
    hint: say`Plot each coefficient over its exponents. The corners of the Newton polygon always lead. A term drops out if it
      lies on or ${side} a straight line, or a flat face, between others.`,
    options: spelled.map(texToPlain),
    phrases: spelled.map((term) => say`$${term}$`),
    solution,
    object(chosen) {
      const idle = termsAt(result, chosen).find(({ leads }) => leads !== "alone");
      if (idle?.leads === "tied") return say`One of these only ever ties for the lead.`;
      if (idle) return say`One of these is always ${side} some other term.`;
      return chosen.length < solution.length ? say`These do lead, but they are not all.` : undefined;
    },
  });
}

function multiplicityQuestion(setting: Scene, { roots }: PolynomialRoots): Question {
  const values = roots.map(({ value }) => setting.notation.value(value));
  return valueQuestion(setting, {
    id: "multiplicities",
    title: say`Multiplicities`,
    prompt: say`Give the multiplicity of each root, in the order $${values.join(", ")}$.`,
    hint: say`It is the change of slope: the difference of the exponents of the terms that lead on either side.`,
    symbol: "m",
    value: roots.map(({ multiplicity }) => String(multiplicity)),
  });
}

/** About the heaviest edge at a vertex. */
function* armQuestions(setting: Scene, result: PolynomialCurve, vertex: number): Generator<Question> {
  const n = setting.notation;
  const { direction, weight, tie } = armsAt(result, vertex).sort((a, b) => b.weight - a.weight)[0] as Arm;
  const pair = listedTerms(termsAt(result, ends(tie)), n);
  const point = pairTex(result.vertices[vertex] ?? [], n);
  const isOpposite = (row: number, value: string) => Number(value) === -(direction[row - 1] ?? 0);
  const task = {
    id: `direction-${vertex + 1}`,
    title: say`An edge at vertex ${vertex + 1}`,
    prompt: say`In which direction does the edge on which ${pair} tie leave $${point}$? Give whole numbers with no common factor.`,
    hint: say`It is normal to the side between their exponents, and points ${n.isMax ? "out of" : "into"} the vertex’s cell.`,
    symbol: "u",
    value: direction.map(String),
  };
  yield valueQuestion(setting, task, async (wrong, right) =>
    [...wrong, ...right].filter(({ row, value }) => isOpposite(row, value)).length === 2
      ? [say`That is the opposite way, where another term takes the lead.`]
      : [],
  );
  yield valueQuestion(setting, {
    id: `weight-${vertex + 1}`,
    title: say`Its weight`,
    prompt: say`What is the weight of the edge on which ${pair} tie?`,
    hint: say`Count the steps from one lattice point to the next, along the side between their exponents.`,
    symbol: "w",
    value: String(weight),
  });
}

async function* script(setting: Scene): Script {
  const { result, notation: n } = setting;
  const of = (...operations: string[]) =>
    result.steps.filter(({ operation }) => operations.includes(operation));
  for (const step of of("expand")) yield stepQuestion(setting, step, { exhibits: [] });
  yield leadersQuestion(setting);
  for (const step of of("root", "vertex")) {
    const prompt = say`Where are ${listedTerms(termsAt(result, step.at), n)} equal?`;
    const isLine = step.operation === "root" && !hasRoots(result);
    yield stepQuestion(setting, step, { exhibits: [], ...(!isLine && { prompt, formula: undefined }) });
  }
  if (hasRoots(result)) {
    if (stepOf(result, "roots")) yield multiplicityQuestion(setting, result);
    return;
  }
  const heaviest = [...result.edges, ...result.rays].sort((a, b) => b.weight - a.weight)[0];
  if (heaviest) for (const question of armQuestions(setting, result, heaviest.from - 1)) yield question;
}

export const polynomialQuestions: Questions<PolynomialProblem, PolynomialResult> = {
  script,
  methods: {
    expand: (n) =>
      say`Find each pair of terms with these exponents in all, add its coefficients, and keep the ${n.greatest}.`,
    root: () =>
      say`Write both terms in ordinary notation, in which $x^{k}$ is $kx$, set them equal, and solve.`,
    vertex: () =>
      say`Write the terms in ordinary notation, in which $x^{i}y^{j}$ is $ix + jy$, set them equal, and solve.`,
  },
};
