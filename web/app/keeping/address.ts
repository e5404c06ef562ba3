// Opens the problem in the address, or else the saved work. A link stays in the address until its problem changes.
import type { Draft } from "../../components/session.ts";
import { readLink } from "../../formats/problem/link.ts";
import { exampleNamed } from "../../kinds/catalogue.ts";
import type { App } from "../app.ts";
import { pageAddress } from "../page-address.ts";
import type { Keeper } from "./keeper.ts";

export async function followAddress({ session, workbench }: App, keeper: Keeper): Promise<void> {
  let link: { hash: string; draft: Draft } | undefined;
  let hasOpened = false;
  const restore = () => keeper.restore(() => exampleNamed("paper-1")).catch((error) => session.fail(error));

  const present = (hash: string) => {
    const parameters = new URLSearchParams(hash.slice(1));
    workbench.toggleAttribute("exercise", parameters.has("exercise"));
    const steps = parameters.get("steps");
    if (steps === null) workbench.removeAttribute("steps");
    else workbench.setAttribute("steps", steps);
  };

  const follow = async () => {
    const { hash } = location;
    let fault: unknown;
    const problem = await readLink(hash).catch((error) => {
      fault = error;
    });
    if (hash !== location.hash) return;
    const needsOwnWork = !hasOpened || (hash === "" && session.draft === link?.draft);
    hasOpened = true;
    if (problem) {
      link = { hash, draft: { problem } };
      keeper.visit(link.draft);
      present(hash);
    } else if (needsOwnWork) await restore();
    if (fault) session.complain(fault);
  };

  session.addEventListener("edit", () => {
    if (!link || session.draft === link.draft) return;
    if (location.hash === link.hash) history.replaceState(null, "", pageAddress());
    // A change to the linked problem keeps its way of showing the steps.
    if (session.draft.isRevision || session.draft.text !== undefined) return;
    link = undefined;
    present("");
  });
  addEventListener("hashchange", follow);
  await follow();
}
