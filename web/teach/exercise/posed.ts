// A problem as it is handed to a student: all that is given, and nothing of the answer.
import type { Block } from "../../report/phrase.ts";
import type { Case, Figure, Report } from "../../report/report.ts";

export interface Reported extends Case {
  report: Report;
}

export function posedProblem({ problem, report }: Reported): { statement: Block[]; figures: Figure[] } {
  return {
    statement: report.statement,
    figures: problem.problem === "project" ? [] : Object.values(report.inputs),
  };
}
