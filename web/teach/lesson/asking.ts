// A question in a lesson: one step of an exercise, with its author's explanation at the end.
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { asTropicalError } from "../../components/failures.ts";
import { phrase } from "../../components/typeset.ts";
import { Attempt, type Turn } from "../exercise/attempt.ts";
import type { Progress } from "../exercise/progress.ts";
import type { Question, Script } from "../exercise/questions/question.ts";
import { type Actions, acceptedView, exhibitsView, openView, outcomeView } from "../exercise/view/turns.ts";
import type { Piece } from "./lesson.ts";

async function* only(question: Question): Script {
  yield question;
}

function takeFocus(element: Element | undefined): void {
  if (element instanceof HTMLElement) queueMicrotask(() => element.focus({ preventScroll: true }));
}

export function askedQuestion(
  { question, why, scope: { notation } }: Piece & { kind: "question" },
  progress: Progress,
  redraw: () => void,
): () => unknown {
  const attempt = new Attempt(only(question), progress);
  // An answer from an earlier visit must not draw the focus.
  let isTouched = false;
  let failure: string | undefined;
  const after = async (work: Promise<void>) => {
    failure = await work.then(
      () => undefined,
      (error) => asTropicalError(error).message,
    );
    redraw();
  };
  const touched = (work: Promise<void>) => {
    isTouched = true;
    return after(work);
  };
  const actions: Actions = {
    enter(answer) {
      attempt.enter(answer);
      redraw();
    },
    check: () => touched(attempt.check()),
    hint: () => touched(attempt.hint()),
    show: () => touched(attempt.show()),
    arrive() {},
  };
  after(attempt.resume());

  const answeredView = (
    turn: Turn,
  ) => html`<li class="step" data-question=${question.id} data-state=${turn.progress.status}>
    <div class="question" tabindex="-1" ${ref(isTouched ? takeFocus : undefined)}>
      ${outcomeView(turn)}
      <p class="why">${phrase(question.prompt)}</p>
      ${exhibitsView(question, notation)}
      ${acceptedView(turn, notation)}
      ${why.length > 0 ? html`<p>${phrase(why)}</p>` : nothing}
    </div>
  </li>`;

  return () => html`<div class="asked exercise">
    <ul class="steps">${attempt.current ? openView(notation, attempt.current, actions) : attempt.done.map(answeredView)}</ul>
    ${isTouched && progress.warning ? html`<p class="message" role="status">${progress.warning}</p>` : nothing}
    ${failure ? html`<p class="message error" role="alert">${failure}</p>` : nothing}
  </div>`;
}
