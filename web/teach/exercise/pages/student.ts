// The page that a handed-out link opens.
import { html, render } from "lit";
import type { Page } from "../../../app/app.ts";
import { addPageStyles } from "../../../app/page-styles.ts";
import { sessionOf } from "../../../components/element.ts";
import { solver } from "../../../components/solver.ts";
import { generate } from "../generator/generate.ts";
import { codeOf, nextVariant, orderOf } from "../generator/order.ts";
import { topics } from "../topics.ts";
import css from "./student.css";

addPageStyles(css);

export const studentPage: Page = async (container, parameters, app) => {
  const order = orderOf(parameters.get("exercise") ?? "");
  const title = topics[order.topic].name;
  const problem = { ...(await generate(solver, order)), title };
  const element = Object.assign(document.createElement("tropical-solver"), { exercise: true, problem });
  sessionOf(element).set({ display: app.session.settings.display });
  if (container.isConnected) document.title = `Exercise: ${title}`;
  render(
    html`<div class="exercise-page">${element}
      <p><a href="#exercise=${codeOf(nextVariant(order))}">Another like this</a> <a href="#exercises">Choose a different one</a></p>
    </div>`,
    container,
  );
  return undefined;
};
