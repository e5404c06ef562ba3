// Lecture mode: the problem stays on one side, editable, while its derivation comes a step at a time.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { button } from "../../components/controls.ts";
import { clearPick, pickEntry } from "../../components/derivation/explainer.ts";
import { displayControls } from "../../components/derivation/steps.ts";
import { dataEditor } from "../../components/editor/problem-panel.ts";
import { noticeView } from "../../components/messages.ts";
import type { Draft, Mode, Session, Solved } from "../../components/session.ts";
import { statusView } from "../../components/solution-panel.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { phrase } from "../../components/typeset.ts";
import { plainText } from "../../report/plain.ts";
import { isSameProblem } from "../same-problem.ts";
import boardCss from "./board.css";
import { changeMarks } from "./changes.ts";
import { Cursor } from "./cursor.ts";
import { fit } from "./fitting.ts";
import { type Command, commandFor } from "./keys.ts";
import css from "./lecture.css";
import slidesCss from "./slides.css";
import { slideName, slideView, statementView } from "./slides.ts";

addStyles(css, boardCss, slidesCss);

/** In pixels: so little beyond the edge is blank. */
const marginOfSlide = 12;

function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused instanceof HTMLElement ? focused : undefined;
}

class Lecture implements Mode {
  readonly #cursor = new Cursor(() => this.session.solved);
  readonly #dialog = createRef<HTMLDialogElement>();
  readonly #listening = new AbortController();
  /** What a "what if" is compared with. */
  #original: { draft: Draft; solved: Solved } | undefined;
  #opener: HTMLElement | undefined;
  #isBlank = false;

  constructor(
    private readonly session: Session,
    private readonly onEnd: () => void,
  ) {
    const { signal } = this.#listening;
    session.addEventListener("solve", () => this.#onSolve(), { signal });
    addEventListener("resize", () => session.notify(), { signal });
    addEventListener("hashchange", () => this.#end(), { signal });
    document.addEventListener("fullscreenchange", () => session.notify(), { signal });
    document.fonts.addEventListener("loadingdone", () => session.notify(), { signal });
    this.#keepChange();
    clearPick(session);
  }

  /** The marks for k, s or a faulty cycle appear with the step that shows them all, or with the answer. */
  get hidesAnswer(): boolean {
    const steps = this.#cursor.steps;
    const showing = steps.findLastIndex(({ exhibit }) => exhibit);
    return this.#cursor.slide <= (showing < 0 ? steps.length : showing);
  }

  get #isChanged(): boolean {
    return this.session.marks.has("changes");
  }

  #part(selector: string): HTMLElement | undefined {
    return this.#dialog.value?.querySelector<HTMLElement>(selector) ?? undefined;
  }

  #keepChange(): void {
    const { draft, solved, isStale } = this.session;
    this.#original = solved && !isStale ? { draft, solved } : undefined;
    this.session.marks.delete("changes");
    this.session.notify();
  }

  #onSolve(): void {
    const { draft, solved, marks } = this.session;
    if (!solved) return;
    const original =
      this.#original?.solved.problem.problem === solved.problem.problem ? this.#original : undefined;
    this.#original = original ?? { draft, solved };
    const before = this.#original.solved;
    if (isSameProblem(before.problem, solved.problem)) marks.delete("changes");
    else marks.set("changes", changeMarks(before.report, solved.report));
    // The explainer forgets its entry on this same event, perhaps after this listener.
    queueMicrotask(() => this.#explainNewestEntry());
  }

  #explainNewestEntry(): void {
    const { step, entries, entriesShown } = this.#cursor;
    const entry = entries[entriesShown - 1];
    if (step && entry) pickEntry(this.session, step.step, entry);
    else clearPick(this.session);
  }

  #move(move: (cursor: Cursor) => void): void {
    const { slide } = this.#cursor;
    move(this.#cursor);
    if (slide !== this.#cursor.slide) this.#part(".stage")?.scrollTo(0, 0);
    this.#explainNewestEntry();
    this.session.notify();
  }

  #toggleFullScreen(): void {
    // A browser may refuse, and then the lecture fills the window.
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    else
      this.#part(".screen")
        ?.requestFullscreen?.()
        .catch(() => {});
  }

  /** A clicker has no other way to the rest of a slide that is too tall. False if there is no rest. */
  #scrollOn(direction: 1 | -1): boolean {
    const stage = this.#part(".stage");
    if (!stage || this.#cursor.entries.length > 0) return false;
    const { scrollTop, scrollHeight, clientHeight } = stage;
    const rest = direction > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop;
    if (rest <= marginOfSlide) return false;
    stage.scrollBy(0, direction * clientHeight * 0.8);
    return true;
  }

  readonly #next = () => this.#move((cursor) => cursor.next());
  readonly #back = () => this.#move((cursor) => cursor.back());

  readonly #commands: Record<Command, () => void> = {
    next: () => this.#scrollOn(1) || this.#next(),
    back: () => this.#scrollOn(-1) || this.#back(),
    first: () => this.#move((cursor) => cursor.go(0)),
    last: () => this.#move((cursor) => cursor.go(cursor.stepCount + 1)),
    entries: () => this.#move((cursor) => cursor.toggleEntries()),
    "full-screen": () => this.#toggleFullScreen(),
    blank: () => this.#setBlank(true),
    "leave-field": () => {},
  };

  #setBlank(isBlank: boolean): void {
    this.#isBlank = isBlank;
    this.session.notify();
  }

  readonly #onKey = {
    capture: true,
    handleEvent: (event: KeyboardEvent) => {
      const command = commandFor(event);
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      this.#part(".stage")?.focus({ preventScroll: true });
      if (this.#isBlank) this.#setBlank(false);
      else this.#commands[command]();
    },
  };

  async #end(): Promise<void> {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    const leftFullScreen = document.fullscreenElement && document.exitFullscreen().catch(() => {});
    this.#dialog.value?.close();
    this.session.marks.delete("changes");
    clearPick(this.session);
    this.onEnd();
    // A closing dialog hands the focus back, but nothing behind the full screen can take it.
    await leftFullScreen;
    this.#opener?.focus({ preventScroll: true });
  }

  #afterRender(): void {
    const [dialog, board, stage] = [this.#dialog.value, this.#part(".board"), this.#part(".stage")];
    if (!dialog?.isConnected || !board || !stage || this.#listening.signal.aborted) return;
    if (!dialog.open) {
      this.#opener = focusedElement();
      dialog.showModal();
      stage.focus();
      if (!document.fullscreenElement) this.#toggleFullScreen();
    }
    // An edit may remove the control that had the focus, and the keys would no longer reach the lecture.
    // Not :focus-within, which stops at an element that is on the full screen.
    const focused = (dialog.getRootNode() as ShadowRoot).activeElement;
    if (!dialog.contains(focused) && document.hasFocus()) stage.focus({ preventScroll: true });
    const size = `${dialog.clientWidth} ${dialog.clientHeight} ${this.#isChanged} ${this.session.error?.code}`;
    const { slide, isAtAnswer, entries, entriesShown } = this.#cursor;
    // On a phone the width is scarce, and an answer is long and may as well scroll.
    const most = dialog.clientWidth > dialog.clientHeight ? 1.25 : 1;
    fit(board, size, [0, Math.min(most, 1.16)]);
    fit(stage, `${size} ${slide} ${entries.length} ${entriesShown > 0}`, isAtAnswer ? [0.85, 1] : [0, most]);
  }

  #whatIfView(): unknown {
    const { solved, error } = this.session;
    const original = this.#original;
    if (!original || !solved || !(this.#isChanged || error)) return nothing;
    const [before, now] = [original.solved.report.headline, solved.report.headline];
    const outcome =
      JSON.stringify(before) === JSON.stringify(now) ? html`${phrase(now)}, as before` : phrase(now);
    // The answer's own slide has the new headline already.
    const consequence = this.#cursor.isAtAnswer
      ? html`<b>Before the change:</b> ${phrase(before)}`
      : html`<b>With this change:</b> ${outcome}`;
    return html`<div class="what-if">
      <p class="consequence">${error ? nothing : consequence}</p>
      ${button("Put back", () => this.session.edit(original.draft))}
      ${button("Keep", !this.session.isStale && (() => this.#keepChange()))}
    </div>`;
  }

  #controls(): TemplateResult {
    const cursor = this.#cursor;
    const title = cursor.step ? plainText(cursor.step.title) : "";
    const offersFullScreen = document.fullscreenEnabled && !document.fullscreenElement;
    return html`<div class="lecture-controls">
      <div class="row turning">
        ${button("‹ Back", cursor.slide > 0 && this.#back, "Back")}
        <span role="status">${slideName(cursor)}<span class="spoken"> ${title}</span></span>
        ${button("Next ›", !cursor.isAtAnswer && this.#next, "Next")}
      </div>
      <button type="button" aria-pressed=${cursor.isEntryByEntry} @click=${this.#commands.entries}>Entry by entry</button>
      ${displayControls(this.session)}
      ${offersFullScreen ? button("Full screen", this.#commands["full-screen"]) : nothing}
      ${button("End", () => this.#end(), "End the lecture")}
    </div>`;
  }

  render(session: Session): TemplateResult {
    requestAnimationFrame(() => this.#afterRender());
    const cursor = this.#cursor;
    const title = session.editable?.problem.title;
    const before = this.#isChanged ? this.#original?.solved.report : undefined;
    return html`<dialog class="lecture" part="lecture" aria-label="Lecture" ${ref(this.#dialog)}
      @keydown=${this.#onKey} @close=${() => this.#end()}>
      <div class="screen">
        <div class="banner">
          ${title ? html`<p class="title">${title}</p>` : nothing}${cursor.slide > 0 ? statementView(session) : nothing}
        </div>
        <div class="board" role="group" aria-label="Problem" tabindex="-1">${dataEditor(session)}</div>
        <div class="stage solution" role="group" aria-label="Slide" tabindex="0" aria-busy=${session.work !== undefined}>
          <div class="status">${statusView(session)}</div>
          <div class="results ${session.isStale ? "stale" : ""}" ?inert=${session.error !== undefined}
            .style=${`counter-reset: step ${cursor.slide}`}>${slideView(session, cursor, before)}</div>
        </div>
        <div class="what-if-place" role="status">${this.#whatIfView()}</div>
        ${this.#controls()}
        ${noticeView(session)}
        ${this.#isBlank ? html`<div class="blank" @click=${() => this.#setBlank(false)}></div>` : nothing}
      </div>
    </dialog>`;
  }
}

/** Lectures on whatever problem the session holds, and hands the element back as it was at the end. */
export function startLecture(session: Session): void {
  const { mode } = session.settings;
  if (!(mode instanceof Lecture))
    session.set({ notice: undefined, mode: new Lecture(session, () => session.set({ mode })) });
}
