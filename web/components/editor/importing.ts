// The ways in for a paste or a file. What reads them loads on first use.

import type { Session } from "../session.ts";
import type { Target } from "./importing-input.ts";

export async function importInto(session: Session, input: string | File, target?: Target): Promise<void> {
  try {
    await (await import("./importing-input.ts")).importInput(session, input, target);
  } catch (error) {
    session.complain(error);
  }
}

/** Makes an element a place to drop a file on. */
export function dropHandlers(
  session: Session,
  target?: Target,
): Record<"over" | "drop", (event: DragEvent) => void> {
  const accepts = (event: DragEvent) =>
    !session.settings.readonly && event.dataTransfer?.types.includes("Files");
  return {
    over(event) {
      if (accepts(event)) event.preventDefault();
    },
    drop(event) {
      const file = event.dataTransfer?.files[0];
      if (!file || !accepts(event) || event.defaultPrevented) return;
      event.preventDefault();
      importInto(session, file, target);
    },
  };
}
