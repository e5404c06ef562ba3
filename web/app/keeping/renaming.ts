import { html } from "lit";
import type { Session } from "../../components/session.ts";
import { openDialog } from "../dialog.ts";
import { problemOf } from "./files.ts";

export async function rename(session: Session): Promise<void> {
  const problem = await problemOf(session.draft);
  openDialog("Rename", ({ close }) => {
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      const title = String(new FormData(event.target as HTMLFormElement).get("title")).trim();
      session.editFields({ ...problem, title: title || undefined });
      close();
    };
    return html`<form @submit=${submit}>
      <label>Title <input name="title" autofocus autocomplete="off" .value=${problem?.title ?? ""}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}></label>
      <button class="primary">Rename</button>
    </form>`;
  });
}
