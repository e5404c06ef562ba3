import { nothing } from "lit";
import type { SchedulingCase } from "../../report/scheduling/answer.ts";
import type { Session } from "../session.ts";

export function constraintGraphDisclosure(_session: Session, _solved: SchedulingCase): unknown {
  return nothing;
}
