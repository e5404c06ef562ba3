import { html, nothing } from "lit";
import type { Session } from "../components/session.ts";
import { thePaper } from "../components/the-paper.ts";

/** Says whose "Lemma 2" is meant. The app's page names the paper itself. */
export function paperLink({ solved }: Session): unknown {
  const isCited = solved?.report.steps.some(({ basis = "" }) =>
    /^(Lemma|Theorem|Corollary|Section) \d/.test(basis),
  );
  if (!isCited || document.querySelector("[data-workbench]")) return nothing;
  return html`<a class="paper-link" href=${thePaper.url} title=${thePaper.name} target="_blank" rel="noopener">The paper: Krivulin, 2016</a>`;
}
