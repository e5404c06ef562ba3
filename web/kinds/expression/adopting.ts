// Carries the other problems' matrices over to the calculator, as its variables.

import { isRecord } from "../../../wasm/api/choices.ts";
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import type { ExpressionProblem } from "../../../wasm/api/kinds/expression.ts";
import type { ProblemKind } from "../../../wasm/api/kinds/index.ts";
import type { Fields } from "../../components/editor/shapes.ts";

export function adoptExpression(_kind: ProblemKind, fields: Fields): ExpressionProblem {
  const carried = [...matrixFields, ...vectorFields]
    .filter((name) => fields[name])
    .map((name) => [name, fields[name]]);
  const variables = { ...(isRecord(fields.variables) && fields.variables), ...Object.fromEntries(carried) };
  const [first] = Object.keys(variables);
  return {
    problem: "expression",
    ...(fields.semifield !== undefined && { semifield: fields.semifield }),
    expression: fields.expression ?? (first ? `${first} ${first}^-` : "A^2"),
    variables: first
      ? variables
      : {
          A: [
            [3, 7],
            [2, 4],
          ],
        },
  } as ExpressionProblem;
}
