import type { ProblemKind } from "../../../../wasm/api/problems.ts";
import type { Case } from "../../../report/report.ts";
import { eigenScript, equationScript, expressionScript } from "./course.ts";
import { projectScript } from "./project.ts";
import type { Script, Setting } from "./question.ts";
import { schedulingScript } from "./scheduling.ts";

export const maxSide = 12;

const scripts: Record<ProblemKind, (setting: Setting) => Script> = {
  general: schedulingScript,
  "finish-spread": schedulingScript,
  "start-spread": schedulingScript,
  inequality: schedulingScript,
  equation: equationScript,
  eigen: eigenScript,
  expression: expressionScript,
  project: projectScript,
};

export function fitsHandWork({ problem, result }: Case): boolean {
  const inputs = Object.values(result.given);
  const isSmall = (rows: string[][]) => Math.max(rows.length, rows[0]?.length ?? 0) <= maxSide;
  return inputs.length > 0 && (problem.problem === "project" || inputs.every(isSmall));
}

export function scriptFor(setting: Setting): Script {
  return scripts[setting.problem.problem](setting);
}
