// Changes to a list of arcs. Each gives a new list.
import type { EventArc } from "../../../../wasm/api/kinds/event-graph.ts";
import { canonicalScalar } from "../../../formats/common/scalar.ts";
import type { ArcKey } from "../words/arcs.ts";

/** What was entered in some cells of one row. */
type RowTexts = Partial<Record<ArcKey, string>>;

function withTexts(arc: EventArc | undefined, texts: RowTexts): EventArc {
  const changed: EventArc = { from: "", to: "", time: "", ...arc };
  for (const [key, text] of Object.entries(texts) as [ArcKey, string][]) {
    changed[key] = ((key === "time" || key === "tokens") && canonicalScalar(text)) || text.trim();
  }
  if (changed.tokens === "") delete changed.tokens;
  return changed;
}

/** Enters rows of cells from row `top` on, and adds arcs to hold them. */
export function withRows(arcs: readonly EventArc[], top: number, rows: readonly RowTexts[]): EventArc[] {
  const entered = rows.map((texts, index) => withTexts(arcs[top + index], texts));
  return arcs.slice(0, top).concat(entered, arcs.slice(top + rows.length));
}

/** The arc leads on to a new event, so that the period stays until it is edited. */
export function withNewArc(arcs: readonly EventArc[], row: number): EventArc[] {
  const events = new Set(arcs.flatMap((arc) => [`${arc?.from}`, `${arc?.to}`]));
  let number = Math.max(2, events.size + 1);
  while (events.has(`${number}`)) number++;
  const from = arcs[row - 1]?.to ?? arcs[row]?.from ?? "1";
  return arcs.toSpliced(row, 0, { from, to: `${number}`, time: "1", tokens: "1" });
}
