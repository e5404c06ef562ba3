// The statement behind a step's citation, in place.
import { html, nothing } from "lit";
import type { Session, Solved } from "../session.ts";
import { blocks } from "../typeset.ts";
import { whenLoaded } from "../when-loaded.ts";

export function statementView(session: Session, { problem }: Solved, basis: string): unknown {
  const statement = whenLoaded(session, session.kinds[problem.problem].guide)?.statements?.[basis];
  if (!statement) return nothing;
  const { text, source } = statement;
  const name = source?.url
    ? html`<a href=${source.url} target="_blank" rel="noopener">${source.name}</a>`
    : source?.name;
  return html`<div class="explanation cited" part="citation" role="note" aria-label=${basis}>
    ${blocks(text)}${source ? html`<p class="quiet">${basis} of ${name}, in our own words.</p>` : nothing}
  </div>`;
}
