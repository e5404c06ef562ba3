// The page that a handed-out link opens.

import { html, render } from "lit";
import { solver } from "../../components/solver.ts";
import { sessionOf } from "../../element/element.ts";
import { allTopics } from "../../kinds/catalogue.ts";
import { generate } from "../../teach/exercise/generator/generate.ts";
import { codeOf, nextVariant, orderOf } from "../../teach/exercise/generator/order.ts";
import type { Page } from "../app.ts";
import { addPageStyles } from "../page-styles.ts";
import css from "./student.css";

addPageStyles(css);

export const studentPage: Page = async (container, parameters, app) => {
  const order = orderOf(parameters.get("exercise") ?? "", await allTopics());
  const title = order.topic.name;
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
