// Saves the schedule on the page for MS Project. Loaded on first use.
import type { ProjectProblem, ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import type { Session } from "../../../components/session.ts";
import { solver } from "../../../components/solver.ts";
import { download, fileNameFor } from "../../../export/download.ts";
import { writeMsProject } from "../../../formats/plan/ms-project/write.ts";

export async function saveForMsProject(
  session: Session,
  problem: ProjectProblem,
  result: ScheduleResult,
): Promise<void> {
  const options = { steps: false, firstFamily: result.family?.number ?? 1 };
  const { xml, notes } = await writeMsProject(problem, (plan) =>
    plan === problem ? result : solver.call("solve", [plan, options]),
  );
  download(fileNameFor(problem.title || "schedule", "xml"), "application/xml", xml);
  if (notes.length > 0) session.set({ notice: { tone: "info", lines: notes } });
}
