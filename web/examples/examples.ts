import { requireChoice } from "../../wasm/api/fields.ts";
import type { Problem } from "../../wasm/api/problems.ts";
import { courseExamples } from "./course.ts";
import type { Example } from "./example.ts";
import { projectExamples } from "./projects.ts";
import { schedulingExamples } from "./scheduling.ts";

export const examples: readonly Example[] = [...schedulingExamples, ...projectExamples, ...courseExamples];

export function exampleNamed(name: string): Problem {
  const ids = examples.map(({ id }) => id);
  const index = ids.indexOf(requireChoice(name, ids, { field: "example" }));
  return structuredClone((examples[index] as Example).problem);
}
