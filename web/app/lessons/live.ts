// A problem in a lesson: the element, with the means to put it back and to project it.
import { html, nothing, type TemplateResult } from "lit";
import { button } from "../../components/controls.ts";
import { sessionOf } from "../../element/element.ts";
import type { Display } from "../../report/notation.ts";
import type { Piece } from "../../teach/lesson/lesson.ts";
import { lectureOn } from "../lecturing.ts";

export function liveProblem(
  { text, attributes }: Piece & { kind: "live" },
  display: Display,
  redraw: () => void,
): () => TemplateResult {
  const element = Object.assign(document.createElement("tropical-solver"), { problem: text });
  for (const attribute of attributes) element.setAttribute(...attribute);
  const session = sessionOf(element);
  let original = session.draft;
  session.set({ display });
  session.addEventListener("edit", redraw);

  const putBack = () => {
    original = { text };
    session.edit(original);
  };

  // The text round the element speaks of the problem as its author gave it.
  return () =>
    html`<div class="live">${element}${
      element.exercise
        ? nothing
        : html`<div class="row on-screen">${button("Put the numbers back", session.draft !== original && putBack)}
          ${button("Lecture mode", () => lectureOn(session))}</div>`
    }</div>`;
}
