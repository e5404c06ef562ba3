// Every kind of problem, by the question that it answers.
import { html, type TemplateResult } from "lit";
import { groups } from "../../components/guide.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { kinds } from "../../kinds/index.ts";
import type { WebKind } from "../../kinds/kind.ts";
import type { App, Page } from "../app.ts";
import { frameIn } from "../frame.ts";
import css from "./page.css";

addStyles(css);

async function offerOf([id, kind]: [string, WebKind]) {
  const [guide, examples] = await Promise.all([kind.guide(), kind.examples()]);
  return {
    ...guide,
    name: kind.shortName ?? kind.name,
    example: examples.find(({ problem }) => problem.problem === id),
  };
}

type Offer = Awaited<ReturnType<typeof offerOf>>;

function offerView(app: App, { question, explanation, name, example }: Offer): TemplateResult {
  return html`<li><button type="button" @click=${() => example && app.openExample(example)}>
    <b>${question}</b> <span>${explanation}</span>
    <small>${name} · try “${example?.problem.title}”</small>
  </button></li>`;
}

export const problemsPage: Page = async (container, _, app) => {
  const offers = await Promise.all(Object.entries(kinds).map(offerOf));
  frameIn(container)(html`<div class="teaching offers">
    <h2 tabindex="-1">What do you want to know?</h2>
    <p>Each question opens a solved example, whose numbers you can replace with your own.
      <a href="#">Back to your problem</a></p>
    <div class="groups">${Object.entries(groups).map(
      ([group, heading]) => html`<section><h3>${heading}</h3>
        <ul>${offers.filter((offer) => offer.group === group).map((offer) => offerView(app, offer))}</ul>
      </section>`,
    )}</div>
  </div>`);
  document.title = "All problems";
  container.shadowRoot?.querySelector("h2")?.focus({ preventScroll: true });
  return undefined;
};
