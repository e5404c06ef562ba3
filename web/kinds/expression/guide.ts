import type { Guide } from "../../components/guide.ts";

export const expressionGuide: Guide = {
  group: "algebra",
  question: "What does this expression come to?",
  explanation: "A calculator for sums, products, powers and stars of matrices, with each part as a step.",
};
