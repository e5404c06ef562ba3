import { LitElement } from "lit";

/** A part of the element with state of its own. It has no shadow root, so one style sheet and ::part reach it. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Defines a custom element, unless another copy of this script already has. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** The value of the form control that fired an event. */
export const valueIn = (event: Event): string => (event.target as HTMLInputElement).value;
