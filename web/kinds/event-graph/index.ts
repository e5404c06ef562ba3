import type { WebKind } from "../kind.ts";

export const eventGraph: WebKind = {
  name: "Event graph",
  guide: async () => (await import("./guide.ts")).eventGraphGuide,
  view: async () => (await import("./view.ts")).eventGraphView,
  wording: async () => (await import("./wording.ts")).eventGraphWording,
  questions: async () => (await import("./questions.ts")).eventGraphQuestions,
  examples: async () => (await import("./examples.ts")).eventGraphExamples,
  topics: async () => (await import("./topics.ts")).eventGraphTopics,
};
