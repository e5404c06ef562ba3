// Changing the kind of problem or its semifield, without losing what was entered.
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import type { ProblemKind } from "../../../wasm/api/kinds/index.ts";
import type { Semifield } from "../../../wasm/api/problems.ts";
import { neutralElements } from "../../report/notation.ts";
import type { Session } from "../session.ts";
import type { Fields } from "./shapes.ts";

/** Fields that the present kind has no use for, kept for a switch back. */
const setAside = new WeakMap<Session, { fields: Fields; since: unknown }>();

export async function switchKind(session: Session, kind: ProblemKind): Promise<void> {
  try {
    const view = await session.kinds[kind].view();
    const current = session.editable?.problem;
    const aside = setAside.get(session);
    // Once the problem has been edited, its old matrices may no longer belong with it.
    const isUntouched = aside?.since === current;
    const { A, B, C, p, q, d, labels, rowLabels, sense, ...others } = aside?.fields ?? {};
    const fields = { ...(isUntouched ? aside?.fields : others), semifield: undefined, ...current };
    const problem = view.adopt(kind, fields);
    setAside.set(session, { fields, since: problem });
    session.edit({ problem });
  } catch (error) {
    session.fail(error);
  }
}

/** An infinity that spells the zero becomes an empty cell. The 0 of max-times is a number elsewhere, and stays. */
export function inSemifield(problem: Fields, semifield: Semifield): Fields {
  const { zero } = neutralElements[(problem.semifield ?? "max-plus") as Semifield];
  const emptied = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(emptied);
    return zero !== "0" && String(value).replace("Infinity", "inf") === zero ? null : value;
  };
  const entries = (fields: object) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, emptied(value)]));
  const numeric = Object.fromEntries([...matrixFields, ...vectorFields].map((name) => [name, problem[name]]));
  const variables = problem.variables ? entries(problem.variables) : undefined;
  return { ...entries(numeric), variables, semifield };
}

export function switchSemifield(session: Session, semifield: Semifield): void {
  session.editFields(inSemifield({ ...session.editable?.problem }, semifield));
}
