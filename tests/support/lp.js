// HiGHS as an independent oracle.
import loadHighs from "highs";

const highs = await loadHighs();

/**
 * Solves a linear program in free variables, given as lines of CPLEX LP text.
 * Returns its optimum, "infeasible" or "unbounded".
 */
export function linearProgram(sense, objective, constraints, variables) {
  const solve = (goal) =>
    highs.solve(
      `${sense}\n obj: ${goal}\nSubject To\n${constraints.map((line, i) => ` c${i}: ${line}`).join("\n")}\n` +
        `Bounds\n${variables.map((name) => ` ${name} free`).join("\n")}\nEnd`,
      { presolve: "off" },
    );
  const solution = solve(objective);
  if (solution.Status === "Optimal") return solution.ObjectiveValue;
  return solve(`0 ${variables[0]}`).Status === "Optimal" ? "unbounded" : "infeasible";
}
