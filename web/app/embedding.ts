import type { MenuEntry } from "../components/menu.ts";
import { asTropicalError } from "../components/session.ts";
import type { App } from "./app.ts";

async function openDialog(app: App): Promise<void> {
  const { session } = app;
  const refuse = (line: string) => session.set({ notice: { tone: "error", lines: [line] } });
  app.showWorkbench();
  if (!session.editable) return refuse("There is no problem to embed. Correct the text first.");
  try {
    const { showEmbedDialog } = await import("../embed/dialog.ts");
    await showEmbedDialog(session.editable.problem, app.workbench.hasAttribute("exercise"));
  } catch (error) {
    refuse(asTropicalError(error).message);
  }
}

export const embedEntries = (app: App): MenuEntry[] => [
  { label: "Embed…", detail: "Put this problem, live, in your own page", run: () => openDialog(app) },
];
