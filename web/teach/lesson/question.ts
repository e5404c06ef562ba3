import { TropicalError } from "../../../wasm/api/errors.ts";
import type { StepValue } from "../../../wasm/api/results.ts";
import { type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import { plainText } from "../../report/plain.ts";
import { stepOf } from "../../report/report.ts";
import { choiceQuestion, heavyCycleQuestion, indexOptions } from "../exercise/questions/choices.ts";
import { exhibitsOf, type Question, type Words } from "../exercise/questions/question.ts";
import { stepQuestion, valueQuestion, vectorQuestion } from "../exercise/questions/values.ts";
import { calculate, isIndices, lookUp, type Scope } from "./scope.ts";
import { phraseOf } from "./values.ts";

export interface LessonQuestion {
  question: Question;
  /** Shown once it is answered. */
  why: Phrase;
}

type Asked = Words & { hint: Phrase };

interface Parts {
  prompt: string;
  answer?: string;
  hint?: string;
  why?: string;
  options: { text: string; isRight: boolean }[];
}

const fault = (message: string) => new TropicalError("bad-question", message);

function partsOf(text: string): Parts {
  const [prompt = "", ...entries] = text.split(/^(?=(?:answer|hint|why) *:|[-*] \[[ x]\] )/im);
  const oneLine = (lines: string) => lines.trim().replace(/\s*\n\s*/g, " ");
  const parts: Parts = { prompt: oneLine(prompt), options: [] };
  for (const entry of entries) {
    const [, name, box, rest = ""] = /^(?:(\w+) *:|. \[(.)\])(.*)/s.exec(entry) ?? [];
    if (name) parts[name.toLowerCase() as "answer" | "hint" | "why"] = oneLine(rest);
    else parts.options.push({ text: oneLine(rest), isRight: box !== " " });
  }
  return parts;
}

async function optionsQuestion(scope: Scope, asked: Asked, { options }: Parts): Promise<Question> {
  const solution = options.flatMap(({ isRight }, index) => (isRight ? [index + 1] : []));
  if (solution.length === 0)
    throw fault("the question needs an “answer:” line, or an option marked “- [x]”.");
  const phrases = await Promise.all(options.map(({ text }) => phraseOf(scope, text)));
  return choiceQuestion({
    ...asked,
    type: solution.length > 1 ? "set" : "one",
    options: phrases.map(plainText),
    phrases,
    solution,
  });
}

async function solutionQuestion(scope: Scope, asked: Asked): Promise<Question> {
  const { anySolution } = scope.questions;
  const value = await anySolution?.one(scope);
  if (!anySolution || !value)
    throw fault("“any solution” needs a matrix problem above it that has a solution.");
  return vectorQuestion(scope, { ...asked, symbol: "x", value }, (verdict, x) =>
    anySolution.object(scope, verdict, x),
  );
}

const fieldSymbols: Record<string, string> = {
  delta: tex`\Delta`,
  cycleWeight: "w",
  familyCount: tex`\text{families}`,
};

function namedQuestion(scope: Scope, asked: Asked, name: string, value: StepValue): Question {
  const symbol = fieldSymbols[name] ?? scope.questions.symbols?.[name] ?? scope.wording.symbol(name, scope);
  if (name === "familyCount") return valueQuestion(scope, { ...asked, symbol, value: String(value) });
  if (isIndices(value)) {
    if (name === "cycle")
      return {
        ...heavyCycleQuestion(scope, "C", value),
        id: asked.id,
        title: asked.title,
        prompt: asked.prompt,
      };
    const { A = [], C = A } = scope.result.given;
    const count = name === "k" ? C[0]?.length : A.length || C.length;
    return choiceQuestion({ ...asked, type: "set", options: indexOptions(count ?? 0), solution: value });
  }
  const step = stepOf(scope.result, name);
  return step?.value === value
    ? stepQuestion(scope, step, { ...asked, formula: undefined })
    : valueQuestion(scope, { ...asked, symbol, value });
}

const inputsOf = (scope: Scope) =>
  exhibitsOf(scope, ...Object.keys(scope.wording.inputs?.(scope) ?? scope.result.given));

async function computedQuestion(scope: Scope, words: Asked, answer: string): Promise<Question> {
  const asked = { ...words, exhibits: inputsOf(scope) };
  if (answer === "any solution") return solutionQuestion(scope, asked);
  const named = lookUp(scope, answer);
  if (named !== undefined) return namedQuestion(scope, asked, answer, named);
  const calculation = await calculate(scope, answer);
  const { steps, reading } = calculation.result;
  const step = steps.find(({ id }) => id === reading.at(-1)?.id);
  if (!step) throw fault("the answer must be computed: give a calculator line, or the name of a result.");
  const variables = reading.filter(({ operator }) => operator === "variable").map(({ id }) => id);
  const exhibits = exhibitsOf(calculation, ...variables);
  return stepQuestion(calculation, step, { ...words, exhibits, formula: undefined });
}

export async function questionOf(scope: Scope, text: string, number: number): Promise<LessonQuestion> {
  const parts = partsOf(text);
  const [prompt, hint, why] = (await Promise.all(
    [parts.prompt, parts.hint, parts.why].map((words) => phraseOf(scope, words ?? "")),
  )) as [Phrase, Phrase, Phrase];
  const fallback = say`Look again at the example above.`;
  const asked = {
    id: `question-${number}`,
    title: say`Question ${number}`,
    prompt,
    hint: parts.hint ? hint : fallback,
  };
  const question = await (parts.answer
    ? computedQuestion(scope, asked, parts.answer)
    : optionsQuestion(scope, asked, parts));
  // With no hint from its author, a computed step sets out one of its own entries.
  return { why, question: parts.hint ? { ...question, hint: async () => [paragraph(hint)] } : question };
}
