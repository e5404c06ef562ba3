// The ways into the exercises. The pages load when they are first opened.
import { copyText } from "../components/copying.ts";
import type { MenuEntry } from "../components/menu.ts";
import { progressHome } from "../teach/exercise/progress-home.ts";
import type { App, Page } from "./app.ts";
import { linkTo } from "./keeping/sharing.ts";

progressHome.open = () => localStorage;

async function copyAsExercise(app: App): Promise<void> {
  const session = await app.sessionInView();
  if (session.isStale || !session.solved) {
    const lines = ["Only a problem that has an answer can be set as an exercise. Mend it first."];
    return session.set({ notice: { tone: "error", lines } });
  }
  await copyText(session, "A link that opens this problem as an exercise", () => linkTo(session, true));
}

export const exerciseEntries = (app: App): MenuEntry[] => [
  "Exercises",
  {
    label: "Practise, or set homework",
    detail: "Exercises that mark themselves, and worksheets",
    run() {
      location.hash = "exercises";
    },
  },
  {
    label: "Set this problem as an exercise",
    detail: "Copies a link to hand out",
    run: () => copyAsExercise(app),
  },
];

const sheetPage = (which: "worksheet" | "key") => async () =>
  (await import("./exercises/worksheet.ts")).sheetPage(which);

export const exercisePages: Record<string, () => Promise<Page>> = {
  exercises: async () => (await import("./exercises/set-up.ts")).setUpPage,
  exercise: async () => (await import("./exercises/student.ts")).studentPage,
  worksheet: sheetPage("worksheet"),
  key: sheetPage("key"),
};
