import type { Example } from "./example.ts";

export const projectExamples: Example[] = [];
