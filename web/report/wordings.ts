import type { Problem, ProblemKind } from "../../wasm/api/problems.ts";
import type { Result } from "../../wasm/api/results.ts";
import { type Display, Notation } from "./notation.ts";
import { buildReport, type Report, type Wording } from "./report.ts";

export async function loadWording(kind: ProblemKind): Promise<Wording> {
  if (kind === "project") return (await import("./project/wording.ts")).projectWording;
  if (kind === "equation" || kind === "eigen" || kind === "expression") {
    return (await import("./course/wording.ts")).courseWordings[kind];
  }
  return (await import("./scheduling/wording.ts")).schedulingWording;
}

/** The report on a result whose families are listed from the first. */
export async function reportOn(problem: Problem, result: Result, display?: Display): Promise<Report> {
  const notation = new Notation(problem.semifield, display);
  return buildReport(await loadWording(problem.problem), { problem, result, notation, firstFamily: 1 });
}
