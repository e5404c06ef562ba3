import type { EventGraphProblem } from "../../../wasm/api/kinds/event-graph.ts";
import type { Guide } from "../../components/guide.ts";
import { formula, paragraph, say, tex } from "../../report/phrase.ts";
import { arcWords } from "./words/arcs.ts";
import { matrixForm, periodTheorem } from "./words/steps.ts";

const source = {
  name: "F. Baccelli, G. Cohen, G. J. Olsder and J.-P. Quadrat, Synchronization and Linearity, 1992",
};

export const eventGraphGuide: Guide<EventGraphProblem> = {
  group: "cycles",
  question: "How often can my trains or my line run?",
  explanation: "From a list of arcs with trains or pallets to the period, the bottleneck and a timetable.",
  meaning: ({ problem, notation, row }) => arcWords(problem, row - 1, notation),
  statements: {
    [periodTheorem]: {
      source,
      text: [
        paragraph(say`An event graph runs for ever exactly when each of its cycles holds a token. It then has a
          timetable of period $\lambda$ exactly when no cycle takes more than $\lambda$ for each of its tokens:`),
        formula(tex`\lambda \ge \max_{\text{cycles}} \frac{\text{time}}{\text{tokens}}`),
        paragraph(say`In min-plus, read “less” for “more”, and the minimum for the maximum.`),
      ],
    },
    [matrixForm]: {
      source,
      text: [
        paragraph(say`Give the state an entry for each earlier firing that an arc reads, so that each arc has one token or
          none. Without a deadlock $A_0$ has no cycle, so $x(k) = A_0x(k) \oplus A_1x(k-1)$ has the one solution`),
        formula(tex`x(k) = A_0^{*}A_1x(k-1)`),
        paragraph(say`The greatest eigenvalue of $A = A_0^{*}A_1$ is the period.`),
      ],
    },
  },
};
