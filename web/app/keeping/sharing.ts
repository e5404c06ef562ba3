import { html } from "lit";
import { TropicalError } from "../../../wasm/api/errors.ts";
import { copyText, copyWithNotice } from "../../components/copying.ts";
import type { Session } from "../../components/session.ts";
import { writeLink } from "../../formats/problem/link.ts";
import type { App } from "../app.ts";
import { openDialog } from "../dialog.ts";
import { pageAddress } from "../page-address.ts";

/** Mail and chat programs begin to cut links here. */
const practicalLength = 2000;
/** Firefox opens no longer address. */
const greatestLength = 2 ** 20;

const characters = (link: string) => `${link.length.toLocaleString("en")} characters`;

export async function linkTo(session: Session, isExercise: boolean): Promise<string> {
  const problem = await (await import("./files.ts")).problemOf(session.draft);
  if (!problem) throw new TropicalError("missing-field", "There is no problem to link to yet.");
  const link = `${pageAddress()}#${await writeLink(problem)}${isExercise ? "&exercise" : ""}`;
  if (link.length <= greatestLength) return link;
  const message = `The link would have ${characters(link)}, more than browsers open. Use File › Save, and pass on the file.`;
  throw new TropicalError("too-large", message);
}

/** A lesson or an exercise has its own address, and no place for a notice. */
async function showAddress(): Promise<void> {
  const { lines } = await copyWithNotice("The link", () => location.href);
  const select = (event: Event) => (event.target as HTMLInputElement).select();
  openDialog(
    "Link to this page",
    () => html`<input readonly autofocus aria-label="Link" .value=${location.href} @focus=${select}>
      <p>${lines[0]}</p>`,
  );
}

export async function copyLink({ session, workbench }: App): Promise<void> {
  if (workbench.hidden) return showAddress();
  let link = "";
  await copyText(session, "The link", async () => {
    link = await linkTo(session, workbench.hasAttribute("exercise"));
    return link;
  });
  const { notice } = session.settings;
  if (notice?.tone !== "info" || link.length <= practicalLength) return;
  const warning = `It has ${characters(link)}, and some mail and chat programs cut such long links. A file from File › Save is safer.`;
  session.set({ notice: { ...notice, lines: [...notice.lines, warning] } });
}
