// The axis of a Gantt chart with dates, and its days off. Positions are days since 1970.
import { type SVGTemplateResult, svg } from "lit";
import { exceptionsOf, weekOf } from "../../../../wasm/api/kinds/project/plan-request.ts";
import type { Calendar } from "../../../../wasm/api/kinds/project/types.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { range } from "../../../components/viewport.ts";
import { dayLabel, dayLength, dayNumber, dayParts } from "../words/dates.ts";

const labelRoom = 58;

/** 1 January 1970 was a Thursday. From Monday as 0. */
const weekdayOf = (day: number) => (((day + 3) % 7) + 7) % 7;

const pixelsPerDay = (scale: Scale) => scale(1) - scale(0);

function ticksOf(scale: Scale): [day: number, label: string][] {
  const [low, high] = scale.domain;
  const least = labelRoom / pixelsPerDay(scale);
  const multiples = (step: number, from: number, to: number) =>
    range(Math.ceil(from / step), Math.floor(to / step) + 1).map((count) => count * step);
  const hours = [1, 2, 3, 6, 12].find((step) => step >= least * 24);
  if (hours)
    return multiples(hours, low * 24, high * 24).map((hour) => [
      hour / 24,
      hour % 24 ? `${((hour % 24) + 24) % 24}:00` : dayLabel(hour / 24),
    ]);
  const days = [1, 2, 7, 14].find((step) => step >= least);
  if (days) return multiples(days, low + 3, high + 3).map((day) => [day - 3, dayLabel(day - 3)]);
  const months = [1, 2, 3, 6].find((step) => step * 30 >= least) ?? 12 * Math.ceil(least / 365);
  const monthOf = (day: number) =>
    new Date(day * dayLength).getUTCFullYear() * 12 + new Date(day * dayLength).getUTCMonth();
  return multiples(months, monthOf(low - 0.001) + 1, monthOf(high)).map((month) => {
    const day = new Date(0).setUTCFullYear(0, month) / dayLength;
    return [day, dayParts(day)[month % 12 ? 2 : 3] ?? ""];
  });
}

export function dateAxis(scale: Scale, top: number, bottom: number, labelY: number): SVGTemplateResult[] {
  return ticksOf(scale).map(
    ([day, label]) => svg`<line class="gridline" x1=${scale(day)} x2=${scale(day)} y1=${top} y2=${bottom} />
      <text class="tick" x=${scale(day)} y=${labelY} text-anchor="middle">${label}</text>`,
  );
}

/** Days too narrow to tell apart are not shaded. */
export function daysOff(calendar: Calendar, scale: Scale, top: number, bottom: number): SVGTemplateResult {
  const [low, high] = scale.domain;
  const days = pixelsPerDay(scale) < 0.6 ? [] : range(Math.floor(low), Math.ceil(high));
  const week = weekOf(calendar);
  const hours = new Map(days.map((day) => [day, week[weekdayOf(day)]]));
  for (const { from, to, hours: own } of days.length > 0 ? exceptionsOf(calendar) : []) {
    const last = Math.min(high, dayNumber(to || from));
    for (let day = Math.floor(Math.max(low, dayNumber(from))); day <= last; day++) hours.set(day, own);
  }
  const boxes = days
    .filter((day) => !`${hours.get(day) ?? ""}`.trim())
    .map(
      (day) =>
        `M${scale(Math.max(low, day))} ${top}H${scale(Math.min(high, day + 1))}V${bottom}H${scale(Math.max(low, day))}z`,
    );
  return svg`<path class="days-off" d=${boxes.join("")} />`;
}
