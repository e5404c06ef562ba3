// The fragment of the address chooses the page: "#lesson=star" is the page "lesson". Anything else is the workbench.
import { asTropicalError } from "../components/failures.ts";
import type { App, Page } from "./app.ts";
import { exercisePages } from "./exercises.ts";
import { lessonPages } from "./lessons.ts";
import { problemPages } from "./problems.ts";

const pages = new Map<string, () => Promise<Page>>(
  Object.entries({ ...lessonPages, ...exercisePages, ...problemPages }),
);

export function startRouter(app: App, outlet: HTMLElement): void {
  const title = document.title;
  let leave: Promise<(() => void) | undefined> = Promise.resolve(undefined);

  const route = () => {
    const parameters = new URLSearchParams(location.hash.slice(1));
    const load = pages.get([...parameters.keys()][0] ?? "");
    const container = document.createElement("div");
    leave.then((cleanUp) => cleanUp?.());
    document.title = title;
    app.workbench.hidden = load !== undefined;
    outlet.hidden = load === undefined;
    outlet.replaceChildren(container);
    leave = Promise.resolve(load?.())
      .then((page) => page?.(container, parameters, app))
      .catch((error) => {
        container.role = "alert";
        container.className = "message error";
        container.textContent = asTropicalError(error).message;
        return undefined;
      });
    if (load) scrollTo(0, 0);
  };

  addEventListener("hashchange", route);
  route();
}
