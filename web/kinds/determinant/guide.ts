import type { DeterminantProblem } from "../../../wasm/api/kinds/determinant.ts";
import { called, type Guide, sentence } from "../../components/guide.ts";

export const determinantGuide: Guide<DeterminantProblem> = {
  group: "constraints",
  question: "Who should do which job?",
  explanation: "The determinant: the best way to give each row a column of its own, and the proof.",
  meaning({ problem: { labels, rowLabels }, notation, row, column, entry }) {
    const [worker, job] = [called(rowLabels, row, "worker"), called(labels, column, "job")];
    if (!entry) return sentence(`${worker} cannot be given ${job}`);
    return sentence(`giving ${job} to ${worker} ${notation.isMax ? "is worth" : "costs"} ${entry}`);
  },
};
