import type { WebKind } from "../kind.ts";

export const polynomial: WebKind = {
  name: "Polynomial: roots or curve",
  shortName: "Polynomial",
  guide: async () => (await import("./guide.ts")).polynomialGuide,
  view: async () => (await import("./view.ts")).polynomialView,
  wording: async () => (await import("./wording.ts")).polynomialWording,
  questions: async () => (await import("./questions.ts")).polynomialQuestions,
  examples: async () => (await import("./examples.ts")).polynomialExamples,
  topics: async () => (await import("./topics.ts")).polynomialTopics,
};
