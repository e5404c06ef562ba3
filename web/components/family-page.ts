import type { Session } from "./session.ts";

export const familiesPerPage = 4;

/** The page that holds the chosen family. `families` begin at the number `firstFamily`, and the page at `start`. */
export function familyPage<Family>(
  session: Session,
  families: readonly Family[],
  firstFamily: number,
): { chosen: number; start: number; page: Family[] } {
  const chosen = session.solved?.family ?? 1;
  const start = chosen - ((chosen - 1) % familiesPerPage);
  return { chosen, start, page: families.slice(start - firstFamily, start - firstFamily + familiesPerPage) };
}
