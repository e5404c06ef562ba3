import type { EigenProblem } from "../../../wasm/api/kinds/eigen.ts";
import { boundWords, called, type Guide, sentence } from "../../components/guide.ts";

export const eigenGuide: Guide<EigenProblem> = {
  group: "cycles",
  question: "How often can this repeat?",
  explanation: "The pace of a system in which each round waits for the last, and the cycle that sets it.",
  meaning({ problem: { labels }, notation, row, column, entry }) {
    const [to, from] = [called(labels, row, "node"), called(labels, column, "node")];
    const last = `${row === column ? "its own" : `${from}’s`} last one`;
    if (!entry) return sentence(`${to} does not depend directly on ${row === column ? "itself" : from}`);
    return sentence(
      notation.isPlus
        ? `${to} begins each round ${boundWords(entry, notation)} ${last}`
        : `${to}’s next value is ${boundWords(entry, notation)} ${last}`,
    );
  },
};
