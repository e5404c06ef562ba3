// <tropical-solver>: the app and every embed.

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import type { Problem, Result } from "../../wasm/api/kinds/index.ts";
import { button } from "../components/controls.ts";
import { dropHandlers } from "../components/editor/importing.ts";
import { problemPanel } from "../components/editor/problem-panel.ts";
import { define } from "../components/light-element.ts";
import { errorMessage, noticeView } from "../components/messages.ts";
import { keepSelections } from "../components/selecting.ts";
import { Session } from "../components/session.ts";
import { solutionPanel } from "../components/solution-panel.ts";
import controlsCss from "../components/styles/controls.css";
import layoutCss from "../components/styles/layout.css";
import printCss from "../components/styles/print.css";
import { addStyles, registerFonts, sheet } from "../components/styles/sheet.ts";
import themeCss from "../components/styles/theme.css";
import { whenLoaded } from "../components/when-loaded.ts";
import { kinds } from "../kinds/index.ts";
import { plainText } from "../report/plain.ts";
import { appLink } from "./app-link.ts";
import { isParsed, textIn } from "./author-text.ts";
import embedCss from "./embed.css";
import { keepLinkedPlace } from "./fragment.ts";
import type { TropicalSolverElement as PublicElement } from "./interface.ts";
import { keepKeysInside } from "./keyboard.ts";
import { paperLink } from "./paper-link.ts";
import { partsNamed } from "./showing.ts";
import { draftOf, load, plainCopy, type Source } from "./sources.ts";
import { hostIsDark, watchHostTheme } from "./theme.ts";
import { stopWaiting, whenNearView } from "./visibility.ts";

addStyles(themeCss, controlsCss, layoutCss, embedCss, printCss);

const headlineBar = () => import("./headline-bar.ts");

const sessions = new WeakMap<Element, Session>();

/** For the app's own use. The session is no part of the element's public interface. */
export function sessionOf(element: Element): Session {
  const session = sessions.get(element) ?? new Session(kinds);
  sessions.set(element, session);
  return session;
}

export class TropicalSolverElement extends LitElement implements PublicElement {
  @property() src: string | undefined;
  @property() example: string | undefined;
  @property() steps: PublicElement["steps"];
  @property() show: string | undefined;
  @property() theme: PublicElement["theme"];
  @property() app: string | undefined;
  @property({ type: Boolean }) readonly = false;
  @property({ type: Boolean }) exercise = false;

  @state() private isHostDark = false;
  @state() private isDrawn = false;
  @state() private isUnfolded = false;

  readonly #session = sessionOf(this);
  /** The source as it was when last looked at. Only a change to it replaces the problem. */
  #seen: Source | undefined;
  #loading = new AbortController();
  #wasInterrupted = false;
  #stopWatchingTheme: (() => void) | undefined;

  constructor() {
    super();
    this.#session.addEventListener("change", () => this.requestUpdate());
    this.#session.addEventListener("solve", () => {
      const detail = this.result;
      if (detail) this.dispatchEvent(new CustomEvent("solve", { detail, bubbles: true, composed: true }));
    });
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(this.#followSource).observe(this, changes);
  }

  get problem(): Problem | undefined {
    return plainCopy(this.#session.draft.problem) as Problem | undefined;
  }

  @property({ attribute: false })
  set problem(given: Problem | string | undefined) {
    if (given === undefined || given === null) return;
    this.#loading.abort();
    this.#seen &&= this.#source;
    this.#session.open(draftOf(given));
  }

  get result(): Result | undefined {
    return this.#session.isStale || this.#hasNewSource ? undefined : this.#session.solved?.result;
  }

  get #source(): Source {
    if (this.src) return { kind: "src", value: this.src };
    if (this.example) return { kind: "example", value: this.example };
    return { kind: "text", value: textIn(this) };
  }

  get #hasNewSource(): boolean {
    const { kind, value } = this.#source;
    return this.#seen !== undefined && (kind !== this.#seen.kind || value !== this.#seen.value);
  }

  get #hasDraft(): boolean {
    const { problem, text } = this.#session.draft;
    return problem !== undefined || text !== undefined;
  }

  get #isWorkbench(): boolean {
    return this.hasAttribute("data-workbench");
  }

  readonly #followSource = (): void => {
    const source = this.#source;
    if (source.kind === "text" && this.isConnected && !isParsed(this)) {
      document.addEventListener("DOMContentLoaded", this.#followSource);
      return;
    }
    // A problem that a script gave the element before its first look wins over the markup.
    const isWanted = this.#seen ? this.#hasNewSource : source.value && !this.#hasDraft;
    this.#seen = source;
    if (isWanted) this.#open(source);
    this.requestUpdate();
  };

  async #open(source: Source): Promise<void> {
    const session = this.#session;
    this.#loading.abort();
    if (source.kind === "text") return session.open({ text: source.value });
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    session.open({});
    session.expect();
    try {
      const { draft, notes = [] } = await load(source, signal);
      if (signal.aborted) return;
      session.open(draft);
      session.set({ notice: { tone: "info", lines: notes } });
    } catch (error) {
      if (!signal.aborted) session.fail(error);
    }
  }

  readonly #followTheme = (): void => {
    this.isHostDark = hostIsDark(this);
  };

  readonly #draw = (): void => {
    stopWaiting(this);
    this.#followTheme();
    this.isDrawn = true;
  };

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.addEventListener("keydown", (event) => this.#onKey(event as KeyboardEvent));
    keepKeysInside(root);
    keepSelections(root);
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    registerFonts();
    this.#stopWatchingTheme = watchHostTheme(this.#followTheme);
    this.#followTheme();
    if (this.#isWorkbench) this.isDrawn = true;
    else keepLinkedPlace(this);
    if (!this.isDrawn) whenNearView(this, this.#draw);
    if (this.#wasInterrupted && this.#session.error?.code === "cancelled") this.#session.solve();
    this.#wasInterrupted = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingTheme?.();
    stopWaiting(this);
    // An element that is only moved is back by then. One that is gone must not hold up the shared solver.
    queueMicrotask(() => {
      if (this.isConnected || !this.#session.work || !this.#hasDraft) return;
      this.#wasInterrupted = true;
      this.#session.cancel();
    });
  }

  #onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const isUndoKey = (event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y");
    if (!isUndoKey || this.readonly || this.exercise) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#session.redo();
    else this.#session.undo();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const session = this.#session;
    if (changed.has("steps") || changed.has("readonly") || changed.has("show")) {
      const steps = this.steps === "none" || this.steps === "one-by-one" ? this.steps : "all";
      const { shown, isChosen } = partsNamed(this.show);
      session.set({ steps, shown, opensSteps: Boolean(this.steps) || isChosen, readonly: this.readonly });
    }
    if (!this.hasUpdated) session.set({ isCompact: !this.#isWorkbench });
    if (!this.hasUpdated || changed.has("src") || changed.has("example")) this.#followSource();
    if (changed.has("exercise") && (this.exercise || changed.get("exercise"))) {
      import("../teach/exercise/mode.ts").then(
        ({ exerciseMode }) => session.set({ mode: this.exercise ? exerciseMode(session, kinds) : undefined }),
        (error) => session.fail(error),
      );
    }
  }

  /** Far from view, plain words hold the element's place for search, for screen readers and for the Tab key. */
  #placeholder(): TemplateResult {
    const { error, solved } = this.#session;
    const answer = solved && !this.exercise ? plainText(solved.report.headline) : nothing;
    const enter = async () => {
      this.#draw();
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>("select, input, button, textarea, a")?.focus();
    };
    return html`<p class="placeholder" tabindex="0" @focus=${enter}>${error?.message ?? answer}</p>`;
  }

  #content(): unknown {
    const session = this.#session;
    const { settings, isStale, error } = session;
    if (!this.isDrawn) return this.#placeholder();
    if (settings.mode) return settings.mode.render(session);
    if (this.exercise) return html`<p class="placeholder">${error?.message}</p>`;
    if (this.#seen && !this.#isWorkbench && !isStale && !this.#hasDraft) {
      return html`<p class="unset quiet">No problem yet. Give this element text, “src” or “example”.</p>`;
    }
    const { fault, shown } = partsNamed(this.show);
    return html`${fault && errorMessage(fault)}<div class="panels">${
      shown.includes("problem") ? problemPanel(session) : nothing
    }${shown.some((part) => part !== "problem") ? solutionPanel(session) : nothing}</div>`;
  }

  /** Unless its author asks for all steps, an embed shows only the start of a long derivation. */
  get #isFolded(): boolean {
    const { solved, settings } = this.#session;
    if (this.#isWorkbench || this.isUnfolded || this.steps || settings.mode) return false;
    return (solved?.report.steps.length ?? 0) > 3;
  }

  // Focus, a click (which in Safari gives no focus) or the browser's search, may reach a step that is folded away.
  readonly #unfoldOnEntry = {
    capture: true,
    handleEvent: ({ target }: Event) => {
      if ((target as Element).closest(".steps")) this.isUnfolded = true;
    },
  };

  #footer(): unknown {
    const count = this.#session.solved?.report.steps.length;
    const unfold = () => {
      this.isUnfolded = true;
      const steps = this.renderRoot.querySelector<HTMLElement>(".steps");
      steps?.setAttribute("tabindex", "-1");
      steps?.focus({ preventScroll: true });
    };
    const items = [
      this.#isFolded ? button(`Show all ${count} steps`, !this.#session.error && unfold) : nothing,
      paperLink(this.#session),
      appLink(this, this.#session),
    ];
    if (!this.isDrawn || items.every((item) => item === nothing)) return nothing;
    return html`<div class="row footer" part="footer">${items}</div>`;
  }

  /** On a narrow screen the answer may be out of sight of the numbers. An embed sees to that once it is used. */
  protected override updated(): void {
    const session = this.#session;
    if (!this.#isWorkbench && session.settings.visited.size === 0) return;
    whenLoaded(session, headlineBar)?.keepHeadlineInView(this, session, this.#isWorkbench);
  }

  override render(): TemplateResult {
    const session = this.#session;
    const dark = this.theme === "dark" || (this.theme !== "light" && this.isHostDark);
    const classes = classMap({ dark, light: !dark, embedded: !this.#isWorkbench, folded: this.#isFolded });
    const drop = dropHandlers(session);
    return html`<span class="theme-probe" @transitionend=${this.#followTheme}></span>
      <div class="frame ${classes}" part="frame" data-show=${session.settings.shown.join(" ")}
        @click=${this.#unfoldOnEntry} @dragover=${drop.over} @drop=${drop.drop}
        @focusin=${this.#unfoldOnEntry} @scroll=${this.#unfoldOnEntry}>
        ${this.#content()}${noticeView(session)}${this.#footer()}
      </div>`;
  }
}

define("tropical-solver", TropicalSolverElement);
