// The app's Embed dialog: the snippet for the present problem.
import { html, nothing, render, type TemplateResult } from "lit";
import { siteAddress } from "#assets";
import type { Problem } from "../../wasm/api/problems.ts";
import { addPageStyles } from "../app/page-styles.ts";
import { button, select, toggle } from "../components/controls.ts";
import { valueIn } from "../components/light-element.ts";
import { asTropicalError } from "../components/session.ts";
import css from "./dialog.css";
import { type SnippetOptions, scriptTag, writeSnippet } from "./snippets.ts";

addPageStyles(css);

const forms = { element: "HTML", markdown: "Markdown", iframe: "Iframe" };
const stepModes = { folded: "Folded", all: "All", "one-by-one": "One by one", none: "None" };
const themes = { auto: "Automatic", light: "Light", dark: "Dark" };

const advice = {
  element: "Paste this into any web page. One script serves any number of problems.",
  markdown:
    "For Sphinx, MkDocs, VitePress and the like, once the site is set up as in docs/hosts.md. Its template loads",
  iframe: "For course platforms and other hosts that take scripts out.",
};

const isPrivate = (site: string) => !site.trim() || /^\w+:\/\/(localhost|127\.|\[::1\])/.test(site);

class EmbedDialog {
  readonly node = document.createElement("dialog");
  #snippet = "";
  #status = "";

  constructor(
    private readonly problem: Problem,
    private options: SnippetOptions,
  ) {
    this.node.className = "embed-dialog";
    this.node.setAttribute("aria-labelledby", "embed-title");
    this.node.addEventListener("close", () => this.node.remove());
  }

  async set(changes: Partial<SnippetOptions>): Promise<void> {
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
    render(this.#view(), this.node);
  }

  async #copy(): Promise<void> {
    this.node.querySelector("textarea")?.select();
    try {
      await navigator.clipboard.writeText(this.#snippet);
      this.#show("Copied.");
    } catch {
      this.#show(document.execCommand("copy") ? "Copied." : "The snippet is selected: copy it by hand.");
    }
  }

  #choices(): TemplateResult {
    const flag = (name: "readonly" | "exercise", label: string) =>
      html`<label class="field"><input type="checkbox" .checked=${this.options[name]}
        @change=${() => this.set({ [name]: !this.options[name] })}>${label}</label>`;
    return html`<div class="row">
      ${select("Steps", stepModes, this.options.steps, (steps) => this.set({ steps }))}
      ${select("Theme", themes, this.options.theme, (theme) => this.set({ theme }))}
      ${flag("readonly", "Read-only")} ${flag("exercise", "As an exercise")}
    </div>`;
  }

  #view(): TemplateResult {
    const { form, site } = this.options;
    return html`<h2 id="embed-title">Embed this problem</h2>
      <div>${toggle("Form", forms, form, (chosen) => this.set({ form: chosen }))}</div>
      <p>${advice[form]}${form === "markdown" ? html` <code>${scriptTag(this.options)}</code>` : nothing}</p>
      ${form === "markdown" ? nothing : this.#choices()}
      <label class="field"><span>The solver’s address</span>
        <input type="text" .value=${site} placeholder="https://example.org/tropical/" spellcheck="false"
          @input=${(event: Event) => this.set({ site: valueIn(event) })}></label>
      ${
        isPrivate(site)
          ? html`<p class="message">Readers cannot reach this copy. Put the folder dist/site on your web host, and give its address here.</p>`
          : nothing
      }
      <textarea readonly rows="8" aria-label="Snippet" .value=${this.#snippet}></textarea>
      <div class="row actions">
        <span role="status">${this.#status}</span>
        <button type="button" class="primary" @click=${() => this.#copy()}>Copy</button>
        ${button("Close", () => this.node.close())}
      </div>`;
  }
}

export async function showEmbedDialog(problem: Problem, exercise: boolean): Promise<void> {
  const site = siteAddress ?? "";
  const dialog = new EmbedDialog(problem, {
    form: "element",
    site,
    steps: "folded",
    theme: "auto",
    readonly: false,
    exercise,
  });
  await dialog.set({});
  document.body.append(dialog.node);
  dialog.node.showModal();
}
