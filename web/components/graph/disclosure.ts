import { nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { SchedulingCase } from "../../report/scheduling/answer.ts";
import { disclosure } from "../disclosure.ts";
import type { Session } from "../session.ts";

export function constraintGraphDisclosure(session: Session, solved: SchedulingCase): unknown {
  if (!solved.problem.C) return nothing;
  return disclosure(
    session,
    "Constraint graph",
    () => import("./constraints.ts"),
    ({ constraintGraph }) => guard([solved], () => constraintGraph(solved)),
  );
}
