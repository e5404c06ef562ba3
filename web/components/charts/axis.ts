import { type SVGTemplateResult, svg } from "lit";
import type { Exact } from "../../../wasm/api/results.ts";
import { linearScale, type Scale, tickLabel } from "./scale.ts";

/** Roughly where an exact value lies. It is for drawing only. */
export function position(value: Exact): number {
  const [top = "", bottom = "1"] = value.split("/");
  return Number(top.replace("inf", "Infinity")) / Number(bottom);
}

/** A scale that spans these positions, between two pixel columns. */
export function scaleOver(positions: readonly number[], left: number, right: number): Scale {
  const finite = positions.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const high = finite.reduce((a, b) => Math.max(a, b), low);
  return linearScale(low === high ? [low - 1, high + 1] : [low, high], [left, right]);
}

/** Grid lines between two heights, with their numbers at `labelY`. */
export function timeAxis(
  scale: Scale,
  top: number,
  bottom: number,
  labelY = bottom + 16,
): SVGTemplateResult[] {
  const [left, right] = scale.range;
  const [low, high] = scale.domain;
  const count = Math.max(2, Math.min((right - left) / 64, high - low >= 2 ? high - low : 5));
  return scale.ticks(count).map(
    (tick) => svg`<line class="gridline" x1=${scale(tick)} x2=${scale(tick)} y1=${top} y2=${bottom} />
      <text class="tick" x=${scale(tick)} y=${labelY} text-anchor="middle">${tickLabel(tick)}</text>`,
  );
}

/** A labelled span between two pixel columns, with guides down to `bottom`. */
export function bracket(
  from: number,
  to: number,
  y: number,
  bottom: number,
  label: string,
): SVGTemplateResult {
  return svg`<path class="guide" d="M${from} ${y}V${bottom}M${to} ${y}V${bottom}" />
    <path class="bracket" d="M${from} ${y + 6}V${y}H${to}V${y + 6}" />
    <text class="bracket-label" x=${(from + to) / 2} y=${y - 7} text-anchor="middle">${label}</text>`;
}

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** For a label with no room for the exact value. A number that is merely cut short would read as another. */
export const roughly = (value: Exact): string => `≈${tickLabel(Number(position(value).toPrecision(4)))}`;

/** `text` is a value as the page spells it, or any other label. */
export function shortValue(text: string, most: number): string {
  const value = text.replace("−", "-");
  return text.length > most && Number.isFinite(position(value)) ? roughly(value) : shortened(text, most);
}
