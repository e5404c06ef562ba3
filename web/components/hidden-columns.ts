// Names the columns that a table has scrolled out of sight, and brings them in. Put it just before the scroller.
import { nothing } from "lit";
import { button } from "./controls.ts";
import { define, LightElement } from "./light-element.ts";

class HiddenColumns extends LightElement {
  readonly #redraw = () => this.requestUpdate();
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(this.#redraw));

  override connectedCallback(): void {
    super.connectedCallback();
    this.classList.add("more-columns");
    for (const part of [this.nextElementSibling, this.nextElementSibling?.querySelector("thead")]) {
      part?.addEventListener("scroll", this.#redraw);
      if (part) this.#observer.observe(part);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  override render(): unknown {
    const scroller = this.nextElementSibling as HTMLElement;
    const edge = scroller.getBoundingClientRect().right;
    const heads = [...scroller.querySelectorAll("th")];
    const beyond = heads.filter((head) => head.getBoundingClientRect().right > edge + 8);
    const [first] = beyond;
    if (!first)
      return scroller.scrollLeft > 0
        ? button("‹ First columns", () => scroller.scrollTo({ left: 0 }))
        : nothing;
    // The first column stays in place.
    const left = first.getBoundingClientRect().left - (heads[0]?.getBoundingClientRect().right ?? 0);
    return button(`${beyond.map((head) => head.textContent).join(", ")} ›`, () =>
      scroller.scrollBy({ left }),
    );
  }
}

define("tropical-hidden-columns", HiddenColumns);
