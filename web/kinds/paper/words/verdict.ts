// What holds at a vector of the user's own: feasible or not, its value, and the families that contain it.
import type { Family, PaperProblem } from "../../../../wasm/api/kinds/paper.ts";
import { minimizes } from "../../../../wasm/api/kinds/paper.ts";
import type { Verdict } from "../../../../wasm/api/results.ts";
import { type Notation, subscript } from "../../../report/notation.ts";
import { listed, type Phrase, say, tex } from "../../../report/phrase.ts";

type FamilyKey = Pick<Family, "k" | "s">;

export interface Trial {
  problem: PaperProblem;
  notation: Notation;
  verdict: Verdict;
  x: readonly string[];
  /** The family being explored, and the components of u that are beyond its bounds. */
  family: FamilyKey | undefined;
  past: readonly number[];
}

export interface VerdictWording {
  tone: "optimal" | "feasible" | "infeasible";
  headline: Phrase;
  details: Phrase[];
}

const mostViolations = 4;

export const familyKey = ({ k, s }: FamilyKey): string => `(${k}, ${s})`;

function familyNames(families: readonly FamilyKey[]): Phrase {
  return say`${families.length > 1 ? "families" : "family"} $(k, s) =$ ${listed(families.map(familyKey))}`;
}

function violations({ verdict, x, notation: n }: Trial): Phrase[] {
  const lines = verdict.violations.slice(0, mostViolations).map(({ row, column, required }) => {
    const [left, right] = [`x${subscript(column)}`, `x${subscript(row)}`];
    return say`$c${subscript(row, column)}${n.times}${left} ${n.atMost} ${right}$ fails: $${right}$ is
      $${n.value(x[row - 1] ?? "")}$, but must be at ${n.isMax ? "least" : "most"} $${n.value(required)}$.`;
  });
  const more = verdict.violations.length - lines.length;
  return more > 0 ? [...lines, say`Other constraints that fail: ${more.toLocaleString("en")}.`] : lines;
}

function pastBounds({ problem, past }: Trial): Phrase {
  const names = past.slice(0, 6).map((j) => (problem.C ? "u" : "x") + subscript(j));
  const list = [...names, ...(past.length > names.length ? [tex`\dots`] : [])].join(", ");
  return say`$${list}$ ${past.length > 1 ? "are past their bounds" : "is past its bound"}`;
}

function membership(trial: Trial): Phrase[] {
  const { verdict, family, past } = trial;
  if (!family) return [];
  const names = familyNames(verdict.families);
  if (past.length === 0) return [say`$x$ lies in ${names}.`];
  if (verdict.families.some((each) => familyKey(each) === familyKey(family))) {
    return [
      say`${pastBounds(trial)}, but the constraints pull $x${subscript(family.k)}$ along: $x$ is still in
        ${names}, at another $\alpha$.`,
    ];
  }
  return [say`${pastBounds(trial)}, and $x$ has entered ${names}.`];
}

function shortfall(trial: Trial, value: string): Phrase[] {
  const { problem, verdict, family, notation: n } = trial;
  if (verdict.delta === null) return [say`There is no optimum, so another $x$ always does better.`];
  const isLower = n.isMax !== minimizes(problem);
  if (!family) return [say`That is not optimal: $\Delta = ${n.value(verdict.delta)}$.`];
  return [
    say`${pastBounds(trial)}: the objective ${isLower ? "drops" : "rises"} from $\Delta = ${n.value(verdict.delta)}$ to
      $${value}$, and $x$ lies in no family.`,
  ];
}

export function wordVerdict(trial: Trial): VerdictWording {
  const { verdict, notation: n } = trial;
  const value = verdict.value === null ? undefined : n.value(verdict.value);
  if (!verdict.feasible) {
    const headline = value ? say`Not feasible, with the value $${value}$` : say`Not feasible`;
    return { tone: "infeasible", headline, details: violations(trial) };
  }
  if (!value) return { tone: "optimal", headline: say`Feasible: every constraint holds`, details: [] };
  if (verdict.optimal) {
    const headline = say`Feasible and optimal: $\Delta = ${value}$`;
    return { tone: "optimal", headline, details: membership(trial) };
  }

  const headline = say`Feasible, with the value $${value}$`;
  return { tone: "feasible", headline, details: shortfall(trial, value) };
}
