// <tropical-solver>: the app and every embed.
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { TropicalError } from "../../wasm/api/errors.ts";
import type { Problem } from "../../wasm/api/problems.ts";
import type { Result } from "../../wasm/api/results.ts";
import { read } from "../formats/read.ts";
import { dropHandlers } from "./editor/importing.ts";
import { problemPanel } from "./editor/problem-panel.ts";
import { define } from "./light-element.ts";
import { noticeView } from "./messages.ts";
import { type Draft, Session } from "./session.ts";
import { solutionPanel } from "./solution-panel.ts";
import { solver } from "./solver.ts";
import controlsCss from "./styles/controls.css";
import layoutCss from "./styles/layout.css";
import { addStyles, registerFonts, sheet } from "./styles/sheet.ts";
import themeCss from "./styles/theme.css";
import { hostIsDark, watchHostTheme } from "./theme.ts";

addStyles(themeCss, controlsCss, layoutCss);
registerFonts();

const sessions = new WeakMap<Element, Session>();

/** For the app's own use. The session is no part of the element's public interface. */
export function sessionOf(element: Element): Session {
  const session = sessions.get(element) ?? new Session();
  sessions.set(element, session);
  return session;
}

export class TropicalSolverElement extends LitElement {
  @property() src: string | undefined;
  @property() example: string | undefined;
  @property() steps: "all" | "one-by-one" | "none" | undefined;
  @property() theme: "auto" | "light" | "dark" | undefined;
  @property({ type: Boolean }) readonly = false;
  @property({ type: Boolean }) exercise = false;

  @state() private isHostDark = false;
  readonly #session = sessionOf(this);
  #stopWatchingTheme: (() => void) | undefined;

  constructor() {
    super();
    this.#session.addEventListener("change", () => this.requestUpdate());
    this.#session.addEventListener("solve", () => {
      this.dispatchEvent(new CustomEvent("solve", { detail: this.result, bubbles: true, composed: true }));
    });
  }

  get problem(): Problem | undefined {
    return this.#session.draft.problem;
  }

  @property({ attribute: false })
  set problem(problem: Problem | undefined) {
    if (problem !== undefined) this.#session.open({ problem });
  }

  /** The answer to the present problem; none while the problem has an error. */
  get result(): Result | undefined {
    return this.#session.error ? undefined : this.#session.solved?.result;
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.addEventListener("keydown", (event) => this.#onKey(event as KeyboardEvent));
    for (const type of ["keydown", "keypress", "keyup"]) {
      root.addEventListener(type, (event) => {
        // The host sees only this element as the target, and would take typing for its own shortcuts.
        if (event.defaultPrevented || (event.target as Element).matches("input, textarea, select")) {
          event.stopPropagation();
        }
      });
    }
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    solver.start();
    const follow = () => {
      this.isHostDark = hostIsDark(this);
    };
    this.#stopWatchingTheme = watchHostTheme(follow);
    follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingTheme?.();
  }

  #onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || this.readonly) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#session.redo();
    else this.#session.undo();
  }

  async #authorsDraft(): Promise<Draft | undefined> {
    if (this.src) {
      const response = await fetch(this.src);
      if (!response.ok) throw new TropicalError("unreadable-file", `${this.src}: HTTP ${response.status}.`);
      return { problem: (await read(await response.arrayBuffer(), { name: this.src })).problem };
    }
    if (this.example)
      return { problem: (await import("../examples/examples.ts")).exampleNamed(this.example) };
    const text = this.textContent?.trim();
    return text ? { text } : undefined;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const session = this.#session;
    if (changed.has("steps") || changed.has("readonly")) {
      const steps = this.steps === "none" || this.steps === "one-by-one" ? this.steps : "all";
      session.set({ steps, readonly: this.readonly });
    }
    if (this.hasUpdated ? changed.has("src") || changed.has("example") : !this.problem) {
      this.#authorsDraft().then(
        (draft) => draft && session.open(draft),
        (error) => session.fail(error),
      );
    }
    if (changed.has("exercise") && (this.exercise || changed.get("exercise"))) {
      import("../teach/exercise/mode.ts").then(
        ({ exerciseMode }) => session.set({ mode: this.exercise ? exerciseMode(session) : undefined }),
        (error) => session.fail(error),
      );
    }
  }

  override render(): TemplateResult {
    const session = this.#session;
    const isDark = this.theme === "dark" || (this.theme !== "light" && this.isHostDark);
    const { mode } = session.settings;
    const drop = dropHandlers(session);
    const usual = () => html`<div class="panels">${problemPanel(session)}${solutionPanel(session)}</div>`;
    return html`<div class="frame ${isDark ? "dark" : "light"}" part="frame" @dragover=${drop.over} @drop=${drop.drop}>
      ${mode ? mode.render(session) : this.exercise ? nothing : usual()}
      ${noticeView(session)}
    </div>`;
  }
}

define("tropical-solver", TropicalSolverElement);
