import type { WebKind } from "../kind.ts";

export const eigen: WebKind = {
  name: "Eigenvalues",
  guide: async () => (await import("./guide.ts")).eigenGuide,
  view: async () => (await import("./view.ts")).eigenView,
  wording: async () => (await import("./wording.ts")).eigenWording,
  questions: async () => (await import("./questions.ts")).eigenQuestions,
  examples: async () => (await import("./examples.ts")).eigenExamples,
  topics: async () => (await import("./topics.ts")).eigenTopics,
};
