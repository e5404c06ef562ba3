// What the exercise pages share: a place with the element's styles, and their addresses.
import { render } from "lit";
import { wholeNumber } from "../../../components/controls.ts";
import { addStyles, sheet } from "../../../components/styles/sheet.ts";
import exerciseCss from "../exercise.css";
import { maxVariants } from "../generator/generate.ts";
import { codeOf, type Order } from "../generator/order.ts";
import css from "./pages.css";

addStyles(exerciseCss, css);

/** Returns the means to draw in the container. */
export function frameIn(container: HTMLElement): (content: unknown) => void {
  const root = container.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  return (content) => render(content, root);
}

export const addresses = {
  exercise: (order: Order) => `#exercise=${codeOf(order)}`,
  setUp: (order: Order, count: number) => `#exercises=${codeOf(order)}&variants=${count}`,
  worksheet: (order: Order, count: number) => `#worksheet=${codeOf(order)}&variants=${count}`,
  key: (order: Order, count: number) => `#key=${codeOf(order)}&variants=${count}`,
};

export const variantCount = (text: string | null) => wholeNumber(text ?? "4", 1, maxVariants);
