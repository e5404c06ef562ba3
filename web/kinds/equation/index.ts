import type { WebKind } from "../kind.ts";

export const equation: WebKind = {
  name: "Equation Ax = d",
  shortName: "Equation",
  guide: async () => (await import("./guide.ts")).equationGuide,
  view: async () => (await import("./view.ts")).equationView,
  wording: async () => (await import("./wording.ts")).equationWording,
  questions: async () => (await import("./questions.ts")).equationQuestions,
  examples: async () => (await import("./examples.ts")).equationExamples,
  topics: async () => (await import("./topics.ts")).equationTopics,
};
