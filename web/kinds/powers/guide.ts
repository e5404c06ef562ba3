import type { PowersProblem } from "../../../wasm/api/kinds/powers.ts";
import { called, type Guide, sentence } from "../../components/guide.ts";

export const powersGuide: Guide<PowersProblem> = {
  group: "cycles",
  question: "How soon does it settle into a rhythm?",
  explanation: "The powers of a matrix: how fast they grow, and when and how often they repeat.",
  meaning({ problem: { labels }, row, column, entry }) {
    const [to, from] = [called(labels, row, "node"), called(labels, column, "node")];
    const step = `from ${from} ${row === column ? "back to itself" : `to ${to}`}`;
    return sentence(entry ? `a step ${step} weighs ${entry}` : `no step leads ${step}`);
  },
};
