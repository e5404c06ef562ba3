import type { MinimizeProblem } from "../../../wasm/api/kinds/minimize.ts";
import { called, type FocusedCell, type Guide, sentence } from "../../components/guide.ts";
import { thePaper } from "../../components/the-paper.ts";
import { formula, paragraph, say, tex } from "../../report/phrase.ts";

function meaning({ problem, notation: n, field, row, column, entry }: FocusedCell<MinimizeProblem>): string {
  const [own, other] = [called(problem.labels, row, "unknown"), called(problem.labels, column, "unknown")];
  const [times, over] = n.isPlus ? ["plus", "minus"] : ["times", "divided by"];
  const [floor, ceiling] = n.isMax ? ["at least", "at most"] : ["at most", "at least"];
  const term = (words: string) => `the objective is ${floor} ${words}`;
  switch (field) {
    case "A":
      if (!entry) return "this entry adds no term to the objective";
      if (row === column) return term(`${entry}, whatever ${own} is`);
      if (n.semifield === "max-times")
        return `${own} should be ${entry} times ${other}; any less counts as an error`;
      return term(`${entry} ${times} ${other} ${over} ${own}`);
    case "p":
      return entry ? term(`${entry} ${over} ${own}`) : `${own} has no such target`;
    case "q":
      return entry ? term(`${own} ${over} ${entry}`) : `${own} has no such target`;
    case "r":
      return entry ? term(`${entry}, whatever the unknowns are`) : "the objective has no constant term";
    case "C":
      if (!entry) return `${other} sets no direct limit on ${row === column ? "itself" : own}`;
      return `${own} must be ${floor} ${other} ${times} ${entry}`.replace("plus −", "minus ");
    default:
      return entry
        ? `${own} must be ${field === "g" ? floor : ceiling} ${entry}`
        : `${own} has no such bound`;
  }
}

export const minimizeGuide: Guide<MinimizeProblem> = {
  group: "constraints",
  question: "How small can the worst case be made?",
  explanation: "Shorten the longest flow time, place a depot, or rank options, and see every best answer.",
  meaning: (cell) => sentence(meaning(cell)),
  statements: {
    "Theorem 1": {
      text: [
        paragraph(say`If no cycle of $C$ is heavier than $\one$, the regular solutions of $Cx \le x$ are $x = C^{*}u$
          for any regular $u$. Otherwise there are none.`),
      ],
      source: thePaper,
    },
    "Minimum theorem": {
      text: [
        paragraph(say`The least value of $x^{-}Ax$ over the regular $x$ with $Cx \le x$ is the spectral radius
          $\Delta$ of $AC^{*}$, its greatest cycle mean. The vectors that reach it are exactly`),
        formula(tex`x = (\Delta^{-1}A \oplus C)^{*}u`),
        paragraph(say`for regular $u$. Targets and bounds come down to this case with one more unknown, held at
          $\one$. This form joins several results of the same family.`),
      ],
      source: {
        name: "N. Krivulin, “Extremal properties of tropical eigenvalues and solutions to tropical optimization problems”, Linear Algebra and its Applications 468, 2015",
        url: "https://doi.org/10.1016/j.laa.2014.06.044",
      },
    },
  },
};
