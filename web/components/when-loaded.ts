import type { Session } from "./session.ts";

const loads = new WeakMap<Session, Map<unknown, unknown>>();

/** What `load` gives, once it is here. The first call starts it, and the session is drawn again when it arrives. */
export function whenLoaded<Part>(session: Session, load: () => Promise<Part>): Part | undefined {
  const parts = loads.get(session) ?? new Map<unknown, unknown>();
  loads.set(session, parts);
  if (!parts.has(load)) {
    parts.set(load, undefined);
    load().then(
      (part) => {
        parts.set(load, part);
        session.notify();
      },
      (error) => session.complain(error),
    );
  }
  return parts.get(load) as Part | undefined;
}
