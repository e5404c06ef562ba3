// The solved problem that a lesson's text and questions draw their numbers from.

import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import type { ExpressionProblem, SolvedExpression } from "../../../wasm/api/kinds/expression.ts";
import type { Problem, Result } from "../../../wasm/api/kinds/index.ts";
import type { StepValue } from "../../../wasm/api/results.ts";
import { read, withLine } from "../../formats/problem/read.ts";
import { type Display, Notation } from "../../report/notation.ts";
import type { Case } from "../../report/report.ts";
import { valueNamed } from "../../report/report.ts";
import type { Engine } from "../exercise/engine.ts";
import type { Setting, TaughtKinds } from "../exercise/questions/question.ts";
import { settingOf } from "../exercise/questions/question.ts";

export type Scope = Setting & Pick<Tools, "kinds">;
export type Calculation = Scope & Case<ExpressionProblem, SolvedExpression>;

export interface Tools {
  engine: Engine;
  display: Display;
  kinds: TaughtKinds;
}

async function solved(problem: Problem, { engine, display, kinds }: Tools): Promise<Scope> {
  const result = await engine.call("solve", [problem, {}]);
  const notation = new Notation(problem.semifield, display);
  return { ...(await settingOf({ problem, result, notation, firstFamily: 1 }, engine, kinds)), kinds };
}

/** Until a lesson gives a problem, a line is in max-plus and has no names. */
export const emptyScope = (tools: Tools): Promise<Scope> =>
  solved({ problem: "expression", expression: "one", variables: {} }, tools);

/** `line` is where the text starts in the lesson, so that a mistake is reported at its line there. */
export async function scopeOf(text: string, line: number, tools: Tools): Promise<Scope> {
  const reading = await read("\n".repeat(line - 1) + text);
  return solved(reading.problem, tools).catch((error) => {
    throw error instanceof TropicalError ? withLine(error, reading) : error;
  });
}

/** Named values with no problem round them are a calculator's variables. */
export const asProblem = (text: string): string =>
  /^\s*(problem *=|\{)/m.test(text) ? text : `${text}\nproblem = expression\nexpression = one`;

const sharedFields = ["delta", "familyCount", "cycle", "cycleWeight", "unmet", "value"];
const resultFields = ({ questions }: Scope) => [...sharedFields, ...Object.keys(questions.symbols ?? {})];

/** A field of the result, or else a step or an input. Indices and counts are numbers; tropical values are text. */
export function lookUp(scope: Scope, name: string): StepValue | undefined {
  const { problem, result } = scope;
  const variables = ("variables" in problem && problem.variables) || {};
  if (Object.hasOwn(variables, name)) return undefined;
  const field = resultFields(scope).includes(name) ? (result[name as keyof Result] as unknown) : undefined;
  if (field === undefined || field === null) return valueNamed(result, name);
  return typeof field === "number" ? [field] : (field as StepValue);
}

export const isIndices = (value: StepValue): value is number[] => typeof value[0] === "number";

/** Solves a line of the calculator, in which the scope's names may be used. */
export async function calculate(scope: Scope, expression: string): Promise<Calculation> {
  const { problem, result, engine, notation, kinds } = scope;
  const names = [...Object.keys(result.given), ...result.steps.map(({ id }) => id), ...resultFields(scope)];
  const known = names.flatMap((name) => {
    const value = /^\p{L}\w*$/u.test(name) ? lookUp(scope, name) : undefined;
    // The calculator would take a missing bound for 𝟘, and cannot take a root.
    const isUsable = (entry: unknown) => typeof entry === "string" && !entry.includes("^");
    return [value].flat(2).every(isUsable) ? [[name, value]] : [];
  });
  const variables = { ...Object.fromEntries(known), ...("variables" in problem && problem.variables) };
  const line = { problem: "expression", semifield: notation.semifield, expression, variables } as const;
  const calculation = await solved(line, { engine, display: notation.display, kinds });
  if (calculation.result.status === "solved") return calculation as Calculation;
  throw new TropicalError("diverges", `${quote(expression)} has no value, because a star in it diverges.`);
}
