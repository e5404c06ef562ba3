// The page round the element: its menus, and which screen it shows.
import { html, render } from "lit";
import { sessionOf } from "../components/element.ts";
import { type MenuEntry, menu } from "../components/menu.ts";
import controlsCss from "../components/styles/controls.css";
import menuCss from "../components/styles/menu.css";
import { exampleNamed, examples } from "../examples/examples.ts";
import type { App } from "./app.ts";
import { restoreAppearance, themeEntries } from "./appearance.ts";
import { embedEntries } from "./embedding.ts";
import { exerciseEntries } from "./exercises.ts";
import { fileEntries, linkEntries, openFirstProblem } from "./keeping.ts";
import { lectureEntries } from "./lecturing.ts";
import { lessonEntries } from "./lessons.ts";
import { addPageStyles } from "./page-styles.ts";
import { startRouter } from "./router.ts";

const part = (selector: string) => document.querySelector(selector) as HTMLElement;
const workbench = part("#workbench");

const app: App = {
  workbench,
  session: sessionOf(workbench),
  showWorkbench() {
    if (workbench.hidden) location.hash = "";
  },
};

function exampleEntries(): MenuEntry[] {
  return examples.flatMap(({ id, group, shows, problem }, index) => [
    ...(group === examples[index - 1]?.group ? [] : [group]),
    {
      label: problem.title,
      detail: shows,
      run() {
        app.session.edit({ problem: exampleNamed(id) });
        app.showWorkbench();
      },
    },
  ]);
}

addPageStyles(controlsCss, menuCss);
restoreAppearance(app.session);
render(
  html`${menu("Examples", exampleEntries())}
    ${menu("File", fileEntries(app))}
    ${menu("Share", [...linkEntries(app), ...embedEntries(app)])}
    ${menu("Learn", [...lessonEntries(), ...exerciseEntries(app), ...lectureEntries(app)])}
    ${menu("◐", themeEntries(), "Theme")}`,
  part("nav"),
);
startRouter(app, part("#page"));
openFirstProblem(app);
