import type { Example } from "./example.ts";

export const courseExamples: Example[] = [];
