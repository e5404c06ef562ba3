import type { WebKind } from "../kind.ts";

export const powers: WebKind = {
  name: "Powers",
  guide: async () => (await import("./guide.ts")).powersGuide,
  view: async () => (await import("./view.ts")).powersView,
  wording: async () => (await import("./wording.ts")).powersWording,
  questions: async () => (await import("./questions.ts")).powersQuestions,
  examples: async () => (await import("./examples.ts")).powersExamples,
  topics: async () => (await import("./topics.ts")).powersTopics,
};
