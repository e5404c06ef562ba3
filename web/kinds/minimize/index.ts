import type { WebKind } from "../kind.ts";

export const minimize: WebKind = {
  name: "Minimize: x⁻Ax and more",
  shortName: "Minimization",
  guide: async () => (await import("./guide.ts")).minimizeGuide,
  view: async () => (await import("./view.ts")).minimizeView,
  wording: async () => (await import("./wording.ts")).minimizeWording,
  questions: async () => (await import("./questions.ts")).minimizeQuestions,
  examples: async () => (await import("./examples.ts")).minimizeExamples,
  topics: async () => (await import("./topics.ts")).minimizeTopics,
};
