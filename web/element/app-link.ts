// "Open in the full app". The link is written when a reader first reaches for it.
import { html, nothing } from "lit";
import { siteAddress } from "#assets";
import type { Draft, Session } from "../components/session.ts";
import type { TropicalSolverElement } from "./interface.ts";

const fragments = new WeakMap<Draft, string>();

function appAddress({ app }: TropicalSolverElement): string | undefined {
  if (document.querySelector("[data-workbench]")) return undefined;
  // From disk, a browser refuses the modules that index.html loads.
  const page = siteAddress?.startsWith("file:") ? "offline.html" : "index.html";
  if (!app) return siteAddress && new URL(page, siteAddress).href;
  const link = Object.assign(document.createElement("a"), { href: app, hash: "" });
  return /^(https?|file):$/.test(link.protocol) ? link.href : undefined;
}

async function prepare(session: Session): Promise<void> {
  const { draft, editable } = session;
  if (!editable || fragments.has(draft)) return;
  fragments.set(draft, await (await import("../formats/problem/link.ts")).writeLink(editable.problem));
  session.notify();
}

export function appLink(element: TropicalSolverElement, session: Session): unknown {
  const app = appAddress(element);
  const { draft, editable } = session;
  if (!app || !editable) return nothing;
  const address = () =>
    fragments.has(draft) ? `${app}#${fragments.get(draft)}${element.exercise ? "&exercise" : ""}` : app;
  // A failure is reported when the link is followed.
  const prepareAhead = () => prepare(session).catch(() => {});
  const follow = async (event: Event) => {
    if (fragments.has(draft)) return;
    event.preventDefault();
    try {
      await prepare(session);
      open(address(), "_blank", "noopener");
    } catch (error) {
      session.complain(error);
    }
  };
  return html`<a href=${address()} target="_blank" rel="noopener"
    @pointerenter=${prepareAhead} @focus=${prepareAhead} @click=${follow}>Open in the full app</a>`;
}
