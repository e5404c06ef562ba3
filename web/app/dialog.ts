import { html, render } from "lit";
import { button } from "../components/controls.ts";
import css from "./dialog.css";
import { addPageStyles } from "./page-styles.ts";

addPageStyles(css);

export interface Dialog {
  close(): void;
  /** Draws the content again. */
  update(): void;
}

/** A modal box over the page, which is removed when it closes. */
export function openDialog(title: string, content: (dialog: Dialog) => unknown): Dialog {
  const element = document.createElement("dialog");
  const dialog: Dialog = {
    close: () => element.close(),
    update() {
      render(
        html`<div class="sheet-heading"><h2>${title}</h2>${button("×", dialog.close, "Close")}</div>${content(dialog)}`,
        element,
      );
      // What had the focus may just have been removed.
      if (element.open && !element.contains(document.activeElement)) element.querySelector("button")?.focus();
    },
  };
  element.className = "sheet";
  element.ariaLabel = title;
  element.setAttribute("closedby", "any");
  element.addEventListener("close", () => element.remove());
  dialog.update();
  document.body.append(element);
  element.showModal();
  return dialog;
}
