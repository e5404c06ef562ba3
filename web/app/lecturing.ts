import type { MenuEntry } from "../components/menu.ts";
import type { Session } from "../components/session.ts";
import type { App } from "./app.ts";

/** Starts a lecture on any element's session. Call it from a click, or the browser refuses the full screen. */
export async function lectureOn(session: Session): Promise<void> {
  try {
    (await import("../teach/lecture/lecture.ts")).startLecture(session);
  } catch (error) {
    session.complain(error);
  }
}

export const lectureEntries = (app: App): MenuEntry[] => [
  {
    label: "Lecture mode",
    detail: "This problem on the full screen, a step at a time",
    run: async () => lectureOn(await app.sessionInView()),
  },
];
