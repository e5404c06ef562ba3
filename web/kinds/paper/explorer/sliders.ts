// A slider for α, and one for each other component of u, with its bound at the middle.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Place } from "../../../../wasm/api/kinds/paper/exploration.ts";
import { valueIn } from "../../../components/light-element.ts";
import { math } from "../../../components/typeset.ts";
import { subscript } from "../../../report/notation.ts";
import { tex } from "../../../report/phrase.ts";
import { texToPlain } from "../../../report/plain.ts";
import type { Exploration } from "./exploration.ts";

function slider(exploration: Exploration, place: Place, j: number): TemplateResult {
  const { ruler, reach, frame, solved } = exploration;
  const n = solved.notation;
  const isAlpha = j === frame.k;
  const unknown = (solved.problem.C ? "u" : "x") + subscript(j);
  const name = isAlpha ? tex`\alpha` : unknown;
  const value = (isAlpha ? place.alpha : place.u[j - 1]) ?? "";
  const limit = (isAlpha ? null : place.limits[j - 1]) ?? null;
  const isPast = place.past.includes(j);

  const notch = ruler.nearest(ruler.position((isAlpha ? place.alpha : place.offsets[j - 1]) ?? "")) || 0;
  const half = ruler.nearest(reach);
  const note = isAlpha
    ? math(`${unknown} = ${n.value(place.u[j - 1] ?? "")}`)
    : limit === null
      ? "no bound"
      : html`${isPast ? "past" : "bound"} ${math(n.value(limit))}`;
  const spoken = limit === null ? "" : `, ${isPast ? "past its bound" : "its bound is"} ${n.text(limit)}`;

  return html`<div class="slider ${isPast ? "past" : ""}">
    <span aria-hidden="true">${math(`${name} = ${n.value(value)}`)}</span>
    <span class="track" data-beyond=${limit === null ? nothing : n.isMax ? "right" : "left"}>
      <input type="range" min=${-half} max=${half} aria-label=${texToPlain(name)} aria-valuetext=${n.text(value) + spoken}
        .value=${exploration.isBusy ? noChange : live(String(notch))}
        @input=${(event: Event) => exploration.setCoordinate(j, ruler.at(Number(valueIn(event))))}>
    </span>
    <span class="quiet" aria-hidden="true">${note}</span>
  </div>`;
}

export function slidersView(exploration: Exploration, place: Place): TemplateResult {
  const { k } = exploration.frame;
  const others = place.u.map((_, index) => index + 1).filter((j) => j !== k);
  return html`<div class="sliders">${[k, ...others].map((j) => slider(exploration, place, j))}</div>`;
}
