// The ways into the lessons. The page loads when it is first opened.
import type { MenuEntry } from "../components/menu.ts";
import type { Page } from "./app.ts";

export const lessonEntries = (): MenuEntry[] => [
  {
    label: "Lessons",
    detail: "From max and plus to the whole paper",
    run() {
      location.hash = "lesson=contents";
    },
  },
];

const lessonPage = async () => (await import("./lessons/page.ts")).lessonPage;

export const lessonPages: Record<string, () => Promise<Page>> = {
  lesson: lessonPage,
  "own-lesson": lessonPage,
};
