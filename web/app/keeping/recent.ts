// The list of saved work, from which a piece is opened or deleted.
import { html, type TemplateResult } from "lit";
import { button } from "../../components/controls.ts";
import type { Session } from "../../components/session.ts";
import { download } from "../../export/download.ts";
import { type Dialog, openDialog } from "../dialog.ts";
import { addPageStyles } from "../page-styles.ts";
import { keeperOf } from "./keeper.ts";
import css from "./recent.css";
import { deleteStored, listStored, readStored, type Stored, storageFault } from "./records.ts";

addPageStyles(css);

const when = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

function nameOf({ record, fault }: Stored): string {
  if (record) return record.title || "Untitled";
  return fault.code === "newer-version" ? "Work from a newer version" : "Damaged work";
}

export function showRecent(session: Session): void {
  const keeper = keeperOf(session);
  /** The piece whose Delete has been pressed once. */
  let doomed: string | undefined;
  let message = "";
  let all: Stored[];
  try {
    keeper.flush();
    all = listStored();
  } catch (error) {
    throw storageFault(error);
  }

  const item = (stored: Stored, dialog: Dialog): TemplateResult => {
    const { id, record, raw } = stored;
    const attempt = (act: () => Promise<void>) => async () => {
      message = await act().then(
        () => "",
        (error) => storageFault(error).message,
      );
      dialog.update();
    };
    const open = attempt(async () => {
      // The list may be older than what another tab has saved.
      await keeper.open(readStored(id) ?? stored);
      dialog.close();
    });
    const remove = attempt(async () => {
      const isConfirmed = doomed === id;
      doomed = id;
      if (isConfirmed) await deleteStored(stored);
      all = listStored();
    });
    const details = record
      ? [record.summary, when(record.savedAt), ...(id === keeper.currentId ? ["open now"] : [])].join(" · ")
      : "It cannot be opened here. Choose it to download what is stored.";
    const choose = record ? open : () => download("saved-work.txt", "text/plain", raw);
    const verb = doomed === id ? "Delete for good" : "Delete";
    return html`<li class=${doomed === id ? "doomed" : ""}>
      <button type="button" class="work" @click=${choose}>${nameOf(stored)} <small>${details}</small></button>
      ${button(verb, remove, `${verb}: ${nameOf(stored)}`)}
    </li>`;
  };

  openDialog(
    "Recent work",
    (dialog) => html`<p>${
      all.length > 0
        ? "Your work is kept in this browser as you type."
        : "Nothing yet. Whatever you enter or change is kept here, in this browser."
    }</p>
      <ul class="recent">${all.map((stored) => item(stored, dialog))}</ul>
      <div role="alert">${message && html`<p class="message error">${message}</p>`}</div>`,
  );
}
