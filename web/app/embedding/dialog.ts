// The app's Embed dialog: the snippet for the present problem.

import { html, nothing, type TemplateResult } from "lit";
import { siteAddress } from "#assets";
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { select, toggle } from "../../components/controls.ts";
import { copyWithNotice } from "../../components/copying.ts";
import { asTropicalError } from "../../components/failures.ts";
import { valueIn } from "../../components/light-element.ts";
import { type Part, parts } from "../../components/session.ts";
import type { Dialog } from "../dialog.ts";
import { openDialog } from "../dialog.ts";
import { addPageStyles } from "../page-styles.ts";
import css from "./dialog.css";
import { type SnippetOptions, scriptTag, writeSnippet } from "./snippets.ts";

addPageStyles(css);

const forms = { element: "HTML", markdown: "Markdown", iframe: "Iframe" };
const stepModes = { folded: "Folded", all: "All", "one-by-one": "One by one", none: "None" };
const partNames = { problem: "Problem", answer: "Answer", chart: "Chart", steps: "Derivation" };
const themes = { auto: "Automatic", light: "Light", dark: "Dark" };

const advice = {
  element: "Paste this into any web page. One script serves any number of problems.",
  markdown:
    "For Sphinx, MkDocs, VitePress and the like, once the site is set up as in docs/hosts.md. Its template loads",
  iframe: "For course platforms and other hosts that take scripts out.",
};

const isPrivate = (site: string) => !site.trim() || /^\w+:\/\/(localhost|127\.|\[::1\])/.test(site);

class Embedding {
  #snippet = "";
  #status = "";
  #dialog: Dialog | undefined;

  constructor(
    private readonly problem: Problem,
    private options: SnippetOptions,
  ) {}

  async open(): Promise<void> {
    await this.#set({});
    this.#dialog = openDialog("Embed this problem", () => this.#view());
  }

  async #set(changes: Partial<SnippetOptions>): Promise<void> {
    const options = { ...this.options, ...changes };
    this.options = options;
    const [snippet, status] = await writeSnippet(this.problem, options).then(
      (text) => [text, ""] as const,
      (error) => ["", asTropicalError(error).message] as const,
    );
    if (options !== this.options) return;
    this.#snippet = snippet;
    this.#show(status);
  }

  #show(status: string): void {
    this.#status = status;
    this.#dialog?.update();
  }

  async #copy(): Promise<void> {
    const { tone } = await copyWithNotice("The snippet", () => this.#snippet);
    this.#show(tone === "info" ? "Copied." : "The browser refused the clipboard: copy the snippet by hand.");
  }

  /** The last part that is ticked stays ticked. */
  #parts(): TemplateResult {
    const { shown, exercise, form } = this.options;
    const flip = (part: Part) =>
      this.#set({ shown: parts.filter((each) => shown.includes(each) !== (each === part)) });
    const box = (
      part: Part,
    ) => html`<label class="field"><input type="checkbox" .checked=${shown.includes(part)}
      ?disabled=${(exercise && form !== "markdown") || shown.every((each) => each === part)}
      @change=${() => flip(part)}>${partNames[part]}</label>`;
    return html`<div class="row" role="group" aria-label="Show"><span class="field"><span>Show</span></span>${parts.map(box)}</div>`;
  }

  #choices(): TemplateResult {
    const flag = (name: "readonly" | "exercise", label: string) =>
      html`<label class="field"><input type="checkbox" .checked=${this.options[name]}
        @change=${() => this.#set({ [name]: !this.options[name] })}>${label}</label>`;
    return html`<div class="row">
      ${select("Steps", stepModes, this.options.steps, (steps) => this.#set({ steps }))}
      ${select("Theme", themes, this.options.theme, (theme) => this.#set({ theme }))}
      ${flag("readonly", "Read-only")} ${flag("exercise", "As an exercise")}
    </div>`;
  }

  #view(): TemplateResult {
    const { form, site } = this.options;
    return html`<div class="embedding">
      <div>${toggle("Form", forms, form, (chosen) => this.#set({ form: chosen }))}</div>
      <p>${advice[form]}${form === "markdown" ? html` <code>${scriptTag(this.options)}</code>` : nothing}</p>
      ${this.#parts()}
      ${form === "markdown" ? nothing : this.#choices()}
      <label class="field"><span>The solver’s address</span>
        <input type="text" .value=${site} placeholder="https://example.org/tropical/" spellcheck="false"
          @input=${(event: Event) => this.#set({ site: valueIn(event) })}></label>
      ${
        isPrivate(site)
          ? html`<p class="message">Readers cannot reach this copy. Put the folder dist/site on your web host, and give its address here.</p>`
          : nothing
      }
      <textarea readonly rows="8" aria-label="Snippet" .value=${this.#snippet}></textarea>
      <div class="row actions">
        <span role="status">${this.#status}</span>
        <button type="button" class="primary" @click=${() => this.#copy()}>Copy</button>
      </div>
    </div>`;
  }
}

export function showEmbedDialog(problem: Problem, exercise: boolean): Promise<void> {
  const site = siteAddress ?? "";
  return new Embedding(problem, {
    form: "element",
    site,
    steps: "folded",
    shown: parts,
    theme: "auto",
    readonly: false,
    exercise,
  }).open();
}
