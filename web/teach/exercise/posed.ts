import type { Case, Posed, Report } from "../../report/report.ts";

export interface Reported extends Case {
  report: Report;
}

export const maxSide = 12;

export function posedProblem({ report }: Reported): Posed {
  return { statement: report.statement, figures: Object.values(report.inputs), ...report.posed };
}

/** The size of the matrices counts only where the student is shown them. */
export function fitsHandWork({ result, report }: Reported): boolean {
  const inputs = Object.values(result.given);
  const isSmall = (rows: string[][]) => Math.max(rows.length, rows[0]?.length ?? 0) <= maxSide;
  return inputs.length > 0 && (report.posed.figures?.length === 0 || inputs.every(isSmall));
}
