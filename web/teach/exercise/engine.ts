// The questions that exercises put to the core. No tropical value is computed in this folder.
import type { Engine as Methods, PageMethod } from "../../../wasm/api/engine.ts";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { asRows } from "../../../wasm/api/explanation.ts";
import type { ExpressionProblem } from "../../../wasm/api/kinds/expression.ts";
import type { Semifield } from "../../../wasm/api/problems.ts";
import type { Exact, StepValue } from "../../../wasm/api/results.ts";

export type Rows = (Exact | null)[][];

/** The page's worker, or anything that answers like it. */
export interface Engine {
  call<Method extends PageMethod>(
    method: Method,
    args: Parameters<Methods[Method]>,
  ): Promise<ReturnType<Methods[Method]>>;
}

/** The value of a line of the calculator; no rows if a star in it diverges. */
export async function evaluate(
  engine: Engine,
  semifield: Semifield,
  expression: string,
  variables: NonNullable<ExpressionProblem["variables"]>,
): Promise<Rows> {
  const problem = { problem: "expression", semifield, expression, variables } as const;
  const result = await engine.call("solve", [problem, { steps: false }]);
  return "value" in result ? asRows(result.value as StepValue) : [];
}

/** What the core answers, or the error with which it refuses. */
export function orRefusal<Value>(answer: Promise<Value>): Promise<Value | TropicalError> {
  return answer.catch((error) => {
    const isFailure =
      !(error instanceof TropicalError) || /-failed$|^out-of-memory$|^internal-error$/.test(error.code);
    if (isFailure) throw error;
    return error;
  });
}
