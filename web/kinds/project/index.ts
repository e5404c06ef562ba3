import type { WebKind } from "../kind.ts";

export const project: WebKind = {
  name: "Project schedule",
  guide: async () => (await import("./guide.ts")).projectGuide,
  view: async () => (await import("./view.ts")).projectView,
  wording: async () => (await import("./wording.ts")).projectWording,
  questions: async () => (await import("./questions.ts")).projectQuestions,
  examples: async () => (await import("./examples.ts")).projectExamples,
  topics: async () => [],
};
