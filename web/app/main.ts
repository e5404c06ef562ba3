// The page round the element: its menus, and which screen it shows.

import { html, render } from "lit";
import { type MenuEntry, menu } from "../components/menu.ts";
import { keepSelections } from "../components/selecting.ts";
import controlsCss from "../components/styles/controls.css";
import menuCss from "../components/styles/menu.css";
import { sessionOf } from "../element/element.ts";
import { allExamples } from "../kinds/catalogue.ts";
import type { Example } from "../kinds/example.ts";
import type { App } from "./app.ts";
import { restoreAppearance, themeEntries } from "./appearance.ts";
import { embedEntries } from "./embedding.ts";
import { exerciseEntries } from "./exercises.ts";
import { keeperOf } from "./keeping/keeper.ts";
import { fileEntries, linkEntries, openFirstProblem, openPastes } from "./keeping.ts";
import { lectureEntries } from "./lecturing.ts";
import { lessonEntries } from "./lessons.ts";
import { addPageStyles } from "./page-styles.ts";
import { introduction } from "./problems.ts";
import { startRouter } from "./router.ts";

const part = (selector: string) => document.querySelector(selector) as HTMLElement;
const workbench = part("#workbench");

const app: App = {
  workbench,
  session: sessionOf(workbench),
  showWorkbench() {
    if (workbench.hidden) location.hash = "";
  },
  openExample({ problem }) {
    app.session.edit({ problem: structuredClone(problem) });
    app.showWorkbench();
  },
  async sessionInView() {
    const inLesson = part("#page > *").shadowRoot?.querySelectorAll<HTMLElement>(
      "tropical-solver:not([exercise])",
    );
    const distance = (element: Element) => Math.abs(element.getBoundingClientRect().top);
    const [nearest] = [...(inLesson ?? [])].sort((a, b) => distance(a) - distance(b));
    nearest?.scrollIntoView();
    nearest?.shadowRoot?.querySelector<HTMLElement>(".placeholder")?.focus();
    if (nearest || !workbench.hidden) return sessionOf(nearest ?? workbench);
    app.showWorkbench();
    await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    return app.session;
  },
};

function exampleEntries(examples: readonly Example[]): MenuEntry[] {
  return examples.flatMap((example, index) => [
    ...(example.group === examples[index - 1]?.group ? [] : [example.group]),
    { label: example.problem.title, detail: example.shows, run: () => app.openExample(example) },
  ]);
}

const allProblems: MenuEntry = {
  label: "All problems",
  detail: "Choose by the question that you have",
  run: () => location.assign("#problems"),
};

/** The welcome has the address, where there is a manual: offline.html has none beside it. */
function manualEntries(): MenuEntry[] {
  const link = document.querySelector<HTMLAnchorElement>("#manual");
  return link ? [{ label: "Manual", detail: "How to solve, teach and embed", run: () => link.click() }] : [];
}

function showMenus(examples: readonly Example[]): void {
  keeperOf(app.session).examples = examples;
  render(
    html`${menu("Examples", [allProblems, ...exampleEntries(examples)])}
    ${menu("File", fileEntries(app))}
    ${menu("Share", [...linkEntries(app), ...embedEntries(app)])}
    ${menu("Learn", [...lessonEntries(), ...manualEntries(), ...lectureEntries(app), ...exerciseEntries(app)])}
    ${menu("◐", themeEntries(), "Theme")}`,
    part("nav"),
  );
}

addPageStyles(controlsCss, menuCss);
restoreAppearance(app.session);
keepSelections(document);
app.session.set({ introduce: (problem) => introduction(app.session, problem) });
showMenus([]);
allExamples().then(showMenus, (error) => app.session.complain(error));
startRouter(app, part("#page"));
openFirstProblem(app);
openPastes(app);
