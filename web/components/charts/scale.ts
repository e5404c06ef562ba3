// A linear scale. d3-scale's own would bring its colours and number formats into every embed.
import { nice, ticks } from "d3-array";

type Span = readonly [number, number];

export interface Scale {
  (value: number): number;
  domain: Span;
  range: Span;
  invert(pixel: number): number;
  ticks(count: number): number[];
  /** The same, widened to round ends. */
  nice(count: number): Scale;
}

const mapping =
  ([from, to]: Span, [start, end]: Span) =>
  (value: number) =>
    start + ((value - from) / (to - from)) * (end - start);

export function linearScale(domain: Span, range: Span): Scale {
  return Object.assign(mapping(domain, range), {
    domain,
    range,
    invert: mapping(range, domain),
    ticks: (count: number) => ticks(...domain, count),
    nice: (count: number) => linearScale(nice(...domain, count), range),
  });
}

export const tickLabel = (tick: number): string => String(tick).replace("-", "−");
