// Where a lesson's answers are kept: one item for each question, so that editing a lesson loses only what changed.
import { hashOf } from "../exercise/generator/dice.ts";
import { Progress } from "../exercise/progress.ts";
import { progressHome } from "../exercise/progress-home.ts";

/** `source` is the question as its author wrote it. */
export function progressOn(lessonTitle: string, source: string): Progress {
  const key = `tropical-solver:lesson:${hashOf(lessonTitle).toString(36)}-${hashOf(source.trim()).toString(36)}`;
  return new Progress(key, progressHome.open);
}

export const hasAnswers = ({ steps }: Progress): boolean =>
  [...steps.values()].some(
    ({ status, hinted, answer }) => status !== "open" || hinted || answer.some(Boolean),
  );
