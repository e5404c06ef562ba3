import { noChange } from "lit";
import { Directive, directive, type PropertyPart } from "lit/directive.js";
import { live } from "lit/directives/live.js";

class UntilTyped extends Directive {
  #isWatching = false;
  #isTyping = false;

  override render(value: string): unknown {
    return this.#isTyping ? noChange : live(value);
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    for (const type of this.#isWatching ? [] : ["input", "change", "blur"]) {
      const follow = () => {
        this.#isTyping = type === "input";
      };
      element.addEventListener(type, follow, { capture: true });
    }
    this.#isWatching = true;
    return this.render(value);
  }
}

/** The value of a field that is read on `change`. With `live` alone, any late render would wipe out the typing. */
export const untilTyped = directive(UntilTyped);
