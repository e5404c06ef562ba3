// A place with the element's styles, for the pages of lessons and exercises.
import { render } from "lit";
import { addStyles, sheet } from "../components/styles/sheet.ts";
import exerciseCss from "../teach/exercise/exercise.css";
import css from "./frame.css";

addStyles(exerciseCss, css);

/** Returns the means to draw in the container. */
export function frameIn(container: HTMLElement): (content: unknown) => void {
  const root = container.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  return (content) => render(content, root);
}
