// Choosing a problem by its question, and the words that introduce the problem on the workbench.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/api/kinds/index.ts";
import type { Session } from "../components/session.ts";
import { addStyles } from "../components/styles/sheet.ts";
import { whenLoaded } from "../components/when-loaded.ts";
import { kinds } from "../kinds/index.ts";
import type { Page } from "./app.ts";
import css from "./problems/story.css";

addStyles(css);

/** A story lasts through changes to the numbers, but not to what is asked. */
const subjectOf = (problem: Problem) =>
  JSON.stringify(
    ["title", "problem", "semifield", "sense", "objective"].map((name) => Reflect.get(problem, name)),
  );

/** The example's story, or else what this kind of problem is for. */
export function introduction(session: Session, problem: Problem): unknown {
  const kind = kinds[problem.problem];
  const [examples, guide] = [whenLoaded(session, kind.examples), whenLoaded(session, kind.guide)];
  const example = examples?.find((each) => subjectOf(each.problem) === subjectOf(problem));
  return examples ? html`<p class="story">${example?.story ?? guide?.explanation}</p>` : nothing;
}

export const problemPages: Record<string, () => Promise<Page>> = {
  problems: async () => (await import("./problems/page.ts")).problemsPage,
};
