// Where a teacher makes an exercise or a worksheet, and a student picks something to practise.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { usualKind } from "../../../wasm/api/kinds/index.ts";
import { button, named, select, toggle, wholeNumber } from "../../components/controls.ts";
import { copyWithNotice } from "../../components/copying.ts";
import { asTropicalError } from "../../components/failures.ts";
import { valueIn } from "../../components/light-element.ts";
import { errorMessage } from "../../components/messages.ts";
import { solver } from "../../components/solver.ts";
import { blocks, phrase } from "../../components/typeset.ts";
import { untilTyped } from "../../components/until-typed.ts";
import { allTopics } from "../../kinds/catalogue.ts";
import { difficultyNames, sizes } from "../../teach/exercise/generator/level.ts";
import { codeOf, maxSeed, type Order, orderOf } from "../../teach/exercise/generator/order.ts";
import type { Topic } from "../../teach/exercise/generator/topic.ts";
import { outcomeName } from "../../teach/exercise/generator/topic.ts";
import { statementView } from "../../teach/exercise/view/statement.ts";
import type { App, Page } from "../app.ts";
import { frameIn } from "../frame.ts";
import { pageAddress } from "../page-address.ts";
import { addresses, variantCount } from "./addresses.ts";
import { type WorkedVariant, workedVariants } from "./worked.ts";

const freshSeed = () => 1000 + Math.floor(Math.random() * 99_000);

const isLocal = () => ["", "localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
const localNote =
  " This address exists only on your computer, so give others the code, to enter here in their own copy.";

function numberField(label: string, value: number, change: (text: string) => void): TemplateResult {
  return html`<label class="field"><span>${label}</span><input inputmode="numeric" size="8" .value=${untilTyped(String(value))}
    @change=${(event: Event) => change(valueIn(event))}></label>`;
}

function previewView(variant: WorkedVariant): TemplateResult {
  const { report, order } = variant;
  return html`<p class="title">${order.topic.name}</p>
    ${statementView(variant)}
    <details class="disclosure"><summary>For teachers: the answer</summary>
      <div class="prose"><p><b>${phrase(report.headline)}.</b></p>${blocks(report.answer)}</div>
    </details>`;
}

class SetUp {
  #preview: unknown = nothing;
  /** About the clipboard, or a code. */
  #notice: string | undefined;
  readonly #draw: (content: unknown) => void;

  constructor(
    private readonly container: HTMLElement,
    private readonly app: App,
    private readonly topics: readonly Topic[],
    private order: Order,
    private count: number,
  ) {
    this.#draw = frameIn(container);
  }

  #say(notice: string | undefined): void {
    this.#notice = notice;
    this.#render();
  }

  async change(changes: Partial<Order>): Promise<void> {
    const wanted = { ...this.order, ...changes };
    const order: Order = wanted.topic.outcomes.includes(wanted.outcome)
      ? wanted
      : { ...wanted, outcome: "plain" };
    this.order = order;
    this.#say(undefined);
    if (this.container.isConnected) history.replaceState(null, "", addresses.setUp(order, this.count));
    const preview = await workedVariants(solver, order, 1, this.app.session.settings.display).then(
      (variants) => keyed(order, variants.map(previewView)),
      (error) => errorMessage(asTropicalError(error)),
    );
    if (order !== this.order) return;
    this.#preview = preview;
    this.#render();
  }

  #openCode(code: string): void {
    try {
      this.change(orderOf(code.trim().toLowerCase(), this.topics));
    } catch (error) {
      this.#say(asTropicalError(error).message);
    }
  }

  #choices(): TemplateResult {
    const { topic, size, difficulty, outcome, seed } = this.order;
    const topicNames = Object.fromEntries(this.topics.map(({ id, name }) => [id, name]));
    const outcomeNames = named(topic.outcomes, (one) => outcomeName(topic, one));
    return html`${select("Topic", topicNames, topic.id, (one) => this.change({ topic: this.topics.find(({ id }) => id === one) }))}
      <div class="row">
        <div class="field"><span>Size</span>${toggle(
          "Size",
          named(sizes.map(String), String),
          String(size),
          (one) => this.change({ size: Number(one) }),
        )}</div>
        <div class="field"><span>Difficulty</span>${toggle("Difficulty", difficultyNames, difficulty, (one) =>
          this.change({ difficulty: one }),
        )}</div>
      </div>
      ${topic.outcomes.length > 1 ? select("Kind of answer", outcomeNames, outcome, (one) => this.change({ outcome: one })) : nothing}
      <div class="row">
        ${numberField("Seed", seed, (text) => this.change({ seed: wholeNumber(text, 0, maxSeed) }))}
        ${button("Other numbers", () => this.change({ seed: freshSeed() }))}
      </div>`;
  }

  #handOut(): TemplateResult {
    const link = pageAddress() + addresses.exercise(this.order);
    const setCount = (text: string) => {
      this.count = variantCount(text);
      this.change({});
    };
    return html`<section>
        <h3>Hand it out</h3>
        <p>Everyone who opens this link gets the same exercise.${isLocal() ? localNote : ""}</p>
        <div class="row">
          <input class="link" readonly aria-label="Link to the exercise" .value=${link}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}>
          ${button("Copy link", async () => this.#say((await copyWithNotice("The link", () => link)).lines.join(" ")))}
        </div>
        <label class="field"><span>Or by its code</span><input class="link" autocapitalize="off" spellcheck="false"
          .value=${untilTyped(codeOf(this.order))} @change=${(event: Event) => this.#openCode(valueIn(event))}></label>
        <p class="quiet" role="status">${this.#notice}</p>
      </section>
      <section>
        <h3>On paper</h3>
        <p>Different variants of this exercise, and a separate worked key, to print or to take as LaTeX.</p>
        <div class="row">
          ${numberField("Variants", this.count, setCount)}
          <a class="action" href=${addresses.worksheet(this.order, this.count)}>Worksheet</a>
          <a class="action" href=${addresses.key(this.order, this.count)}>Worked key</a>
        </div>
      </section>`;
  }

  #render(): void {
    this.#draw(html`<div class="teaching">
      <h2>Exercises</h2>
      <p>Choose what to practise. Each step is marked as you go, and your progress stays in this browser.</p>
      <div class="set-up">
        <div class="order" role="group" aria-label="What to practise">${this.#choices()}</div>
        <div class="preview" role="group" aria-label="Preview">
          ${this.#preview}
          <div class="row"><a class="action primary" href=${addresses.exercise(this.order)}>Start this exercise</a></div>
        </div>
        ${this.#handOut()}
      </div>
    </div>`);
  }
}

export const setUpPage: Page = async (container, parameters, app) => {
  const code = parameters.get("exercises");
  const topics = await allTopics();
  const usual: Order = {
    topic: topics.find(({ id }) => id === usualKind) as Topic,
    size: 3,
    difficulty: "easy",
    outcome: "plain",
    seed: freshSeed(),
  };
  const order = code ? orderOf(code, topics) : usual;
  if (container.isConnected) document.title = "Exercises";
  await new SetUp(container, app, topics, order, variantCount(parameters.get("variants"))).change({});
  return undefined;
};
