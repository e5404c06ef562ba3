import { nothing } from "lit";
import type { SchedulingCase } from "../../report/scheduling/answer.ts";
import { disclosure } from "../disclosure.ts";
import type { Session } from "../session.ts";

export function explorerDisclosure(session: Session, solved: SchedulingCase): unknown {
  if (solved.result.status === "infeasible") return nothing;
  return disclosure(
    session,
    "families" in solved.result ? "Explore the complete solution" : "Try your own x",
    () => import("../../teach/explorer/explorer.ts"),
    ({ explorerView }) => explorerView(session, solved),
  );
}
