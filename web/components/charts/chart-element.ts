import { state } from "lit/decorators.js";
import { LightElement } from "../light-element.ts";
import css from "../styles/chart.css";
import { addStyles } from "../styles/sheet.ts";

addStyles(css);

/** A chart draws itself at its real width, so that its text keeps its size on a phone. */
export class ChartElement extends LightElement {
  @state() protected width = 560;

  readonly #observer = new ResizeObserver(([entry]) => {
    // Drawing at once would resize this element again within the same frame.
    requestAnimationFrame(() => {
      this.width = Math.round(entry?.contentRect.width ?? 0) || this.width;
    });
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.classList.add("chart");
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }
}
