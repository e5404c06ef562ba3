// A question in a lesson: one step of an exercise, with its author's explanation at the end.
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { asTropicalError } from "../../components/failures.ts";
import { phrase } from "../../components/typeset.ts";
import { Attempt, type Turn } from "../exercise/attempt.ts";
import { Progress } from "../exercise/progress.ts";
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
  redraw: () => void,
): () => unknown {
  const attempt = new Attempt(only(question), new Progress(question.id, undefined));
  let failure: string | undefined;
  const after = async (work: Promise<void>) => {
    failure = await work.then(
      () => undefined,
      (error) => asTropicalError(error).message,
    );
    redraw();
  };
  const actions: Actions = {
    enter(answer) {
      attempt.enter(answer);
      redraw();
    },
    check: () => after(attempt.check()),
    hint: () => after(attempt.hint()),
    show: () => after(attempt.show()),
    arrive() {},
  };
  after(attempt.resume());

  const answeredView = (
    turn: Turn,
  ) => html`<li class="step" data-question=${question.id} data-state=${turn.progress.status}>
    <div class="question" tabindex="-1" ${ref(takeFocus)}>
      ${outcomeView(turn)}
      <p class="why">${phrase(question.prompt)}</p>
      ${exhibitsView(question, notation)}
      ${acceptedView(turn, notation)}
      ${why.length > 0 ? html`<p>${phrase(why)}</p>` : nothing}
    </div>
  </li>`;

  return () => html`<div class="asked exercise">
    <ul class="steps">${attempt.current ? openView(notation, attempt.current, actions) : attempt.done.map(answeredView)}</ul>
    ${failure ? html`<p class="message error" role="alert">${failure}</p>` : nothing}
  </div>`;
}
