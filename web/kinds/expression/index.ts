import type { WebKind } from "../kind.ts";

export const expression: WebKind = {
  name: "Calculator",
  guide: async () => (await import("./guide.ts")).expressionGuide,
  view: async () => (await import("./view.ts")).expressionView,
  wording: async () => (await import("./wording.ts")).expressionWording,
  questions: async () => (await import("./questions.ts")).expressionQuestions,
  examples: async () => (await import("./examples.ts")).expressionExamples,
  topics: async () => (await import("./topics.ts")).expressionTopics,
};
