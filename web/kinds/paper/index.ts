import type { WebKind } from "../kind.ts";

const paper: Omit<WebKind, "name"> = {
  view: async () => (await import("./view.ts")).paperView,
  wording: async () => (await import("./wording.ts")).paperWording,
  questions: async () => (await import("./questions.ts")).paperQuestions,
  examples: async () => (await import("./examples.ts")).paperExamples,
  topics: async () => (await import("./topics.ts")).paperTopics,
};

export const finishSpread: WebKind = { ...paper, name: "Spread of finish times" };
export const startSpread: WebKind = { ...paper, name: "Spread of start times" };
export const general: WebKind = { ...paper, name: "General: q⁻Bx(Ax)⁻p", shortName: "General problem" };
export const inequality: WebKind = { ...paper, name: "Inequality Cx ≤ x", shortName: "Inequality" };
