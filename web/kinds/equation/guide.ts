import type { EquationProblem } from "../../../wasm/api/kinds/equation.ts";
import { boundWords, called, type Guide, sentence } from "../../components/guide.ts";
import { paperStatements } from "../paper/words/citations.ts";

export const equationGuide: Guide<EquationProblem> = {
  group: "constraints",
  question: "When must we start, to finish on the dot?",
  explanation: "Every set of start times that meets the due dates exactly, or the date that cannot be met.",
  statements: paperStatements,
  meaning({ problem: { labels, rowLabels }, notation, field, row, column, entry }) {
    const output = called(rowLabels, row, notation.isPlus ? "order" : "output");
    const input = called(labels, column, notation.isPlus ? "machine" : "input");
    if (field === "d") {
      if (!entry) return sentence(`nothing that ${output} depends on may be used`);
      return sentence(`${output} must be ${notation.isPlus ? "ready at " : ""}exactly ${entry}`);
    }
    if (!entry) return sentence(`${output} does not depend on ${input}`);
    const bound = boundWords(entry, notation);
    return sentence(
      notation.isPlus ? `${output} is ready ${bound} ${input} starts` : `${output} is ${bound} ${input}`,
    );
  },
};
