import type { MenuEntry } from "../components/menu.ts";
import type { App } from "./app.ts";

async function embed(app: App): Promise<void> {
  const { session } = app;
  app.showWorkbench();
  if (!session.editable) {
    const lines = ["There is no problem to embed. Correct the text first."];
    return session.set({ notice: { tone: "error", lines } });
  }
  try {
    const { showEmbedDialog } = await import("./embedding/dialog.ts");
    await showEmbedDialog(session.editable.problem, app.workbench.hasAttribute("exercise"));
  } catch (error) {
    session.complain(error);
  }
}

export const embedEntries = (app: App): MenuEntry[] => [
  { label: "Embed…", detail: "Put this problem, live, in your own page", run: () => embed(app) },
];
