import type { WebKind } from "../kind.ts";

const paper: Omit<WebKind, "name" | "guide"> = {
  view: async () => (await import("./view.ts")).paperView,
  wording: async () => (await import("./wording.ts")).paperWording,
  questions: async () => (await import("./questions.ts")).paperQuestions,
  examples: async () => (await import("./examples.ts")).paperExamples,
  topics: async () => (await import("./topics.ts")).paperTopics,
};

const guides = () => import("./guide.ts");

export const finishSpread: WebKind = {
  ...paper,
  name: "Spread of finish times",
  guide: async () => (await guides()).finishSpreadGuide,
};
export const startSpread: WebKind = {
  ...paper,
  name: "Spread of start times",
  guide: async () => (await guides()).startSpreadGuide,
};
export const general: WebKind = {
  ...paper,
  name: "General: q⁻Bx(Ax)⁻p",
  shortName: "General problem",
  guide: async () => (await guides()).generalGuide,
};
export const inequality: WebKind = {
  ...paper,
  name: "Inequality Cx ≤ x",
  shortName: "Inequality",
  guide: async () => (await guides()).inequalityGuide,
};
