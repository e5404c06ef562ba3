// The page of a lesson, or of their contents.

import { html, nothing } from "lit";
import type { Token } from "marked";
import { button } from "../../components/controls.ts";
import { asTropicalError } from "../../components/failures.ts";
import { graphFigure } from "../../components/graph/element.ts";
import { matrixGraph } from "../../components/graph/graph.ts";
import { solver } from "../../components/solver.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { math } from "../../components/typeset.ts";
import { download, fileNameFor } from "../../export/download.ts";
import { kinds } from "../../kinds/index.ts";
import type { Display } from "../../report/notation.ts";
import type { Progress } from "../../teach/exercise/progress.ts";
import { hasAnswers, progressOn } from "../../teach/lesson/answers.ts";
import { askedQuestion } from "../../teach/lesson/asking.ts";
import css from "../../teach/lesson/lesson.css";
import { compileLesson, type Piece } from "../../teach/lesson/lesson.ts";
import { proseView } from "../../teach/lesson/prose.ts";
import {
  addressOf,
  addressOfFile,
  type Chapter,
  chapters,
  contents,
  linkedLesson,
  siteLesson,
} from "../../teach/lesson/sources.ts";
import type { Page } from "../app.ts";
import { chooseFile } from "../choosing.ts";
import { frameIn } from "../frame.ts";
import { liveProblem } from "./live.ts";

addStyles(css);

function viewOf(
  piece: Exclude<Piece, { kind: "question" }>,
  display: Display,
  redraw: () => void,
): () => unknown {
  switch (piece.kind) {
    case "formula":
      return piece.isDisplayed
        ? () => html`<span class="displayed" tabindex="0">${math(`\\displaystyle ${piece.tex}`)}</span>`
        : () => math(piece.tex);
    case "live":
      return liveProblem(piece, display, redraw);
    case "graph": {
      const figure = graphFigure(matrixGraph(piece.rows, piece.notation), "The matrix as a graph", nothing);
      return () => figure;
    }
    case "fault":
      return () => html`<span class="message error" role="alert">${piece.message}</span>`;
    case "hidden":
      return () => nothing;
  }
}

function neighboursView(all: Chapter[], name: string | null): unknown {
  if (name === contents) return nothing;
  const index = all.findIndex((chapter) => chapter.name === name);
  const link = (chapter: Chapter | undefined, label: string) =>
    chapter && index >= 0
      ? html`<a href=${addressOf(chapter.name)}><small>${label}</small> ${chapter.title}</a>`
      : html`<span></span>`;
  return html`<nav class="neighbours on-screen" aria-label="Lessons">
    ${link(all[index - 1], "Previous")}<a href=${addressOf(contents)}>All lessons</a>${link(all[index + 1], "Next")}
  </nav>`;
}

export const lessonPage: Page = async (container, parameters, app) => {
  const name = parameters.get("lesson");
  const text = await (name === null
    ? linkedLesson(parameters.get("own-lesson") ?? "")
    : siteLesson(name || contents));
  // A lesson teaches the notation, so only the spelling of the zero follows the reader's choice.
  const display: Display = { ...app.session.settings.display, notation: "tropical" };
  const [lesson, all] = await Promise.all([
    compileLesson(text, { engine: solver, display, kinds }),
    chapters(),
  ]);
  if (!container.isConnected) return undefined;

  const draw = frameIn(container);
  const views = new Map<Token, () => unknown>();
  const answers = new Map<Token, Progress>();
  let refusal: string | undefined;

  const save = () => download(name ? `${name}.md` : fileNameFor(lesson.title, "md"), "text/markdown", text);
  const open = async (file: File) => {
    try {
      location.hash = await addressOfFile(file);
    } catch (error) {
      refusal = asTropicalError(error).message;
      redraw();
    }
  };

  function ask(): void {
    for (const [token, piece] of lesson.pieces) {
      if (piece.kind !== "question") continue;
      const progress = progressOn(lesson.title, token.raw);
      answers.set(token, progress);
      views.set(token, askedQuestion(piece, progress, redraw));
    }
  }

  function clearAnswers(): void {
    for (const progress of answers.values()) progress.clear();
    ask();
  }

  function redraw(): void {
    draw(html`<article class="teaching paper lesson">
      ${proseView(lesson.tokens, (token) => views.get(token)?.())}
      ${
        answers.size > 0
          ? html`<div class="row on-screen">${button("Clear my answers", [...answers.values()].some(hasAnswers) && clearAnswers)}
            <span class="quiet">Your answers are kept in this browser.</span></div>`
          : nothing
      }
      ${neighboursView(all, name === "" ? contents : name)}
      <div class="row for-teachers on-screen"><span class="quiet">For teachers</span>
        ${button("Save this page's file", save)}${button("Open a lesson file…", () => chooseFile(open))}</div>
      ${refusal ? html`<p class="message error" role="alert">${refusal}</p>` : nothing}
    </article>`);
  }

  for (const [token, piece] of lesson.pieces) {
    if (piece.kind !== "question") views.set(token, viewOf(piece, display, redraw));
  }
  ask();
  redraw();
  document.title = lesson.title;
  container.shadowRoot?.querySelector("h2")?.focus({ preventScroll: true });
  return undefined;
};
