import type { Mode, Session } from "../../components/session.ts";

export function exerciseMode(_session: Session): Mode | undefined {
  return undefined;
}
