import { nothing } from "lit";
import type { SchedulingCase } from "../../report/scheduling/answer.ts";
import type { Session } from "../session.ts";

export function explorerDisclosure(_session: Session, _solved: SchedulingCase): unknown {
  return nothing;
}
