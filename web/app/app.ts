import type { Session } from "../components/session.ts";
import type { Example } from "../kinds/example.ts";

/** What the app's menus and pages work with. */
export interface App {
  /** The element of the first screen, and its state. */
  workbench: HTMLElement;
  session: Session;
  /** Returns from a lesson or an exercise to the first screen. */
  showWorkbench(): void;
  /** Puts an example on the workbench, where Undo brings back what was there. */
  openExample(example: Example): void;
  /** The session of the problem that the user is looking at. With none in view, it shows the first screen's. */
  sessionInView(): Promise<Session>;
}

/** Fills the page for the parameters in the address's fragment. Returns what to do on leaving it. */
export type Page = (
  container: HTMLElement,
  parameters: URLSearchParams,
  app: App,
) => Promise<(() => void) | undefined>;
