// What the kinds offer between them.

import { unknownChoice } from "../../wasm/api/choices.ts";
import type { Problem, Result } from "../../wasm/api/kinds/index.ts";
import type { Display } from "../report/notation.ts";
import { Notation } from "../report/notation.ts";
import type { Report } from "../report/report.ts";
import { buildReport } from "../report/report.ts";
import type { Topic } from "../teach/exercise/generator/topic.ts";
import type { Example } from "./example.ts";
import { kinds } from "./index.ts";
import type { WebKind } from "./kind.ts";

/** Kinds that share a folder share their lists. */
async function fromAll<Item>(load: (kind: WebKind) => Promise<Item[]>): Promise<Item[]> {
  return [...new Set((await Promise.all(Object.values(kinds).map(load))).flat())];
}

export const allExamples = (): Promise<Example[]> => fromAll((kind) => kind.examples());

export async function allTopics(): Promise<Topic[]> {
  const topics = await fromAll((kind) => kind.topics());
  return [...topics.filter(({ isBasic }) => isBasic), ...topics.filter(({ isBasic }) => !isBasic)];
}

/** Loads no more kinds' examples than it must. */
export async function exampleNamed(name: string): Promise<Problem> {
  for (const kind of Object.values(kinds)) {
    const found = (await kind.examples()).find(({ id }) => id === name);
    if (found) return structuredClone(found.problem);
  }
  throw unknownChoice(
    name,
    (await allExamples()).map(({ id }) => id),
    { field: "example" },
  );
}

/** The report on a result whose families are listed from the first. */
export async function reportOn(problem: Problem, result: Result, display?: Display): Promise<Report> {
  const notation = new Notation(problem.semifield, display);
  return buildReport(await kinds[problem.problem].wording(), { problem, result, notation, firstFamily: 1 });
}
