// The way to the editor's words for newcomers, which an embed loads only when its reader first uses it.
import { nothing } from "lit";
import type { Session } from "../session.ts";
import { whenLoaded } from "../when-loaded.ts";

const load = () => import("./guide-views.ts");

export const guidance = (session: Session) => whenLoaded(session, load);

/** Notes which cell has the focus; see `FocusedCell` for how an editor marks its cells. */
export function noteVisit(session: Session, { target }: Event): void {
  const { cell } = (target as HTMLElement).dataset;
  if (!cell) return;
  const field = (target as Element).closest<HTMLElement>("[data-field]")?.dataset.field ?? "";
  const others = [...session.settings.visited].filter(([name]) => name !== field);
  // The focus may move while the element is being drawn.
  queueMicrotask(() => session.set({ visited: new Map([...others, [field, cell]]) }));
}

/** What a cell means: in the app, under its own matrix; otherwise under the editor, where `field` is absent. */
export function meaningLine(session: Session, field?: string): unknown {
  const { introduce, visited, mode } = session.settings;
  const isWanted = !mode && (field ? introduce : visited.size > 0);
  return isWanted ? guidance(session)?.meaningView(session, field) : nothing;
}
