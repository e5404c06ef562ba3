import type { WebKind } from "../kind.ts";

export const determinant: WebKind = {
  name: "Determinant",
  guide: async () => (await import("./guide.ts")).determinantGuide,
  view: async () => (await import("./view.ts")).determinantView,
  wording: async () => (await import("./wording.ts")).determinantWording,
  questions: async () => (await import("./questions.ts")).determinantQuestions,
  examples: async () => (await import("./examples.ts")).determinantExamples,
  topics: async () => (await import("./topics.ts")).determinantTopics,
};
