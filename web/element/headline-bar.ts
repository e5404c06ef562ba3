// Repeats the answer's headline at the foot of the screen, while the problem is in view and the answer is below it.
import { html, nothing, render } from "lit";
import type { Session } from "../components/session.ts";
import { addStyles } from "../components/styles/sheet.ts";
import { phrase } from "../components/typeset.ts";
import css from "./headline-bar.css";

addStyles(css);

/** A bar's height, and a row of the problem above it, in pixels. */
const leastRoom = 120;

class HeadlineBar {
  readonly #holder = Object.assign(document.createElement("div"), { className: "headline-bar" });
  #listening: AbortController | undefined;
  #isDue = false;

  /** Unless `isAlways`, it shows only while the reader is in the problem. */
  constructor(
    private readonly root: ShadowRoot,
    private readonly session: Session,
    private readonly isAlways: boolean,
  ) {}

  readonly refresh = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#listen();
      this.#draw();
    });
  };

  /** The page lets go of an element that has left it. */
  #listen(): void {
    if (!this.root.isConnected) {
      this.#listening?.abort();
      this.#listening = undefined;
    } else if (!this.#listening) {
      this.#listening = new AbortController();
      const options = { signal: this.#listening.signal, capture: true, passive: true };
      for (const type of ["scroll", "resize", "focusin", "focusout"]) {
        for (const target of [window, window.visualViewport, this.root])
          target?.addEventListener(type, this.refresh, options);
      }
    }
  }

  #draw(): void {
    const [problem, headline] = [".panels > .problem", ".panels .headline"].map((part) =>
      this.root.querySelector(part),
    );
    const [above, below] = [problem, headline].map((part) => part?.getBoundingClientRect());
    const isStacked = above && below && below.height > 0 && below.top >= above.bottom;
    // Asking for the viewport costs a keystroke some milliseconds.
    if (!isStacked) {
      render(nothing, this.#holder);
      return;
    }
    // A phone's keyboard covers the foot of the window, and leaves only the visual viewport.
    const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {};
    const foot = offsetTop + height;
    const isNeeded = below.bottom > foot && above.top < foot - leastRoom;
    const isShown = isNeeded && (this.isAlways || problem?.matches(":focus-within"));
    if (isShown && !this.#holder.isConnected) this.root.querySelector(".frame")?.append(this.#holder);
    this.#holder.style.bottom = `${Math.max(0, innerHeight - foot)}px`;
    render(isShown ? this.#view(headline) : nothing, this.#holder);
  }

  #view(headline: Element | null | undefined): unknown {
    const { error, solved, work } = this.session;
    // The press must not take the focus from the problem, or the bar would be gone before the click.
    return html`<button type="button" part="headline-bar" title="Go to the answer" aria-busy=${work !== undefined}
      data-status=${error ? "error" : (solved?.result.status ?? nothing)}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => headline?.scrollIntoView({ block: "center" })}><span class="words">${
        error || !solved ? "No answer as it stands" : phrase(solved.report.headline)
      }</span></button>`;
  }
}

const bars = new WeakMap<Element, HeadlineBar>();

/** Call it after each change to what the element shows. */
export function keepHeadlineInView(element: Element, session: Session, isAlways: boolean): void {
  const bar = bars.get(element) ?? new HeadlineBar(element.shadowRoot as ShadowRoot, session, isAlways);
  bars.set(element, bar);
  bar.refresh();
}
