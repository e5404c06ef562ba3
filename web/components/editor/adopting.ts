// Makes a problem of another kind from the matrices entered so far.

import { isRecord } from "../../../wasm/api/choices.ts";
import type { Problem, ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import type { Fields } from "./shapes.ts";
import { fieldRows, fittedField, rowsOf, sizesOf, widthOf } from "./shapes.ts";

/** A matrix problem of another kind, with the matrices entered so far, and new ones where it needs more. */
export function adoptMatrices<Given extends Problem>(kind: ProblemKind, fields: Fields): Given {
  const { required, optional } = kindNamed(kind);
  const kept = ["semifield", ...required, ...optional].filter((name) => fields[name] !== undefined);
  const problem: Record<string, unknown> = {
    problem: kind,
    ...Object.fromEntries(kept.map((name) => [name, fields[name]])),
  };
  const n = widthOf(fieldRows("A", fields.A ?? fields.C ?? [0, 0, 0]));
  for (const name of required) {
    problem[name] ??=
      name === "B"
        ? problem.A
        : fittedField(problem, name, fields.A ? { ...sizesOf(problem), n } : { l: n, m: n, n });
  }
  return problem as unknown as Given;
}

/** For a kind that is about A alone, which C or a variable A may stand in for. */
export function adoptAsA<Given extends Problem>(kind: ProblemKind, fields: Fields): Given {
  const variables = isRecord(fields.variables) ? fields.variables : {};
  const A = fields.A ?? fields.C ?? (Array.isArray(variables.A) ? rowsOf(variables.A) : undefined);
  return adoptMatrices(kind, { ...fields, A });
}
