// The solution set to play with: one x, moved by sliders, on the chart, in the plane or by typing.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Family } from "../../../../wasm/api/kinds/paper.ts";
import { button, select } from "../../../components/controls.ts";
import type { Session } from "../../../components/session.ts";
import { addStyles } from "../../../components/styles/sheet.ts";
import { phrase } from "../../../components/typeset.ts";
import { type Phrase, say } from "../../../report/phrase.ts";
import { isSameProblem } from "../../../teach/same-problem.ts";
import { mostRowsDrawn } from "../parts/schedule.ts";
import type { PaperCase } from "../words/answer.ts";
import { familyKey } from "../words/verdict.ts";
import { Exploration, type Standing } from "./exploration.ts";
import css from "./explorer.css";
import { chartView } from "./movable-chart.ts";
import { type Follow, ownVectorView, verdictView } from "./own-vector.ts";
import { planeView } from "./plane.ts";
import { slidersView } from "./sliders.ts";

addStyles(css);

const explorations = new WeakMap<Session, Exploration>();

const familiesOf = ({ result }: PaperCase): Family[] => ("families" in result ? result.families : []);

/** The exploration lasts as long as the problem, through changes of family and of notation. */
function explorationOf(session: Session, solved: PaperCase): Exploration {
  const family = familiesOf(solved)[(session.solved?.family ?? 1) - solved.firstFamily];
  const last = explorations.get(session);
  // Its changes may come while the element renders, which would then miss them.
  const notify = () => queueMicrotask(() => session.notify());
  const exploration =
    last && isSameProblem(last.solved.problem, solved.problem)
      ? last
      : new Exploration(solved, family, notify);
  explorations.set(session, exploration);
  exploration.solved = solved;
  if (family && familyKey(family) !== familyKey(exploration.family ?? family))
    exploration.chooseFamily(family);
  return exploration;
}

function isDrawable({ size, ruler }: Exploration, { place, verdict }: Standing): boolean {
  if (Math.max(size, verdict.y.length) > mostRowsDrawn) return false;
  const values = [...place.x, ...place.offsets, ...place.point, ...verdict.y];
  return values.every((value) => Math.abs(ruler.position(value) / ruler.step) < 1e12);
}

function invitation({ solved, family }: Exploration): Phrase {
  const { problem } = solved;
  const feasible = problem.C ? say`, and $x = C^{*}u$ follows` : [];
  const move = say`Move $\alpha$ and each $${problem.C ? "u" : "x"}_j$${feasible}.`;
  return family
    ? say`${move} Up to the bounds the objective stays at $\Delta$. What happens past them?`
    : move;
}

function familyChoice(exploration: Exploration, follow: Follow): unknown {
  const families = familiesOf(exploration.solved);
  if (!exploration.family || families.length < 2) return nothing;
  const names = Object.fromEntries(
    families.map((family) => [familyKey(family), `k = ${family.k}, s = ${family.s}`]),
  );
  return select("Family", names, familyKey(exploration.family), (key) => follow(key)?.());
}

function controls(exploration: Exploration, standing: Standing, follow: Follow): TemplateResult {
  const isDrawn = isDrawable(exploration, standing);
  const hasPlane = isDrawn && exploration.size === 3;
  return html`<div class="row explorer-heading">
      <p>${isDrawn ? phrase(invitation(exploration)) : "This is too large to draw, but any x can be tried."}</p>
      ${familyChoice(exploration, follow)}
      ${button("Reset", () => exploration.restart(), "Reset x")}
    </div>
    <div class="explorer-panes ${hasPlane ? "with-plane" : ""} ${exploration.error ? "outdated" : ""}">
      ${isDrawn ? [chartView(exploration, standing), slidersView(exploration, standing.place)] : nothing}
      ${hasPlane ? planeView(exploration, standing) : nothing}
      ${ownVectorView(exploration, standing)}
      ${verdictView(exploration, follow)}
    </div>`;
}

export function explorerView(session: Session, solved: PaperCase): unknown {
  const exploration = explorationOf(session, solved);
  const follow: Follow = (key) => {
    const index = familiesOf(solved).map(familyKey).indexOf(key);
    return index < 0 ? undefined : () => session.showFamily(solved.firstFamily + index);
  };
  const { standing, isBusy, error } = exploration;
  // After an edit the last picture stays for the moment that the new one takes, so that the page does not jump.
  const waiting = error ? verdictView(exploration, follow) : noChange;
  return html`<div class="explorer" part="explorer" role="group" aria-label="Explorer" aria-busy=${isBusy}>${
    standing ? keyed(exploration, controls(exploration, standing, follow)) : waiting
  }</div>`;
}
