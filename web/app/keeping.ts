// The File and Share menus, and the problem that the workbench opens on.
import { usualKind } from "../../wasm/api/kinds/index.ts";
import { importInto } from "../components/editor/importing.ts";
import type { MenuEntry } from "../components/menu.ts";
import type { App } from "./app.ts";
import { chooseFile } from "./choosing.ts";
import { followAddress } from "./keeping/address.ts";
import { keeperOf } from "./keeping/keeper.ts";
import printCss from "./keeping/print.css";
import { copyLink } from "./keeping/sharing.ts";
import { addPageStyles } from "./page-styles.ts";

addPageStyles(printCss);

export const openFirstProblem = (app: App): Promise<void> => followAddress(app, keeperOf(app.session));

/** An entry that works on the workbench, and says there what went wrong. */
function entry(app: App, label: string, act: () => unknown): MenuEntry {
  return {
    label,
    async run() {
      app.showWorkbench();
      try {
        await act();
      } catch (error) {
        app.session.complain(error);
      }
    },
  };
}

export function fileEntries(app: App): MenuEntry[] {
  const { session } = app;
  const files = () => import("./keeping/files.ts");
  const zeros = () => Array.from({ length: 3 }, () => [0, 0, 0]);
  return [
    entry(app, "New", () => keeperOf(session).show({ problem: { problem: usualKind, A: zeros() } })),
    entry(app, "Open…", () => chooseFile(async (file) => (await files()).openFile(session, file))),
    entry(app, "Recent work…", async () => (await import("./keeping/recent.ts")).showRecent(session)),
    entry(app, "Save", async () => (await files()).saveDraft(session.draft)),
    entry(app, "Rename…", async () => (await import("./keeping/renaming.ts")).rename(session)),
    "With the derivation",
    entry(app, "Export as LaTeX", async () => (await files()).exportReport(session, "latex")),
    entry(app, "Export as Markdown", async () => (await files()).exportReport(session, "markdown")),
    entry(app, "Export as HTML", async () => (await files()).exportReport(session, "html")),
    { label: "Print…", run: () => print() },
  ];
}

export function linkEntries(app: App): MenuEntry[] {
  return [{ label: "Copy link", detail: "The whole problem is in the link.", run: () => copyLink(app) }];
}

/** A paste that no field takes is opened like a file. */
export function openPastes({ session, workbench }: App): void {
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    const isTaken = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches("input, textarea, dialog"));
    const canEdit = !workbench.hidden && !session.settings.mode;
    if (text?.trim() && canEdit && !isTaken && !event.defaultPrevented) importInto(session, text);
  });
}
