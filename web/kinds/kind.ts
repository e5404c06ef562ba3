import type { ShownKind } from "../components/session.ts";
import type { Topic } from "../teach/exercise/generator/topic.ts";
import type { TaughtKind } from "../teach/exercise/questions/question.ts";
import type { Example } from "./example.ts";

/** A kind of problem on the web. Each part loads when it is first needed. */
export interface WebKind extends ShownKind, TaughtKind {
  examples(): Promise<Example[]>;
  /** What the exercise generator can set. */
  topics(): Promise<Topic[]>;
}
