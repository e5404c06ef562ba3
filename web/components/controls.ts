// Small form controls that several views use.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueIn } from "./light-element.ts";
import { untilTyped } from "./until-typed.ts";

/** `grouped` is markup that takes the place of the plain options. */
export function select<Value extends string>(
  label: string,
  options: Readonly<Record<Value, string>>,
  chosen: Value,
  choose: (value: Value) => void,
  grouped?: unknown,
): TemplateResult {
  return html`<label class="field"><span>${label}</span>
    <select @change=${(event: Event) => choose(valueIn(event) as Value)}>${
      grouped ??
      Object.entries<string>(options).map(
        ([value, name]) => html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`,
      )
    }</select>
  </label>`;
}

/** A few buttons of which one is pressed. */
export function toggle<Value extends string>(
  label: string,
  options: Readonly<Record<Value, string>>,
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  return html`<div class="toggle" role="group" aria-label=${label}>${Object.entries<string>(options).map(
    ([value, name]) =>
      html`<button type="button" aria-pressed=${value === chosen} @click=${() => choose(value as Value)}>${name}</button>`,
  )}</div>`;
}

/** A button that keeps the keyboard's focus when it becomes unavailable, as a disabled one would not. */
export function button(content: unknown, run: (() => unknown) | false, label?: string): TemplateResult {
  return html`<button type="button" .ariaLabel=${label ?? null} title=${label ?? ""} aria-disabled=${!run}
    @click=${run ? () => run() : undefined}>${content}</button>`;
}

/** What was typed, brought into a range. `usual` stands in for what is no number, or 0. */
export const wholeNumber = (text: string, least: number, most: number, usual = least): number =>
  Math.min(most, Math.max(least, Math.round(Number(text)) || usual));

/** Steps through the numbers from 1 to `count`. */
export function pager(
  noun: string,
  current: number,
  count: number,
  go: (number: number) => void,
): TemplateResult {
  const typed = (event: Event) => go(wholeNumber(valueIn(event), 1, count));
  return html`<div class="pager" role="group" aria-label="Choose a ${noun}">
    ${button("‹", current > 1 && (() => go(current - 1)), `Previous ${noun}`)}
    <label>${noun} <input inputmode="numeric" size=${String(count).length} .value=${untilTyped(String(current))} @change=${typed}></label>
    <span>of ${count.toLocaleString("en")}</span>
    ${button("›", current < count && (() => go(current + 1)), `Next ${noun}`)}
  </div>`;
}

/** Values with their names, as `select` and `toggle` take them. */
export const named = <Value extends string>(values: readonly Value[], name: (value: Value) => string) =>
  Object.fromEntries(values.map((value) => [value, name(value)])) as Record<Value, string>;
