// A problem as it is handed to a student: all that is given, and nothing of the answer.
import { aliasWords, readingOf } from "../../report/course/expression.ts";
import { type Block, formula, tex } from "../../report/phrase.ts";
import type { Case, Figure, Report } from "../../report/report.ts";

export interface Reported extends Case {
  report: Report;
}

export function posedProblem(reported: Reported): { statement: Block[]; figures: Figure[] } {
  const { problem, result, report } = reported;
  const figures = problem.problem === "project" ? [] : Object.values(report.inputs);
  if (problem.problem !== "expression" || !("reading" in result))
    return { statement: report.statement, figures };
  const solved = { ...reported, problem, result };
  return {
    statement: [formula(tex`\text{evaluate}\quad ${readingOf(solved).line}`), ...aliasWords(solved)],
    figures,
  };
}
