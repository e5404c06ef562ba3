import type { Guide } from "../../components/guide.ts";
import { paperStatements } from "../paper/words/citations.ts";

export const projectGuide: Guide = {
  group: "schedules",
  question: "When can my project be finished?",
  explanation: "From tasks, links and deadlines to a schedule, its slack and its critical path.",
  statements: paperStatements,
};
