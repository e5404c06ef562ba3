// Carries matrices between the calculator's variables and the fields of the other problems.
import { isRecord, matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import type { ExpressionProblem, Problem, ProblemKind } from "../../../wasm/api/problems.ts";
import { adoptMatrices } from "../editor/matrix-fields.ts";
import { type Fields, rowsOf } from "../editor/shapes.ts";

export function adoptLinear<Given extends Problem>(kind: ProblemKind, fields: Fields): Given {
  const variables = isRecord(fields.variables) ? fields.variables : {};
  const A = fields.A ?? fields.C ?? (Array.isArray(variables.A) ? rowsOf(variables.A) : undefined);
  return adoptMatrices(kind, { ...fields, A });
}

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
