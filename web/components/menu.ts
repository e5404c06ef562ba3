import { html, nothing, type TemplateResult } from "lit";
import css from "./styles/menu.css";
import { addStyles } from "./styles/sheet.ts";

addStyles(css);

export interface MenuItem {
  label: string;
  /** A second, quieter line. */
  detail?: string;
  run(): unknown;
}

/** A string heads the items that follow it. */
export type MenuEntry = MenuItem | string;

function close(menu: HTMLDetailsElement): void {
  menu.open = false;
  menu.querySelector("summary")?.focus();
}

function onKey(event: KeyboardEvent): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!menu.open || (!step && event.key !== "Escape")) return;
  event.preventDefault();
  if (!step) return void close(menu);
  const items = [...menu.querySelectorAll("button")];
  const current = items.indexOf(event.target as HTMLButtonElement);
  items.at(current < 0 && step < 0 ? -1 : (current + step) % items.length)?.focus();
}

/** The list is a popover where the browser has them, so that no scrolling ancestor can clip it. */
const hasPopover = () => "togglePopover" in HTMLElement.prototype;

function place(list: HTMLElement, opener: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const [below, above] = [clientHeight - opener.bottom - 12, opener.top - 12];
  Object.assign(list.style, { maxHeight: `${Math.max(below, above)}px`, left: 0, top: 0 });
  // If it is no popover, its origin may be an ancestor's corner.
  const { x, y, width, height } = list.getBoundingClientRect();
  list.style.left = `${Math.max(8, Math.min(opener.left, clientWidth - width - 8)) - x}px`;
  list.style.top = `${(height <= below || below >= above ? opener.bottom + 4 : opener.top - height - 4) - y}px`;
}

function onToggle(event: Event): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  const list = menu.lastElementChild as HTMLElement;
  if (hasPopover()) list.togglePopover(menu.open);
  if (!menu.open) return;
  const follow = () => place(list, menu.getBoundingClientRect());
  follow();

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const closeIfOutside = (outside: Event) => {
    if (!outside.composedPath().includes(menu)) menu.open = false;
  };
  for (const root of [document, menu.getRootNode()]) {
    root.addEventListener("pointerdown", closeIfOutside, options);
    root.addEventListener("focusin", closeIfOutside, options);
    root.addEventListener("scroll", follow, options);
  }
  menu.addEventListener("toggle", () => listening.abort(), { once: true });
}

function entryView(entry: MenuEntry): TemplateResult {
  if (typeof entry === "string") return html`<p class="menu-heading">${entry}</p>`;
  const choose = (event: Event) => {
    close((event.target as Element).closest("details") as HTMLDetailsElement);
    entry.run();
  };
  return html`<button type="button" @click=${choose}>${entry.label}${
    entry.detail && html` <small>${entry.detail}</small>`
  }</button>`;
}

/** A button that opens a list of actions. `name` is for screen readers, where the label alone is unclear. */
export function menu(label: string, entries: readonly MenuEntry[], name = label): TemplateResult {
  return html`<details class="menu" @keydown=${onKey} @toggle=${onToggle}>
    <summary aria-label=${name}>${label}</summary>
    <div class="menu-list" popover=${hasPopover() ? "manual" : nothing}>${entries.map(entryView)}</div>
  </details>`;
}
